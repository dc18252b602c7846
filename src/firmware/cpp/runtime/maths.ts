/** `math.h`, and the arithmetic helpers of the Arduino core. */

import type { Call } from '../../machine/call';
import { drawnOrGiven, nextSeed } from '../../machine/chance';
import type { Body } from '../../machine/natives';
import { REAL_FUNCTIONS } from '../../machine/real-functions';
import { boolOf, numberOf, type NumberValue } from '../../machine/values';
import { commonType, numberAs, wrap } from '../arithmetic';
import { targetOf } from '../language';
import { storeItems } from '../memory';
import { integerType, LONG } from '../target';
import { pointer } from './c-arguments';

const roundAway = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

const REAL: Readonly<Record<string, (a: number, b: number) => number>> = {
  ...REAL_FUNCTIONS,
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  fmin: Math.min,
  fmax: Math.max,
  round: roundAway,
};

export const MATHS_CONSTANTS: Readonly<Record<string, number>> = {
  'PI M_PI': Math.PI,
  'HALF_PI M_PI_2': Math.PI / 2,
  TWO_PI: Math.PI * 2,
  'EULER M_E': Math.E,
  DEG_TO_RAD: Math.PI / 180,
  RAD_TO_DEG: 180 / Math.PI,
  NAN: NaN,
  INFINITY: Infinity,
};

/** For a macro, whose result has the type that its arguments come to. One that `picks` keeps theirs. */
function generic(work: (...values: number[]) => number, picks = false): Body {
  return (call) => {
    const target = targetOf(call);
    const numbers = call.values
      .map((value) => call.machine.inputs.known(value))
      .filter((value) => value.kind === 'number');
    const types = new Set(numbers.map(({ type }) => type));
    const [only] = picks && types.size === 1 ? types : [];
    const type =
      only ?? [...types].reduce((common, each) => commonType(common, each, target), target.int);
    return numberAs(type, work(...numbers.map(({ value }) => wrap(value, type))), call.taint);
  };
}

function map(call: Call): NumberValue {
  const [value = 0, low = 0, high = 0, toLow = 0, toHigh = 0] = [0, 1, 2, 3, 4].map((at) =>
    wrap(call.number(at), LONG),
  );
  const share =
    high === low ? -1 : Math.trunc(Math.imul(value - low, toHigh - toLow) / (high - low));
  return numberAs(LONG, share + toLow, call.taint);
}

type Generator = 'random' | 'rand';

const allSeeds = (): Record<Generator, number> => ({ random: 1, rand: 1 });
/** avr-libc's generator cannot start from 0, and starts from this instead. */
const SEED_FOR_ZERO = 123459876;

/** The sequence that an Uno gives, unless the user says what to give. */
function randomly(name: Generator, scale: (draw: () => number, call: Call) => number): Body {
  return (call) => {
    const seeds = call.machine.once(allSeeds);
    const draw = (): number => (seeds[name] = nextSeed(seeds[name] || SEED_FOR_ZERO));
    const { value, taint } = drawnOrGiven(call, name, scale(draw, call));
    return numberOf(value, name === 'rand' ? targetOf(call).int : LONG, taint);
  };
}

function seeding(name: Generator, takesZero: boolean): Body {
  return (call) => {
    if (takesZero || call.number(0) !== 0) call.machine.once(allSeeds)[name] = call.number(0) >>> 0;
  };
}

export const MATHS: Readonly<Record<string, Body>> = {
  ...Object.fromEntries(
    Object.entries(REAL).map(([name, work]): [string, Body] => [
      `${name} ${name}f`,
      (call) => numberAs(targetOf(call).double, work(call.number(0), call.number(1)), call.taint),
    ]),
  ),
  // An Uno's `round` is a macro that gives a long.
  round(call) {
    const { board, isArduino, double } = targetOf(call);
    return numberAs(
      isArduino && board === 'avr' ? LONG : double,
      roundAway(call.number(0)),
      call.taint,
    );
  },
  lround: (call) => numberAs(LONG, roundAway(call.number(0)), call.taint),
  isnan: (call) => boolOf(Number.isNaN(call.number(0)), call.taint),
  isinf: (call) => boolOf(Math.abs(call.number(0)) === Infinity, call.taint),
  isfinite: (call) => boolOf(Number.isFinite(call.number(0)), call.taint),
  'modf modff'(call) {
    const [value, { double }] = [call.number(0), targetOf(call)];
    storeItems(pointer(call, 1), [numberAs(double, Math.trunc(value), call.taint)], call.machine);
    return numberAs(double, value % 1, call.taint);
  },
  'abs labs': generic(Math.abs),
  'min _min': generic(Math.min, true),
  'max _max': generic(Math.max, true),
  sq: generic((value) => value * value),
  constrain: generic((value, low, high) => (value < low ? low : Math.min(value, high)), true),
  map,
  makeWord: (call) =>
    numberAs(integerType(16, false), (call.number(0) << 8) | call.number(1), call.taint),
  random: randomly('random', (draw, call) => {
    if (!call.has(0)) return draw();
    const [low, high] = call.has(1) ? [call.number(0), call.number(1)] : [0, call.number(0)];
    const range = wrap(high, LONG) - wrap(low, LONG);
    return wrap(low, LONG) + (range === 0 || (range < 0 && call.has(1)) ? 0 : draw() % range);
  }),
  rand: randomly('rand', (draw, call) => draw() % 2 ** (targetOf(call).int.bits - 1)),
  randomSeed: seeding('random', false),
  srandom: seeding('random', true),
  srand: seeding('rand', true),
};
