import { OPCODE } from '../controller/instructions';
import { isGlyphCode, slotOfCode } from '../controller/memory';
import { fontOf, isSlotWritten } from '../controller/state';
import { locate } from '../modules/glass';
import { MILLISECOND } from '../time';
import type { Access, Check } from './check';

/** The quickest glass in the datasheets takes 60 ms to darken, so nothing briefer is seen. */
const LONG_ENOUGH_TO_SEE = 60 * MILLISECOND;

/** Writing a code before its glyph is fine, so this waits until the glass could be seen. */
export const undefinedGlyph: Check = ({ setup, controller, state, report }) => {
  /** By DD RAM index, the writes of codes whose slot was empty then. */
  const suspects = new Map<number, Access>();
  const slotOf = (code: number): number => slotOfCode(code, fontOf(state));
  return {
    write(access) {
      if (access.target !== 'ddram') return;
      const { index } = access;
      if (isGlyphCode(access.byte) && !isSlotWritten(state, slotOf(access.byte))) {
        suspects.set(index, { ...access });
      } else if (suspects.size > 0) {
        suspects.delete(index);
      }
    },
    instruction({ byte }) {
      if (byte === OPCODE.clear && suspects.size > 0) suspects.clear();
    },
    elapse(now) {
      if (!state.displayOn || suspects.size === 0) return;
      for (const [index, { byte, time, origin }] of suspects) {
        if (now - time < LONG_ENOUGH_TO_SEE) continue;
        const slot = slotOf(byte);
        const defined = isSlotWritten(state, slot);
        if (!defined && !locate(setup.module.glass, controller, index, state)?.visible) continue;
        suspects.delete(index);
        if (defined) continue;
        report(
          'undefined-glyph',
          origin,
          () =>
            `Code ${byte} shows CG RAM slot ${slot}, which has not been written, so the cell ` +
            'shows random dots. Load a glyph into that slot first.',
        );
      }
    },
  };
};
