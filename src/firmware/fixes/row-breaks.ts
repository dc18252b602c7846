/** Fixes that go on with a text in the next row. How that is written is up to each language. */

import type { Diagnostic } from '../../core/diagnostics';
import type { Fix } from '../../core/fix';
import type { Span } from '../../core/source';
import type { FirmwareRun } from '../run';
import type { Fixer } from './fixer';
import { overflowOf } from './overflow';

/** Drops `gap` from the literal, and puts what follows it at the start of a row. */
export type RowBreak = (run: FirmwareRun, diagnostic: Diagnostic, gap: Span, row: number) => Fix[];

export function breakAtLineEnd(rowBreak: RowBreak): Fixer {
  return (run, diagnostic) => {
    const { start, detail } = diagnostic;
    if (detail?.kind !== 'newline' || !detail.literal) return [];
    const rest = run.sources.textOf({ start, end: detail.literal.end });
    const length = /^(?:\\r)?\\n(?:\\r)?/.exec(rest)?.[0].length;
    return length ? rowBreak(run, diagnostic, { start, end: start + length }, detail.row) : [];
  };
}

export function breakAtRowEnd(rowBreak: RowBreak): Fixer {
  return (run, diagnostic) => {
    const overflow = overflowOf(run, diagnostic);
    if (!overflow || overflow.row + 1 >= run.setup.module.glass.rows) return [];
    const { start } = overflow.rest;
    return rowBreak(run, diagnostic, { start, end: start }, overflow.row + 1);
  };
}
