import type { Call } from '../../machine/call';
import { invoke } from '../../machine/functions';
import type { Machine } from '../../machine/machine';
import { callWith, derivesFrom } from '../../machine/members';
import { type Body, byName, native } from '../../machine/natives';
import { andThen, type Job, mapInOrder, type Outcome, settle } from '../../machine/outcome';
import { read, write } from '../../machine/places';
import { Scope } from '../../machine/scope';
import { Unsupported } from '../../machine/signals';
import { markedText, textOf } from '../../machine/text';
import { askedBy } from '../../machine/unknowns';
import {
  boolOf,
  listOf,
  NOTHING,
  numberOf,
  type NumberValue,
  type Property,
  type Slot,
  slotOf,
  taintOf,
  type Value,
} from '../../machine/values';
import { ClassBody, superOf } from '../classes';
import { exceptionClasses, raise } from '../errors';
import { formatted } from '../formatting';
import { isLazy, lazyOf, lengthOf, rangeOf, valuesOf } from '../iteration';
import { zipped } from '../zipping';
import { float, INT, int, isFloat, rounded } from '../numbers';
import { operatorOf, unary } from '../operators';
import { reprOf } from '../repr';
import { sortedBy } from './collection-methods';
import { CONVERSIONS, fromBytes, itemsGiven, typeNameOf } from './conversions';
import { asText } from './text-methods';

const tuple = (items: Value[]): Value => listOf(items, 'tuple');

function numberIn(call: Call): NumberValue {
  const value = call.machine.inputs.known(call.value(0));
  return value.kind === 'number' ? value : raise('TypeError', 'this needs a number', call);
}

function overItems(work: (items: Value[], call: Call) => Outcome<Value>, which = 0): Body {
  return (call) => andThen(itemsGiven(call, which), (items) => work(items, call));
}

function extreme(end: 0 | -1): Body {
  return (call) =>
    andThen(
      andThen(call.given.length > 1 ? call.values : itemsGiven(call), (items) =>
        sortedBy(items, call),
      ),
      (items) =>
        items.at(end) ??
        call.named.get('default')?.value ??
        raise('ValueError', 'the sequence is empty', call),
    );
}

function inBase(specification: string): Body {
  return (call) => formatted(call.value(0), specification, call.scope);
}

function columns(lists: readonly Value[], call: Call): Outcome<Value[][]> {
  return andThen(
    mapInOrder(lists, (list) => call.machine.itemsOf(list, call.scope)),
    (all) =>
      Array.from(
        { length: Math.min(...all.map(({ length }) => length), all[0]?.length ?? 0) },
        (_, at) => all.map((items) => items[at] ?? NOTHING),
      ),
  );
}

function* sum(items: Value[], call: Call): Job<Value> {
  const add = operatorOf('+');
  let total = call.has(1) ? call.value(1) : int(0);
  for (const item of items) total = yield* settle(add(total, item, call.scope));
  return total;
}

