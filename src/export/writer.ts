import { describeInstruction } from '../core/controller/describe';
import { DISPLAY, ENTRY, FUNCTION, OPCODE, opcodeOf, SHIFT } from '../core/controller/instructions';
import { lineLength, NORMAL_FONT, SECOND_LINE_ADDRESS } from '../core/controller/memory';
import { hex } from '../core/format';
import { type CellPosition, hasSeam } from '../core/modules/glass';
import type { Line } from './code';
import { isInCgram, type Modes, type Registers, showsCursor, type Step } from './steps';
import type { Job } from './target';

export type Text = Step & { kind: 'data' };

export const INCREMENTING = OPCODE.entryMode | ENTRY.increment;
export const DISPLAY_ON = OPCODE.displayControl | DISPLAY.on;
/** Most libraries place the lower rows as on a 20x4, whatever the width. */
export const FIXED_WIDTH = 20;

/**
 * Writes the calls for one controller. A library moves the counter and changes modes of its own
 * accord, so this tracks what the generated code leaves there, and mends it only when that matters.
 */
export abstract class Writer {
  /** As in `Registers`. Undefined after a call that leaves it nowhere useful. */
  protected counter: number | undefined;
  protected modes: Modes;
  private hasBegun = false;
  private lines: Line[] = [];

  constructor(
    protected readonly job: Job,
    /** Of the library's object. */
    protected readonly name: string,
  ) {
    const functionSet = OPCODE.functionSet | (job.rows > 1 ? FUNCTION.twoLines : 0);
    this.modes = { entry: INCREMENTING, control: DISPLAY_ON, functionSet };
  }

  write(step: Step): Line[] {
    const isFirst = !this.hasBegun;
    if (isFirst) {
      this.hasBegun = true;
      this.counter = OPCODE.ddramAddress;
      this.begin();
    }
    if (step.kind === 'init') this.reset(step.after, isFirst);
    else if (step.kind === 'load') this.load(step);
    else if (step.kind === 'data') this.data(step);
    else this.instruct(step);
    return this.take();
  }

  /** Makes the glass look as it does in the script. */
  show(registers: Registers): Line[] {
    if (!this.hasBegun) return [];
    this.keepControl(registers);
    if (showsCursor(registers)) this.keepCounter(registers);
    return this.take();
  }

  /** Leaves things so that text which the user adds next goes to the glass. */
  finish(registers: Registers): Line[] {
    if (this.hasBegun && this.counter === undefined && !isInCgram(registers.counter))
      this.keepCounter(registers);
    return this.show(registers);
  }

  /** What `write` would do before it could send this. */
  prepare({ before }: Text): Line[] {
    if (this.hasBegun) this.keepForData(before);
    return this.take();
  }

  protected abstract readonly isEightBit: boolean;
  /** The column of the first line at which the library takes row 2 to start. */
  protected abstract readonly assumedWidth: number;
  protected abstract begin(): void;
  protected abstract clear(): void;
  protected abstract home(): void;
  protected abstract commandCall(byte: string): string;
  protected abstract dataCall(byte: string): string;
  protected abstract moveCall(cell: CellPosition): string;
  protected abstract createCharCall(slot: number, rows: string): string;
  /** Sends every byte of an array as data. */
  protected abstract rowsCall(rows: string): string;
  protected abstract print(text: Text): void;

  protected emit(code: string, note?: string): void {
    this.lines.push({ code, note });
  }

  protected command(byte: number): void {
    this.emit(this.commandCall(hex(byte)), describeInstruction(byte).meaning);
  }

  /** Both of these see the earlier `modes`. */
  protected entry(byte: number): void {
    this.command(byte);
  }

  protected control(byte: number): void {
    this.command(byte);
  }

  protected shift(byte: number): void {
    this.command(byte);
  }

  protected createChar(slot: number, rows: string): void {
    this.emit(this.createCharCall(slot, rows));
    this.counter = undefined;
  }

