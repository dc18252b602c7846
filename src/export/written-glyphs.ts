import { ENTRY, FUNCTION, OPCODE } from '../core/controller/instructions';
import { CGRAM_SIZE, FULL_ROW, NORMAL_FONT } from '../core/controller/memory';
import type { Span } from '../core/source';
import type { GlyphDeclaration } from '../script/syntax/tree';
import { isInCgram, type Step } from './steps';

const { slotSize } = NORMAL_FONT;

/** Finds glyphs that a script writes into CG RAM byte by byte, so that they too become arrays. */
export class WrittenGlyphs {
  private readonly byRows = new Map<string, GlyphDeclaration>();

  /** Loads in place of a write that fills whole slots. Any other step stays as it is. */
  asLoads(step: Step, statement: Span): Step[] {
    if (step.kind !== 'data') return [step];
    const { before, cells, controller } = step;
    const address = before.counter - OPCODE.cgramAddress;
    const fillsSlots =
      isInCgram(before.counter) &&
      before.entry & ENTRY.increment &&
      !(before.functionSet & FUNCTION.tallFont) &&
      address % slotSize === 0 &&
      cells.length % slotSize === 0 &&
      address + cells.length <= CGRAM_SIZE &&
      cells.every(({ code }) => code <= FULL_ROW);
    if (!fillsSlots) return [step];
    return Array.from({ length: cells.length / slotSize }, (_, index) => {
      const rows = cells.slice(index * slotSize, (index + 1) * slotSize).map(({ code }) => code);
      const glyph = this.glyphOf(rows, statement);
      return {
        kind: 'load',
        controller,
        glyph,
        slot: address / slotSize + index,
        font: NORMAL_FONT,
      };
    });
  }

  private glyphOf(rows: readonly number[], statement: Span): GlyphDeclaration {
    // Inside the statement, whose comments are not the array's.
    const span = { start: statement.start + 1, end: statement.end };
    const glyph = this.byRows.get(rows.join()) ?? {
      ...span,
      name: { ...span, value: `glyph_${this.byRows.size + 1}` },
      rows: rows.map((value) => ({ ...span, value })),
      fault: undefined,
    };
    this.byRows.set(rows.join(), glyph);
    return glyph;
  }
}
