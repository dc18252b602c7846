import type { DiagnosticCode } from '../../core/diagnostics';
import type { Span } from '../../core/source';

/** Abandons the line being read. The parser catches it, reports it and goes on. */
export class Mistake extends Error {
  constructor(
    readonly span: Span,
    message: string,
    readonly code: DiagnosticCode = 'syntax',
  ) {
    super(message);
  }
}
