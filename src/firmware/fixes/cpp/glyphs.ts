/** Fixes that load glyphs, or move them. */

import { codePointName } from '../../../core/format';
import { type Fixer, fixWith } from '../fixer';
import { glyphFor, unusedSlot } from '../glyphs';
import { isOfDisplay, matchesOf } from '../search';
import { methodCallAt, replaceStatement } from './statements';

const NAMES: Readonly<Record<string, string>> = { '\\': 'backslash', '~': 'tilde' };
const BEGIN = /[\w.]+(?:\.|->)(?:begin|init)\s*\([^;]*\)(?=\s*;)/g;

/** Loads it once the display has begun. */
export const drawAsGlyph: Fixer = (run, diagnostic) => {
  const glyph = glyphFor(run, diagnostic);
  const begin =
    glyph &&
    methodCallAt(
      run,
      matchesOf(run, BEGIN).findLast((span) => isOfDisplay(run, span)),
    );
  if (!glyph || !begin) return [];
  const { character, slot, dots } = glyph;
  const name = `${NAMES[character] ?? codePointName(character).replace('U+', 'u')}Glyph`;
  const loading = replaceStatement(run, begin, [
    `${begin.text};`,
    `byte ${name}[8] = {${dots}};`,
    `${begin.receiver}createChar(${slot}, ${name});`,
    `${begin.receiver}setCursor(0, 0);`,
  ]);
  return fixWith(glyph.title, loading, ...glyph.uses);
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
