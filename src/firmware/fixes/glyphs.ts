/** What the fixes that load a glyph need to know, in any language. */

import { NORMAL_FONT } from '../../core/controller/memory';
import { isSlotWritten } from '../../core/controller/state';
import type { Diagnostic } from '../../core/diagnostics';
import { hex, quote } from '../../core/format';
import { ROMS } from '../../core/roms/roms';
import { finalState } from '../../core/run';
import type { TextEdit } from '../../core/source';
import type { FirmwareRun } from '../run';
import { escapeOf } from '../strings/spell';
import { occurrences } from './literals';
import { matchesOf } from './search';

/** A character that the module's ROM lacks, with the dots of a ROM that has it. */
interface Glyph {
  readonly title: string;
  readonly character: string;
  readonly slot: number;
  /** As the items of an array. */
  readonly dots: string;
  /** Each puts the slot in place of the character. */
  readonly uses: readonly TextEdit[];
}

export function glyphFor(run: FirmwareRun, diagnostic: Diagnostic): Glyph | undefined {
  const { detail } = diagnostic;
  if (detail?.kind !== 'character') return undefined;
  const { character } = detail;
  if (!run.setup.rom.encodeAt(character, 0).missing) return undefined;
  const [dots, slot, places] = [dotsOf(character), unusedSlot(run), occurrences(run, diagnostic)];
  if (!dots || slot === undefined || places.length === 0) return undefined;
  return {
    title: `Draw ${quote(character)} as a glyph in slot ${slot}`,
    character,
    slot,
    dots: dots.map(hex).join(', '),
    uses: places.map((span) => ({ ...span, text: escapeOf(slot, run.language) })),
  };
}

function dotsOf(character: string): number[] | undefined {
  for (const rom of ROMS) {
    const { codes, missing } = rom.encodeAt(character, 0);
    if (missing || codes.length > 1) continue;
    const dots = rom.dotsAt(codes[0] ?? 0);
    // A02 stands its letters on the cursor row, one lower than the others do.
    const drop = dots[0] === 0 && dots[7] ? 1 : 0;
    return Array.from({ length: NORMAL_FONT.rows }, (_, row) => dots[row + drop] ?? 0);
  }
  return undefined;
}

/** The highest that neither the run nor a call that it never reached has loaded. 0 would end a string. */
export function unusedSlot(run: FirmwareRun): number | undefined {
  const { states } = finalState(run);
  const named = matchesOf(run, /(?<=(?:createChar\w*|create_char|custom_char)\s*\(\s*)\d+/g).map(
    (span) => Number(run.sources.textOf(span)) & 7,
  );
  return [7, 6, 5, 4, 3, 2, 1].find(
    (slot) => !named.includes(slot) && !states.some((state) => isSlotWritten(state, slot)),
  );
}
