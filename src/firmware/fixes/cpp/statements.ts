/** Reads and rewrites the C++ statement that makes a call. */

import { indentAt, lineEndOf, lineStartAt } from '../../../core/lines';
import type { Span, TextEdit } from '../../../core/source';
import type { FirmwareRun } from '../../run';

interface MethodCall extends Span {
  readonly text: string;
  /** With its `.` or `->`. */
  readonly receiver: string;
  readonly method: string;
  /** What stands between its brackets. */
  readonly args: string;
}

const METHOD_CALL =
  /^((?:[\w:]+|\(\*\w+\))(?:\[[^\]]*\]|(?:\.|->)\w+)*(?:\.|->))(\w+)\s*\(([^]*)\)$/;
const COMMENTS_AND_DIRECTIVES = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|^[ \t]*#.*/gm;

export function methodCallAt(
  { sources }: FirmwareRun,
  span: Span | undefined,
): MethodCall | undefined {
  const [text, receiver = '', method = '', args = ''] =
    (span && METHOD_CALL.exec(sources.textOf(span))) ?? [];
  return span && text
    ? { start: span.start, end: span.end, text, receiver, method, args }
    : undefined;
}

/**
 * Puts these statements in place of the one that is just this call, in braces if it is the body of
 * an `if` or a loop. Undefined if the call is part of something larger.
 */
export function replaceStatement(
  { sources }: FirmwareRun,
  call: Span,
  statements: readonly string[],
): TextEdit | undefined {
  const { file, start, end } = sources.locate(call);
  const { text } = file;
  const semicolon = /^\s*;/.exec(text.slice(end, end + 80))?.[0];
  const line = text.slice(lineStartAt(text, start), start);
  const before = text.slice(0, start).replace(COMMENTS_AND_DIRECTIVES, '').trimEnd().slice(-5);
  const isBody = /(?:\)|\belse|\bdo)$/.test(before);
  if (!semicolon || line.trimStart().startsWith('#') || !(isBody || /[;{}:]$/.test(before)))
    return undefined;

  const isOwnLine = !isBody && line.trim() === '';
  const joined = statements.join(isOwnLine ? lineEndOf(text) + indentAt(text, start) : ' ');
  const needsBraces = isBody && statements.length !== 1;
  return {
    start: call.start,
    end: call.end + semicolon.length,
    text: needsBraces ? `{ ${joined} }` : joined,
  };
}
