import { lineEndAt } from '../../../core/lines';
import type { Span } from '../../../core/source';
import type { SourceFile } from '../../../core/sources';
import type { Task } from '../../../core/task';

/** Its span is where it is used: for one that comes out of a macro, the macro's call. */
export interface Token extends Span {
  readonly kind: 'name' | 'number' | 'string' | 'character' | 'symbol' | 'unfinished';
  readonly text: string;
  /** Where its text stands, or -1 if the preprocessor made it up. */
  readonly written: number;
  /** The offset at which its line starts. Lines joined by a backslash are one. */
  readonly line: number;
  readonly afterSpace: boolean;
  /** For adjacent string literals, which are one token, each of them. */
  readonly pieces?: readonly Token[];
}

const TOKENS_BETWEEN_PAUSES = 8192;
const SPACE = /(?:[^\S\r\n]+|\\[ \t]*(?:\r\n?|\n)|\/\/(?:\\\r?\n|[^\r\n])*)+/y;
const NAME = /[A-Za-z_$\u00a1-\ufefe][\w$\u00a1-\ufefe]*/y;
const NUMBER = /\.?\d(?:[eEpP][-+]|'(?=\w)|[\w.])*/y;
const PREFIX = /^(?:u8|[uUL])?R?$/;
const RAW_STRING = /\w*"([^(\s]{0,16})\([^]*?\)\1"/y;
const SYMBOL = /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||::|##|[-+*/%&|^<>=!]=|[^]/y;

export function* tokensOf({ text, base }: Pick<SourceFile, 'text' | 'base'>): Task<Token[]> {
  const tokens: Token[] = [];
  const endOf = (pattern: RegExp, at: number): number => {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : 0;
  };
  const lastCloser = text.lastIndexOf('*/');
  let [line, afterSpace] = [base, true];
  for (let at = 0; at < text.length;) {
    const first = text.charAt(at);
    const isLineEnd = first === '\n' || first === '\r';
    const opensComment = text.startsWith('/*', at);
    const isClosed = opensComment && lastCloser > at + 1;
    let end = isLineEnd ? at + 1 : isClosed ? text.indexOf('*/', at + 2) + 2 : endOf(SPACE, at);
    if (end) {
      if (isLineEnd) line = base + end;
      [at, afterSpace] = [end, true];
      continue;
    }
    let kind: Token['kind'] = 'symbol';
    // A comment that is still being typed takes only its line.
    if (opensComment) [kind, end] = ['unfinished', lineEndAt(text, at)];
    else if ((end = endOf(NAME, at))) kind = 'name';
    else if ((end = endOf(NUMBER, at))) kind = 'number';
    const opening = kind === 'name' ? end : at;
    const quote = text.charAt(opening);
    if ((quote === '"' || quote === "'") && PREFIX.test(text.slice(at, opening))) {
      const raw = text[opening - 1] === 'R' && opening > at ? endOf(RAW_STRING, at) : 0;
      const closing = raw || closingOf(text, opening);
      end = Math.abs(closing);
      kind = closing < 0 ? 'unfinished' : quote === '"' ? 'string' : 'character';
    }
    end ||= endOf(SYMBOL, at);
    const start = base + at;
    const spelled = text.slice(at, end);
    tokens.push({ kind, text: spelled, start, end: base + end, written: start, line, afterSpace });
    if (tokens.length % TOKENS_BETWEEN_PAUSES === 0) yield;
    [at, afterSpace] = [end, false];
  }
  return tokens;
}

/** Just past the closing quote; or the end of the line, negated, if there is none. */
function closingOf(text: string, opening: number): number {
  let at = opening + 1;
  for (; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === text[opening]) return at + 1;
    if (text[at] === '\\') at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  return -Math.min(at, text.length);
}

/** A token of the preprocessor's or the reader's own making, standing where `place` does. */
export function madeToken(kind: Token['kind'], text: string, place: Token): Token {
  const { start, end, line, afterSpace } = place;
  return { kind, text, start, end, written: -1, line, afterSpace };
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The index of the bracket that closes the one at `open`, or the length if none does. */
export function closerOf(tokens: readonly Token[], open: number): number {
  const opener = tokens[open]?.text ?? '';
  const closer = CLOSERS[opener];
  for (let at = open, depth = 0; at < tokens.length; at++) {
    const text = tokens[at]?.text;
    if (text === opener) depth++;
    else if (text === closer && --depth === 0) return at;
  }
  return tokens.length;
}
