/** Fixes that load glyphs, or move them. */

import { NORMAL_FONT } from '../../../core/controller/memory';
import { isSlotWritten } from '../../../core/controller/state';
import { codePointName, hex, quote } from '../../../core/format';
import { ROMS } from '../../../core/roms/roms';
import { finalState } from '../../../core/run';
import type { Span } from '../../../core/source';
import type { FirmwareRun } from '../../run';
import { escapeOf } from '../../strings/spell';
import type { Fixer } from '../fixer';
import { occurrences } from '../literals';
import { fixWith, methodCallAt, replaceStatement } from './statements';

const NAMES: Readonly<Record<string, string>> = { '\\': 'backslash', '~': 'tilde' };

/** Borrows the dots from a ROM that has the character. */
export const drawAsGlyph: Fixer = (run, diagnostic) => {
  const { detail } = diagnostic;
  if (detail?.kind !== 'character' || !run.setup.rom.encodeAt(detail.character, 0).missing)
    return [];
  const { character } = detail;
  const [dots, slot] = [dotsOf(character), unusedSlot(run)];
  const begin = methodCallAt(
    run,
    matchesOf(run, /[\w.]+(?:\.|->)(?:begin|init)\s*\([^;]*\)(?=\s*;)/g).findLast((span) =>
      isOfDisplay(run, span),
    ),
  );
  const places = occurrences(run, diagnostic);
  if (!dots || slot === undefined || !begin || places.length === 0) return [];

  const name = `${NAMES[character] ?? codePointName(character).replace('U+', 'u')}Glyph`;
  const loading = replaceStatement(run, begin, [
    `${begin.text};`,
    `byte ${name}[8] = {${dots.map(hex).join(', ')}};`,
    `${begin.receiver}createChar(${slot}, ${name});`,
    `${begin.receiver}setCursor(0, 0);`,
  ]);
  const uses = places.map((span) => ({ ...span, text: escapeOf(slot, 'cpp') }));
  return fixWith(`Draw ${quote(character)} as a glyph in slot ${slot}`, loading, ...uses);
};

/** Only a slot that is a plain number, together with the calls that write that number. */
export const useFreeSlot: Fixer = (run, diagnostic) => {
  const { detail, start, end } = diagnostic;
  if (detail?.kind !== 'slot' || detail.free === undefined) return [];
  if (run.sources.textOf(diagnostic) !== String(detail.slot)) return [];
  const slot = unusedSlot(run);
  const call = methodCallAt(run, detail.call);
  if (slot === undefined || !call) return [];
  const receiver = call.receiver.replace(/\W/g, '\\$&');
  const cast = String.raw`(?:\((?:byte|uint8_t|char)\)\s*|(?:byte|uint8_t|char)\()?`;
  const uses = matchesOf(
    run,
    new RegExp(String.raw`(?<=${receiver}write\(\s*${cast})${detail.slot}(?=\s*\))`, 'g'),
  );
  return fixWith(
    `Use slot ${slot}`,
    ...[{ start, end }, ...uses].map((span) => ({ ...span, text: String(slot) })),
  );
};

export const dropGlyph: Fixer = (run, { detail }) => {
  const call = detail?.kind === 'slot' && detail.call;
  if (!call || !/^[^(]*\(\s*\d+\s*,/.test(run.sources.textOf(call))) return [];
  const fixes = fixWith('Do not load this glyph', replaceStatement(run, call, []));
  return fixes.map((fix) => ({ ...fix, lastResort: true }));
};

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
function unusedSlot(run: FirmwareRun): number | undefined {
  const { states } = finalState(run);
  const named = matchesOf(run, /(?<=createChar\s*\(\s*)\d+/g).map(
    (span) => Number(run.sources.textOf(span)) & 7,
  );
  return [7, 6, 5, 4, 3, 2, 1].find(
    (slot) => !named.includes(slot) && !states.some((state) => isSlotWritten(state, slot)),
  );
}

/** Whether this call sent anything to the module. */
function isOfDisplay({ recording }: FirmwareRun, { start }: Span): boolean {
  for (let step = 0; step < recording.length; step++)
    if (recording.step(step).source.start === start) return true;
  return false;
}

function matchesOf({ sources }: FirmwareRun, pattern: RegExp): Span[] {
  return sources.files.flatMap(({ text, base }) =>
    Array.from(text.matchAll(pattern), ({ 0: { length }, index }) => ({
      start: base + index,
      end: base + index + length,
    })),
  );
}
