/** bogdal/rpi-lcd. It fills whole rows, and carries what is left of a text on to the next. */

import { OPCODE } from '../../../core/controller/instructions';
import { MILLISECOND } from '../../../core/time';
import { identityOf, numbered } from '../../display/arguments';
import type { Size } from '../../display/choose-setup';
import type { Display } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { type Alignment, padText, sliceText, trimText } from '../../machine/text';
import type { Text, Value } from '../../machine/values';
import { i2cWrite } from '../arduino/wirings';
import { mapValues, openDisplay, sending } from '../hosted';
import { ROW_OFFSETS_20 } from '../lineage';
import { sizeIn, stringIn, wordIn } from './arguments';

interface Lcd extends Size {
  readonly display: Display;
}

const PAUSE = MILLISECOND / 2;
const RHYTHM = { perByte: 0, before: 3 * i2cWrite(1) + PAUSE, after: PAUSE };
const ALIGNMENTS: Readonly<Record<string, Alignment>> = { right: 'right', center: 'centre' };

function create(call: Call): Lcd {
  const size = sizeIn(call, [2, 'width'], [3, 'rows'], { columns: 20, rows: 4 });
  const identity = `address ${identityOf(call, [0, 'address'])}`;
  const display = openDisplay(call, { identity, bus: 'pcf8574', rhythm: RHYTHM }, size);
  display.reset(() => {
    for (const byte of [0x33, 0x32, 0x06, 0x0c, 0x28, OPCODE.clear]) display.instruct(byte);
    display.wait(PAUSE);
  });
  display.setBacklight(call.flag([4, 'backlight'], true));
  return { ...size, display };
}

/** What fits in a row, up to a space if there is one, and the rest. */
function firstRowOf(text: Text, width: number): [Text, Text] {
  const space = text.chars.length > width ? text.chars.lastIndexOf(' ', width) : -1;
  const cut = space < 0 ? width : space;
  return [sliceText(text, 0, cut), trimText(sliceText(text, cut), 'both')];
}

const METHODS: Readonly<Record<string, Method<Lcd>>> = {
  text: ({ display, columns, rows }, call) =>
    andThen(stringIn(call, [0, 'text']), ({ text, source }) => {
      const { value: first, taint } = numbered(call, [1, 'line']);
      const alignment = ALIGNMENTS[wordIn(call, [2, 'align']) ?? ''] ?? 'left';
      let rest = text;
      for (let line = first; line === first || (rest.chars && line <= rows); line++) {
        const [shown, after] = firstRowOf(rest, columns);
        display.instruct(OPCODE.ddramAddress | (ROW_OFFSETS_20[line - 1] ?? 0), taint);
        display.write(padText(shown, columns, alignment), source);
        rest = after;
      }
      return undefined;
    }),
  clear: ({ display }) => {
    display.instruct(OPCODE.clear);
  },
  backlight: ({ display }, call) => {
    display.setBacklight(call.flag([0, 'turn_on'], true));
  },
};

export function rpiLcd(machine: Machine): Record<string, Value> {
  return {
    LCD: defineClass(machine, { name: 'LCD', create, methods: mapValues(METHODS, sending) }),
  };
}
