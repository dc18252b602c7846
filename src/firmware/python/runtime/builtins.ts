import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { derivesFrom } from '../../machine/members';
import { type Body, byName, native } from '../../machine/natives';
import { andThen, type Job, mapInOrder, settle } from '../../machine/outcome';
import { read, write } from '../../machine/places';
import { Scope } from '../../machine/scope';
import { Unsupported } from '../../machine/signals';
import { markedText, textOf } from '../../machine/text';
import { askedBy } from '../../machine/unknowns';
import {
  listOf,
  NOTHING,
  numberOf,
  type NumberValue,
  type Property,
  type Slot,
  slotOf,
  type Value,
} from '../../machine/values';
import { classMethodOf, staticMethodOf, superOf } from '../classes';
import { exceptionClasses, raise } from '../errors';
import { formatted } from '../formatting';
import { lengthOf, wholeOf } from '../iteration';
import { float, INT, int, isFloat, rounded } from '../numbers';
import { operatorOf, unary } from '../operators';
import { reprOf, strOf } from '../repr';
import { CONVERSIONS, typeNameOf } from './conversions';
import { SEQUENCE_FUNCTIONS } from './sequences';
import { asText } from './text-methods';
import { typeAttribute } from './type-attributes';

function numberIn(call: Call): NumberValue {
  const value = call.machine.inputs.known(call.value(0));
  return value.kind === 'number' ? value : raise('TypeError', 'this needs a number', call);
}

function inBase(specification: string): Body {
  return (call) => formatted(call.value(0), specification, call.scope);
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

export function propertyAttribute(property: Property, name: string): Slot | undefined {
  return name === 'setter'
    ? slotOf(native((call) => ({ ...property, set: call.value(0) })))
    : undefined;
}

export function builtinAttribute(builtin: Value, name: string): Slot | undefined {
  const [own = ''] = [...NATIVES].find(([, each]) => each === builtin) ?? [];
  const attribute = typeAttribute(own, name);
  return attribute && slotOf(attribute);
}

const FUNCTIONS = byName<Body>(CONVERSIONS, SEQUENCE_FUNCTIONS, {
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
    const value = call.value(0);
    const text = value.kind === 'unknown' ? strOf(wholeOf(value), call.scope) : asText(value, call);
    return andThen(text, ({ chars, marks: [mark] }) => {
      const code = chars.codePointAt(0) ?? raise('TypeError', 'ord() of no character', call);
      return numberOf(code, INT, mark?.taint, mark?.spelling);
    });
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
      (both) => listOf(both, 'tuple'),
    ),
  type: (call) => typeOf(call.machine.inputs.known(call.value(0)), call.machine),
  isinstance: (call) =>
    isInstance(call.machine.inputs.known(call.value(0)), call.value(1), call.machine),
  issubclass: ({ values: [type, ancestor = NOTHING] }) =>
    type?.kind === 'class' && derivesFrom(type, ancestor),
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
  staticmethod: staticMethodOf,
  classmethod: classMethodOf,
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
