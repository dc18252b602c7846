import { LIMITS } from './limits';
import { type LineIndex, type Span, spanOver } from './source';
import type { Nanoseconds } from './time';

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
  'utf8-bytes': 'warning',
  'hex-escape': 'warning',
  'nul-in-string': 'warning',
  newline: 'warning',
  leftover: 'warning',
  'row-offset': 'warning',
  timing: 'warning',
  truncated: 'info',
  'partial-rom': 'info',
} as const satisfies Record<string, Severity>;

export type DiagnosticCode = keyof typeof SEVERITIES;

/** What a tool needs to act on a diagnostic without reading its message. */
export type Detail = Site &
  (
    | { readonly kind: 'site' }
    | { readonly kind: 'spelling'; readonly word: string }
    | { readonly kind: 'wait'; readonly missing: Nanoseconds }
    | { readonly kind: 'mismatch'; readonly expected: string; readonly actual: string }
    | {
        readonly kind: 'character';
        readonly character: string;
        /** The library encodes it through this table, so an escape does not give a code. */
        readonly charmap?: { readonly id: string; readonly chosenAt: Span };
      }
    /** `row` is the one that a new line would have led to. */
    | { readonly kind: 'newline'; readonly row: number }
    /** A text of `length` cells needs `missing` spaces after it. `isValue` if it is what shrank. */
    | {
        readonly kind: 'padding';
        readonly length: number;
        readonly missing: number;
        readonly isValue: boolean;
      }
    | { readonly kind: 'offset'; readonly by: number; readonly column: Span; readonly row: Span }
    | { readonly kind: 'slot'; readonly slot: number; readonly free: number | undefined }
  );

/** Where firmware sent the bytes, which may be far from the underline. */
interface Site {
  readonly call?: Span | undefined;
  /** The literal that they came from, with its quotes. */
  readonly literal?: Span | undefined;
}

export interface Explanation {
  readonly message: string;
  readonly detail?: Detail | undefined;
}

export interface Diagnostic extends Span, Explanation {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
}

/** A function where a loop could raise the same diagnostic a million times. */
export type Message = string | Explanation | (() => string | Explanation);

export function explain(message: Message): Explanation {
  const given = typeof message === 'function' ? message() : message;
  return typeof given === 'string' ? { message: given } : given;
}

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

    const diagnostic = { code, severity, ...explain(message), start: span.start, end: span.end };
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
  lines: Pick<LineIndex, 'positionAt'>,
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
