import { Diagnostics } from '../../core/diagnostics';
import type { Task } from '../../core/task';
import { glyphMentions } from '../../script/glyph-mentions';
import { parseScript } from '../../script/syntax/parser';
import type { GlyphDeclaration } from '../../script/syntax/tree';
import { foundGlyphs, type GlyphFile } from './glyph-file';
import type { SourceArray } from './source-array';

export function* findScriptGlyphs(text: string): Task<GlyphFile> {
  const script = yield* parseScript(text, new Diagnostics());
  const arrays = Array.from(script.glyphs.values(), (declaration) => arrayOf(declaration, text));
  const glyphs = foundGlyphs(arrays, text);
  return {
    language: 'lcd',
    text,
    glyphs,
    everyArray: () => glyphs,
    preambleEnd: () => text.length,
    rename: (holder, name) =>
      glyphMentions(script)
        .filter(({ value }) => value === holder.name)
        .map(({ start, end }) => ({ start, end, text: name })),
  };
}

function arrayOf({ name, rows, start, end, fault }: GlyphDeclaration, text: string): SourceArray {
  const drawn = /[#.]/.test(text[rows[0]?.start ?? 0] ?? '');

  return {
    name: name.value,
    notation: drawn ? 'art' : 'numbers',
    members: rows,
    holder: {
      start: name.start,
      end: name.end,
      name: name.value,
      kind: 'variable',
      statement: { start, end },
      byteTyped: true,
      sizes: [],
    },
    part: 'whole',
    start: name.end,
    end,
    fault,
  };
}
