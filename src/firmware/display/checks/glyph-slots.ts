import { NORMAL_FONT } from '../../../core/controller/memory';
import type { Span } from '../../../core/source';
import type { Numbered } from '../display';
import type { Warnings } from './warnings';

interface Load {
  readonly slot: Numbered;
  readonly call: Span;
  readonly dots: string;
}

const { slots: SLOTS } = NORMAL_FONT;

/** Libraries keep only three bits of a slot, so a ninth glyph silently replaces the first. */
export class GlyphSlotCheck {
  private readonly loads = new Array<Load | undefined>(SLOTS).fill(undefined);

  check(slot: Numbered, rows: readonly Numbered[], call: Span, warnings: Warnings): void {
    const real = slot.value & (SLOTS - 1);
    const load = { slot, call, dots: rows.map(({ value }) => value & 0x1f).join() };
    const earlier = this.loads[real];
    this.loads[real] = load;
    if (!earlier || earlier.slot.value === slot.value || earlier.dots === load.dots) return;
    if (earlier.slot.taint | slot.taint) return;

    const [low, high] = earlier.slot.value < slot.value ? [earlier, load] : [load, earlier];
    const free = this.loads.indexOf(undefined);
    const remedy = free < 0 ? 'Load only the glyphs that each screen needs.' : `Use slot ${free}.`;
    warnings.warn('too-many-glyphs', high.slot.source, high, {
      message:
        `There are only slots 0 to 7, so slot ${high.slot.value} is slot ${low.slot.value} ` +
        `again, and both show whichever glyph was loaded last. ${remedy}`,
      detail: { kind: 'slot', slot: high.slot.value, free: free < 0 ? undefined : free },
    });
  }
}
