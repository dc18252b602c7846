/** Fixes that load glyphs, or move them. */

import { hex, quote } from '../../../core/format';
import { escapeOf } from '../../strings/spell';
import { type Fixer, fixWith } from '../fixer';
import { dotsOf, isOfDisplay, matchesOf, nameOf, unusedSlot } from '../glyphs';
import { occurrences } from '../literals';
import { methodCallAt, replaceStatement } from './statements';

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

  const name = `${nameOf(character)}Glyph`;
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
