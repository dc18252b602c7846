import type { Call } from './call';
import { askedBy } from './unknowns';
import type { NumberValue, Taint } from './values';

const MODULUS = 2 ** 31 - 1;
/** Park and Miller's generator, which avr-libc's `random` is too. */
export function nextSeed(seed: number): number {
  return (seed * 16807) % MODULUS;
}

/** Lists a random number as an input, and gives the one that was drawn unless another is typed. */
export function drawnOrGiven(
  call: Call,
  name: string,
  drawn: number,
): { value: number; taint: Taint } {
  const { inputs } = call.machine;
  const question = askedBy(call, name);
  const answer = inputs.read(question, String(drawn));
  const isGiven = inputs.isGiven(question) && answer.kind === 'number';
  return { value: isGiven ? answer.value : drawn, taint: answer.taint };
}

const generator = (): { seed: number } => ({ seed: 1 });

/**
 * A random number, which is an input. Until it is given, `scale` gets fractions from 0 to 1 that are
 * the same in every run, so that a loop which waits for a new one ends.
 */
export function chance(
  call: Call,
  name: string,
  isWhole: boolean,
  scale: (fraction: number) => number,
): NumberValue {
  const { machine } = call;
  const state = machine.once(generator);
  state.seed = nextSeed(state.seed);
  const { value, taint } = drawnOrGiven(call, name, scale(state.seed / MODULUS));
  return machine.language.number(value, !isWhole, taint);
}
