/** What the fixes that load a glyph need to know, in any language. */

import { NORMAL_FONT } from '../../core/controller/memory';
import { isSlotWritten } from '../../core/controller/state';
import { codePointName } from '../../core/format';
import { ROMS } from '../../core/roms/roms';
import { finalState } from '../../core/run';
import type { Span } from '../../core/source';
import type { FirmwareRun } from '../run';

const NAMES: Readonly<Record<string, string>> = { '\\': 'backslash', '~': 'tilde' };

export function nameOf(character: string): string {
  return NAMES[character] ?? codePointName(character).replace('U+', 'u');
}

export function dotsOf(character: string): number[] | undefined {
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

/** Whether this call sent anything to the module. */
export function isOfDisplay({ recording }: FirmwareRun, { start }: Span): boolean {
  for (let step = 0; step < recording.length; step++)
    if (recording.step(step).source.start === start) return true;
  return false;
}

export function matchesOf({ sources }: FirmwareRun, pattern: RegExp): Span[] {
  return sources.files.flatMap(({ text, base }) =>
    Array.from(text.matchAll(pattern), ({ 0: { length }, index }) => ({
      start: base + index,
      end: base + index + length,
    })),
  );
}
