import type { Diagnostic, DiagnosticCode } from '../../core/diagnostics';
import type { Fix } from '../../core/fix';
import type { TextEdit } from '../../core/source';
import type { FirmwareRun } from '../run';

export type Fixer = (run: FirmwareRun, diagnostic: Diagnostic) => Fix[];

/** The best first. */
export type Fixers = Readonly<Partial<Record<DiagnosticCode, readonly Fixer[]>>>;

export function fixWith(title: string, ...edits: readonly (TextEdit | undefined)[]): Fix[] {
  return edits.every((edit) => edit !== undefined) ? [{ title, edits }] : [];
}
