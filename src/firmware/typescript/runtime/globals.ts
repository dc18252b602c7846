import type { Call } from '../../machine/call';
import { chance } from '../../machine/chance';
import { dictionaryOf, keyOf } from '../../machine/dictionaries';
import type { Machine } from '../../machine/machine';
import { callWith } from '../../machine/members';
import { moduleOf } from '../../machine/modules';
import { type Body, byName, native } from '../../machine/natives';
import { andThen, mapInOrder, type Outcome } from '../../machine/outcome';
import { schedulerOf } from '../../machine/scheduler';
import { markedText, textOf } from '../../machine/text';
import {
  boolOf,
  DOUBLE,
  listOf,
  NOTHING,
  numberOf,
  slotOf,
  type Value,
  valueIn,
} from '../../machine/values';
import { promiseClass } from '../promises';
import { errorClass, NULL, number, objectOf, toNumber } from '../values';
import { emitterClass } from './events';
import { dateClass, sleep, TIMERS } from './time';

/** The member that is called when a namespace such as `String` is. */
export const AS_FUNCTION = '#call';

type Make = (machine: Machine) => Value;

function namespace(
  name: string,
  bodies: Readonly<Record<string, Body>>,
  constants: Readonly<Record<string, number>> = {},
): Make {
  const members: (readonly [string, Value])[] = [
    ...Array.from(byName(bodies), ([key, body]) => [key, native(body)] as const),
    ...Object.entries(constants).map(([key, value]) => [key, number(value)] as const),
  ];
  return (machine) => moduleOf(name, Object.fromEntries(members), machine);
}

const MATH_FUNCTIONS =
  `abs acos asin atan atan2 cbrt ceil cos exp floor hypot log log10 log2 max min pow round sign sin
  sqrt tan trunc`.split(/\s+/) as (keyof Math)[];

const numbersIn = (call: Call): number[] => call.values.map((value) => toNumber(value, call).value);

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

export function entriesOf(value: Value): [string, Value][] {
  if (value.kind === 'list') return value.items.map((item, at) => [String(at), item]);
  return value.kind === 'instance'
    ? Array.from(value.fields, ([name, slot]) => [name, valueIn(slot)])
    : [];
}

function filled(length: number, filler: Value, { machine }: Call): Value[] {
  machine.allocate(length);
  return Array.from({ length }, () => filler);
}

/** From a length, something like an array, or anything that can be looped over. */
function itemsFrom(call: Call, filler: Value): Outcome<Value[]> {
  const source = call.value(0);
  const size = source.kind === 'instance' ? source.fields.get('length') : undefined;
  if (source.kind === 'number' || size)
    return filled(toNumber(size ? valueIn(size) : source, call).value, filler, call);
  return call.has(0)
    ? andThen(call.machine.itemsOf(source, call.scope), (items) => [...items])
    : [];
}

const bytes: Body = (call) => {
  const source = call.value(0);
  if (source.kind !== 'text') return andThen(itemsFrom(call, number(0)), (items) => listOf(items));
  return listOf(
    source.marks.flatMap(({ taint, spelling }, at) =>
      Array.from(new TextEncoder().encode(source.chars.charAt(at)), (code) =>
        numberOf(code, DOUBLE, taint, spelling),
      ),
    ),
  );
};

function plain(value: Value, machine: Machine): unknown {
  machine.work(1);
  if (value.kind === 'text') return value.chars;
  if (value.kind === 'number') return value.type === DOUBLE ? value.value : value.value !== 0;
  if (value.kind === 'list') return value.items.map((item) => plain(item, machine));
  if (value.kind !== 'instance') return value === NULL ? null : undefined;
  return Object.fromEntries(entriesOf(value).map(([name, item]) => [name, plain(item, machine)]));
}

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
    'Error TypeError RangeError': (machine) => machine.once(errorClass),
    Date: dateClass,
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
    Number: namespace('Number', {
      ...NUMERIC,
      [AS_FUNCTION]: (call) => {
        const { value, taint } = toNumber(call.value(0), call);
        return number(value, taint);
      },
      isInteger: (call) => Number.isInteger(call.number(0, NaN)),
    }),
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
        listOf(
          call.given.length === 1 && call.value(0).kind === 'number'
            ? filled(call.number(0), NOTHING, call)
            : call.values,
        ),
      of: (call) => listOf(call.values),
      isArray: (call) => call.value(0).kind === 'list',
      from: (call) =>
        andThen(itemsFrom(call, NOTHING), (items) =>
          andThen(
            mapInOrder(items, (item, at) =>
              call.has(1) ? callWith(call.value(1), [item, number(at)], call.scope) : item,
            ),
            (all) => listOf(all),
          ),
        ),
    }),
    'Buffer Uint8Array': namespace('Buffer', {
      [`${AS_FUNCTION} from alloc`]: bytes,
      of: (call) => listOf(call.values),
    }),
    Set: namespace('Set', {
      [AS_FUNCTION]: (call) =>
        andThen(itemsFrom(call, NOTHING), (items) =>
          listOf([...new Map(items.map((item) => [keyOf(item), item])).values()], 'set'),
        ),
    }),
    Map: namespace('Map', {
      [AS_FUNCTION]: (call) =>
        andThen(itemsFrom(call, NOTHING), (pairs) => dictionaryOf(pairs.map(pairOf))),
    }),
    Object: namespace('Object', {
      keys: (call) => listOf(entriesOf(call.value(0)).map(([name]) => textOf(name))),
      values: (call) => listOf(entriesOf(call.value(0)).map(([, value]) => value)),
      entries: (call) =>
        listOf(entriesOf(call.value(0)).map(([name, value]) => listOf([textOf(name), value]))),
      freeze: (call) => call.value(0),
      assign({ values: [target = NOTHING, ...others] }) {
        if (target.kind === 'instance')
          for (const [name, value] of others.flatMap(entriesOf))
            target.fields.set(name, slotOf(value));
        return target;
      },
    }),
    JSON: namespace('JSON', {
      stringify: (call) =>
        textOf(JSON.stringify(plain(call.value(0), call.machine) ?? null), call.taint),
    }),
    process: namespace('process', {
      exit: ({ machine }) => machine.stop('The program exits here.'),
      nextTick({ machine, scope, values: [callback = NOTHING, ...args] }) {
        schedulerOf(machine).soon(() => callWith(callback, args, scope));
      },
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

/** Node's own modules, as far as they are not just inputs. */
export function nodeModule(name: string, machine: Machine): Value | undefined {
  const bare = name.replace(/^node:/, '');
  if (bare === 'events') return machine.once(emitterClass);
  return bare === 'timers/promises'
    ? objectOf([['setTimeout', native(sleep)]], machine)
    : undefined;
}
