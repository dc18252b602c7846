import type { Reporter } from '../../../core/checks/check';
import {
  type DiagnosticCode,
  type Diagnostics,
  explain,
  type Explanation,
  type Message,
} from '../../../core/diagnostics';
import type { Origin } from '../../../core/origin';
import type { Span } from '../../../core/source';
import type { Sources } from '../../../core/sources';
import { Part, type Stretch } from '../passage';

/** A run sees only the first pass of the main loop, and later ones may bring text into view. */
const SCROLLS = /scroll|marquee|shift_?(?:display|left|right)|display_?shift|move_?(?:left|right)/i;

/** What goes wrong with text after an earlier mistake has displaced it. */
const KNOCK_ON: ReadonlySet<DiagnosticCode> = new Set(['off-screen', 'row-overflow', 'leftover']);
/** Mistakes that a value which the preview made up could cause. */
const NEED_KNOWN_BYTES: ReadonlySet<DiagnosticCode> = new Set([
  'undefined-glyph',
  'invalid-address',
]);

const NOT_INITIALISED =
  'The display has not been initialised, so this text is garbled or lost. ' +
  "Call the library's begin or init first.";

/** Passes on what the checks find in firmware, so that one mistake gives one warning. */
export class Warnings implements Reporter {
  /** The bytes that arrive are not those that were sent, until the next initialisation. */
  private isDerailed = false;
  private hasBeenBusy = false;
  private hasSaidNotInitialised = false;
  private scrolls: boolean | undefined;
  private readonly garbled = new WeakSet<Stretch>();
  /** The first part of each stretch that went wrong, which may go on to grow its underline. */
  private readonly culprits = new WeakMap<Stretch, Part>();

  constructor(
    private readonly sources: Sources,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** For the checks of the bus and the controller. */
  report(code: DiagnosticCode, origin: Origin, message: Message, statement: Span): void {
    const { action } = origin;
    if (!(action instanceof Part)) {
      this.diagnostics.report(code, origin, message, statement);
    } else if (code === 'half-byte' || code === 'not-initialised') {
      this.reportDerailment(code, action, message);
    } else if (this.admits(code, action)) {
      this.warn(code, origin, action, message);
    }
  }

  /** For the checks of the source, whose findings stand whatever reaches the controller. */
  warn(
    code: DiagnosticCode,
    span: Span,
    { call, literal }: { readonly call: Span; readonly literal?: Span | undefined },
    message: Message,
  ): void {
    const located = (): Explanation => {
      const { detail = { kind: 'site' }, ...rest } = explain(message);
      return {
        ...rest,
        detail: { call: bare(call), literal: literal && bare(literal), ...detail },
      };
    };
    this.diagnostics.report(code, span, located, literal ?? call);
  }

  /** The library has initialised the controller. */
  recover(): void {
    this.isDerailed = false;
  }

  private admits(code: DiagnosticCode, part: Part): boolean {
    const { stretch } = part;
    if (this.isDerailed || this.garbled.has(stretch)) return false;
    if (part.isGuess && NEED_KNOWN_BYTES.has(code)) return false;
    if (code === 'off-screen' && this.mayScroll) return false;
    if (code === 'undefined-glyph') return true;
    if (code === 'busy') {
      this.hasBeenBusy = true;
      this.garbled.add(stretch);
      return true;
    }
    if (stretch.excused && KNOCK_ON.has(code)) return false;
    if (code === 'off-screen' || code === 'leftover') return !this.culprits.has(stretch);
    if (!this.culprits.has(stretch)) this.culprits.set(stretch, part);
    return this.culprits.get(stretch) === part;
  }

  private reportDerailment(code: DiagnosticCode, part: Part, message: Message): void {
    this.garbled.add(part.stretch);
    if (code === 'half-byte') this.isDerailed = true;
    // Stray instructions before the initialisation do no harm, since it resets the controller.
    if (!part.whole || this.hasBeenBusy || this.hasSaidNotInitialised) return;
    this.hasSaidNotInitialised = true;
    const { call } = part;
    this.warn('not-initialised', call, { call }, code === 'half-byte' ? NOT_INITIALISED : message);
  }

  private get mayScroll(): boolean {
    return (this.scrolls ??= this.sources.files.some(({ text }) => SCROLLS.test(text)));
  }
}

/** A span may be a whole syntax tree, which a diagnostic must not keep alive. */
export function bare({ start, end }: Span): Span {
  return { start, end };
}
