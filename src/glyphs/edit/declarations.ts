/** Adds and removes whole glyphs. */

import { indentAt, lineEndAt, lineEndOf, standsAlone, withItsLines } from '../../core/lines';
import { applyEdits, type Span, type TextEdit } from '../../core/source';
import { declare, type Radix, type Target } from '../export/declare';
import { identifiersFor } from '../export/identifiers';
import type { FoundGlyph, GlyphFile } from '../find/glyph-file';
import type { Glyph, Rows } from '../glyph';
import { spellingOf } from '../numbers';
import { rewriteRows } from './rows';
import { appendElements, removeElement } from './tables';

export interface Insertion {
  readonly edits: readonly TextEdit[];
  readonly names: readonly string[];
}

/** The export target that writes this file's language. */
export function targetOf({
  language,
  text,
}: Pick<GlyphFile, 'language' | 'text'>): Target | undefined {
  if (language === 'other') return undefined;
  if (language === 'cpp')
    return /\bbyte\s+\w+\s*\[|Arduino\.h|LiquidCrystal|void\s+setup\s*\(/.test(text)
      ? 'arduino'
      : 'c';
  return language === 'typescript' ? 'ts' : language;
}

/** Valid names that the file does not have yet. */
export function freshNames(file: GlyphFile, wanted: readonly string[], target: Target): string[] {
  // In a script only glyphs have names, so a word in a string or a comment is no clash.
  const taken =
    target === 'lcd'
      ? file.glyphs.map(({ name }) => name)
      : (file.text.match(/[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? []);
  return identifiersFor(wanted, target, new Set(taken));
}

/** Declares glyphs after the file's last, and in its style. */
export function addGlyphs(file: GlyphFile, glyphs: readonly Glyph[], target: Target): Insertion {
  const { text } = file;
  const last = lastTopLevelGlyph(file);
  const after = last?.array.holder?.statement;
  const names = freshNames(
    file,
    glyphs.map(({ name }) => name),
    target,
  );
  const style = {
    radix: last && radixOf(last, text),
    exported: after !== undefined && text.startsWith('export', after.start),
    byteType: text.includes('<stdint.h>') ? 'uint8_t' : 'unsigned char',
  };
  const eol = lineEndOf(text);
  const blocks = glyphs.map(({ rows }, at) => {
    const glyph = { name: names[at] ?? '', rows };
    const suits = after && last.array.part === 'whole' && isPattern(text, last, after, rows);
    return suits
      ? copyOf(text, last, after, glyph)
      : declare(glyph, target, style).replaceAll('\n', eol);
  });
  return {
    edits: [insertParagraph(text, after?.end ?? file.preambleEnd(), blocks.join(eol + eol))],
    names,
  };
}

/** Adds glyphs to the table that `sibling` is in; undefined if that cannot take them. */
export function addToTable(
  { text }: GlyphFile,
  sibling: FoundGlyph,
  drawings: readonly Rows[],
): Insertion | undefined {
  const { holder, table } = sibling.array;
  const element = table?.elements[table.index];
  if (!holder || !element || table.size === 'named') return undefined;
  if (!drawings.every((rows) => rows === sibling.rows || isPattern(text, sibling, element, rows)))
    return undefined;
  return {
    edits: appendElements(
      text,
      table,
      drawings.map((rows) => copyOf(text, sibling, element, { name: '', rows })),
    ),
    names: drawings.map((_, at) => `${holder.name}[${table.elements.length + at}]`),
  };
}

/** A copy of the source text, so that it keeps its spelling and its comments. */
export function duplicateGlyph(file: GlyphFile, glyph: FoundGlyph, target: Target): Insertion {
  const { text } = file;
  const { holder, part } = glyph.array;
  const statement = holder?.statement;
  if (part !== 'whole' || !statement || holder.kind === 'key' || !standsAlone(text, statement)) {
    return addToTable(file, glyph, [glyph.rows]) ?? addGlyphs(file, [glyph], target);
  }
  const names = freshNames(file, [glyph.name], target);
  const copy = copyOf(text, glyph, statement, { name: names[0] ?? '', rows: glyph.rows });
  return {
    edits: [insertParagraph(text, statement.end, indentAt(text, statement.start) + copy)],
    names,
  };
}

/** Undefined if the glyph is part of something that would not stand without it. */
export function deleteGlyph(
  { text, language }: GlyphFile,
  { array }: FoundGlyph,
): TextEdit[] | undefined {
  const statement = array.part === 'whole' ? array.holder?.statement : undefined;
  if (!statement) return array.table && removeElement(text, array.table);
  if (!standsAlone(text, statement)) return undefined;
  const mustStay = language === 'python' && array.holder?.fillsBlock === true;
  return [
    mustStay ? { ...statement, text: 'pass' } : { ...withItsLines(text, statement), text: '' },
  ];
}

/** The last of those that the fewest `#if`s enclose, and no function or class. */
function lastTopLevelGlyph({ glyphs, text, language }: GlyphFile): FoundGlyph | undefined {
  const directives = language === 'cpp' ? [...text.matchAll(/^[ \t]*#[ \t]*(?:(if)|endif)/gm)] : [];
  const depthOf = ({ anchor }: FoundGlyph): number =>
    directives.reduce(
      (depth, { 1: opens, index }) => (index > anchor ? depth : depth + (opens ? 1 : -1)),
      0,
    );
  return glyphs
    .filter(
      ({ array: { holder } }) =>
        holder?.statement &&
        holder.kind === 'variable' &&
        standsAlone(text, holder.statement) &&
        indentAt(text, holder.start) === '',
    )
    .sort((a, b) => depthOf(b) - depthOf(a))
    .at(-1);
}

/** Whether a glyph's text can be copied for these other rows: comments would no longer be true. */
function isPattern(
  text: string,
  { array, readOnly }: FoundGlyph,
  { start, end }: Span,
  rows: Rows,
): boolean {
  const comment = array.notation === 'art' ? /\/\// : /\/[/*]|#/;
  return !readOnly && array.members.length === rows.length && !comment.test(text.slice(start, end));
}

/** The text of `span` with the glyph's rows, and its name if that is in the span, replaced. */
function copyOf(text: string, { array }: FoundGlyph, span: Span, { name, rows }: Glyph): string {
  const { holder } = array;
  const renaming =
    holder && holder.start >= span.start
      ? [{ start: holder.start, end: holder.end, text: name }]
      : [];
  const edits = [...renaming, ...rewriteRows(text, array, rows)].map((edit) => ({
    ...edit,
    start: edit.start - span.start,
    end: edit.end - span.start,
  }));
  return applyEdits(text.slice(span.start, span.end), edits);
}

/** Puts a block after the line that `offset` ends, with a blank line on either side. */
function insertParagraph(text: string, offset: number, block: string): TextEdit {
  const eol = lineEndOf(text);
  const contentEnd = text.slice(0, offset).trimEnd().length;
  if (contentEnd === 0) return { start: 0, end: 0, text: block + eol + (text.trim() && eol) };
  const at: Span = { start: lineEndAt(text, contentEnd), end: lineEndAt(text, contentEnd) };
  const textFollows = /^(?:\r\n?|\n)[^\S\r\n]*[^\s}]/.test(text.slice(at.end, at.end + 200));
  return { ...at, text: eol + eol + block + (textFollows ? eol : '') };
}

function radixOf({ array }: FoundGlyph, text: string): Radix | undefined {
  if (array.notation !== 'numbers') return array.notation === 'art' ? undefined : 'hex';
  const radixes = array.members.map(({ start, end }) => spellingOf(text.slice(start, end))?.radix);
  return radixes.includes(2) ? 'bin' : radixes.includes(16) ? 'hex' : 'dec';
}
