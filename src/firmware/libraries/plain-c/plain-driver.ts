import { DISPLAY, FUNCTION, OPCODE, opcodeOf } from '../../../core/controller/instructions';
import type { ControllerState } from '../../../core/controller/state';
import {
  type CellPosition,
  cursorCell,
  segmentAt,
  startAddress,
} from '../../../core/modules/glass';
import type { Span } from '../../../core/source';
import { Display, type Numbered } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { sliceText } from '../../machine/text';
import type { Taint, Text } from '../../machine/values';
import { withBit } from '../lineage';
import { definedSize, inferFromInstruction, needFourRows } from '../unstated-size';

/** A driver whose wiring and delays are not known. It is taken to get both right. */
export class PlainDriver {
  readonly display: Display;
  private isInitialised = false;
  /** This very call has initialised it. */
  private isFresh = false;
  private highNibble: number | undefined;

  constructor(private readonly machine: Machine) {
    this.display = new Display(machine, { identity: 'plain C' });
  }

  /** Its initialisation may lie in a function of any name, so the first use stands for it. */
  enter(call: Call, columns?: number, rows?: number): void {
    const { display, machine } = this;
    display.enter(call);
    this.isFresh = !this.isInitialised;
    if (this.isInitialised) return;
    this.isInitialised = true;
    const size = definedSize(machine, columns, rows);
    if (size) display.describe(size, call.site);
    display.initialise();
  }

  reinitialise(): void {
    if (!this.isFresh) this.display.initialise();
  }

  command(byte: number, taint: Taint = 0): void {
    inferFromInstruction(byte, this.machine);
    if (opcodeOf(byte) !== OPCODE.functionSet) {
      this.display.instruct(byte, taint);
      return;
    }
    // 20 to 23 and 30 to 33 are wake-ups, and the width must stay that of the bus in the preview.
    const linesAndFont = byte & (FUNCTION.twoLines | FUNCTION.tallFont);
    const width = this.machine.bench.setup.bus.width === 8 ? FUNCTION.eightBit : 0;
    if (linesAndFont) this.display.instruct(OPCODE.functionSet | width | linesAndFont, taint);
  }

  commandNibble({ value, taint }: Numbered): void {
    const high = this.highNibble;
    this.highNibble = high === undefined ? value & 0x0f : undefined;
    if (high !== undefined) this.command((high << 4) | (value & 0x0f), taint);
  }

  setControl(bit: number, on: boolean): void {
    const { displayOn, cursorOn, blinkOn } = this.state ?? {};
    const bits =
      (displayOn ? DISPLAY.on : 0) |
      (cursorOn ? DISPLAY.cursor : 0) |
      (blinkOn ? DISPLAY.blink : 0);
    this.command(OPCODE.displayControl | withBit(bits, bit, on));
  }

  goTo({ column, row }: CellPosition, taint: Taint): void {
    if (row === 2 || row === 3) needFourRows(this.machine);
    const { glass } = this.machine.bench.setup.module;
    const cell = { column: Math.max(0, column), row: Math.max(0, Math.min(row, glass.rows - 1)) };
    const segment = segmentAt(glass, cell);
    const address = segment ? startAddress(segment) + cell.column - segment.column : 0;
    this.display.instruct((OPCODE.ddramAddress | address) & 0xff, taint);
  }

  /** As Fleury's, CodeVision's and CCS's do: a line feed starts the next row, and a form feed clears. */
  printLines(text: Text, source: Span): void {
    let start = 0;
    for (const { 0: control, index } of text.chars.matchAll(/[\n\f]/g)) {
      this.display.write(sliceText(text, start, index), source);
      if (control === '\f') this.command(OPCODE.clear);
      else this.goTo({ column: 0, row: this.nextRow() }, 0);
      start = index + 1;
    }
    this.display.write({ ...sliceText(text, start), cut: text.cut }, source);
  }

  /** Some drivers go back to DD RAM and some do not, so this one does: it raises no false alarm. */
  createChar(slot: Numbered, rows: readonly Numbered[]): void {
    const address = this.state?.target === 'ddram' ? this.state.address : 0;
    this.display.loadGlyph(slot, rows);
    this.display.instruct(OPCODE.ddramAddress | address);
  }

  private get state(): ControllerState | undefined {
    return this.machine.bench.emulator.states[0];
  }

  private nextRow(): number {
    const { state } = this;
    const { glass } = this.machine.bench.setup.module;
    const row = state && (cursorCell(glass, 0, state)?.row ?? state.address >> 6);
    return ((row ?? 0) + 1) % glass.rows;
  }
}
