/** The built-in types, which are called to convert and named in `isinstance`. */

import type { Call } from '../../machine/call';
import { dictionaryOf } from '../../machine/dictionaries';
import { andThen, type Outcome } from '../../machine/outcome';
import { EMPTY } from '../../machine/text';
import {
  boolOf,
  exactOf,
  type List,
  listOf,
  type NumberValue,
  type Value,
  wideNumberOf,
} from '../../machine/values';
import type { Body } from '../../machine/natives';
import { bytesOf, decoded, isBytes } from '../bytes';
import { raise } from '../errors';
import { float, INT, int, isFloat } from '../numbers';
import { setOf } from '../operators';
import { strOf } from '../repr';
import { update } from './collection-methods';

const REAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const SPECIAL: Readonly<Record<string, number>> = { inf: Infinity, '-inf': -Infinity, nan: NaN };

export function itemsGiven(call: Call, which = 0): Outcome<Value[]> {
  return call.has(which)
    ? andThen(call.machine.itemsOf(call.value(which), call.scope), (items) => [...items])
    : [];
}

function numeric(
  parse: (chars: string, call: Call) => number,
  convert: (number: NumberValue) => NumberValue,
): Body {
  return (call) => {
    const given = call.has(0) ? call.machine.inputs.known(call.value(0)) : int(0);
    const value = isBytes(given) ? decoded(given, 'ascii') : given;
    if (value.kind === 'number') return convert(value);
    if (value.kind !== 'text') return raise('TypeError', 'this is not a number', call);
    // An input that has been taken for a text is empty until it is given.
    const isUnset = value.chars === '' && value.taint !== 0;
    return convert(
      float(
        isUnset ? 0 : parse(value.chars.trim().replaceAll('_', '').toLowerCase(), call),
        value.taint,
      ),
    );
  };
}

function parseInteger(chars: string, call: Call): number {
  const prefixed = { x: 16, o: 8, b: 2 }[/^[-+]?0(\D)/.exec(chars)?.[1] ?? ''] ?? 10;
  const base = call.number([1, 'base'], 10) || prefixed;
  const digits = base !== prefixed ? chars : chars.replace(/^([-+]?)0[xob]/, '$1');
  const isValid =
    /^[-+]?\w+$/.test(digits) &&
    Array.from(digits.replace(/^[-+]/, '')).every((digit) => parseInt(digit, 36) < base);
  return isValid
    ? parseInt(digits, base)
    : raise('ValueError', `"${chars}" is not an integer`, call);
}

function parseReal(chars: string, call: Call): number {
  if (Object.hasOwn(SPECIAL, chars)) return SPECIAL[chars] ?? NaN;
  return REAL.test(chars) ? Number(chars) : raise('ValueError', `"${chars}" is not a number`, call);
}

function binaryData(flavour: List['flavour']): Body {
  return (call) => {
    const source = call.machine.inputs.known(call.value(0));
    if (source.kind === 'text')
      return andThen(call.text(1), ({ chars }) => listOf(bytesOf(source, chars).items, flavour));
    if (source.kind !== 'number')
      return andThen(itemsGiven(call), (items) => listOf(items, flavour));
    call.machine.allocate(source.value);
    return listOf(
      Array.from({ length: source.value }, () => int(0)),
      flavour,
    );
  };
}

export const dict: Body = (call) => {
  const dictionary = dictionaryOf();
  return andThen(update(dictionary, call), () => dictionary);
};

export const CONVERSIONS: Readonly<Record<string, Body>> = {
  int: numeric(parseInteger, (number) =>
    number.type === INT ? number : wideNumberOf(exactOf(number), INT, number.taint),
  ),
  float: numeric(parseReal, ({ value, taint }) => float(value, taint)),
  bool: (call) => boolOf(call.flag(0), call.taint),
  str(call) {
    const value = call.value(0);
    if (isBytes(value) && call.has(1))
      return andThen(call.text(1), ({ chars }) => decoded(value, chars));
    return call.given.length > 0 ? strOf(value, call.scope) : EMPTY;
  },
  list: (call) => andThen(itemsGiven(call), (items) => listOf(items)),
  tuple: (call) => andThen(itemsGiven(call), (items) => listOf(items, 'tuple')),
  'set frozenset': (call) => andThen(itemsGiven(call), setOf),
  bytes: binaryData('bytes'),
  bytearray: binaryData('bytearray'),
  dict,
};

/** The name of a value's built-in type. */
export function typeNameOf(value: Value): string {
  if (value.kind === 'number')
    return isFloat(value) ? 'float' : value.type.name === 'bool' ? 'bool' : 'int';
  if (value.kind === 'list') return value.flavour;
  return { text: 'str', dictionary: 'dict' }[value.kind as string] ?? 'object';
}
