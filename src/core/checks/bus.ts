/** Bytes that do not arrive as they were sent. */

import { formatDuration } from '../time';
import type { Check } from './check';

export const busy: Check = ({ state, report }) => ({
  dropped(tooEarlyBy, origin) {
    report('busy', origin, () => {
      const ignored = state.eightBit ? 'this' : 'this, or half of it and falls out of step';
      const wait = `Wait ${formatDuration(tooEarlyBy)} longer before sending it.`;
      const message = `The controller is still busy, so it ignores ${ignored}. ${wait}`;
      return { message, detail: { kind: 'wait', missing: tooEarlyBy } };
    });
  },
});

export const halfByte: Check = ({ setup: { bus }, state, report }) => {
  if (bus.needs !== 'parallel') return {};
  // Drivers often send the wake-up nibbles as bytes, which are meant to find any state.
  const wakesUp = (byte: number): boolean =>
    bus.width === 8
      ? byte === 0x30
      : byte === 0x33 || byte === 0x32 || (state.eightBit && (byte === 0x03 || byte === 0x02));
  return {
    byteStarts(instruction, origin) {
      if (instruction !== undefined && wakesUp(instruction)) return;
      if (state.eightBit !== (bus.width === 8)) {
        report('half-byte', origin, state.eightBit ? TOO_FEW_WIRES : TOO_MANY_WIRES);
      } else if (state.holdsNibble) {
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
