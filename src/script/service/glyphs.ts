/** Definition, references and rename. */

import { quote } from '../../core/format';
import { lineEndOf } from '../../core/lines';
import type { Span, TextEdit } from '../../core/source';
import { declare } from '../../glyphs/export/declare';
import { type Glyph, type Rows, toRows } from '../../glyphs/glyph';
import { glyphMentions, mentionsIn } from '../glyph-mentions';
import type { ScriptRun } from '../run-script';
import { isGlyphName } from '../syntax/literals';
import type { GlyphDeclaration, Name } from '../syntax/tree';
import { contains, statementAt } from './statements';

export function rowsOf({ rows }: GlyphDeclaration): Rows {
  return toRows(rows.map(({ value }) => value));
}

export function declarationAt({ script }: ScriptRun, offset: number): GlyphDeclaration | undefined {
  return [...script.glyphs.values()].find((glyph) => contains(glyph, offset));
}

/** The glyph's name at an offset, whether it is declared or used there. */
export function glyphNameAt(run: ScriptRun, offset: number): Name | undefined {
  const statement = statementAt(run.script.statements, offset);
  const used = statement && statement.kind !== 'repeat' ? mentionsIn(statement) : [];
  return [declarationAt(run, offset)?.name, ...used].find((name) => name && contains(name, offset));
}

export function findDefinition(run: ScriptRun, offset: number): Span | undefined {
  return run.script.glyphs.get(glyphNameAt(run, offset)?.value ?? '')?.name;
}

export function findReferences(run: ScriptRun, offset: number, withDeclaration: boolean): Span[] {
  const name = glyphNameAt(run, offset)?.value;
  const declared = findDefinition(run, offset);
  return glyphMentions(run.script).filter(
    (mention) => mention.value === name && (withDeclaration || mention !== declared),
  );
}

export function renameGlyph(
  run: ScriptRun,
  offset: number,
  name: string,
): TextEdit[] | { readonly refusal: string } {
  if (!isGlyphName(name)) return { refusal: "A glyph's name has only letters, digits, _ and -." };
  const clashes =
    run.script.glyphs.has(name.normalize('NFC')) && glyphNameAt(run, offset)?.value !== name;
  if (clashes) return { refusal: `There is already a glyph ${quote(name)}.` };
  return findReferences(run, offset, true).map(({ start, end }) => ({ start, end, text: name }));
}

/** Declares a glyph at the start of a line, or else at the end of the text. */
export function declarationEdit(source: string, glyph: Glyph, lineStart?: number): TextEdit {
  const gap = /[\r\n]/.test(source.slice(-1)) ? '\n' : '\n\n';
  const block = declare(glyph, 'lcd', {});
  const text = lineStart === undefined ? `${gap}${block}\n` : `${block}\n`;
  const start = lineStart ?? source.length;
  return { start, end: start, text: text.replaceAll('\n', lineEndOf(source)) };
}
