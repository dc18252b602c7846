/** The ways in which running firmware is cut short. */

import { LimitError } from '../../core/limits';
import type { Span } from '../../core/source';
import type { Note } from '../run';

import type { Value } from './values';

/** Ends the run, keeping the screen so far. */
export class Stop extends Error {
  constructor(
    readonly note?: Note,
    /** The loop that would have gone on for ever, whatever the inputs. */
    readonly endless?: Span,
  ) {
    super(note?.message);
  }
}

/** The statement cannot be run, so it is skipped and listed. The message completes "Skipped: ". */
export class Unsupported extends Error {}

/** An exception of the firmware's own. */
export class Thrown extends Error {
  constructor(
    readonly value: Value,
    message: string,
    /** The firmware threw it itself, so it ends the run if nothing catches it. */
    readonly deliberate = false,
  ) {
    super(message);
  }
}

/** A limit that the source passed before it could be run. */
export class ReadingLimit extends LimitError {
  constructor(
    message: string,
    readonly source: Span,
  ) {
    super(message);
  }
}
