/** The standard modules that a display's program leans on. Any other is an input. */

import { Call } from '../../machine/call';
import { dictionaryOf } from '../../machine/dictionaries';
import { invoke } from '../../machine/functions';
import type { Machine } from '../../machine/machine';
import { type Body, byName, native } from '../../machine/natives';
import { andThen, mapInOrder } from '../../machine/outcome';
import { textOf } from '../../machine/text';
import { listOf, type Value } from '../../machine/values';
import { lazyOf } from '../iteration';
import { int } from '../numbers';
import { defaultFactories } from '../subscripts';
import { ASYNCIO } from './asyncio';
import { deque } from './collection-methods';
import { dict, itemsGiven } from './conversions';
import { COPY } from './copy';
import { datetimeModule } from './datetime';
import { MATH, MATH_CONSTANTS } from './math';
import { RANDOM } from './random';
import { RE, RE_FLAGS } from './re';
import { DATACLASSES, enumModule, namedtuple } from './records';
import { argparseModule, osModule } from './settings';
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
  're ure': functions(RE, RE_FLAGS),
  'asyncio uasyncio': functions(ASYNCIO),
  math: functions(MATH, MATH_CONSTANTS),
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
      andThen(itemsGiven(call), (items) => deque(items, call.number([1, 'maxlen'], Infinity))),
    defaultdict(call) {
      const dictionary = dictionaryOf();
      if (call.has(0)) defaultFactories.set(dictionary, call.value(0));
      return dictionary;
    },
    namedtuple,
    OrderedDict: dict,
  }),
  'array uarray': functions({
    array: (call) => andThen(itemsGiven(call, 1), (items) => listOf(items)),
  }),
  copy: functions(COPY),
  os: osModule,
  argparse: argparseModule,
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
