import { enableOf } from '../../core/bus/events';
import { OPCODE } from '../../core/controller/instructions';
import { codeOfSlot, SECOND_LINE_ADDRESS, TALL_FONT } from '../../core/controller/memory';
import type { DiagnosticCode, Message } from '../../core/diagnostics';
import { quote } from '../../core/format';
import { type CellPosition, hasSeam, segmentAt, startAddress } from '../../core/modules/glass';
import { originOf } from '../../core/origin';
import type { Span } from '../../core/source';
import type { GlyphDeclaration, StatementOf } from '../syntax/tree';
import type { Bench } from './bench';
import type { TextCell } from './text';

const QUESTION_MARK = 0x3f;
const LAST_BEFORE_SEAM = 0x07;

/** The statements that think in cells and glyphs: `goto`, `print` and `load`. */
export class Printer {
  constructor(private readonly bench: Bench) {}

  goto(cell: CellPosition): void {
    const { driver, setup } = this.bench;
    const segment = segmentAt(setup.module.glass, cell);
    if (!segment) return;
    driver.enables = enableOf(segment.controller);
    const address = startAddress(segment) + cell.column - segment.column;
    driver.send('instruction', OPCODE.ddramAddress | address);
  }

  print(cells: readonly TextCell[]): void {
    const { driver, emulator, setup } = this.bench;
    const state = hasSeam(setup.module.glass) ? emulator.states[0] : undefined;
    for (const cell of cells) {
      emulator.origin = cell;
      const code = typeof cell.value === 'number' ? cell.value : this.codeOfGlyph(cell.value, cell);
      const atSeam =
        state?.address === LAST_BEFORE_SEAM && state.target === 'ddram' && state.twoLines;
      driver.send('data', code);
      if (atSeam && state.address === LAST_BEFORE_SEAM + 1) {
        driver.send('instruction', OPCODE.ddramAddress | SECOND_LINE_ADDRESS);
      }
    }
  }

  load({ name, slot }: StatementOf<'load'>): void {
    const { slots } = this.bench;
    const glyph = this.loadable(name.value, name);
    if (!glyph) return;
    if (slot && slot.value >= slots.font.slots) {
      this.report('out-of-range', slot, 'With the tall font, CG RAM has slots 0 to 3.');
      return;
    }
    const chosen =
      slot?.value ?? slots.slotHolding(glyph) ?? this.freeSlot(glyph, name, 'is not loaded');
    if (chosen === undefined) return;
    if (slot) slots.reserve(chosen);
    slots.load(glyph, chosen);
  }

  /** Loads the glyph if no slot holds it yet. */
  private codeOfGlyph(name: string, span: Span): number {
    const { slots, emulator } = this.bench;
    const glyph = this.loadable(name, span);
    if (!glyph) return QUESTION_MARK;
    let slot = slots.slotHolding(glyph);
    if (slot === undefined) {
      slot = this.freeSlot(glyph, span, 'shows as "?"');
      if (slot === undefined) return QUESTION_MARK;
      // The glyph's rows are not part of the text around them.
      const { origin } = emulator;
      emulator.origin = originOf({ statement: origin.action.statement, intent: 'raw' }, span);
      slots.load(glyph, slot);
      emulator.origin = origin;
    }
    return codeOfSlot(slot, slots.font);
  }

  private loadable(name: string, span: Span): GlyphDeclaration | undefined {
    const { script, slots } = this.bench;
    const glyph = script.glyphs.get(name);
    if (glyph?.rows.length !== TALL_FONT.rows || slots.font === TALL_FONT) return glyph;
    const message = (): string =>
      `${quote(name)} has 11 rows, which needs the tall font. Select 1line 5x10 first.`;
    this.report('unsupported', span, message);
    return undefined;
  }

  private freeSlot(glyph: GlyphDeclaration, span: Span, otherwise: string): number | undefined {
    const { slots } = this.bench;
    const slot = slots.freeSlot();
    if (slot !== undefined) return slot;
    const message = (): string =>
      `All ${slots.font.slots} CG RAM slots are in use, so ${quote(glyph.name.value)} ` +
      `${otherwise}. ${slots.allReserved ? 'Each was named by a load: name one for this too' : 'Take another glyph off the display first'}.`;
    this.report('too-many-glyphs', span, message);
    return undefined;
  }

  private report(code: DiagnosticCode, span: Span, message: Message): void {
    const { diagnostics, emulator } = this.bench;
    diagnostics.report(code, span, message, emulator.origin.action.statement);
  }
}
