/**
 * `#if` inside a C initialiser. Which branch a build takes may be settled in a header or by a flag,
 * so each is read.
 */

import type { Span } from '../../core/source';

interface Conditional {
  /** From `#if` to `#endif`. */
  readonly directives: readonly Span[];
  /** Without that of an `#if 0`, which is a comment by another name. */
  readonly branches: readonly Span[];
}

/** Up to its semicolon. */
const INITIALISER = /[=\]]\s*\{(?:[^;/]+|\/\/.*|\/\*[^]*?(?:\*\/|$)|\/)*/g;
/** Comments are matched only to be passed over. */
const DIRECTIVE =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|#[ \t]*(if|el|endif)(?:\\\r?\n|[^/\r\n]|\/(?![/*]))*/g;

/** The grammar has no place for a directive in a list, so it sees the branches one after another. */
export function withoutConditionals(text: string): string {
  return text.replace(INITIALISER, (initialiser) => {
    const conditionals = conditionalsIn(initialiser, { start: 0, end: initialiser.length });
    if (conditionals.length === 0) return initialiser;
    const starts = new Set(
      conditionals.flatMap(({ directives }) => directives.map(({ start }) => start)),
    );
    const code = initialiser.replace(DIRECTIVE, (line) => ' '.repeat(line.length));
    return initialiser.replace(DIRECTIVE, (line, keyword: string | undefined, start: number) => {
      if (!starts.has(start)) return line;
      // The last branches of a list need no comma between them, until they are seen together.
      const needsComma =
        keyword === 'el' &&
        !/[,{]/.test(code.slice(0, start).trimEnd().slice(-1)) &&
        !/^\s*[,}]/.test(code.slice(start));
      return (needsComma ? ',' : '').padEnd(line.length);
    });
  });
}

/**
 * The items of a list with the first branch of each `#if`, then with the second, and so on.
 * Undefined if it has none.
 */
export function variantsOf<Item extends Span>(
  items: readonly Item[],
  text: string,
  list: Span,
): Item[][] | undefined {
  const conditionals = conditionalsIn(text, list);
  if (conditionals.length === 0) return undefined;
  const length = conditionals.reduce((most, { branches }) => Math.max(most, branches.length), 1);
  return Array.from({ length }, (_, variant) =>
    items.filter(({ start }) => conditionals.every((one) => admits(one, variant, start))),
  );
}

function admits({ directives, branches }: Conditional, variant: number, offset: number): boolean {
  const isOutside = offset < (directives[0]?.start ?? 0) || offset >= (directives.at(-1)?.end ?? 0);
  const branch = branches[variant] ?? branches.at(-1);
  return isOutside || (branch !== undefined && branch.start <= offset && offset < branch.end);
}

/** Only those that begin and end in the span. */
function conditionalsIn(text: string, span: Span): Conditional[] {
  const source = text.slice(span.start, span.end);
  if (!source.includes('#')) return [];
  const conditionals: Conditional[] = [];
  const open: Span[][] = [];
  for (const { 0: line, 1: keyword, index } of source.matchAll(DIRECTIVE)) {
    if (!keyword) continue;
    if (keyword === 'if') open.push([]);
    open.at(-1)?.push({ start: span.start + index, end: span.start + index + line.length });
    const directives = keyword === 'endif' ? open.pop() : undefined;
    if (directives) conditionals.push({ directives, branches: branchesOf(directives, text) });
  }
  return conditionals;
}

function branchesOf(directives: readonly Span[], text: string): Span[] {
  return directives.flatMap(({ start, end }, index) => {
    const next = directives[index + 1];
    return next && !/if\s+0\s*$/.test(text.slice(start, end))
      ? { start: end, end: next.start }
      : [];
  });
}
