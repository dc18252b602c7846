/** A run in the forms that other programs read. These are a public contract: only add to them. */

import type { Ram } from '../core/controller/state';
import type { DiagnosticCode, Severity } from '../core/diagnostics';
import { dotArt, frameOf, textRows } from '../core/frame';
import { type CellPosition, cursorCell } from '../core/modules/glass';
import { finalState, type Run } from '../core/run';
import { MICROSECOND } from '../core/time';

interface DiagnosticReport {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

interface ControllerReport {
  readonly address: number;
  readonly target: Ram;
  readonly displayOn: boolean;
  readonly cursorOn: boolean;
  readonly blinkOn: boolean;
  readonly cgram: readonly number[];
}

export interface RunReport {
  readonly module: { readonly id: string; readonly columns: number; readonly rows: number };
  readonly text: readonly string[];
  readonly codes: readonly (readonly (number | null)[])[];
  readonly dots: readonly string[];
  readonly cursor: CellPosition | null;
  readonly controllers: readonly ControllerReport[];
  readonly reads: readonly number[];
  readonly timeUs: number;
  readonly diagnostics: readonly DiagnosticReport[];
}

export function reportOf(run: Run): RunReport {
  const { id, glass } = run.setup.module;
  const device = finalState(run);
  const frame = frameOf(run.setup, device);
  const selected = device.states[run.selected];
  return {
    module: { id, columns: glass.columns, rows: glass.rows },
    text: textRows(frame),
    codes: frame.cells.map((row) => row.map((cell) => cell.code)),
    dots: dotArt(frame),
    cursor: (selected && cursorCell(glass, run.selected, selected)) ?? null,
    controllers: device.states.map(({ address, target, displayOn, cursorOn, blinkOn, cgram }) => ({
      address,
      target,
      displayOn,
      cursorOn,
      blinkOn,
      cgram: Array.from(cgram),
    })),
    reads: run.reads,
    timeUs: Math.round(run.duration / MICROSECOND),
    diagnostics: diagnosticReports(run),
  };
}

export function diagnosticLines(path: string, run: Run): string {
  return diagnosticReports(run)
    .map(
      ({ line, column, severity, message, code }) =>
        `${path}:${line}:${column}: ${severity}: ${message} [${code}]\n`,
    )
    .join('');
}

function diagnosticReports({ diagnostics, sources }: Run): DiagnosticReport[] {
  const { lines } = sources.main;
  return diagnostics.map(({ code, severity, start, message }) => {
    const { line, column } = lines.positionAt(start);
    return { code, severity, line: line + 1, column: column + 1, message };
  });
}
