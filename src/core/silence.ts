import { type Diagnostic, IGNORE_DIRECTIVE } from './diagnostics';
import type { Fix } from './fix';
import { indentAt, lineEndOf, lineStartAt } from './lines';

/** The fix that adds an `lcd-ignore` comment, which begins with `opener` in this language. */
export function silence(
  text: string,
  { code, severity, start }: Diagnostic,
  opener: string,
): Fix[] {
  if (severity === 'error') return [];
  const lineStart = lineStartAt(text, start);
  // A new line would come between an earlier comment and the line that it is for.
  const aboveEnd = text.slice(0, lineStart).replace(/(?:\r\n?|\n)$/, '').length;
  const above = text.slice(lineStartAt(text, aboveEnd), aboveEnd);
  const joins = lineStart > 0 && /^\s*(?:\/\/|#)/.test(above) && IGNORE_DIRECTIVE.test(above);
  const edit = joins
    ? { start: aboveEnd, end: aboveEnd, text: `, ${code}` }
    : {
        start: lineStart,
        end: lineStart,
        text: `${indentAt(text, start)}${opener} lcd-ignore ${code}${lineEndOf(text)}`,
      };
  return [{ title: `Silence ${code} here`, edits: [edit], lastResort: true }];
}
