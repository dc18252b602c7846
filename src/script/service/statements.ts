/** Finds statements in the tree, and what they did in the recording. */

import { lastWhere } from '../../core/search';
import type { Span } from '../../core/source';
import { type Transfer, transfersBetween } from '../../core/timeline/transfers';
import type { ScriptRun } from '../run-script';
import type { Statement } from '../syntax/tree';

export function contains({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The innermost. */
export function statementAt(
  statements: readonly Statement[],
  offset: number,
): Statement | undefined {
  const statement =
    statements[lastWhere(statements.length, (index) => (statements[index]?.start ?? 0) <= offset)];
  if (!statement || offset > statement.end) return undefined;
  return (
    (statement.kind === 'repeat' ? statementAt(statement.body, offset) : undefined) ?? statement
  );
}

/** Those that are not blocks, in source order, that touch the span. */
export function* statementsIn(
  statements: readonly Statement[],
  span: Span,
): Generator<Statement, void, undefined> {
  const first =
    lastWhere(statements.length, (index) => (statements[index]?.end ?? 0) < span.start) + 1;
  for (
    let index = first, statement = statements[index];
    statement && statement.start <= span.end;
    statement = statements[++index]
  ) {
    if (statement.kind === 'repeat') yield* statementsIn(statement.body, span);
    else yield statement;
  }
}

export function keywordOf({ text }: ScriptRun, { start }: Span): string {
  return /^\w*/.exec(text.slice(start, start + 12))?.[0].toLowerCase() ?? '';
}

/** The first transfers of a statement's first run, and how many it made in all. */
export function transfersOf(
  { firstRuns, recording }: ScriptRun,
  statement: Statement,
  most: number,
): { transfers: Transfer[]; count: number } {
  const first = firstRuns.at(statement.start);
  if (!first || first.firstStep === first.endStep) return { transfers: [], count: 0 };
  const transfers: Transfer[] = [];
  for (const transfer of transfersBetween(recording, first.firstStep, first.endStep)) {
    if (transfers.push(transfer) === most) break;
  }
  return {
    transfers,
    count: recording.transfersIn(first.endStep) - recording.transfersIn(first.firstStep),
  };
}
