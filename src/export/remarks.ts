/** The script's comments and blank lines, by what they belong to. */

import type { Span } from '../core/source';
import type { Task } from '../core/task';
import type { Script, Statement } from '../script/syntax/tree';

export interface Remarks {
  /** Comments, with an empty one for a blank line. */
  readonly above: readonly string[];
  readonly beside: string | undefined;
}

export const NO_REMARKS: Remarks = { above: [], beside: undefined };

const COMMENT = /(?:\/\/+|#+)(.*)/s;
const OWNERS_BETWEEN_PAUSES = 1024;

/** By the offset of a statement, a glyph, the module line, a block's `}` or the end of the text. */
export function* findRemarks(text: string, script: Script): Task<Map<number, Remarks>> {
  const owners = [
    ...(script.module ? [script.module] : []),
    ...script.glyphs.values(),
    ...spansOf(script.statements),
    { start: text.length, end: text.length },
  ].sort((a, b) => a.start - b.start);
  // No string or glyph lies between two owners, so any `#` or `//` there starts a comment.
  const linesBetween = (start: number, end: number): string[] =>
    text.slice(start, end).split(/\r\n?|\n/);

  const found = new Map<number, Remarks>();
  for (const [index, { start, end }] of owners.entries()) {
    const lines = linesBetween(owners[index - 1]?.end ?? 0, start).slice(index > 0 ? 1 : 0);
    if (lines.at(-1)?.trim() === '') lines.pop();
    const [rest = ''] = linesBetween(end, owners[index + 1]?.start ?? end);
    const above = lines.flatMap((line) => commentIn(line) ?? (line.trim() === '' ? '' : []));
    found.set(start, { above, beside: commentIn(rest) });
    if (index % OWNERS_BETWEEN_PAUSES === 0) yield;
  }
  return found;
}

function commentIn(line: string): string | undefined {
  return COMMENT.exec(line)?.[1]?.trim();
}

function spansOf(statements: readonly Statement[]): Span[] {
  return statements.flatMap((statement): Span[] => {
    if (statement.kind !== 'repeat') return [statement];
    const { start, end, body } = statement;
    return [{ start, end: start }, ...spansOf(body), { start: end - 1, end }];
  });
}
