import { type DiagnosticCode, explain, type Explanation } from '../../core/diagnostics';
import type { Span } from '../../core/source';

/** Abandons the line being read. The parser catches it, reports it and goes on. */
export class Mistake extends Error {
  readonly explanation: Explanation;

  constructor(
    readonly span: Span,
    message: string | Explanation,
    readonly code: DiagnosticCode = 'syntax',
  ) {
    super(explain(message).message);
    this.explanation = explain(message);
  }
}
