/** A script's `expect` statements, as tests. */

import type { Diagnostic } from '../../core/diagnostics';
import type { Span } from '../../core/source';
import type { ScriptRun } from '../run-script';
import { statementsIn } from './statements';

export interface TestResult extends Span {
  readonly label: string;
  /** `skipped`: it never ran. `errored`: it could not. */
  readonly outcome: 'passed' | 'failed' | 'errored' | 'skipped';
  readonly diagnostic: Diagnostic | undefined;
}

export function testResults({
  script,
  text,
  diagnostics,
  firstRuns,
  lines,
}: ScriptRun): TestResult[] {
  const errors = new Map(
    diagnostics
      .filter(({ severity }) => severity === 'error')
      .map((error) => [lines.positionAt(error.start).line, error]),
  );
  return [...statementsIn(script.statements, { start: 0, end: text.length })]
    .filter(({ kind }) => kind.startsWith('expect'))
    .map(({ start, end }) => {
      const diagnostic = errors.get(lines.positionAt(start).line);
      const failure = diagnostic?.code === 'expect-failed' ? 'failed' : 'errored';
      const outcome = diagnostic ? failure : firstRuns.at(start) ? 'passed' : 'skipped';
      return { start, end, label: text.slice(start, end), outcome, diagnostic };
    });
}
