import type { Span } from '../../../core/source';
import type { Task } from '../../../core/task';
import { mend, Parse } from '../../syntax/mend';
import type { SyntaxNode, SyntaxTree } from '../../syntax/tree';
import type { TreeCache } from '../../syntax/tree-cache';
import { madeToken, type Token } from './lexer';
import { type Shape, shapeOf } from './shape';
import type { TypeNames } from './type-names';

/** Mending a long function is given fewer tries, so that the work stays in proportion. */
const TOKENS_FOR_MENDING = 60_000;
const HEADS: ReadonlySet<string> = new Set(['if', 'while', 'for', 'switch']);

/** A declaration or a function's body, parsed: a tree, and the tokens that its nodes stand for. */
export class Excerpt extends Parse {
  constructor(
    private readonly tokens: readonly Token[],
    private readonly shape: Shape,
    tree: SyntaxTree,
  ) {
    super(tree);
  }

  get suspects(): number[] {
    const [fault] = this.tree.faults;
    if (!fault) return [];
    const [first, last] = [this.indexAt(fault.start), this.indexAt(fault.end)];
    const linesOf = (tokens: readonly Token[]): number[] => tokens.map(({ line }) => line);
    const around = linesOf(this.tokens.slice(Math.max(0, first - 1), last + 2));
    const before = this.tokens.findLast(({ line }) => line < (around[0] ?? 0));
    return [...unbalancedLines(this.tokens), ...around, ...(before ? [before.line] : [])];
  }

  token(node: SyntaxNode): Token | undefined {
    return this.tokens[this.indexAt(node.start)];
  }

  tokensOf(node: SyntaxNode): readonly Token[] {
    return this.tokens.slice(this.indexAt(node.start), this.indexAt(node.end - 1) + 1);
  }

  /** Its first token's. */
  word(node: SyntaxNode | undefined): string {
    return (node && this.token(node)?.text) ?? '';
  }

  span(node: SyntaxNode): Span {
    const { start = 0, end = 0 } = this.token(node) ?? {};
    return { start, end: Math.max(end, this.tokens[this.indexAt(node.end - 1)]?.end ?? 0) };
  }

  private indexAt(offset: number): number {
    return this.shape.tokenAt[Math.min(offset, this.shape.tokenAt.length - 1)] ?? 0;
  }
}

export interface Parsed {
  readonly excerpt: Excerpt;
  /** The lines that had to be left out. */
  readonly dropped: readonly Span[];
}

/** `prefix` is what must stand before the tokens for them to be a file of C++. */
export function* parseExcerpt(
  written: readonly Token[],
  prefix: string,
  { trees, types }: { readonly trees: TreeCache; readonly types: TypeNames },
): Task<Parsed> {
  const tokens = withSemicolons(written);
  function* parseWithout(lines: ReadonlySet<number>): Task<Excerpt> {
    const kept = [...lines].reduce(withoutLine, tokens);
    const shape = shapeOf(kept, types, prefix);
    return new Excerpt(kept, shape, yield* trees.parse(shape.text));
  }
  const attempts = TOKENS_FOR_MENDING / tokens.length;
  const { result, dropped } = yield* mend(parseWithout, attempts);
  const spanOf = (line: number): Span => {
    const own = tokens.filter((token) => token.line === line);
    return { start: own[0]?.start ?? line, end: own.at(-1)?.end ?? line };
  };
  return { excerpt: result, dropped: [...dropped].map(spanOf) };
}

/** A call that has just been typed lacks only its semicolon, and should show already. */
function withSemicolons(tokens: readonly Token[]): readonly Token[] {
  /** For each open bracket, whether it is a call's. */
  const open: boolean[] = [];
  const added = new Set<Token>();
  for (const [at, token] of tokens.entries()) {
    if (token.text === '(')
      open.push(tokens[at - 1]?.kind === 'name' && !HEADS.has(tokens[at - 1]?.text ?? ''));
    if (token.text !== ')' || !open.pop() || open.length > 0) continue;
    const next = tokens[at + 1];
    if (next?.kind === 'name' && next.line > token.line && !/^(?:const|override)$/.test(next.text))
      added.add(token);
  }
  if (added.size === 0) return tokens;
  return tokens.flatMap((token) =>
    added.has(token) ? [token, madeToken('symbol', ';', token)] : token,
  );
}

/** Braces that pair with other lines stay, and a block whose head is dropped does not run. */
function withoutLine(tokens: readonly Token[], line: number): readonly Token[] {
  const first = tokens.findIndex((token) => token.line === line);
  const own = tokens.filter((token) => token.line === line);
  const braces: Token[] = [];
  for (const token of own) {
    if (token.text === '}' && braces.at(-1)?.text === '{') braces.pop();
    else if (token.text === '{' || token.text === '}') braces.push(token);
  }
  const [closing, opening] = ['}', '{'].map((brace) => braces.filter(({ text }) => text === brace));
  const head = own.find(({ text }) => HEADS.has(text));
  const leadsOn = head && (opening?.length ?? 0) + Number(tokens[first + own.length]?.text === '{');
  const never = leadsOn
    ? [
        madeToken('name', 'if', head),
        madeToken('symbol', '(', head),
        madeToken('number', '0', head),
        madeToken('symbol', ')', head),
      ]
    : [];
  const others = tokens.filter((token) => token.line !== line);
  return others.toSpliced(first, 0, ...(closing ?? []), ...never, ...(opening ?? []));
}

/** Those with a string or a bracket that is left open for good. */
function unbalancedLines(tokens: readonly Token[]): number[] {
  const open: Token[] = [];
  for (const token of tokens) {
    if (token.kind === 'unfinished') return [token.line];
    if (token.text === '(' || token.text === '[') open.push(token);
    else if (token.text === ')' || token.text === ']') open.pop();
  }
  return open.map(({ line }) => line);
}
