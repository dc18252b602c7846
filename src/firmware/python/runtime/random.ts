import type { Call } from '../../machine/call';
import { chance } from '../../machine/chance';
import type { Body } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { listOf, type NumberValue, tainted, type Value } from '../../machine/values';
import { raise } from '../errors';
import { itemsGiven } from './conversions';

function between(call: Call, name: string, low: number, high: number, step = 1): NumberValue {
  return chance(
    call,
    `random.${name}`,
    true,
    (fraction) => low + step * Math.floor(fraction * Math.ceil((high - low) / step)),
  );
}

/** Takes it out of the list. */
function draw(items: Value[], call: Call, name: string): Value {
  const { value, taint } = between(call, name, 0, items.length);
  return tainted(
    items.splice(value, 1)[0] ?? raise('IndexError', 'nothing to choose', call),
    taint,
  );
}

function several(name: string, putsBack: boolean): Body {
  return (call) =>
    andThen(itemsGiven(call), (items) => {
      const length = call.number([putsBack ? Infinity : 1, 'k'], 1);
      call.machine.work(length * (1 + (items.length >> 4)));
      return listOf(Array.from({ length }, () => draw(putsBack ? [...items] : items, call, name)));
    });
}

export const RANDOM: Readonly<Record<string, Body>> = {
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
  choice: (call) => andThen(itemsGiven(call), (items) => draw(items, call, 'choice')),
  choices: several('choices', true),
  sample: several('sample', false),
};
