/** Reads the members of one list or string in a syntax tree. */

import type { Node } from 'web-tree-sitter';
import { NORMAL_FONT } from '../../core/controller/memory';
import { spellingOf } from '../numbers';
import { byteStringMembers, hexStringMembers } from './byte-strings';
import { type Dialect, partsOf, spanOf } from './dialect';
import type { Member, SourceArray } from './source-array';

export type Literal = Pick<SourceArray, 'notation' | 'members' | 'inPieces'>;

/** Sixty-four glyphs end to end. Anything longer is a font or a picture. */
const MOST_MEMBERS = 512;
const FEWEST_IN_A_STRING = 5;
const LONGEST_NUMBER = 24;
const AROUND_A_NUMBER: readonly string[] = ['cast_expression', 'parenthesized_expression'];

/** One for each way through its `#if`s, and none if it is no list of numbers. */
export function readList(list: Node, text: string, dialect: Dialect): Literal[] {
  // Comments are children too, and there may be one to each member.
  if (list.namedChildCount > 2 * MOST_MEMBERS) return [];
  const parts = partsOf(list);
  const members: Member[] = [];
  for (const part of parts) {
    const number = numberIn(part, text);
    if (!number && holdsMore(part, dialect)) return readBitStrings(parts);
    members.push(number ?? { ...spanOf(part), value: undefined });
  }
  const variants = dialect.variantsOf?.(members, text, spanOf(list));
  return (variants ?? [members])
    .filter(({ length }) => length > 0 && length <= MOST_MEMBERS)
    .map((variant) => ({
      notation: 'numbers',
      members: variant,
      inPieces: variants !== undefined,
    }));
}

/** `value` is the string with whatever wraps it, since hex digits are bytes only if that says so. */
export function readString(string: Node, value: Node): Literal[] {
  const pieces = string.type === 'concatenated_string' ? partsOf(string) : [string];
  const escaped = string.text.includes('\\');
  const isHex = /\b(?:from)?hex\b/.test(value.text);
  if (!escaped && !isHex) return [];
  const members: Member[] = [];
  for (const { text, startIndex } of pieces) {
    const [, opening = '', contents = ''] = /^(b?["'])(.{1,2048})["']$/i.exec(text) ?? [];
    const read = isHex ? hexStringMembers : byteStringMembers;
    const bytes = read(contents, startIndex + opening.length);
    if (!bytes || members.push(...bytes) > MOST_MEMBERS) return [];
  }
  if (members.length < FEWEST_IN_A_STRING) return [];
  return [{ notation: isHex ? 'hexString' : 'escapes', members, inPieces: pieces.length > 1 }];
}

/** The number itself, inside any casts and parentheses. */
function numberIn(node: Node, text: string): Member | undefined {
  const { start, end } = spanOf(node);
  const value =
    end - start > LONGEST_NUMBER ? undefined : spellingOf(text.slice(start, end))?.value;
  if (value !== undefined) return { value, start, end };
  const inner = AROUND_A_NUMBER.includes(node.type) ? node.lastNamedChild : null;
  return inner ? numberIn(inner, text) : undefined;
}

/** A list of these is a table or a record, not a glyph. */
function holdsMore(node: Node, { lists, strings }: Dialect): boolean {
  return node.descendantsOfType([...lists, ...strings, 'object', 'dictionary']).length > 0;
}

function readBitStrings(rows: readonly Node[]): Literal[] {
  if (rows.length !== NORMAL_FONT.rows || !rows.every(({ text }) => /^["'][01]{5}["']$/.test(text)))
    return [];
  const members = rows.map(({ text, startIndex, endIndex }) => ({
    value: parseInt(text.slice(1), 2),
    start: startIndex + 1,
    end: endIndex - 1,
  }));
  return [{ notation: 'bits', members }];
}
