import type { DiagnosticCode } from '../core/diagnostics';
import type { Run } from '../core/run';

/** The errors that a correct line passes through while it is being typed. */
const ON_THE_WAY: ReadonlySet<DiagnosticCode> = new Set([
  'syntax',
  'unknown-module',
  'unknown-glyph',
  'out-of-range',
]);

export function isUnfinished({ diagnostics, lines }: Run, line: number): boolean {
  return diagnostics.some(
    ({ code, start }) => ON_THE_WAY.has(code) && lines.positionAt(start).line === line,
  );
}
