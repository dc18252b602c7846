/** The standard modules that a display's program leans on. Any other is an input. */

import { Call } from '../../machine/call';
import { chance } from '../../machine/chance';
import { invoke } from '../../machine/functions';
import type { Machine } from '../../machine/machine';
import { type Body, byName, native } from '../../machine/natives';
import { andThen, mapInOrder } from '../../machine/outcome';
import { REAL_FUNCTIONS } from '../../machine/real-functions';
import { textOf } from '../../machine/text';
import { listOf, tainted, type Value } from '../../machine/values';
import { raise } from '../errors';
import { lazyOf } from '../iteration';
import { float, int } from '../numbers';
import { ASYNCIO } from './asyncio';
import { longest } from './collection-methods';
import { dict, itemsGiven } from './conversions';
import { datetimeModule } from './datetime';
import { RE } from './re';
import { DATACLASSES, enumModule, namedtuple } from './records';
import { TEXTWRAP } from './textwrap';
import { TIME } from './time';

type Contents = (machine: Machine) => Record<string, Value>;

function functions(
  bodies: Readonly<Record<string, Body>>,
  constants: Record<string, Value> = {},
): Contents {
  return () => ({
    ...Object.fromEntries(Array.from(byName(bodies), ([name, body]) => [name, native(body)])),
    ...constants,
  });
}

const whole =
  (work: (value: number) => number): Body =>
  (call) =>
    int(work(call.number(0)), call.taint);

const MATH: Readonly<Record<string, Body>> = {
  ...Object.fromEntries(
    Object.entries(REAL_FUNCTIONS).map(([name, work]): [string, Body] => [
      name,
      (call) => float(work(call.number(0), call.number(1)), call.taint),
    ]),
  ),
  floor: whole(Math.floor),
  ceil: whole(Math.ceil),
  trunc: whole(Math.trunc),
  isnan: (call) => Number.isNaN(call.number(0)),
};

function between(call: Call, name: string, low: number, high: number, step = 1): Value {
  return chance(
    call,
    `random.${name}`,
    true,
    (fraction) => low + step * Math.floor(fraction * Math.ceil((high - low) / step)),
  );
}

const RANDOM: Readonly<Record<string, Body>> = {
  'seed shuffle': () => undefined,
  random: (call) => chance(call, 'random.random', false, (fraction) => fraction),
  uniform: (call) =>
    chance(
      call,
      'random.uniform',
      false,
      (fraction) => call.number(0) + fraction * (call.number(1) - call.number(0)),
    ),
  randint: (call) => between(call, 'randint', call.number(0), call.number(1) + 1),
  getrandbits: (call) => between(call, 'getrandbits', 0, 2 ** call.number(0)),
  randrange: (call) =>
    call.has(1)
      ? between(call, 'randrange', call.number(0), call.number(1), call.number(2, 1))
      : between(call, 'randrange', 0, call.number(0)),
  choice: (call) =>
    andThen(itemsGiven(call), (items) => {
      const { value, taint } = chance(call, 'random.choice', true, (fraction) =>
        Math.floor(fraction * items.length),
      );
      return tainted(items[value] ?? raise('IndexError', 'nothing to choose', call), taint);
    }),
};

function endless(call: Call, itemAt: (index: number) => Value | undefined): Value {
  function* items(): Generator<Value> {
    for (let index = 0, item; (item = itemAt(index)); index++) yield item;
  }
  return lazyOf(items(), call.machine);
}

const DIGITS = '0123456789';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const exit: Body = ({ machine }) => machine.stop('The program exits here.');

const MODULES = byName<Contents>({
  'time utime': functions(TIME),
  datetime: datetimeModule,
  're ure': functions(RE),
  'asyncio uasyncio': functions(ASYNCIO),
  math: functions(MATH, { pi: float(Math.PI), e: float(Math.E), inf: float(Infinity) }),
  'random urandom': functions(RANDOM),
  'sys usys': functions(
    { exit },
    {
      argv: listOf([textOf('main.py')]),
      path: listOf([]),
      version_info: { ...listOf([int(3), int(11)], 'tuple'), names: ['major', 'minor'] },
    },
  ),
  signal: functions({
    pause: ({ machine }) => machine.stop('The program waits here for a signal, so the run ends.'),
  }),
  micropython: functions({ const: (call) => call.value(0) }),
  'collections ucollections': functions({
    deque: (call) =>
      andThen(itemsGiven(call), (items) => {
        const most = call.number([1, 'maxlen'], Infinity);
        const deque = listOf(items.slice(Math.max(0, items.length - most)));
        longest.set(deque, most);
        return deque;
      }),
    namedtuple,
    OrderedDict: dict,
  }),
  dataclasses: functions(DATACLASSES),
  enum: enumModule,
  textwrap: functions(TEXTWRAP),
  functools: functions({
    partial: (first) =>
      native(({ scope, site, given, named }) =>
        invoke(
          first.value(0),
          new Call(
            scope,
            site,
            [...first.given.slice(1), ...given],
            new Map([...first.named, ...named]),
          ),
        ),
      ),
  }),
  itertools: functions({
    chain: (call) =>
      andThen(
        mapInOrder(call.values, (_, at) => itemsGiven(call, at)),
        (lists) => {
          call.machine.allocate(lists.reduce((sum, { length }) => sum + length, 0));
          return listOf(lists.flat());
        },
      ),
    count: (call) => endless(call, (index) => int(call.number(0) + index * call.number(1, 1))),
    cycle: (call) =>
      andThen(itemsGiven(call), (items) => endless(call, (index) => items[index % items.length])),
  }),
  string: functions(
    {},
    {
      digits: textOf(DIGITS),
      ascii_lowercase: textOf(LOWER),
      ascii_uppercase: textOf(LOWER.toUpperCase()),
      ascii_letters: textOf(LOWER + LOWER.toUpperCase()),
    },
  ),
});

export function isStandardModule(name: string): boolean {
  return MODULES.has(name);
}

export function standardModule(name: string, machine: Machine): Record<string, Value> | undefined {
  return MODULES.get(name)?.(machine);
}
