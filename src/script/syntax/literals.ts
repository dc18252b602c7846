/** The values of tokens. Each function throws a `Mistake` at the characters that are wrong. */

import { quote } from '../../core/format';
import { MICROSECOND, MILLISECOND, type Nanoseconds, SECOND } from '../../core/time';
import { Mistake } from './mistake';
import type { Token } from './scanner';
import type { Piece } from './tree';

const INTEGER = /^-?(?:\d+|0x[\da-f]+|0b[01]+)$/i;
const DURATION = /^(-?(?:\d+(?:\.\d+)?|\.\d+))([uµμm]?)s$/i;
const SPECIAL = /["\\{]/g;
const GLYPH_REFERENCE = /\{([^{}"\\]*)\}/y;
const RAW_CODE = /\\x[\da-fA-F]{2}/y;

export function isGlyphName(text: string): boolean {
  // Unicode's classes take a millisecond to compile, which most scripts are spared.
  return /^\w[\w-]*$/.test(text) || /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*$/u.test(text);
}

/** Undefined if the token is no number or character at all. */
export function integerOf(token: Token): number | undefined {
  if (token.kind === 'character') return characterOf(token);
  if (token.kind !== 'word' || !INTEGER.test(token.text)) return undefined;
  return token.text.startsWith('-') ? -Number(token.text.slice(1)) : Number(token.text);
}

export function durationOf(token: Token): Nanoseconds | undefined {
  const [, amount, prefix] = DURATION.exec(token.text) ?? [];
  if (amount === undefined) return undefined;
  const unit = !prefix ? SECOND : prefix.toLowerCase() === 'm' ? MILLISECOND : MICROSECOND;
  const duration = Math.round(Number(amount) * unit);
  if (duration < 0) throw new Mistake(token, 'A time cannot be negative.', 'out-of-range');
  return duration;
}

function characterOf(token: Token): number {
  const inner = /^'(?:\\(['\\])|([^]))'$/u.exec(token.text);
  const character = (inner?.[1] ?? inner?.[2])?.replace(/[\u00a0\u2007\u202f]/, ' ');
  if (character === undefined) {
    throw new Mistake(token, `Single quotes hold one character, as in 'A'. Text takes "…".`);
  }
  const code = character.charCodeAt(0);
  if (code > 0x7f) {
    const remedy = `Use print ${quote(character)}, which looks it up in the ROM.`;
    throw new Mistake(token, `Single quotes hold only ASCII. ${remedy}`);
  }
  return code;
}

/** Appends the pieces of a string to `pieces`. */
export function readString(token: Token, pieces: Piece[]): void {
  const { text, start } = token;
  for (let index = 1; ;) {
    SPECIAL.lastIndex = index;
    if (!SPECIAL.test(text)) throw new Mistake(token, 'This string has no closing quote.');
    const stop = SPECIAL.lastIndex - 1;
    if (stop > index) {
      const value = text.slice(index, stop);
      pieces.push({ kind: 'characters', value, start: start + index, end: start + stop });
    }
    if (text[stop] === '"') return;
    const piece = text[stop] === '{' ? glyphAt(token, stop) : escapeAt(token, stop);
    pieces.push(piece);
    index = piece.end - start;
  }
}

function glyphAt({ text, start: tokenStart }: Token, index: number): Piece {
  const start = tokenStart + index;
  GLYPH_REFERENCE.lastIndex = index;
  const [whole = '{', name = ''] = GLYPH_REFERENCE.exec(text) ?? [];
  const end = start + whole.length;
  if (isGlyphName(name)) return { kind: 'glyph', value: name.normalize('NFC'), start, end };
  throw new Mistake(
    { start, end },
    'A brace starts a glyph, as in {bell}. For a brace, write \\{.',
  );
}

function escapeAt({ text, start: tokenStart }: Token, index: number): Piece {
  const start = tokenStart + index;
  RAW_CODE.lastIndex = index;
  if (RAW_CODE.test(text)) {
    const value = parseInt(text.slice(index + 2, index + 4), 16);
    return { kind: 'code', value, start, end: start + 4 };
  }
  const escaped = text[index + 1] ?? '';
  const end = start + 1 + escaped.length;
  if (/["\\{]/.test(escaped)) return { kind: 'escaped', value: escaped, start, end };
  throw new Mistake({ start, end }, ESCAPE_HINTS.get(escaped) ?? NO_SUCH_ESCAPE);
}

const NO_SUCH_ESCAPE = 'There is no such escape. A string has \\xHH, \\", \\\\ and \\{.';
const ESCAPE_HINTS: ReadonlyMap<string, string> = new Map([
  ['x', '\\x takes exactly two hex digits, as in \\xDF.'],
  ['n', 'The display has no newline. Use goto to move to another row.'],
]);
