/** Adds and removes whole glyphs. */

import { indentAt, lineEndAt, lineEndOf, standsAlone, withItsLines } from '../../core/lines';
import { applyEdits, type Span, type TextEdit } from '../../core/source';
import { declare, type Radix, type Target } from '../export/declare';
import { identifiersFor } from '../export/identifiers';
import type { FoundGlyph, GlyphFile } from '../find/glyph-file';
import type { Table } from '../find/source-array';
import type { Glyph } from '../glyph';
import { spellingOf } from '../numbers';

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
    return /\bbyte\b|Arduino\.h|LiquidCrystal|void\s+setup\b/.test(text) ? 'arduino' : 'c';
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

/** Declares glyphs after the file's last, in its radix. */
export function addGlyphs(file: GlyphFile, glyphs: readonly Glyph[], target: Target): Insertion {
  const { text } = file;
  const last = file.glyphs.findLast(
    ({ array: { holder } }) =>
      holder?.statement && holder.kind === 'variable' && standsAlone(text, holder.statement),
  );
  const after = last?.array.holder?.statement;
  const names = freshNames(
    file,
    glyphs.map(({ name }) => name),
    target,
  );
  const style = {
    radix: last && radixOf(last, text),
    exported: after !== undefined && text.startsWith('export', after.start),
    byteType: text.includes('uint8_t') ? 'uint8_t' : 'unsigned char',
  };
  const block = glyphs
    .map(({ rows }, at) => declare({ name: names[at] ?? '', rows }, target, style))
    .join('\n\n');
  const indent = after ? indentAt(text, after.start) : '';
  const indented = block.replace(/^(?=.)/gm, indent).replaceAll('\n', lineEndOf(text));
  return { edits: [insertParagraph(text, after?.end ?? file.preambleEnd, indented)], names };
}

/** A copy of the source text, so that it keeps its spelling. A table's copy goes at its end. */
export function duplicateGlyph(file: GlyphFile, glyph: FoundGlyph, target: Target): Insertion {
  const { text } = file;
  const { holder, table, part } = glyph.array;
  if (holder && table && table.size !== 'named') {
    return {
      edits: appendElement(text, table),
      names: [`${holder.name}[${table.elements.length}]`],
    };
  }
  const statement = holder?.statement;
  if (part !== 'whole' || !statement || holder.kind === 'key' || !standsAlone(text, statement))
    return addGlyphs(file, [glyph], target);
  const names = freshNames(file, [glyph.name], target);
  const renaming = {
    start: holder.start - statement.start,
    end: holder.end - statement.start,
    text: names[0] ?? '',
  };
  const copy = applyEdits(text.slice(statement.start, statement.end), [renaming]);
  return {
    edits: [insertParagraph(text, statement.end, indentAt(text, statement.start) + copy)],
    names,
  };
}

/** Undefined if the glyph is part of something that would not stand without it. */
export function deleteGlyph({ text }: GlyphFile, { array }: FoundGlyph): TextEdit[] | undefined {
  const { holder, table, part } = array;
  if (part === 'whole' && holder?.statement)
    return [{ ...withItsLines(text, holder.statement), text: '' }];
  const element = table?.elements[table.index];
  if (!table || !element || table.elements.length < 2) return undefined;
  const comma = /^\s*,/.exec(text.slice(element.end, element.end + 80))?.[0].length ?? 0;
  const own = withItsLines(text, { start: element.start, end: element.end + comma });
  const [before, next] = [table.elements[table.index - 1], table.elements[table.index + 1]];
  const shared = next
    ? { start: element.start, end: next.start }
    : { start: before?.end ?? 0, end: element.end };
  const alone = standsAlone(text, { start: element.start, end: element.end + comma });
  return [{ ...(alone ? own : shared), text: '' }, ...resizeTable(table, -1)];
}

function appendElement(text: string, table: Table): TextEdit[] {
  const [copied, last] = [table.elements[table.index], table.elements.at(-1)];
  if (!copied || !last) return [];
  const copy = text.slice(copied.start, copied.end);
  const hasComma = text[last.end] === ',';
  const insert = (at: number, words: string): TextEdit => ({ start: at, end: at, text: words });
  const growth = resizeTable(table, 1);
  if (!standsAlone(text, { start: last.start, end: last.end + Number(hasComma) }))
    return [insert(last.end, `, ${copy}`), ...growth];
  const line = lineEndOf(text) + indentAt(text, last.start) + copy;
  const lineEnd = lineEndAt(text, last.end);
  if (hasComma) return [insert(lineEnd, `${line},`), ...growth];
  return [
    { start: last.end, end: lineEnd, text: `,${text.slice(last.end, lineEnd)}${line}` },
    ...growth,
  ];
}

/** Only a size that counts the elements exactly follows them. */
function resizeTable({ size, elements }: Table, by: number): TextEdit[] {
  if (typeof size !== 'object' || size.value !== elements.length) return [];
  return [{ start: size.start, end: size.end, text: String(size.value + by) }];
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
