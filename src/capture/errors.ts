/** A capture that cannot be shown at all. The message names the cause, to follow a colon. */
export class CaptureError extends Error {}

/** Nothing in the file says how far apart its samples are, which the user may know. */
export class MissingRate extends CaptureError {}

/** Reading cannot go on, but what came before stands. The message is worded like the above. */
export class Damage extends Error {
  constructor(
    message: string,
    /** Counted from 0. */
    readonly line = 0,
  ) {
    super(message);
  }
}
