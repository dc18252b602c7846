import type { Call } from './call';
import { askedBy } from './unknowns';
import type { NumberValue } from './values';

const MODULUS = 2 ** 31 - 1;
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
  state.seed = (state.seed * 16807) % MODULUS;
  const [question, drawn] = [askedBy(call, name), scale(state.seed / MODULUS)];
  const answer = machine.inputs.read(question, String(drawn));
  const value = machine.inputs.isGiven(question) && answer.kind === 'number' ? answer.value : drawn;
  return machine.language.number(value, !isWhole, answer.taint);
}
