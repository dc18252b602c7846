import type { Diagnostic, DiagnosticCode } from '../../core/diagnostics';
import type { Fix } from '../../core/fix';
import type { FirmwareRun } from '../run';

export type Fixer = (run: FirmwareRun, diagnostic: Diagnostic) => Fix[];

/** The best first. */
export type Fixers = Readonly<Partial<Record<DiagnosticCode, readonly Fixer[]>>>;