  protected moveTo(counter: number): void {
    const { columns, setup } = this.job;
    const cell = this.cellAt(counter);
    this.counter = counter;
    if (!cell) this.command(counter);
    else if (cell.row >= 2 && this.assumedWidth !== columns) {
      const note = `column ${cell.column} of row ${cell.row}, which the library misplaces`;
      this.emit(this.moveCall({ column: cell.column + columns, row: cell.row - 2 }), note);
    } else {
      const isPastSeam = cell.row === 1 && hasSeam(setup.module.glass);
      this.emit(this.moveCall(cell), isPastSeam ? 'the right half is row 1' : undefined);
    }
  }

  /** As the library counts. The column may be past the glass. */
  protected cellAt(counter: number): CellPosition | undefined {
    const { columns, rows } = this.job;
    const address = counter - OPCODE.ddramAddress;
    const line = address < SECOND_LINE_ADDRESS ? 0 : 1;
    const column = address - line * SECOND_LINE_ADDRESS;
    if (isInCgram(counter) || line >= rows || column >= lineLength(true)) return undefined;
    const isLower = rows > 2 && column >= columns;
    return isLower ? { column: column - columns, row: line + 2 } : { column, row: line };
  }

  private take(): Line[] {
    return this.lines.splice(0);
  }

  private reset(after: Registers, isFirst: boolean): void {
    if (!isFirst) {
      this.clearAll();
      if (this.job.setup.controller.restrictsHome) this.home();
    }
    this.keepFunction(after);
    this.keepEntry(after.entry);
    this.keepControl(after);
  }

  private load({ glyph, slot, font }: Step & { kind: 'load' }): void {
    const rows = this.job.identifiers.get(glyph) ?? '';
    // Rows are sent from the top, so the counter must count up.
    this.keepEntry(this.modes.entry | ENTRY.increment);
    if (font === NORMAL_FONT) this.createChar(slot, rows);
    else {
      this.command(OPCODE.cgramAddress | (slot * font.slotSize));
      this.emit(this.rowsCall(rows));
      this.counter = undefined;
    }
  }

  private data(text: Text): void {
    this.keepForData(text.before);
    this.counter = text.after.counter;
    if (!isInCgram(text.before.counter)) this.print(text);
    else for (const { code } of text.cells) this.emit(this.dataCall(hex(code)));
  }

  private instruct({ byte, before, after }: Step & { kind: 'instruction' }): void {
    switch (opcodeOf(byte)) {
      case OPCODE.clear:
        this.clearAll();
        break;
      case OPCODE.home:
        this.home();
        this.counter = after.counter;
        break;
      case OPCODE.entryMode:
        this.setEntry(byte);
        break;
      case OPCODE.displayControl:
        this.setControl(byte);
        break;
      case OPCODE.shift:
        if (!(byte & SHIFT.display)) {
          this.keepCounter(before);
          this.counter = after.counter;
        }
        this.shift(byte);
        break;
      case OPCODE.functionSet:
        if (after.functionSet === this.modes.functionSet) break;
        this.keepCounter(before);
        this.keepFunction(after);
        this.counter = after.counter;
        break;
      case OPCODE.cgramAddress:
        // Left to the write that follows, which may be the library's own call.
        break;
      case OPCODE.ddramAddress:
        this.moveTo(byte);
    }
  }

  private clearAll(): void {
    this.clear();
    this.counter = OPCODE.ddramAddress;
    this.modes = { ...this.modes, entry: this.modes.entry | ENTRY.increment };
  }

  private setEntry(entry: number): void {
    this.entry(entry);
    this.modes = { ...this.modes, entry };
  }

  private setControl(control: number): void {
    this.control(control);
    this.modes = { ...this.modes, control };
  }

  private keepForData(registers: Registers): void {
    this.keepControl(registers);
    this.keepEntry(registers.entry);
    this.keepCounter(registers);
  }

  private keepEntry(entry: number): void {
    if (entry !== this.modes.entry) this.setEntry(entry);
  }

  private keepControl({ control }: Modes): void {
    if (control !== this.modes.control) this.setControl(control);
  }

  private keepFunction({ functionSet }: Modes): void {
    if (functionSet === this.modes.functionSet) return;
    this.command(functionSet | (this.isEightBit ? FUNCTION.eightBit : 0));
    this.modes = { ...this.modes, functionSet };
  }

  private keepCounter({ counter }: Registers): void {
    if (counter !== this.counter) this.moveTo(counter);
  }
}
