import { LIMITS } from './limits';
import { type LineIndex, type Span, spanOver } from './source';

export type Severity = 'error' | 'warning' | 'info';

export const SEVERITIES = {
  syntax: 'error',
  'unknown-module': 'error',
  'unknown-glyph': 'error',
  'out-of-range': 'error',
  unsupported: 'error',
  'expect-failed': 'error',
  limit: 'error',
  'too-many-glyphs': 'warning',
  busy: 'warning',
  'half-byte': 'warning',
  'not-initialised': 'warning',
  'invalid-address': 'warning',
  'stale-read': 'warning',
  'home-restriction': 'warning',
  'off-screen': 'warning',
  'row-overflow': 'warning',
  'not-in-rom': 'warning',
  'undefined-glyph': 'warning',
  'text-in-cgram': 'warning',
  'partial-rom': 'info',
} as const satisfies Record<string, Severity>;

export type DiagnosticCode = keyof typeof SEVERITIES;

export interface Diagnostic extends Span {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
}

/** A function where a loop could raise the same diagnostic a million times. */
export type Message = string | (() => string);

/** Codes about a stretch of text, whose underline grows to cover all of it. */
const GROWING: ReadonlySet<DiagnosticCode> = new Set(['row-overflow', 'text-in-cgram']);

/** Collects diagnostics, one for each code and statement. */
export class Diagnostics {
  private readonly byStatement = new Map<Span, Map<DiagnosticCode, Diagnostic>>();

  private readonly counts: Record<Severity, number> = { error: 0, warning: 0, info: 0 };

  /** Past the limit, further diagnostics of that severity are not kept. */
  isFull(severity: Severity): boolean {
    return this.counts[severity] >= LIMITS.diagnostics;
  }

  report(code: DiagnosticCode, span: Span, message: Message, statement: Span = span): void {
    const known = this.byStatement.get(statement);
    const earlier = known?.get(code);
    if (earlier) {
      const grows = GROWING.has(code) && (span.start < earlier.start || span.end > earlier.end);
      if (grows) known?.set(code, { ...earlier, ...spanOver(earlier, span) });
      return;
    }
    const severity = SEVERITIES[code];
    if (this.isFull(severity) && code !== 'limit') return;
    this.counts[severity]++;
    const text = typeof message === 'string' ? message : message();
    const diagnostic = { code, severity, message: text, start: span.start, end: span.end };
    this.byStatement.set(
      statement,
      (known ?? new Map<DiagnosticCode, Diagnostic>()).set(code, diagnostic),
    );
  }

  inSourceOrder(): Diagnostic[] {
    return [...this.byStatement.values()]
      .flatMap((known) => [...known.values()])
      .sort((a, b) => a.start - b.start);
  }
}

export const IGNORE_DIRECTIVE = /\blcd-ignore\b(.*)/i;

export interface Comment extends Span {
  readonly text: string;
}

/** Drops what an `lcd-ignore CODE` comment silences, on its line and the next. Errors stay. */
export function withoutIgnored(
  diagnostics: readonly Diagnostic[],
  comments: readonly Comment[],
  lines: LineIndex,
): Diagnostic[] {
  const ignored = new Set<string>();
  for (const comment of comments) {
    const words = IGNORE_DIRECTIVE.exec(comment.text)?.[1];
    if (words === undefined) continue;
    const { line } = lines.positionAt(comment.start);
    for (const code of words.toLowerCase().split(/[^a-z0-9-]+/)) {
      ignored.add(`${code}@${line}`).add(`${code}@${line + 1}`);
    }
  }
  return diagnostics.filter(
    ({ code, severity, start }) =>
      severity === 'error' || !ignored.has(`${code}@${lines.positionAt(start).line}`),
  );
}
