/** Completion of what goes in a string: glyphs, and the ROM's characters. */

import { hex } from '../../core/format';
import { lineEndAt, lineStartAt } from '../../core/lines';
import type { Span } from '../../core/source';
import { toRows } from '../../glyphs/glyph';
import { libraryGlyphs } from '../../glyphs/library';
import type { ScriptRun } from '../run-script';
import { wordEndAt } from './caret';
import type { Completions } from './completion';
import { declarationEdit, rowsOf } from './glyphs';
import { dots } from './doc';
import { CHARACTER_NAMES } from './reference';
import { spellCode } from './spell-code';
import type { Suggestion } from './suggestion';

/** `string` runs from the opening quote to the caret. */
export function completeInString(
  run: ScriptRun,
  source: string,
  string: Span,
  asked: boolean,
): Completions {
  // Finished escapes are masked, so that a brace or backslash that is left is one being typed.
  const typed = source
    .slice(string.start, string.end)
    .replace(/\\(?:["\\{]|x[\da-f]{2})/gi, (escape) => ' '.repeat(escape.length));
  const [started = ''] = /[{\\][\p{L}\p{N}_-]*$/u.exec(typed) ?? [];
  const start = string.end - started.length;
  const glyphs = (): Suggestion[] => completeGlyphs(run, source, start, (name) => `{${name}}`);
  if (started.startsWith('{')) {
    const nameEnd = wordEndAt(source, string.end);
    const end = source[nameEnd] === '}' ? nameEnd + 1 : string.end;
    return { span: { start, end }, items: glyphs() };
  }
  const span = { start, end: string.end };
  if (started) return { span, items: romCharacters(run, '\\') };
  return {
    span,
    items: asked
      ? [...glyphs().filter(({ alsoEdit }) => !alsoEdit), ...romCharacters(run, '')]
      : [],
  };
}

/** The script's own, then the library's, which bring their declaration with them. */
export function completeGlyphs(
  { script }: ScriptRun,
  source: string,
  offset: number,
  spell: (name: string) => string,
): Suggestion[] {
  const item = (name: string, rows: readonly number[]): Suggestion => ({
    label: name,
    kind: 'glyph',
    insert: spell(name),
    filter: spell(name),
    doc: [dots(rows)],
  });
  const own = Array.from(script.glyphs, ([name, glyph]) => item(name, rowsOf(glyph)));
  // At the end of the text, a declaration would land on what is being typed.
  const onLastLine = lineEndAt(source, offset) === source.length;
  const lineStart = lineStartAt(source, offset);
  const library = libraryGlyphs()
    .filter(({ name }) => !script.glyphs.has(name))
    .map((glyph) => ({
      ...item(glyph.name, glyph.rows),
      detail: 'from the library',
      alsoEdit: declarationEdit(source, glyph, onLastLine ? lineStart : undefined),
    }));
  return [...own, ...library];
}

/** Those that are on no keyboard; the ones with a name first. */
function romCharacters({ setup: { rom } }: ScriptRun, prefix: string): Suggestion[] {
  const codes = Array.from({ length: 240 }, (_, index) => index + 16).filter(
    (code) =>
      rom.dotsAt(code).length > 0 &&
      rom.characterAt(code) !== String.fromCharCode(code < 0x80 ? code : 0),
  );
  const nameOf = (code: number): string | undefined => CHARACTER_NAMES[rom.characterAt(code)];
  return [...codes.filter(nameOf), ...codes.filter((code) => !nameOf(code))].map((code) => {
    const insert = spellCode(code, rom);
    const name = nameOf(code) ?? '';
    return {
      label: insert,
      kind: 'character',
      detail: `${hex(code)} ${name}`.trim(),
      insert,
      filter: `${prefix}${name} ${hex(code).slice(1)} ${insert}`.replace(/^(\\?) /, '$1'),
      doc: [dots(toRows(rom.dotsAt(code), 8))],
    };
  });
}
