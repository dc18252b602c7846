/** RPLCD's display, which encodes text, wraps it, and sends only the cells that it knows to differ. */

import { DISPLAY, ENTRY, FUNCTION, OPCODE } from '../../../core/controller/instructions';
import { SPACE } from '../../../core/controller/memory';
import type { Span } from '../../../core/source';
import { MICROSECOND, MILLISECOND } from '../../../core/time';
import type { Charmap } from '../../display/checks/characters';
import type { Size } from '../../display/choose-setup';
import type { Display } from '../../display/display';
import type { Pen } from '../../display/write-text';
import { Unsupported } from '../../machine/signals';
import type { Taint, Text } from '../../machine/values';
import { linesOf, pointsOf } from '../hosted';
import { rowOffsetsFor } from '../lineage';

export class Rplcd {
  row = 0;
  column = 0;
  control: number = DISPLAY.on;
  entry: number = ENTRY.increment;
  wraps = true;
  isLit = true;
  private hasWrapped = false;
  private readonly content = new Map<number, number>();

  constructor(
    readonly display: Display,
    readonly size: Size,
    private readonly charmap: Charmap,
  ) {}

  begin(hasEightWires: boolean, hasTallFont: boolean): void {
    const { display, size } = this;
    display.reset(() => {
      display.wait(50 * MILLISECOND);
      for (const byte of hasEightWires ? [0x30, 0x30, 0x30] : [3, 3, 3, 2]) {
        display.instruct(byte);
        display.wait(4.5 * MILLISECOND);
      }
      this.command(
        OPCODE.functionSet |
          (hasEightWires ? FUNCTION.eightBit : 0) |
          (size.rows === 2 || size.rows === 4 ? FUNCTION.twoLines : 0) |
          (hasTallFont ? FUNCTION.tallFont : 0),
      );
      this.setControl(this.control);
      this.restart(OPCODE.clear);
      this.setEntry(this.entry);
    });
  }

  command(byte: number, taint: Taint = 0): void {
    this.display.instruct(byte & 0xff, taint);
    this.display.wait(50 * MICROSECOND);
  }

  /** Clear or Home. */
  restart(opcode: number): void {
    this.display.instruct(opcode);
    this.display.wait(2 * MILLISECOND);
    [this.row, this.column] = [0, 0];
    if (opcode === OPCODE.clear) this.content.clear();
  }

  setControl(bits: number): void {
    this.command(OPCODE.displayControl | (this.control = bits));
  }

  setEntry(bits: number): void {
    this.command(OPCODE.entryMode | (this.entry = bits));
  }

  moveTo(row: number, column: number, taint: Taint = 0): void {
    const { columns, rows } = this.size;
    if ((this.wraps && !this.isOnGlass(row, column)) || row > 3)
      throw new Unsupported(`RPLCD has no row ${row}, column ${column} on a ${columns}x${rows}`);
    [this.row, this.column] = [row, column];
    this.command(OPCODE.ddramAddress | this.address, taint);
  }

  writeString(text: Text, source: Span): void {
    const { charmap } = this;
    for (const { line, end } of linesOf(text, /\r\n|\n\r|[\r\n]/g)) {
      const pen = this.display.pen(line, source, { charmap });
      let next = 0;
      for (const { index, point } of pointsOf(line)) {
        if (index < next) continue;
        const pair = point <= 0xffff && line.chars.slice(index, index + 2);
        const joined = pair ? charmap.codes.get(pair) : undefined;
        if (joined !== undefined) next = index + 2;
        this.write(joined ?? charmap.codes.get(String.fromCodePoint(point)) ?? SPACE, pen, index);
      }
      if (!(this.hasWrapped && end.length === 2)) for (const each of end) this.endLine(each);
    }
  }

  write(code: number, pen: Pen, index: number): void {
    const { row, column, size } = this;
    const cell = this.isOnGlass(row, column) ? row * size.columns + column : undefined;
    const isUnchanged = cell !== undefined && (this.content.get(cell) ?? SPACE) === code;
    pen(index, code, !isUnchanged);
    if (cell !== undefined) this.content.set(cell, code);
    const next = column + (this.isLeftToRight ? 1 : -1);
    this.hasWrapped = this.wraps && !this.isOnGlass(row, next);
    [this.row, this.column] = this.hasWrapped ? [this.nextRow, this.firstColumn] : [row, next];
    if (!this.hasWrapped && !isUnchanged) return;
    this.display.carryOnAt(this.address);
    this.display.wait(50 * MICROSECOND);
  }

  endLine(character: string): void {
    if (character === '\n') this.moveTo(this.nextRow, this.column);
    else this.moveTo(this.row, this.firstColumn);
  }

  private get isLeftToRight(): boolean {
    return (this.entry & ENTRY.increment) !== 0;
  }

  private get firstColumn(): number {
    return this.isLeftToRight ? 0 : this.size.columns - 1;
  }

  private get nextRow(): number {
    return this.row < this.size.rows - 1 ? this.row + 1 : 0;
  }

  private get address(): number {
    return (rowOffsetsFor(this.size.columns).at(this.row) ?? 0) + this.column;
  }

  private isOnGlass(row: number, column: number): boolean {
    return row >= 0 && row < this.size.rows && column >= 0 && column < this.size.columns;
  }
}
