/**
 * Cuts a file's tokens into declarations, with the bodies of functions set aside. Each piece is
 * parsed alone, so a mistake stays in its piece, and a function that never runs is never parsed.
 */

import { closerOf, madeToken, type Token } from './lexer';

export interface Outline {
  readonly declarations: readonly (readonly Token[])[];
  /** By the opening brace, which stays in the declaration with its closing one. */
  readonly bodies: ReadonlyMap<Token, readonly Token[]>;
}

const AFTER_PARAMETERS: ReadonlySet<string> = new Set([')', '}', 'const', 'override', 'final']);
const STATEMENT_WORDS: ReadonlySet<string> = new Set(['else', 'return', 'new', 'case', 'do']);

export function outlineOf(source: readonly Token[]): Outline {
  const tokens = withStringsJoined(withoutAttributes(source));
  const isUnbalanced = unclosedBraces(tokens) > 0;
  const declarations: Token[][] = [];
  const bodies = new Map<Token, readonly Token[]>();
  let current: Token[] = [];
  /** Of the classes and namespaces that are open, whether each ends without a semicolon. */
  const open: boolean[] = [];
  let [start, hasParameters, hasValue] = [0, false, false];
  const endMember = (): void => {
    if (open.length === 0 && current.length > 0) declarations.push(current.splice(0));
    [start, hasParameters, hasValue] = [current.length, false, false];
  };

  for (let at = 0, token; (token = tokens[at]); at++) {
    const { text } = token;
    const before = tokens[at - 1]?.text ?? '';
    // A class that is still being typed ends where the sketch goes on.
    if (open.length > 0 && isUnbalanced && isFunctionHead(tokens, at)) {
      for (const endsAlone of open.splice(0).reverse())
        current.push(
          ...(endsAlone ? ['}'] : ['}', ';']).map((closer) =>
            madeToken('symbol', closer, tokens[at - 1] ?? token),
          ),
        );
      endMember();
    }
    // What came before a function's head without ending is half-typed.
    if (open.length === 0 && current.at(-1)?.line !== token.line && isFunctionHead(tokens, at)) {
      if (current.some((each) => each.kind !== 'name') && current[0]?.text !== 'template')
        endMember();
    }
    if (text === '{' && hasParameters && !hasValue && isAfterHead(before, current.slice(start))) {
      const body = bodyAt(tokens, at);
      bodies.set(token, body.tokens);
      current.push(token, body.tokens.at(-1) ?? token);
      at = body.last;
      endMember();
    } else if (text === '{' && !hasValue && opensScope(current.slice(start))) {
      open.push(current[start]?.text === 'namespace' || before === '"C"');
      current.push(token);
      endMember();
    } else if (text === '(' || text === '{') {
      const last = groupEnd(tokens, at);
      current = current.concat(tokens.slice(at, last + 1));
      hasParameters ||= text === '(';
      at = last;
    } else if (text === '}') {
      const endsAlone = open.pop();
      if (endsAlone !== undefined) current.push(token);
      if (endsAlone !== false) endMember();
    } else {
      current.push(token);
      hasValue ||= text === '=' && before !== 'operator' && current[start]?.text !== 'template';
      if (text === ';') endMember();
    }
  }
  open.length = 0;
  endMember();
  return { declarations, bodies };
}

/** Such as `[[deprecated]]`, and the 8051's `interrupt 1` after a function's parameters. */
function withoutAttributes(tokens: readonly Token[]): Token[] {
  let end = -1;
  return tokens.filter(({ text }, at) => {
    if (at > end && text === '[' && tokens[at + 1]?.text === '[')
      end = closerOf(tokens, at) % tokens.length;
    if (/^(?:__)?interrupt$|^using$/.test(text) && tokens[at + 1]?.kind === 'number') end = at + 1;
    return at > end;
  });
}

function withStringsJoined(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  let pieces: Token[] = [];
  for (const token of tokens) {
    const first = joined.at(-1);
    if (token.kind === 'string' && first?.kind === 'string') {
      pieces.push(token);
      joined[joined.length - 1] = { ...first, end: Math.max(first.end, token.end), pieces };
    } else {
      if (token.kind === 'string') pieces = [token];
      joined.push(token);
    }
  }
  return joined;
}

function isAfterHead(before: string, head: readonly Token[]): boolean {
  return AFTER_PARAMETERS.has(before) || head.some(({ text }) => text === '->');
}

function opensScope(head: readonly Token[]): boolean {
  const words = head.map(({ text }) => text);
  if (words.includes('enum')) return false;
  return ['class', 'struct', 'union', 'namespace', '"C"'].some((word) => words.includes(word));
}

/** As in `void loop() {`, which cannot stand inside a function or an initialiser. */
function isFunctionHead(tokens: readonly Token[], at: number): boolean {
  const first = tokens[at];
  if (first?.kind !== 'name' || first.start !== first.line || STATEMENT_WORDS.has(first.text))
    return false;
  let open = at + 1;
  while (tokens[open]?.kind === 'name' || tokens[open]?.text === '*') open++;
  return open > at + 1 && tokens[open]?.text === '(' && opensBody(tokens, open);
}

function opensBody(tokens: readonly Token[], open: number): boolean {
  const close = tokens.slice(open, open + 100).findIndex(({ text }) => text === ')');
  return close > 0 && tokens[open + close + 1]?.text === '{';
}

/** The closing bracket, or the last token before the next function if that comes first. */
function groupEnd(tokens: readonly Token[], open: number): number {
  const [opener, closer] = tokens[open]?.text === '(' ? '()' : '{}';
  for (let at = open, depth = 0; at < tokens.length; at++) {
    const text = tokens[at]?.text;
    if (text === opener) depth++;
    else if (text === closer && --depth === 0) return at;
    else if (isFunctionHead(tokens, at)) return at - 1;
  }
  return tokens.length - 1;
}

/** A body whose braces are still being typed is closed for its author. */
function bodyAt(all: readonly Token[], open: number): { tokens: Token[]; last: number } {
  const last = groupEnd(all, open);
  const tokens = all.slice(open, last + 1);
  const end = tokens.at(-1);
  for (let missing = unclosedBraces(tokens); end && missing > 0; missing--)
    tokens.push(madeToken('symbol', '}', end));
  return { tokens, last };
}

function unclosedBraces(tokens: readonly Token[]): number {
  return tokens.reduce((open, { text }) => open + Number(text === '{') - Number(text === '}'), 0);
}
