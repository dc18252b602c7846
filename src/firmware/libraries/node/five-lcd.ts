/** johnny-five's LCD, with its slips: it keeps one variable for two instructions' bits. */

import type { Bus } from '../../../core/bus/buses';
import { DISPLAY, ENTRY, FUNCTION, OPCODE } from '../../../core/controller/instructions';
import { SECOND_LINE_ADDRESS } from '../../../core/controller/memory';
import { quote } from '../../../core/format';
import { MILLISECOND } from '../../../core/time';
import type { Display, Numbered } from '../../display/display';
import type { Call } from '../../machine/call';
import { byName } from '../../machine/natives';
import { Unsupported } from '../../machine/signals';
import { joinTexts, markedText } from '../../machine/text';
import type { Text, Value } from '../../machine/values';
import { linesOf, openDisplay } from '../hosted';
import { ROW_OFFSETS_20, withBit } from '../lineage';
import { needFourRows } from '../unstated-size';
import { numberOption, optionOf, wordOption } from './conventions';

const BUSES = byName<Bus['id']>({
  'PARALLEL DEFAULT': '4bit',
  'PCF8574 PCF8574A PCF8574AT PCF8574T LCM1602 LCM1602IIC LCD1602 LCD2004': 'pcf8574',
  MJKDZ: 'mjkdz',
  JHD1313M1: 'i2c',
});
/** Firmata takes about this long to pass a strobe on. */
const RHYTHM = { perByte: 0, before: 2 * MILLISECOND, after: 0 };
const LAST_SLOT = 7;

export class FiveLcd {
  readonly display: Display;
  readonly bus: Bus['id'];
  readonly columns: number;
  readonly rows: number;
  readonly slots = new Map<string, number>();
  bits = OPCODE.displayControl | DISPLAY.on;
  private nextSlot = LAST_SLOT;
  private readonly isSized: boolean;
  private readonly hasLightPin: boolean;

  constructor(call: Call) {
    const options = call.value(0);
    const controller = wordOption(options, 'controller') ?? 'DEFAULT';
    const bus = BUSES.get(controller.toUpperCase());
    if (!bus) throw new Unsupported(`johnny-five has no LCD controller ${quote(controller)}`);
    const [columns, rows] = [numberOption(options, 'cols'), numberOption(options, 'rows')];
    [this.bus, this.columns, this.rows] = [bus, columns ?? 16, rows ?? 2];
    this.isSized = (columns ?? rows) !== undefined;
    this.hasLightPin = optionOf(options, 'backlight').kind !== 'nothing';
    const wiring = { identity: identityIn(options), bus, rhythm: RHYTHM };
    this.display = openDisplay(call, wiring, this.isSized ? this : undefined);
    const lines = numberOption(options, 'lines') ?? 2;
    const font = wordOption(options, 'dots') === '5x10' ? FUNCTION.tallFont : 0;
    this.display.reset(() => {
      this.initialise((lines === 2 ? FUNCTION.twoLines : 0) | font);
    });
  }

  get hasBackpack(): boolean {
    return this.bus === 'pcf8574' || this.bus === 'mjkdz';
  }

  /** Changes a bit of the one variable, and sends it with these bits added. */
  switch(bit: number, on: boolean, opcode = 0): void {
    this.display.instruct(opcode | (this.bits = withBit(this.bits, bit, on)));
  }

  power(on: boolean): void {
    this.switch(DISPLAY.on, on, this.hasBackpack ? OPCODE.displayControl : 0);
  }

  /** Only a backpack's leaves the display alone. */
  light(on: boolean): void {
    if (this.hasBackpack || this.hasLightPin) this.display.setBacklight(on);
    if (!this.hasBackpack) this.switch(DISPLAY.on, on);
  }

  restart(opcode: number): void {
    this.display.instruct(opcode);
    if (this.bus !== 'i2c' || opcode === OPCODE.home) this.display.wait(2 * MILLISECOND);
  }

  moveTo(column: Numbered, row: Numbered, { machine }: Call): void {
    const cell = { column: column.value, row: row.value };
    const isNative = this.bus === 'i2c';
    if (!this.isSized && !isNative && (cell.row === 2 || cell.row === 3)) needFourRows(machine);
    const address = isNative
      ? cell.column | (cell.row === 0 ? 0 : SECOND_LINE_ADDRESS)
      : cell.column + (ROW_OFFSETS_20[cell.row] ?? -cell.column);
    const sources = { column: column.source, row: row.source };
    this.display.moveTo(cell, address, sources, column.taint | row.taint);
  }

  /** Names are given the slots from 7 down, round and round. */
  takeSlot(): number {
    const slot = this.nextSlot;
    this.nextSlot = (slot + LAST_SLOT) & LAST_SLOT;
    return slot;
  }

  /** Puts a glyph's code in place of each `:name:` that has one. */
  withGlyphs(text: Text): Text {
    let at = 0;
    const pieces = linesOf(text, /:\w+:/g).flatMap(({ line, end }) => {
      const marks = text.marks.slice((at += line.chars.length), (at += end.length));
      const slot = end ? this.slots.get(end.slice(1, -1)) : undefined;
      if (slot === undefined) return [line, markedText(end, marks)];
      const { taint = 0, spelling } = marks.at(0) ?? {};
      const whole = spelling && {
        literal: spelling.literal,
        start: spelling.start,
        end: spelling.end,
      };
      return [line, markedText(String.fromCharCode(slot), [{ taint, spelling: whole }])];
    });
    return joinTexts(pieces);
  }

  private initialise(linesAndFont: number): void {
    const { display } = this;
    const send = (...bytes: number[]): void => {
      for (const byte of bytes) display.instruct(byte);
    };
    const entry = OPCODE.entryMode | ENTRY.increment;
    if (this.hasBackpack) {
      for (const nibble of [3, 3, 3, 2]) display.instructNibble(nibble);
      send(OPCODE.functionSet | linesAndFont, this.bits, entry);
      this.bits = ENTRY.increment;
      this.power(true);
      this.restart(OPCODE.clear);
      return;
    }
    const functionSet = OPCODE.functionSet | FUNCTION.twoLines;
    if (this.bus === 'i2c') send(functionSet, functionSet, functionSet, functionSet, entry);
    // The last lacks its opcode, so it is the pull-ups of DB3-DB0 that select two lines.
    else send(3, 3, 3, 2, linesAndFont);
    send(this.bits);
    this.restart(OPCODE.clear);
    this.restart(OPCODE.home);
  }
}

function identityIn(options: Value): string {
  const pins = optionOf(options, 'pins');
  const enable = pins.kind === 'list' ? pins.items[1] : undefined;
  return enable?.kind === 'number'
    ? `pin ${enable.value}`
    : `address ${numberOption(options, 'address') ?? ''}`;
}
