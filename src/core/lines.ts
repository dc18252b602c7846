import type { Span } from './source';

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** Where the line's text ends, before its line end. */
export function lineEndAt(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
  return end;
}

export function indentAt(text: string, offset: number): string {
  return /^[^\S\r\n]*/.exec(text.slice(lineStartAt(text, offset), offset))?.[0] ?? '';
}

/** Whether nothing but blanks and a trailing comment shares the span's lines. */
export function standsAlone(text: string, { start, end }: Span): boolean {
  const [before, after] = [
    text.slice(lineStartAt(text, start), start),
    text.slice(end, lineEndAt(text, end)),
  ];
  return before.trim() === '' && /^\s*(?:(?:\/\/|#).*)?$/.test(after);
}

/** The span's whole lines if it stands alone on them, and else just the span. */
export function withItsLines(text: string, span: Span): Span {
  if (!standsAlone(text, span)) return span;
  const [start, last] = [lineStartAt(text, span.start), lineEndAt(text, span.end)];
  // A blank line on both sides would leave two together.
  const blankAbove =
    start === 0 || /(?:\r?\n|\r(?!\n)){2}$/.test(text.slice(Math.max(0, start - 4), start));
  const ending = (blankAbove ? /^(?:\r\n?|\n){0,2}/ : /^(?:\r\n?|\n)?/).exec(
    text.slice(last, last + 4),
  );
  return { start, end: last + (ending?.[0].length ?? 0) };
}

/** The line end that the text uses. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
