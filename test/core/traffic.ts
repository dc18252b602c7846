import fc from 'fast-check';
import { finalState } from '../../src/core/run';
import type { run } from '../helpers';

const byte = fc.integer({ min: 0, max: 255 });
const script = (statement: fc.Arbitrary<string>) =>
  fc.array(statement, { maxLength: 40, size: 'max' }).map((statements) => statements.join('\n'));

/** Any writes but Function Set, whose DL bit belongs to the bus. */
export const wellFormedTraffic = script(
  fc.oneof(
    byte.filter((value) => value >> 5 !== 1).map((value) => `cmd ${value}`),
    fc.integer({ min: 1, max: 31 }).map((value) => `cmd ${value}`),
    byte.map((value) => `write ${value}`),
  ),
);

/** Anything at all: half bytes, wrong widths, writes while busy. */
export const anyTraffic = script(
  fc.oneof(
    fc.tuple(fc.constantFrom('cmd', 'write', 'i2c'), byte).map((words) => words.join(' ')),
    fc
      .tuple(fc.constantFrom('cmd', 'data'), fc.nat(15))
      .map((words) => `nibble ${words.join(' ')}`),
    fc.constantFrom(
      'read',
      'status',
      'pace manual',
      'pace auto',
      'wait 1ms',
      'select e2',
      'select both',
    ),
  ),
);

/** What the host could find out by reading the controller or looking at the glass. */
export function visibleState({ result, dots, controllers }: ReturnType<typeof run>) {
  const [{ ddram, shift, increment, shiftOnWrite, dataRegister }] = finalState(result).states;
  return { dots, controllers, ddram: [...ddram], shift, increment, shiftOnWrite, dataRegister };
}
