import { Call, type Given } from './call';
import { invoke, returnedSlot } from './functions';
import { andThen, isJob, mapInOrder, type Outcome } from './outcome';
import { isSlot, write } from './places';
import type { Argument, Expression, Place } from './program';
import type { Scope } from './scope';
import { unknownMember, unknownOf } from './unknowns';
import { type Slot, slotOf, tainted, type Value, valueIn } from './values';

type Of<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export function evaluate(expression: Expression, scope: Scope): Outcome<Value> {
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'name':
    case 'member':
    case 'access': {
      const place = locate(expression, scope);
      if (!isJob(place)) return load(place, expression, scope);
      return andThen(place, (found) => load(found, expression, scope));
    }
    case 'binary':
      return andThen(evaluate(expression.left, scope), (left) =>
        andThen(evaluate(expression.right, scope), (right) => expression.apply(left, right, scope)),
      );
    case 'operation':
      return andThen(evaluateAll(expression.operands, scope), (all) =>
        expression.apply(all, scope),
      );
    case 'logical':
      return logical(expression, scope);
    case 'conditional':
      return branch(expression.test, scope, (passes) =>
        evaluate(passes ? expression.whenTrue : expression.whenFalse, scope),
      );
    case 'assign':
      return assign(expression, scope);
    case 'call':
      return andThen(evaluate(expression.callee, scope), (callee) =>
        andThen(callOf(expression, scope), (call) => {
          const result = invoke(callee, call);
          return isJob(result) ? result : noticed(result, expression, scope);
        }),
      );
    case 'function': {
      const closure = { kind: 'closure', definition: expression.definition, scope } as const;
      scope.machine.route?.meet(closure);
      return closure;
    }
  }
}

export function evaluateAll(expressions: readonly Expression[], scope: Scope): Outcome<Value[]> {
  return mapInOrder(expressions, (expression) => evaluate(expression, scope));
}

/** What is no variable gets a slot of its own. */
export function locate(expression: Expression, scope: Scope): Outcome<Place> {
  switch (expression.kind) {
    case 'name':
      return variable(expression, scope);
    case 'member':
      return andThen(evaluateGiven(expression.object, scope), (object) =>
        memberOf(object, expression, scope),
      );
    case 'access':
      return andThen(evaluateAll(expression.operands, scope), (all) =>
        expression.locate(all, scope),
      );
    case 'call':
      return andThen(
        evaluate(expression, scope),
        (value) => returnedSlot(value, scope) ?? slotOf(value),
      );
    default:
      return andThen(evaluate(expression, scope), (value) => slotOf(value));
  }
}

/** A value together with the variable that it is in, to which a reference can be bound. */
export function evaluateGiven(source: Expression, scope: Scope): Outcome<Given> {
  const { kind } = source;
  if (kind !== 'name' && kind !== 'member' && kind !== 'access')
    return andThen(evaluate(source, scope), (value) => ({
      value,
      source,
      slot: kind === 'call' ? returnedSlot(value, scope) : undefined,
    }));
  return andThen(locate(source, scope), (place) =>
    andThen(load(place, source, scope), (value) => ({
      value,
      source,
      slot: isSlot(place) ? place : undefined,
    })),
  );
}

/** Evaluates a test that picks a branch. Whoever asks restores `control` after the branch. */
export function decide(test: Expression, scope: Scope): Outcome<boolean> {
  return andThen(examine(test, scope), (value) => scope.machine.decide(value));
}

/** Evaluates something that steers the program, so that loops can tell when it changes. */
export function examine(subject: Expression, scope: Scope): Outcome<Value> {
  const { activity } = scope.machine;
  const before = activity.loaded;
  return andThen(evaluate(subject, scope), (value) => {
    activity.tested = (activity.tested + activity.loaded - before) | 0;
    return value;
  });
}

function memberOf(
  { value: object, slot }: Given,
  expression: Of<'member'>,
  scope: Scope,
): Outcome<Place> {
  const { name, path } = expression;
  const { language, inputs } = scope.machine;
  if (object.kind !== 'unknown') return language.member(object, name, scope, slot?.type);
  const receiver = language.formatters?.get(name);
  if (!receiver) return unknownMember(object, name, expression, path);
  return language.member(
    receiver === 'text' ? inputs.text(object) : inputs.known(object),
    name,
    scope,
  );
}

