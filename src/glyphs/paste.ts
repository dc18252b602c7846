import { DOT_COLUMNS, FULL_ROW, NORMAL_FONT } from '../core/controller/memory';
import { countOf, hex, quote } from '../core/format';
import { splitCells } from './bitmap';
import { byteStringMembers, hexStringMembers, withStringsJoined } from './find/byte-strings';
import { heightFor, type Rows, toRows } from './glyph';
import { spellingOf } from './numbers';

/** `columns` is given if the text itself arranges the cells. */
export type Pasted =
  { readonly cells: readonly Rows[]; readonly columns?: number } | { readonly problem: string };

const LONGEST_TEXT = 100_000;
const LIT = /[#*Xx@█■1]/;
const ART_ROW = /^[#*Xx@█■1._\-·░□0]+$/;
const ROW_COUNTS: readonly number[] = [7, 8, 10, 11];

/** Reads glyphs from the clipboard's text: arrays in any spelling, bare numbers, or rows of dots. */
export function readPasted(text: string): Pasted {
  if (text.length > LONGEST_TEXT) return { problem: 'That is far too long to be a glyph.' };
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, ' ');
  return (
    readArt(code.replace(/(?:^|\s)#+ +\p{L}.*/gmu, '')) ??
    readStrings(withStringsJoined(code)) ??
    readNumbers(code.replace(/#.*/g, ' '))
  );
}

function readArt(text: string): Pasted | undefined {
  const body = (/\{([^]*)\}/.exec(text) ?? /[[(]\s*(['"][^[\]()]*)[\])]/.exec(text))?.[1] ?? text;
  const lines = body.split(/[\r\n]+/).map((line) => line.split(/[\s,"']+/).filter(Boolean));
  const words = lines.flat();
  const isArt =
    words.every((word) => ART_ROW.test(word)) &&
    words.some((word) => word.length >= DOT_COLUMNS || /[#.]/.test(word));
  if (!isArt) return undefined;

  // On a single line each word is a row; otherwise the words of a line are cells side by side.
  const filled = lines.filter((line) => line.length > 0);
  const rows = filled.length === 1 ? words : filled.map((line) => line.join(''));
  // Eight binary digits are a byte, whose upper three bits are no dots.
  const art = rows.every((row) => /^000[01]{5}$/.test(row))
    ? rows.map((row) => row.slice(3))
    : rows;
  const width = art[0]?.length ?? 0;
  if (width % DOT_COLUMNS !== 0 || art.some((row) => row.length !== width)) {
    return { problem: 'Every row of dots must be 5 wide, or 10, 15 or 20 for several cells.' };
  }
  const height = ROW_COUNTS.includes(art.length) ? heightFor(art.length) : NORMAL_FONT.rows;
  if (art.length > height && art.length !== 2 * height) {
    return {
      problem: `A glyph has 8 or 11 rows, and two cells have 16. This has ${art.length}.`,
    };
  }
  const tiling = { columns: width / DOT_COLUMNS, rows: Math.ceil(art.length / height), height };
  const bitmap = art.map((row) => Array.from(row, (dot) => LIT.test(dot)));
  return { cells: splitCells(bitmap, tiling), columns: tiling.columns };
}

function readStrings(text: string): Pasted | undefined {
  const arrays = Array.from(text.matchAll(/(["'])(.+?)\1/g), ([, , body = '']) => {
    const members = body.includes('\\') ? byteStringMembers(body, 0) : hexStringMembers(body, 0);
    return (members ?? []).map(({ value = 0 }) => value);
  }).filter((bytes) => bytes.length >= 7);
  return arrays.length > 0 ? cellsOf(arrays) : undefined;
}

function readNumbers(text: string): Pasted {
  const lists = Array.from(
    text.matchAll(/[[{(]([^[\]{}()]*,[^[\]{}()]*)[\]})]/g),
    ([, body = '']) => body,
  );
  // Short lists beside a long one are the arguments of a call.
  const long = lists.filter((body) => body.split(',').length >= 7);
  const readable = long.filter((body) =>
    body.split(/[\s,]+/).every((word) => !word || spellingOf(word)),
  );
  const bodies =
    readable.length > 0
      ? readable
      : long.length > 0
        ? long
        : lists.length > 0
          ? lists
          : [text.replace(/^[^]*\{|\}[^]*$/g, '')];
  const arrays: number[][] = [];
  for (const body of bodies) {
    const words = body.split(/[\s,;]+/).filter(Boolean);
    // A hex dump has no prefixes, and gives itself away by a letter, or outside brackets a leading zero.
    const isDump =
      words.every((word) => /^[\da-f]{2}$/i.test(word)) &&
      words.some((word) => (lists.length > 0 ? /[a-f]/i : /^0|[a-f]/i).test(word));
    const bytes: number[] = [];
    for (const word of words) {
      const value = isDump ? parseInt(word, 16) : spellingOf(word)?.value;
      if (value === undefined)
        return { problem: `${quote(word)} is neither a number nor a row of # and . dots.` };
      bytes.push(value);
    }
    arrays.push(bytes);
  }
  return cellsOf(arrays);
}

function cellsOf(arrays: readonly (readonly number[])[]): Pasted {
  const cells: Rows[] = [];
  for (const bytes of arrays) {
    // Upper bits that are the same in every row are padding; others would be dots that do not fit.
    const varies = bytes.some((byte) => byte >> DOT_COLUMNS !== (bytes[0] ?? 0) >> DOT_COLUMNS);
    const wide = bytes.find((byte) => byte > 0xff || (varies && byte > FULL_ROW));
    if (wide !== undefined)
      return { problem: `${hex(wide)} is wider than the five dots of a row.` };
    const size = ROW_COUNTS.includes(bytes.length) ? bytes.length : NORMAL_FONT.rows;
    if (bytes.length === 0 || bytes.length % size !== 0) {
      return {
        problem: `A glyph has 7, 8 or 11 rows. This has ${countOf(bytes.length, 'number')}.`,
      };
    }
    for (let at = 0; at < bytes.length; at += size) cells.push(toRows(bytes.slice(at, at + size)));
  }
  return { cells };
}
