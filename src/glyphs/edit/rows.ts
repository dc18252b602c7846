/** Changes the rows of an array where it stands, and nothing else. */

import { FULL_ROW } from '../../core/controller/memory';
import { rowArt } from '../../core/frame';
import { indentAt, lineEndAt, lineEndOf } from '../../core/lines';
import type { TextEdit } from '../../core/source';
import type { Member, SourceArray } from '../find/source-array';
import type { Rows } from '../glyph';
import { inCaseOf, respell, spellingOf } from '../numbers';

/** A short array grows only if a row past its end has dots, or to reach `height` members. */
export function rewriteRows(text: string, array: SourceArray, rows: Rows, height = 0): TextEdit[] {
  const { members } = array;
  const edits = members.flatMap((member, index): TextEdit[] => {
    const old = member.value ?? 0;
    const value = (old & ~FULL_ROW) | (rows[index] ?? old & FULL_ROW);
    return value === old
      ? []
      : [{ start: member.start, end: member.end, text: spell(value, member, array, text) }];
  });
  const overflows = rows.slice(members.length).some((row) => row !== 0);
  const length = overflows ? rows.length : height;
  const added = Array.from(
    { length: length - members.length },
    (_, at) => rows[members.length + at] ?? 0,
  );
  return added.length > 0
    ? [...edits, ...append(text, array, added), ...resize(array, length)]
    : edits;
}

/** Drops the members from `height` on. */
export function truncateRows(array: SourceArray, height: number): TextEdit[] {
  const [kept, last] = [array.members[height - 1], array.members.at(-1)];
  return kept && last && kept !== last
    ? [{ start: kept.end, end: last.end, text: '' }, ...resize(array, height, true)]
    : [];
}

function resize({ holder }: SourceArray, length: number, shrink = false): TextEdit[] {
  const size = holder?.sizes.at(-1);
  if (typeof size !== 'object' || size.value === length || (size.value > length && !shrink))
    return [];
  return [{ start: size.start, end: size.end, text: String(length) }];
}

function spell(
  value: number,
  like: Member,
  { notation, members }: SourceArray,
  text: string,
): string {
  const textOf = ({ start, end }: Member): string => text.slice(start, end);
  const hexDigits = (): string =>
    inCaseOf(
      value.toString(16).padStart(2, '0'),
      [like, ...members].map(textOf).filter((one) => !/^\\[^x]/.test(one)),
      text,
    );
  switch (notation) {
    case 'art':
      return rowArt(value);
    case 'bits':
      return value.toString(2).padStart(5, '0');
    case 'hexString':
      return hexDigits();
    case 'escapes':
      return /^\\\d/.test(textOf(like))
        ? `\\${value.toString(8).padStart(3, '0')}`
        : `\\x${hexDigits()}`;
    case 'numbers': {
      const old = spellingOf(textOf(like));
      const neighbours = members.flatMap((member) => spellingOf(textOf(member)) ?? []);
      return old ? respell(value, old, neighbours, text) : String(value);
    }
  }
}

/** New members are set out as the last one is. */
function append(text: string, array: SourceArray, values: readonly number[]): TextEdit[] {
  const [previous, last] = [array.members.at(-2), array.members.at(-1)];
  if (!last) return [];
  const spelled = values.map((value) => spell(value, last, array, text));
  const gap = previous ? text.slice(previous.end, last.start) : ', ';
  const insert = (at: number, words: string): TextEdit => ({ start: at, end: at, text: words });
  if (!/[\r\n]/.test(gap)) {
    const separator = /^[\s,]*$/.test(gap) ? gap : ', ';
    return [insert(last.end, spelled.map((word) => separator + word).join(''))];
  }

  const comma = /^\s*,/.test(gap) ? ',' : '';
  const newLine = lineEndOf(text) + indentAt(text, last.start);
  const lines = spelled.map((word) => newLine + word).join(comma);
  // A comment on the last row stays on it.
  const lineEnd = lineEndAt(text, last.end);
  const rest = /^\s*(,?)\s*(?:(?:\/\/|#).*|\/\*.*\*\/\s*)?$/.exec(text.slice(last.end, lineEnd));
  if (!rest || lineEnd === last.end) return [insert(last.end, comma + lines)];
  return rest[1]
    ? [insert(lineEnd, lines + comma)]
    : [insert(last.end, comma), insert(lineEnd, lines)];
}
