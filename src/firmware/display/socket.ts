import type { Taint } from '../machine/values';
import { CharacterCheck } from './checks/characters';
import { GlyphSlotCheck } from './checks/glyph-slots';
import { RowOffsetCheck } from './checks/row-offset';
import { Stretch } from './passage';

/** What is remembered of one controller, whichever display object is driving it. */
export class Socket {
  stretch = new Stretch(0);
  /** The firmware itself has pointed the counter into CG RAM, so single bytes are glyph rows. */
  writesGlyphRows = false;
  isLit = true;
  readonly characters = new CharacterCheck();
  readonly glyphSlots = new GlyphSlotCheck();
  readonly rowOffsets = new RowOffsetCheck();

  constructor(readonly controller: number) {}

  /** The counter has been put somewhere new. */
  moved(taint: Taint): void {
    this.stretch = new Stretch(taint);
    this.writesGlyphRows = false;
  }
}
