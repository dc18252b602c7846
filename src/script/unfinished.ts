import type { DiagnosticCode } from '../core/diagnostics';
import type { ScriptRun } from './run-script';

/** The errors that a correct line passes through while it is being typed. */
const ON_THE_WAY: ReadonlySet<DiagnosticCode> = new Set([
  'syntax',
  'unknown-module',
  'unknown-glyph',
  'out-of-range',
]);

export function isUnfinished({ diagnostics, lines }: ScriptRun, line: number): boolean {
  return diagnostics.some(
    ({ code, start }) => ON_THE_WAY.has(code) && lines.positionAt(start).line === line,
  );
}
