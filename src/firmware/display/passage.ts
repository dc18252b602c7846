/** How firmware's writes are grouped, so that a check can tell what belongs together. */

import type { Action } from '../../core/origin';
import type { Span } from '../../core/source';
import type { Taint } from '../machine/values';

/** All that is written from one placing of the cursor to the next. */
export class Stretch {
  /** A mistake has been reported that explains whatever else goes wrong with it. */
  excused = false;
  /** The statement of its first text. */
  opener: Span | undefined;
  /** It holds a value worked out from inputs that nobody has set, which may be absurdly long. */
  isMadeUp = false;

  /** `taint` is what the counter's place depends on. */
  constructor(public taint: Taint) {}
}

/** The text of one call. */
export interface Passage {
  readonly chars: string;
  /** The argument that gave it. */
  readonly source: Span;
  /** The literal that its last character is written in. */
  readonly lastLiteral: Span | undefined;
}

/** What one call sends; of a text, only the characters from one literal, or those from none. */
export class Part implements Action {
  readonly statement: Span;
  /** The bytes themselves depend on an input or a guess. */
  isGuess = false;

  constructor(
    readonly intent: Action['intent'],
    readonly call: Span,
    readonly stretch: Stretch,
    readonly whole?: Passage,
    readonly literal?: Span,
  ) {
    this.statement = literal ?? call;
  }
}
