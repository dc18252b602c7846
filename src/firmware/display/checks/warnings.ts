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
import type { Nanoseconds } from '../../../core/time';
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

const BEGIN_DOES_IT = "The library's begin or init does that, given the module's size.";
const NOT_INITIALISED =
  'The display has not been initialised, so this text is garbled or lost. ' +
  "Call the library's begin or init first.";

/** Passes on what the checks find in firmware, so that one mistake gives one warning. */
export class Warnings implements Reporter {
  /** The bytes that arrive are not those that were sent, until the next initialisation. */
  private isDerailed = true;
  /** The end of the latest busy spell that was reported. */
  private reportedSpell: Nanoseconds | undefined;
  private hasSaidNotInitialised = false;
  private scrolls: boolean | undefined;
  /** Where each text last began, and how often it has moved by one cell. */
  private readonly paths = new Map<Span, { address: number; steps: number }>();
  private readonly garbled = new WeakSet<Stretch>();
  /** The first part of each stretch that went wrong, which may go on to grow its underline. */
  private readonly culprits = new WeakMap<Stretch, Part>();

  constructor(
    private readonly sources: Sources,
    private readonly diagnostics: Diagnostics,
    private readonly busyUntil: () => Nanoseconds,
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

  /** The first text after a move of the cursor begins at this address. */
  place({ statement }: Part, address: number): void {
    const known = this.paths.get(statement);
    if (!known) this.paths.set(statement, { address, steps: 0 });
    else if (address !== known.address) {
      if (Math.abs(address - known.address) === 1) known.steps++;
      known.address = address;
    }
  }

  /** The library has initialised the controller. */
  recover(): void {
    this.isDerailed = false;
  }

  /** A mistake has been reported that scrambles whatever follows it. */
  derail(): void {
    this.isDerailed = this.hasSaidNotInitialised = true;
  }

  private admits(code: DiagnosticCode, part: Part): boolean {
    const { stretch } = part;
    if (this.isDerailed || this.garbled.has(stretch)) return false;
    if (part.isGuess && NEED_KNOWN_BYTES.has(code)) return false;
    if (code === 'off-screen' && (this.mayScroll || this.glides(stretch))) return false;
    if (stretch.isMadeUp && (code === 'off-screen' || code === 'row-overflow')) return false;
    if (code === 'undefined-glyph') return true;
    if (code === 'busy') {
      const isNew = this.reportedSpell !== this.busyUntil();
      this.reportedSpell = this.busyUntil();
      this.garbled.add(stretch);
      return isNew;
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
    if (!part.whole || this.reportedSpell !== undefined || this.hasSaidNotInitialised) return;
    this.hasSaidNotInitialised = true;
    const { call } = part;
    this.warn(
      'not-initialised',
      call,
      { call },
      code === 'half-byte' ? NOT_INITIALISED : `${explain(message).message} ${BEGIN_DOES_IT}`,
    );
  }

  /** Text that moves a cell at a time is meant to slide off the edge. */
  private glides({ opener }: Stretch): boolean {
    return opener !== undefined && (this.paths.get(opener)?.steps ?? 0) >= 2;
  }

  private get mayScroll(): boolean {
    return (this.scrolls ??= this.sources.files.some(({ text }) => SCROLLS.test(text)));
  }
}

/** A span may be a whole syntax tree, which a diagnostic must not keep alive. */
export function bare({ start, end }: Span): Span {
  return { start, end };
}
