/** Bytes that do not arrive as they were sent. */

import { formatDuration } from '../time';
import type { Check } from './check';

export const busy: Check = ({ report }) => ({
  dropped(tooEarlyBy, origin) {
    report(
      'busy',
      origin,
      () =>
        'The controller is still busy, so it ignores this. ' +
        `Wait ${formatDuration(tooEarlyBy)} longer before sending it.`,
    );
  },
});

/** Drivers often pack the wake-up nibbles into bytes, which are meant to find either width. */
const WAKE_UP_PAIRS: ReadonlySet<number> = new Set([0x33, 0x32, 0x03, 0x02]);

export const halfByte: Check = ({ setup: { bus }, state, report }) => {
  if (bus.needs !== 'parallel') return {};
  const wakesUp = (byte: number): boolean =>
    bus.width === 4 ? WAKE_UP_PAIRS.has(byte) : byte === 0x30;
  return {
    byteStarts(instruction, origin) {
      const widthsDiffer = state.eightBit !== (bus.width === 8);
      if (widthsDiffer && !(instruction !== undefined && wakesUp(instruction))) {
        report('half-byte', origin, state.eightBit ? TOO_FEW_WIRES : TOO_MANY_WIRES);
      } else if (!widthsDiffer && state.holdsNibble && instruction !== 0x33) {
        report('half-byte', origin, OUT_OF_STEP);
      }
    },
  };
};

const TOO_FEW_WIRES =
  'The bus has four data wires but the controller is in 8-bit mode, so it takes each half of ' +
  'this byte for a whole one. Initialise it for 4 bits first.';
const TOO_MANY_WIRES =
  'The bus has eight data wires but the controller is in 4-bit mode, so it takes only the upper ' +
  'half of this byte. Keep the controller in 8-bit mode, or wire the bus for 4 bits.';
const OUT_OF_STEP =
  'The controller still holds half of an earlier byte, so this byte and those after it are ' +
  'scrambled. Send the missing nibble, or initialise again.';
