/** A run in the forms that other programs read. These are a public contract: only add to them. */

import type { CaptureRun } from '../capture/run-capture';
import type { Ram } from '../core/controller/state';
import type { DiagnosticCode, Severity } from '../core/diagnostics';
import { printable } from '../core/format';
import { dotArt, frameOf, textRows } from '../core/frame';
import { type CellPosition, cursorCell } from '../core/modules/glass';
import { finalState, type Run } from '../core/run';
import type { Span } from '../core/source';
import { MICROSECOND } from '../core/time';
import type { FirmwareRun, Note } from '../firmware/run';

/** How to spell a file of the run, or undefined for the one that the user named. */
export type OtherFile = (path: string) => string | undefined;

interface Place {
  readonly file?: string | undefined;
  readonly line: number;
  readonly column: number;
}

interface DiagnosticReport extends Place {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
  /** For a capture. */
  readonly timeUs?: number;
}

interface NoteReport extends Partial<Place> {
  readonly kind: Note['kind'];
  readonly message: string;
}

interface InputReport {
  readonly name: string;
  readonly label: string;
  readonly value: string;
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
  /** For firmware. */
  readonly inputs?: readonly InputReport[];
  /** For firmware and captures. */
  readonly notes?: readonly NoteReport[];
}

export function reportOf(
  run: Run | FirmwareRun | CaptureRun,
  otherFile: OtherFile = () => undefined,
): RunReport {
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
    diagnostics: diagnosticReports(run, otherFile),
    ...('remarks' in run && {
      notes: run.remarks.map((message) => ({ kind: 'assumed' as const, message })),
    }),
    ...('notes' in run && {
      inputs: run.inputs.map(({ name, label, given, usual }) => ({
        name,
        label,
        value: given ?? usual,
      })),
      notes: run.notes.map((note) => noteReport(note, run, otherFile)),
    }),
  };
}

export function diagnosticLines(path: string, run: Run, otherFile: OtherFile): string {
  return diagnosticReports(run, otherFile)
    .map(
      ({ file = path, line, column, severity, message, code }) =>
        `${file}:${line}:${column}: ${severity}: ${message} [${code}]\n`,
    )
    .join('');
}

export function remarkLines(path: string, run: Run | CaptureRun): string {
  return ('remarks' in run ? run.remarks : [])
    .map((remark) => `${path}: note: ${remark}\n`)
    .join('');
}

export function noteLines(
  path: string,
  run: Run | FirmwareRun,
  otherFile: OtherFile,
  isWanted: (note: Note) => boolean = () => true,
): string {
  return ('notes' in run ? run.notes : [])
    .filter(isWanted)
    .map((note) => {
      const { file = path, line, column, message } = noteReport(note, run, otherFile);
      return `${file}${line === undefined ? '' : `:${line}:${column ?? 1}`}: note: ${message}\n`;
    })
    .join('');
}

function diagnosticReports(run: Run | CaptureRun, otherFile: OtherFile): DiagnosticReport[] {
  if ('capture' in run) {
    return run.diagnostics.map(({ code, severity, line, message, time }) => ({
      code,
      severity,
      line: line + 1,
      column: 1,
      message,
      timeUs: time / MICROSECOND,
    }));
  }
  return run.diagnostics.map((diagnostic) => {
    const { code, severity, message } = diagnostic;
    return { code, severity, ...placeOf(diagnostic, run, otherFile), message };
  });
}

function noteReport({ kind, message, source }: Note, run: Run, otherFile: OtherFile): NoteReport {
  const words = printable(kind === 'skipped' ? `Skipped ${message}.` : message);
  return { kind, ...(source && placeOf(source, run, otherFile)), message: words };
}

function placeOf(span: Span, { sources }: Run, otherFile: OtherFile): Place {
  const { file, line, column } = sources.locate(span);
  return { file: otherFile(file.path), line: line + 1, column: column + 1 };
}
