/** What Adafruit's two Python libraries share. Neither wraps. */

import { DISPLAY, ENTRY, FUNCTION, OPCODE, SHIFT } from '../../../core/controller/instructions';
import type { Span } from '../../../core/source';
import { MICROSECOND, MILLISECOND } from '../../../core/time';
import { numbered } from '../../display/arguments';
import type { Size } from '../../display/choose-setup';
import type { Display, Numbered, Wiring } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Method } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { EMPTY } from '../../machine/text';
import type { Text } from '../../machine/values';
import { i2cWrite } from '../arduino/wirings';
import { openDisplay, pointsOf } from '../hosted';
import { ROW_OFFSETS_20, withBit } from '../lineage';
import { bitmapIn } from './arguments';

/** Each byte begins with a sleep of 1 ms. */
export function adafruitWiring(identity: string, bus: '4bit' | 'mcp23008'): Wiring {
  // Through an expander, each change of E is a read and a write.
  const before = bus === '4bit' ? 300 * MICROSECOND : 7 * i2cWrite(2);
  return { identity, bus, rhythm: { perByte: MILLISECOND, before, after: 0 } };
}

export class AdafruitLcd {
  readonly display: Display;
  control: number = DISPLAY.on;
  entry: number = ENTRY.increment;
  column = 0;
  row = 0;
  alignsColumns = false;
  isLit = true;
  message: Text = EMPTY;

  constructor(
    call: Call,
    wiring: Wiring,
    readonly size: Size,
  ) {
    const display = (this.display = openDisplay(call, wiring, size));
    display.reset(() => {
      display.instruct(0x33);
      display.instruct(0x32);
      this.setControl(DISPLAY.on, true);
      display.instruct(OPCODE.functionSet | FUNCTION.twoLines);
      this.setEntry(ENTRY.increment, true);
      this.restart(OPCODE.clear);
    });
  }

  get isLeftToRight(): boolean {
    return (this.entry & ENTRY.increment) !== 0;
  }

  /** Clear or Home. Neither changes where the library thinks that the cursor is. */
  restart(opcode: number): void {
    this.display.instruct(opcode);
    this.display.wait(3 * MILLISECOND);
  }

  setControl(bit: number, on: boolean): void {
    this.display.instruct(OPCODE.displayControl | (this.control = withBit(this.control, bit, on)));
  }

  setEntry(bit: number, on: boolean): void {
    this.display.instruct(OPCODE.entryMode | (this.entry = withBit(this.entry, bit, on)));
  }

  light(on: boolean): void {
    this.display.setBacklight((this.isLit = on));
  }

  /** To a cell that the firmware names. */
  place(column: Numbered, row: Numbered): void {
    [this.column, this.row] = [column.value, row.value];
    const sources = { column: column.source, row: row.source };
    const cell = { column: this.column, row: this.row };
    this.display.moveTo(cell, this.address, sources, column.taint | row.taint);
  }

  /** To a cell that the library has worked out. */
  carryOn(column: number, row: number): void {
    [this.column, this.row] = [column, Math.min(row, this.size.rows - 1)];
    this.display.carryOnAt(this.address);
  }

  write(line: Text, source: Span): void {
    const pen = this.display.pen(line, source);
    for (const { index, point } of pointsOf(line)) pen(index, point);
  }

  private get address(): number {
    return this.column + (ROW_OFFSETS_20.at(this.row) ?? 0);
  }
}

export const ADAFRUIT_METHODS: Readonly<Record<string, Method<AdafruitLcd>>> = {
  home: (lcd) => {
    lcd.restart(OPCODE.home);
  },
  clear: (lcd) => {
    lcd.restart(OPCODE.clear);
  },
  move_left: ({ display }) => {
    display.instruct(OPCODE.shift | SHIFT.display);
  },
  move_right: ({ display }) => {
    display.instruct(OPCODE.shift | SHIFT.display | SHIFT.right);
  },
  create_char: ({ display }, call) =>
    andThen(bitmapIn(call, [1, 'pattern']), (rows) => {
      display.loadGlyph(numbered(call, [0, 'location']), rows);
      return undefined;
    }),
};
