import { countOf, quote } from '../../core/format';
import { parseRowArt } from '../../core/frame';
import type { Span } from '../../core/source';
import { integerOf } from './literals';
import { Mistake } from './mistake';
import type { Scanner, Token } from './scanner';
import type { Located } from './tree';

const ROW_COUNTS: readonly number[] = [7, 8, 11];

export interface GlyphBody {
  /** A row that cannot be read is blank, so a glyph in the making still shows. */
  readonly rows: readonly Located<number>[];
  readonly mistakes: readonly Mistake[];
}

/**
 * Reads from after the opening brace to the closing one. If that is missing it stops before the
 * next line that starts a statement, and the rest of the file still runs.
 */
export function readGlyphBody(
  scanner: Scanner,
  header: Span,
  isKeyword: (word: string) => boolean,
): GlyphBody {
  const rows: Located<number>[] = [];
  const mistakes: Mistake[] = [];
  let drawn: boolean | undefined;
  scanner.inGlyph = true;
  for (let token = scanner.peek(); ; token = scanner.peek()) {
    if (token.kind === '}' || token.kind === 'end' || isKeyword(token.text)) break;
    scanner.next();
    if (token.kind === 'newline') continue;
    let value = 0;
    // The first is enough, and a runaway glyph must not make a million of them.
    if (mistakes.length === 0 || rows.length < Math.max(...ROW_COUNTS)) {
      try {
        value = rowOf(token, (drawn ??= isArt(token)));
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
        mistakes.push(error);
      }
    }
    rows.push({ value, start: token.start, end: token.end });
  }
  scanner.inGlyph = false;

  if (!scanner.take('}')) {
    mistakes.push(new Mistake(header, 'This glyph has no closing }.'));
  } else if (!ROW_COUNTS.includes(rows.length)) {
    const message = `A glyph has 7 or 8 rows, or 11 for the tall font. This has ${rows.length}.`;
    mistakes.push(new Mistake(header, message));
  }
  return { rows, mistakes };
}

function isArt({ text }: Token): boolean {
  return /^[#.]+$/.test(text);
}

function rowOf(token: Token, drawn: boolean): number {
  const { text } = token;
  if (text === '#') throw new Mistake(token, 'Inside a glyph # is a dot, and // starts a comment.');
  const byte = isArt(token) ? undefined : integerOf(token);
  if (!isArt(token) && byte === undefined) {
    throw new Mistake(token, `A row is five of # and . or a byte, not ${quote(text)}.`);
  }
  if (isArt(token) !== drawn) {
    throw new Mistake(token, "A glyph's rows are all dots or all bytes.");
  }
  if (byte === undefined) {
    if (text.length === 5) return parseRowArt(text);
    throw new Mistake(token, `A row is five dots wide. This has ${countOf(text.length, 'dot')}.`);
  }
  if (byte >= 0 && byte <= 0xff) return byte;
  throw new Mistake(
    token,
    `${quote(text)} is out of range: a byte is from 0 to 255.`,
    'out-of-range',
  );
}
