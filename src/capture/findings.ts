import type { Reporter } from '../core/checks/check';
import { type DiagnosticCode, explain, type Message } from '../core/diagnostics';
import type { Action, Origin } from '../core/origin';

/** A mistake, where it first happens. */
export interface Finding {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly edge: number;
  count: number;
}

/** Beyond this many wordings of one code, the rest are counted with the last. */
const MOST_WORDINGS = 20;
/** Their wording varies with each measurement, but the mistake is one. */
const ONCE: ReadonlySet<DiagnosticCode> = new Set(['busy']);

interface Kind {
  readonly byMessage: Map<string, Finding>;
  latest: Finding | undefined;
  action: Action | undefined;
}

/** A host repeats its mistakes on every pass of its loop, so each is kept once, with a count. */
export class Findings implements Reporter {
  private readonly kinds = new Map<DiagnosticCode, Kind>();

  constructor(private readonly isProven: (code: DiagnosticCode, origin: Origin) => boolean) {}

  get all(): Finding[] {
    return [...this.kinds.values()].flatMap(({ byMessage }) => [...byMessage.values()]);
  }

  report(code: DiagnosticCode, origin: Origin, message: Message): void {
    if (!this.isProven(code, origin)) return;
    const kind = this.kinds.get(code) ?? {
      byMessage: new Map<string, Finding>(),
      latest: undefined,
      action: undefined,
    };
    this.kinds.set(code, kind);
    if (origin.action === kind.action && !ONCE.has(code)) return;
    kind.action = origin.action;
    if (!kind.latest || (!ONCE.has(code) && kind.byMessage.size < MOST_WORDINGS)) {
      const words = explain(message).message;
      kind.latest = kind.byMessage.get(words) ?? {
        code,
        message: words,
        edge: origin.start,
        count: 0,
      };
      kind.byMessage.set(words, kind.latest);
    }
    kind.latest.count++;
  }
}
