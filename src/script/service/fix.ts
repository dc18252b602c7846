import type { Diagnostic } from '../../core/diagnostics';
import type { Fix } from '../../core/fix';
import { indentAt, lineEndOf } from '../../core/lines';
import type { Span, TextEdit } from '../../core/source';
import type { ScriptRun } from '../run-script';

export type Fixer = (run: ScriptRun, diagnostic: Diagnostic) => Fix[];

/** Puts a statement on a line of its own before another. */
export function lineBefore(text: string, { start }: Span, line: string): TextEdit {
  return { start, end: start, text: line + lineEndOf(text) + indentAt(text, start) };
}
