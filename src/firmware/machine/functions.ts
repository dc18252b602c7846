import { LimitError } from '../../core/limits';
import type { Call, Given } from './call';
import { dictionaryOf } from './dictionaries';
import { evaluate } from './expressions';
import { BUDGET } from './limits';
import type { Machine } from './machine';
import { andThen, type Job, mapInOrder, type Outcome, settle } from './outcome';
import type { Expression, Parameter } from './program';
import type { Scope } from './scope';
import { runBlock } from './statements';
import { textOf } from './text';
import { callUnknown } from './unknowns';
import { type Closure, listOf, NOTHING, type Slot, type Type, type Value, valueIn } from './values';

export function invoke(callee: Value, call: Call): Outcome<Value> {
  switch (callee.kind) {
    case 'native':
      return callee.run(call);
    case 'bound':
      return invoke(callee.method, call.on(callee.self));
    case 'closure':
      return runFunction(callee, call);
    case 'unknown':
      return callUnknown(callee, call);
    default:
      return call.machine.language.call(callee, call);
  }
}

/** The variable behind a call's result, if the function returned a reference. */
export function returnedSlot(result: Value, { machine }: Scope): Slot | undefined {
  const { returned } = machine;
  machine.returned = undefined;
  return returned && valueIn(returned) === result ? returned : undefined;
}

export function typeOf(type: Expression | undefined, scope: Scope): Outcome<Type | undefined> {
  return type && (evaluate(type, scope) as Outcome<Type>);
}

/** A variable of this type, if there is one, with this value. */
export function slotFor(
  type: Expression | undefined,
  given: Pick<Given, 'value' | 'slot'> | undefined,
  scope: Scope,
): Outcome<Slot> {
  return andThen(typeOf(type, scope), (known) =>
    scope.machine.language.declare(known, given?.value, given?.slot, scope),
  );
}

function* runFunction({ definition, scope: outer, defaults }: Closure, call: Call): Job<Value> {
  const { machine } = outer;
  const { depth, current } = machine;
  if (depth === BUDGET.callDepth / 2) machine.readsAtHalfDepth = machine.inputs.reads;
  if (depth >= BUDGET.callDepth) stopRecursion(machine);
  machine.calls[machine.depth++] = call;
  try {
    const scope = machine.language.enter(outer, call);
    yield* settle(bindParameters(definition.parameters, defaults, call, scope));
    const jump = yield* runBlock(yield* settle(definition.body()), scope);
    machine.current = current;
    if (jump?.kind === 'goto') machine.note('skipped', 'a goto into another block', jump.source);
    const result = jump?.kind === 'return' ? jump.result : undefined;
    if (!result || !definition.returns) return result?.value ?? NOTHING;
    const slot = yield* settle(slotFor(definition.returns, result, scope));
    machine.returned = slot.items === result.slot?.items ? slot : undefined;
    return valueIn(slot);
  } finally {
    machine.depth = depth;
  }
}

/** A function that asks again until an input changes is waiting, which is no fault. */
function stopRecursion(machine: Machine): never {
  const { inputs, depth, readsAtHalfDepth } = machine;
  const input = inputs.reads > readsAtHalfDepth ? inputs.latest : undefined;
  if (input)
    machine.stop(`These calls wait for ${input.label ?? input.name}, so the run ends here.`);
  throw new LimitError(`The run stops here: calls are nested more than ${depth} deep.`);
}

function bindParameters(
  parameters: readonly Parameter[],
  defaults: Closure['defaults'],
  call: Call,
  scope: Scope,
): Outcome<unknown> {
  const { self, named, site } = call;
  const takesSelf = self !== undefined && scope.machine.language.passesSelf;
  const given = takesSelf ? [{ value: self, source: site }, ...call.given] : call.given;
  let next = 0;
  const argumentFor = (parameter: Parameter): Outcome<Pick<Given, 'value'> | undefined> => {
    const { name, rest, fallback } = parameter;
    if (rest === 'items') {
      const others = given.slice(next).map(({ value }) => value);
      next = given.length;
      return { value: listOf(others, 'tuple') };
    }
    if (rest === 'names') {
      const others = [...named].filter(([key]) => parameters.every((each) => each.name !== key));
      return { value: dictionaryOf(others.map(([key, { value }]) => [textOf(key), value])) };
    }
    const argument = given[next++] ?? named.get(name);
    if (!fallback || (argument && !scope.machine.language.isOmitted?.(argument.value)))
      return argument;
    return andThen(defaults?.get(name) ?? evaluate(fallback, scope), (value) => ({ value }));
  };
  return mapInOrder(parameters, (parameter) =>
    andThen(argumentFor(parameter), (argument) =>
      andThen(slotFor(parameter.type, argument, scope), (slot) => {
        scope.bind(parameter.name, slot);
      }),
    ),
  );
}
