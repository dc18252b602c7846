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

  get statementCount(): number {
    return this.byStatement.size;
  }

  report(code: DiagnosticCode, span: Span, message: Message, statement: Span = span): void {
    let known = this.byStatement.get(statement);
    if (!known) this.byStatement.set(statement, (known = new Map<DiagnosticCode, Diagnostic>()));
    const earlier = known.get(code);
    if (!earlier) {
      const text = typeof message === 'string' ? message : message();
      const { start, end } = span;
      known.set(code, { code, severity: SEVERITIES[code], message: text, start, end });
    } else if (GROWING.has(code) && (span.start < earlier.start || span.end > earlier.end)) {
      known.set(code, { ...earlier, ...spanOver(earlier, span) });
    }
  }

  inSourceOrder(): Diagnostic[] {
    return [...this.byStatement.values()]
      .flatMap((known) => [...known.values()])
      .sort((a, b) => a.start - b.start);
  }
}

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
    const words = /\blcd-ignore\b(.*)/i.exec(comment.text)?.[1];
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
