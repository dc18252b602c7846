import { addressOfIndex, lineLength } from '../controller/memory';
import { type ControllerState, fontOf, isSlotWritten, slotRows } from '../controller/state';
import { hex } from '../format';
import { legible, textOfCode } from '../frame';
import { locate } from '../modules/glass';
import type { Setup } from '../setup';
import { formatDuration, type Nanoseconds } from '../time';

export interface RamCell {
  readonly address: number;
  readonly code: number;
  readonly text: string;
  readonly visible: boolean;
}

/** The inside of one controller, as plain data to show. */
export interface Inspection {
  readonly facts: readonly (readonly [label: string, value: string])[];
  readonly ddram: readonly RamCell[];
  /** The counter's address, if it points into DD RAM. */
  readonly counter: number | null;
  readonly slots: readonly { readonly rows: readonly number[]; readonly written: boolean }[];
}

export function inspect(
  setup: Setup,
  controller: number,
  state: ControllerState,
  time: Nanoseconds,
): Inspection {
  const { address, target, busyUntil, twoLines } = state;
  const font = fontOf(state);
  const onOff = (on: boolean): string => (on ? 'on' : 'off');
  return {
    facts: [
      ['Counter', `${target === 'cgram' ? 'CG' : 'DD'} RAM ${hex(address)}`],
      ['Busy', time < busyUntil ? `for ${formatDuration(busyUntil - time)}` : 'no'],
      [
        'Bus',
        state.eightBit ? '8-bit' : `4-bit, ${state.holdsNibble ? 'lower' : 'upper'} nibble next`,
      ],
      ['Lines', `${twoLines ? 2 : 1}, ${font.rows === 8 ? '5x8' : '5x10'}`],
      [
        'Entry',
        `${state.increment ? 'increment' : 'decrement'}${state.shiftOnWrite ? ', shift' : ''}`,
      ],
      ['Shift', `${state.shift % lineLength(twoLines)} left`],
      ['Display', onOff(state.displayOn)],
      ['Cursor', `${onOff(state.cursorOn)}, blink ${onOff(state.blinkOn)}`],
    ],
    ddram: Array.from(state.ddram, (code, index) => ({
      address: addressOfIndex(index, twoLines),
      code,
      text: legible(textOfCode(code, state, setup.rom)),
      visible: locate(setup.module.glass, controller, index, state)?.visible === true,
    })),
    counter: target === 'ddram' ? address : null,
    slots: Array.from({ length: font.slots }, (_, slot) => ({
      rows: slotRows(state, slot),
      written: isSlotWritten(state, slot),
    })),
  };
}
