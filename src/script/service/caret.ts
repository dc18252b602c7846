/** Where a caret is within its statement, read from the text alone so that it is never stale. */

import { lineStartAt } from '../../core/lines';
import { Scanner, type Token } from '../syntax/scanner';

export interface Caret {
  /** The statement's tokens before the one being typed, at their offsets in the whole text. */
  readonly before: readonly Token[];
  /** The word or the open string that ends at the caret. */
  readonly typing: Token | undefined;
  readonly inString: boolean;
}

/** More characters than a glyph has, even with comments in it. */
const GLYPH_LOOKBACK = 1000;
const OPEN_GLYPH = /(?:^|[\r\n{])[^\S\r\n]*glyph\b[^{}\r\n]*\s*\{(?![^]*(?:\}|[\r\n]\s*[a-z]))/i;

/** Undefined in a comment and inside a glyph, where there is nothing to offer. */
export function caretAt(text: string, offset: number): Caret | undefined {
  if (
    OPEN_GLYPH.test(text.slice(Math.max(0, offset - GLYPH_LOOKBACK), offset).replace(/\/\/.*/g, ''))
  )
    return undefined;
  const lineStart = lineStartAt(text, offset);
  const line = text.slice(lineStart, offset);
  const scanner = new Scanner(line);
  let tokens: Token[] = [];
  while (!scanner.atLineEnd) {
    const token = scanner.next();
    if (token.kind === '{' || token.kind === '}') tokens = [];
    else tokens.push({ ...token, start: lineStart + token.start, end: lineStart + token.end });
  }
  if (/#|\/\//.test(line.slice(scanner.previousEnd))) return undefined;
  const last = tokens.at(-1);
  const inString = last?.kind === 'string' && !/^"(?:[^"\\]|\\.)*"$/.test(last.text);
  const typing = last?.end === offset && (inString || last.kind === 'word') ? last : undefined;
  return { before: typing ? tokens.slice(0, -1) : tokens, typing, inString };
}

/** Where the word that an offset is in ends. */
export function wordEndAt(text: string, offset: number): number {
  return (
    offset + (/^[\p{L}\p{M}\p{N}_-]*/u.exec(text.slice(offset, offset + 100))?.[0].length ?? 0)
  );
}
