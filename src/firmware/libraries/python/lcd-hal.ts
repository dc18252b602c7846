/** The two ways in which python_lcd's `LcdApi` reaches a module. */

import { OPCODE } from '../../../core/controller/instructions';
import type { Span } from '../../../core/source';
import { MICROSECOND, MILLISECOND } from '../../../core/time';
import type { Display, Numbered } from '../../display/display';
import type { Call } from '../../machine/call';
import { callMethod } from '../../machine/members';
import { type Outcome, settle } from '../../machine/outcome';
import type { Instance, Mark, Taint, Text } from '../../machine/values';

const ROW_PAUSE = 40 * MICROSECOND;
const LAST_SLOW_INSTRUCTION = 3;

export interface Hal {
  enter(call: Call): void;
  command(byte: number, taint?: Taint): Outcome<unknown>;
  carryOnAt(address: number): Outcome<unknown>;
  pen(text: Text, source: Span): (index: number, code: number) => Outcome<unknown>;
  loadGlyph(slot: Numbered, rows: readonly Numbered[]): Outcome<unknown>;
  light(on: boolean): Outcome<unknown>;
}

/** One of the library's own subclasses. */
export function modelledHal(display: Display, hasBacklight: boolean): Hal {
  return {
    enter(call) {
      display.enter(call);
    },
    command(byte, taint) {
      display.instruct(byte, taint);
      if (byte <= LAST_SLOW_INSTRUCTION) display.wait(5 * MILLISECOND);
    },
    carryOnAt(address) {
      display.carryOnAt(address);
    },
    pen: (text, source) => display.pen(text, source),
    loadGlyph(slot, rows) {
      display.loadGlyph(slot, rows, () => {
        display.wait(ROW_PAUSE);
      });
      display.wait(ROW_PAUSE);
    },
    light(on) {
      if (hasBacklight) display.setBacklight(on);
    },
  };
}

/** A subclass of the firmware's, whose `hal_` methods are interpreted. */
export function interpretedHal(self: Instance, { scope, machine }: Call): Hal {
  const send = (method: string, byte: number, { taint, spelling }: Mark): Outcome<unknown> =>
    callMethod(self, method, [{ ...machine.language.number(byte, false, taint), spelling }], scope);
  const command = (byte: number, taint = 0): Outcome<unknown> =>
    send('hal_write_command', byte, { taint });
  return {
    enter: () => undefined,
    command,
    carryOnAt: (address) => command(OPCODE.ddramAddress | address),
    pen: (text) => (index, code) => send('hal_write_data', code, text.marks[index] ?? text),
    *loadGlyph(slot, rows) {
      yield* settle(command(OPCODE.cgramAddress | ((slot.value & 7) << 3), slot.taint));
      for (const row of rows) {
        machine.sleep(ROW_PAUSE);
        yield* settle(send('hal_write_data', row.value, row));
      }
      machine.sleep(ROW_PAUSE);
    },
    light: (on) => callMethod(self, on ? 'hal_backlight_on' : 'hal_backlight_off', [], scope),
  };
}
