/** What the descendants of Arduino's LiquidCrystal have in common. Each overrides what it changed. */

import { DISPLAY, ENTRY, FUNCTION, OPCODE } from '../../../core/controller/instructions';
import type { CellPosition } from '../../../core/modules/glass';
import type { Span } from '../../../core/source';
import { MICROSECOND } from '../../../core/time';
import { numbered, sourceOf } from '../../display/arguments';
import type { Size } from '../../display/choose-setup';
import { Display, type Numbered, type Wiring } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Taint, Text } from '../../machine/values';
import { ROW_OFFSETS_20, withBit } from '../lineage';

export abstract class Lcd {
  readonly display: Display;
  columns = 0;
  rows = 0;
  rowOffsets = ROW_OFFSETS_20;
  /** The library's copies of the bits of three instructions. */
  protected functionBits: number;
  protected controlBits = 0;
  protected entryBits = 0;
  /** Microseconds, after Clear and Home. */
  protected clearTime = 2000;

  constructor(call: Call, wiring: Wiring) {
    this.display = new Display(call.machine, wiring);
    this.functionBits = wiring.bus === '8bit' ? FUNCTION.eightBit : 0;
  }

  /** The firmware calls one of its methods. */
  enter(call: Call, method?: string): void;
  enter(call: Call): void {
    this.display.enter(call);
  }

  /** Takes the size from two arguments. One that the source cannot know is the module's. */
  resize(call: Call, first: number, usual?: Size): void {
    const given = (at: number, fallback = 0): number =>
      call.value(at).kind === 'number' ? call.number(at) & 0xff : fallback;
    const [columns, rows] = [given(first, usual?.columns), given(first + 1, usual?.rows)];
    this.display.describe({ columns, rows }, call.site);
    const isGiven = columns > 0 && rows > 0;
    this.setSize(isGiven ? { columns, rows } : call.machine.bench.setup.module.glass);
  }

  begin(tallFont = false): void {
    if (this.rows > 1) this.functionBits |= FUNCTION.twoLines;
    if (tallFont && this.rows === 1) this.functionBits |= FUNCTION.tallFont;
    this.display.reset(() => {
      this.initialise();
    });
  }

  command(byte: number, taint: Taint = 0): void {
    this.display.instruct(byte, taint);
  }

  clear(): void {
    this.command(OPCODE.clear);
    this.pause(this.clearTime);
  }

  home(): void {
    this.command(OPCODE.home);
    this.pause(this.clearTime);
  }

  setControl(bit: number, on: boolean): void {
    this.controlBits = withBit(this.controlBits, bit, on);
    this.command(OPCODE.displayControl | this.controlBits);
  }

  setEntry(bit: number, on: boolean): void {
    this.entryBits = withBit(this.entryBits, bit, on);
    this.command(OPCODE.entryMode | this.entryBits);
  }

  setCursor(call: Call): void {
    const [column, row] = [numbered(call, 0), numbered(call, 1)];
    const cell = this.cellFor({ column: column.value & 0xff, row: row.value & 0xff });
    if (!cell) return;
    const sources = { column: sourceOf(call, 0), row: sourceOf(call, 1) };
    this.display.moveTo(cell, this.addressOf(cell), sources, column.taint | row.taint);
  }

  createChar(slot: Numbered, rows: readonly Numbered[]): void {
    this.display.loadGlyph(slot, rows);
  }

  write(text: Text, source: Span, lineEnd = 0): void {
    this.display.write(text, source, { lineEnd });
  }

  setBacklight(on: boolean): void {
    this.display.setBacklight(on);
  }

  protected setSize({ columns, rows }: Size): void {
    [this.columns, this.rows] = [columns, rows];
  }

  /** The cell that the library goes to when asked for this one. Undefined if it stays put. */
  protected cellFor({ column, row }: CellPosition): CellPosition | undefined {
    return { column, row: Math.max(0, Math.min(row, 3, this.rows - 1)) };
  }

  protected addressOf({ column, row }: CellPosition): number {
    return column + (this.rowOffsets[row] ?? 0);
  }

  protected pause(microseconds: number): void {
    this.display.wait(microseconds * MICROSECOND);
  }

  /** The three wake-ups, each with its pause in microseconds, and the change to four wires. */
  protected wakeUp(...pauses: readonly number[]): void {
    for (const pause of pauses) {
      this.display.instructNibble(0x3);
      this.pause(pause);
    }
    this.display.instructNibble(0x2);
  }

  /** With eight wires, the Function Set itself is the wake-up. */
  protected wakeUpWithBytes(): void {
    for (const pause of [4500, 150, 0]) {
      this.setFunction();
      this.pause(pause);
    }
  }

  protected setFunction(): void {
    this.command(OPCODE.functionSet | this.functionBits);
  }

  /** Display on, cleared, and writing from left to right. */
  protected setDefaults(): void {
    [this.controlBits, this.entryBits] = [0, 0];
    this.setControl(DISPLAY.on, true);
    this.clear();
    this.setEntry(ENTRY.increment, true);
  }

  protected abstract initialise(): void;
}