function* attributeOf(call: Call): Job<Value | undefined> {
  const [object, { chars }] = [call.value(0), asText(call.value(1), call)];
  if (object.kind === 'unknown') return askedBy(call, 'getattr');
  try {
    return yield* settle(andThen(call.machine.language.member(object, chars, call.scope), read));
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

function typeOf(value: Value, machine: Machine): Value {
  return value.kind === 'instance'
    ? value.class
    : (builtinName(typeNameOf(value), machine) ?? NOTHING);
}

function isInstance(value: Value, type: Value, machine: Machine): boolean {
  if (type.kind === 'list') return type.items.some((each) => isInstance(value, each, machine));
  if (value.kind === 'instance') return derivesFrom(value.class, type);
  return (
    type === typeOf(value, machine) ||
    (typeNameOf(value) === 'bool' && type === builtinName('int', machine))
  );
}

/** Stays unbound when it is fetched through an object. */
function unbound(call: Call, selfFor: () => Value | undefined): Value {
  return {
    kind: 'bound',
    self: NOTHING,
    method: native((inner) => invoke(call.value(0), inner.on(selfFor()))),
  };
}

export function propertyAttribute(property: Property, name: string): Slot | undefined {
  return name === 'setter'
    ? slotOf(native((call) => ({ ...property, set: call.value(0) })))
    : undefined;
}

/** `int.from_bytes`, by which a sensor's reading is put together. */
export function conversionAttribute(type: Value, name: string): Slot | undefined {
  return type === NATIVES.get('int') && name === 'from_bytes'
    ? slotOf(native(fromBytes))
    : undefined;
}

const FUNCTIONS = byName<Body>(CONVERSIONS, {
  print: () => undefined,
  'const memoryview': (call) => call.value(0),
  'input raw_input': (call) => call.machine.inputs.text(askedBy(call, 'input')),
  'exit quit': ({ machine }) => machine.stop('The program exits here.'),
  len: (call) => lengthOf(call.value(0), call.scope),
  repr: (call) => reprOf(call.value(0), call.scope),
  format: (call) =>
    andThen(call.text(1), ({ chars }) => formatted(call.value(0), chars, call.scope)),
  hex: inBase('#x'),
  oct: inBase('#o'),
  bin: inBase('#b'),
  'chr unichr'(call) {
    const number = numberIn(call);
    if (!(number.value >= 0 && number.value <= 0x10ffff))
      raise('ValueError', 'chr() of no character', call);
    const chars = String.fromCodePoint(Math.trunc(number.value));
    return markedText(
      chars,
      Array.from({ length: chars.length }, () => number),
    );
  },
  ord(call) {
    const {
      chars,
      marks: [mark],
    } = asText(call.value(0), call);
    return numberOf(
      chars.codePointAt(0) ?? raise('TypeError', 'ord() of no character', call),
      INT,
      mark?.taint,
      mark?.spelling,
    );
  },
  abs: (call) =>
    numberIn(call).value < 0 ? unary('-', numberIn(call), call.scope) : numberIn(call),
  round(call) {
    const [number, digits] = [numberIn(call), [1, 'ndigits'] as const];
    return (call.has(digits) && isFloat(number) ? float : int)(
      rounded(number.value, call.number(digits)),
      number.taint,
    );
  },
  pow: (call) =>
    andThen(operatorOf('**')(call.value(0), call.value(1), call.scope), (power) =>
      call.has(2) ? operatorOf('%')(power, call.value(2), call.scope) : power,
    ),
  divmod: (call) =>
    andThen(
      mapInOrder(['//', '%'], (operator) =>
        operatorOf(operator)(call.value(0), call.value(1), call.scope),
      ),
      tuple,
    ),
  min: extreme(0),
  max: extreme(-1),
  sum: overItems(sum),
  any: overItems((items, { machine }) =>
    boolOf(
      items.some((item) => machine.isTrue(item)),
      items.reduce((taint, item) => taint | taintOf(item), 0),
    ),
  ),
  all: overItems((items, { machine }) =>
    boolOf(
      items.every((item) => machine.isTrue(item)),
      items.reduce((taint, item) => taint | taintOf(item), 0),
    ),
  ),
  sorted: overItems((items, call) => andThen(sortedBy(items, call), (all) => listOf(all))),
  reversed: overItems((items) => listOf(items.reverse())),
  enumerate: (call) =>
    zipped(
      [rangeOf(call.number([1, 'start']), Infinity, 1, 0, call.machine), call.value(0)],
      call.scope,
    ),
  zip: (call) => zipped(call.values, call.scope),
  map: (call) =>
    andThen(columns(call.values.slice(1), call), (rows) =>
      andThen(
        mapInOrder(rows, (row) => callWith(call.value(0), row, call.scope)),
        (all) => listOf(all),
      ),
    ),
  filter: overItems(
    (items, call) =>
      andThen(
        mapInOrder(items, (item) =>
          call.has(0) ? callWith(call.value(0), [item], call.scope) : item,
        ),
        (tests) => listOf(items.filter((_, at) => call.machine.isTrue(tests[at] ?? NOTHING))),
      ),
    1,
  ),
  'range xrange'(call) {
    const [start, stop] = call.has(1) ? [call.number(0), call.number(1)] : [0, call.number(0)];
    return rangeOf(
      start,
      stop,
      call.number(2, 1) || raise('ValueError', 'range() with a step of 0', call),
      call.taint,
      call.machine,
    );
  },
  iter: (call) =>
    andThen(valuesOf(call.value(0), call.scope), (values) => {
      const iterator = values[Symbol.iterator]();
      return lazyOf({ [Symbol.iterator]: () => iterator }, call.machine);
    }),
  next(call) {
    const source = call.value(0);
    const step = isLazy(source, call.machine)
      ? source.state.items[Symbol.iterator]().next()
      : undefined;
    const value =
      step && !step.done ? step.value : source.kind === 'list' ? source.items.shift() : undefined;
    return value ?? call.given[1]?.value ?? raise('StopIteration', 'no more items', call);
  },
  type: (call) => typeOf(call.machine.inputs.known(call.value(0)), call.machine),
  isinstance: (call) =>
    isInstance(call.machine.inputs.known(call.value(0)), call.value(1), call.machine),
  callable: (call) => /closure|native|bound|class/.test(call.value(0).kind),
  hasattr: (call) => andThen(attributeOf(call), (value) => value !== undefined),
  getattr: (call) =>
    andThen(
      attributeOf(call),
      (value) =>
        value ?? call.given[2]?.value ?? raise('AttributeError', 'no such attribute', call),
    ),
  setattr: (call) =>
    andThen(
      call.machine.language.member(call.value(0), asText(call.value(1), call).chars, call.scope),
      (place) => andThen(write(place, call.value(2), call.scope), () => undefined),
    ),
  super: superOf,
  property: (call) => ({ kind: 'property', get: call.given[0]?.value, set: call.given[1]?.value }),
  staticmethod: (call) => unbound(call, () => undefined),
  classmethod: (call) =>
    unbound(call, () => (call.scope instanceof ClassBody ? call.scope.owner : undefined)),
});

/** The same object each time, since a type is told by its identity. */
const NATIVES = new Map<string, Value>();

export function builtinName(name: string, machine: Machine): Value | undefined {
  const body = FUNCTIONS.get(name);
  if (body && !NATIVES.has(name)) NATIVES.set(name, native(body));
  if (name === 'object') return { kind: 'class', name, bases: [], members: new Scope(machine) };
  return name === '__file__'
    ? textOf(machine.sources.main.path)
    : (NATIVES.get(name) ?? machine.once(exceptionClasses).get(name));
}
