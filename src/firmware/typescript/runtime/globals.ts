import type { Call } from '../../machine/call';
import { chance } from '../../machine/chance';
import { dictionaryOf, keyOf } from '../../machine/dictionaries';
import type { Machine } from '../../machine/machine';
import { type Body, byName, native } from '../../machine/natives';
import { andThen, mapInOrder } from '../../machine/outcome';
import { markedText, textOf } from '../../machine/text';
import { boolOf, listOf, NOTHING, slotOf, type Value } from '../../machine/values';
import { errorClass, rangeErrorClass, typeErrorClass } from '../errors';
import { promiseClass } from '../promises';
import { classNameOf, entriesOf, number, numbersIn, objectOf, toNumber, toText } from '../values';
import { dateClass } from './dates';
import { intl } from './intl';
import { JSON_FUNCTIONS } from './json';
import { itemsFrom, mappedItemsFrom } from './list-items';
import { AS_FUNCTION, type Make, namespace } from './namespace';
import { regExpClass } from './regexp';
import { soon, TIMERS } from './timers';
import { TYPED_ARRAYS } from './typed-arrays';

const MATH_FUNCTIONS =
  `abs acos asin atan atan2 cbrt ceil cos exp floor hypot log log10 log2 max min pow round sign sin
  sqrt tan trunc`.split(/\s+/) as (keyof Math)[];

const parsing =
  (parse: (chars: string, call: Call) => number): Body =>
  (call) =>
    andThen(call.text(0), ({ chars, taint }) => number(parse(chars, call), taint));

const NUMERIC: Readonly<Record<string, Body>> = {
  parseInt: parsing((chars, call) => parseInt(chars, call.number(1))),
  parseFloat: parsing(parseFloat),
  isNaN: (call) => Number.isNaN(numbersIn(call)[0]),
  isFinite: (call) => Number.isFinite(numbersIn(call)[0]),
};

const GLOBALS = byName<Make>(
  Object.fromEntries(
    Object.entries<Body>({
      ...TIMERS,
      ...NUMERIC,
      Boolean: (call) => boolOf(call.flag(0), call.taint),
    }).map(([names, body]) => [names, () => native(body)]),
  ),
  {
    NaN: () => number(NaN),
    Infinity: () => number(Infinity),
    Promise: (machine) => machine.once(promiseClass),
    Error: (machine) => machine.once(errorClass),
    TypeError: (machine) => machine.once(typeErrorClass),
    RangeError: (machine) => machine.once(rangeErrorClass),
    Date: dateClass,
    Intl: intl,
    Math: namespace(
      'Math',
      {
        ...Object.fromEntries(
          MATH_FUNCTIONS.map((name): [string, Body] => [
            String(name),
            (call) =>
              number(
                (Math[name] as (...values: number[]) => number)(...numbersIn(call)),
                call.taint,
              ),
          ]),
        ),
        random: (call) => chance(call, 'Math.random', false, (fraction) => fraction),
      },
      { PI: Math.PI, E: Math.E },
    ),
    Number: namespace(
      'Number',
      {
        ...NUMERIC,
        [AS_FUNCTION]: (call) => {
          const { value, taint } = toNumber(call.value(0), call);
          return number(value, taint);
        },
        isInteger: (call) => Number.isInteger(call.number(0, NaN)),
      },
      {
        MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER,
        MIN_SAFE_INTEGER: Number.MIN_SAFE_INTEGER,
        MAX_VALUE: Number.MAX_VALUE,
        EPSILON: Number.EPSILON,
        POSITIVE_INFINITY: Infinity,
        NEGATIVE_INFINITY: -Infinity,
      },
    ),
    String: namespace('String', {
      [AS_FUNCTION]: (call) => call.text(0),
      'fromCharCode fromCodePoint': (call) =>
        markedText(
          String.fromCharCode(...numbersIn(call)),
          call.values.map((value) => toNumber(value, call)),
        ),
    }),
    Array: namespace('Array', {
      [AS_FUNCTION]: (call) =>
        call.given.length === 1 && call.value(0).kind === 'number'
          ? andThen(itemsFrom(call), listOf)
          : listOf(call.values),
      of: (call) => listOf(call.values),
      isArray: (call) => classNameOf(call.value(0)) === 'Array',
      from: (call) => andThen(mappedItemsFrom(call), listOf),
    }),
    ...TYPED_ARRAYS,
    Set: namespace('Set', {
      [AS_FUNCTION]: (call) =>
        andThen(itemsFrom(call), (items) =>
          listOf([...new Map(items.map((item) => [keyOf(item), item])).values()], 'set'),
        ),
    }),
    Map: namespace('Map', {
      [AS_FUNCTION]: (call) => andThen(itemsFrom(call), (pairs) => dictionaryOf(pairs.map(pairOf))),
    }),
    Object: namespace('Object', {
      keys: (call) => listOf(entriesOf(call.value(0)).map(([name]) => textOf(name))),
      values: (call) => listOf(entriesOf(call.value(0)).map(([, value]) => value)),
      entries: (call) =>
        listOf(entriesOf(call.value(0)).map(([name, value]) => listOf([textOf(name), value]))),
      fromEntries: (call) =>
        andThen(itemsFrom(call), (pairs) =>
          andThen(
            mapInOrder(pairs.map(pairOf), ([key, value]) =>
              andThen(toText(key, call.scope), ({ chars }) => [chars, value] as const),
            ),
            (entries) => objectOf(entries, call.machine),
          ),
        ),
      freeze: (call) => call.value(0),
      assign({ values: [target = NOTHING, ...others] }) {
        if (target.kind === 'instance')
          for (const [name, value] of others.flatMap(entriesOf))
            target.fields.set(name, slotOf(value));
        return target;
      },
    }),
    JSON: namespace('JSON', JSON_FUNCTIONS),
    RegExp: (machine) => machine.once(regExpClass),
    Symbol: () => native(({ machine }) => objectOf([], machine)),
    process: namespace('process', {
      exit: ({ machine }) => machine.stop('The program exits here.'),
      nextTick: soon,
    }),
  },
);

function pairOf(pair: Value): [Value, Value] {
  const [key = NOTHING, value = NOTHING] = pair.kind === 'list' ? pair.items : [];
  return [key, value];
}

export function globalName(name: string, machine: Machine): Value | undefined {
  return GLOBALS.get(name)?.(machine);
}
