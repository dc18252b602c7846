import { enableOf } from '../../core/bus/events';
import { OPCODE } from '../../core/controller/instructions';
import { type Font, isGlyphCode, NORMAL_FONT, slotOfCode } from '../../core/controller/memory';
import { type ControllerState, fontOf, isSlotWritten } from '../../core/controller/state';
import type { Driver } from '../../core/driver';
import type { GlyphDeclaration } from '../syntax/tree';

/** Decides which CG RAM slot each glyph goes to, and writes it there. */
export class GlyphSlots {
  /** By CG RAM address, the glyph that was last loaded there. */
  private readonly loaded = new Map<number, GlyphDeclaration>();
  /** Addresses of the slots that a `load` has named. */
  private readonly reserved = new Set<number>();

  constructor(
    private readonly driver: Driver,
    private readonly states: readonly ControllerState[],
  ) {}

  get font(): Font {
    const state = this.states[this.driver.selected];
    return state ? fontOf(state) : NORMAL_FONT;
  }

  /** Whether the slot has this glyph's bytes, however they got there. */
  shows(slot: number, glyph: GlyphDeclaration, { rows, slotSize }: Font = this.font): boolean {
    for (const state of this.states) {
      if (!isSlotWritten(state, slot)) return false;
      for (let row = 0; row < rows; row++) {
        if (state.cgram[slot * slotSize + row] !== rowOf(glyph, row)) return false;
      }
    }
    return true;
  }

  /** Two glyphs that look alike still get a slot each. */
  slotHolding(glyph: GlyphDeclaration): number | undefined {
    const { font } = this;
    for (let slot = 0; slot < font.slots; slot++) {
      const owner = this.loaded.get(slot * font.slotSize) ?? glyph;
      if (owner === glyph && this.shows(slot, glyph, font)) return slot;
    }
    return undefined;
  }

  get allReserved(): boolean {
    return this.reserved.size >= this.font.slots;
  }

  /** The lowest slot never written, else the lowest that no DD RAM cell uses. */
  freeSlot(): number | undefined {
    const { font, states } = this;
    const open: number[] = [];
    for (let slot = 0; slot < font.slots; slot++) {
      if (!this.reserved.has(slot * font.slotSize)) open.push(slot);
    }
    let used = 0;
    for (const { ddram } of states) {
      for (const code of ddram) if (isGlyphCode(code)) used |= 1 << slotOfCode(code, font);
    }
    return (
      open.find((slot) => states.every((state) => !isSlotWritten(state, slot))) ??
      open.find((slot) => !(used & (1 << slot)))
    );
  }

  reserve(slot: number): void {
    this.reserved.add(slot * this.font.slotSize);
  }

  /** Writes to every controller, and leaves its counter and the selection as they were. */
  load(glyph: GlyphDeclaration, slot: number): void {
    const { driver } = this;
    const { enables } = driver;
    const { rows, slotSize } = this.font;
    this.loaded.set(slot * slotSize, glyph);
    this.states.forEach(({ address, target, increment }, controller) => {
      const rowAt = (step: number): number => (increment ? step : rows - 1 - step);
      driver.enables = enableOf(controller);
      driver.send('instruction', OPCODE.cgramAddress | (slot * slotSize + rowAt(0)));
      for (let step = 0; step < rows; step++) driver.send('data', rowOf(glyph, rowAt(step)));
      const addressSet = target === 'cgram' ? OPCODE.cgramAddress : OPCODE.ddramAddress;
      driver.send('instruction', addressSet | address);
    });
    driver.enables = enables;
  }
}

function rowOf(glyph: GlyphDeclaration, row: number): number {
  return glyph.rows[row]?.value ?? 0;
}