function variable({ name, owner, start, end }: Of<'name'>, scope: Scope): Outcome<Slot> {
  const home = owner === 'module' ? scope.module : scope;
  const found = owner ? home.own(name) : scope.find(name);
  if (found) return found;
  const { machine } = scope;
  const { builtins, language } = machine;
  const unknown = unknownOf(name.replace(/^\W/, ''), { start, end });
  if (owner) return home.define(name, unknown);
  return builtins.define(name, language.builtin(name, machine) ?? unknown);
}

function load(place: Place, expression: Expression, scope: Scope): Outcome<Value> {
  if (!isSlot(place)) return place.get();
  return noticed(tainted(valueIn(place), place.taint ?? 0), expression, scope);
}

function noticed(value: Value, { start }: Expression, { machine: { activity } }: Scope): Value {
  activity.loaded = (activity.loaded + Math.imul(fingerprint(value), start | 1)) | 0;
  return value;
}

function fingerprint(value: Value): number {
  switch (value.kind) {
    case 'number':
      return value.value * 1009;
    case 'pointer':
      return value.index;
    case 'text':
      return value.chars.length;
    case 'list':
      return value.items.length;
    case 'dictionary':
      return value.entries.size;
    default:
      return 0;
  }
}

/** The result depends on whatever the test does. */
function branch(
  test: Expression,
  scope: Scope,
  next: (passes: boolean, tested: Value) => Outcome<Value>,
): Outcome<Value> {
  const { machine } = scope;
  const { control } = machine;
  return andThen(examine(test, scope), (tested) => {
    const passes = machine.decide(tested);
    const taint = machine.control & ~control;
    return andThen(next(passes, tested), (value) => {
      machine.control = control;
      return tainted(value, taint);
    });
  });
}

function logical({ operator, left, right }: Of<'logical'>, scope: Scope): Outcome<Value> {
  if (operator === 'otherwise') {
    return andThen(evaluate(left, scope), (value) =>
      value.kind === 'nothing' ? evaluate(right, scope) : value,
    );
  }
  return branch(left, scope, (passes, tested) =>
    passes === (operator === 'and') ? evaluate(right, scope) : tested,
  );
}

function assign({ target, value, combine, givesOld }: Of<'assign'>, scope: Scope): Outcome<Value> {
  const store = (place: Place, fresh: Value, old?: Value): Outcome<Value> =>
    andThen(write(place, fresh, scope), () => old ?? (isSlot(place) ? valueIn(place) : fresh));
  return andThen(evaluate(value, scope), (right) =>
    andThen(locate(target, scope), (place) => {
      if (!combine) return store(place, right);
      return andThen(load(place, target, scope), (old) =>
        andThen(combine(old, right, scope), (fresh) =>
          store(place, fresh, givesOld ? old : undefined),
        ),
      );
    }),
  );
}

function callOf(site: Of<'call'>, scope: Scope): Outcome<Call> {
  const { args } = site;
  return andThen(
    mapInOrder(args, ({ value }) => evaluateGiven(value, scope)),
    (given) =>
      args.some(({ name, spread }) => name ?? spread)
        ? sortArguments(site, args, given, scope)
        : new Call(scope, site, given),
  );
}

function sortArguments(
  site: Expression,
  args: readonly Argument[],
  evaluated: readonly Given[],
  scope: Scope,
): Outcome<Call> {
  const named = new Map<string, Given>();
  const positional = mapInOrder(evaluated, (given, at): Outcome<Given[]> => {
    const { name, spread } = args[at] ?? {};
    const { value, source } = given;
    if (spread === 'items') {
      const items = scope.machine.itemsOf(value, scope);
      return andThen(items, (all) => all.map((item) => ({ value: item, source })));
    }
    if (name !== undefined) named.set(name, given);
    else if (!spread) return [given];
    else if (value.kind === 'dictionary') {
      for (const { key, value: item } of value.entries.values())
        if (key.kind === 'text') named.set(key.chars, { value: item, source });
    }
    return [];
  });
  return andThen(positional, (given) => new Call(scope, site, given.flat(), named));
}
