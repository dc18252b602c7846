/**
 * A half-typed line makes a parser misread its neighbours too. So the line is found by trial, left
 * out and reported, and the rest is read as if it were not there.
 */

import type { Task } from '../../core/task';

export interface Attempt {
  /** Zero if the parser was content. */
  readonly damage: number;
  /** The lines that may be to blame for the first fault, likeliest first. */
  readonly suspects: readonly number[];
}

const MOST_SUSPECTS = 6;

export function* mend<Result extends Attempt>(
  parseWithout: (lines: ReadonlySet<number>) => Task<Result>,
  mostAttempts: number,
): Task<{ readonly result: Result; readonly dropped: ReadonlySet<number> }> {
  let dropped: ReadonlySet<number> = new Set();
  let result = yield* parseWithout(dropped);
  for (let attempts = 1; result.damage > 0 && attempts < mostAttempts;) {
    const [before, known] = [result, dropped];
    const suspects = [...new Set(result.suspects)].filter((line) => !known.has(line));
    for (const line of suspects.slice(0, MOST_SUSPECTS)) {
      const without = new Set([...known, line]);
      const attempt = yield* parseWithout(without);
      attempts++;
      if (attempt.damage < result.damage) [result, dropped] = [attempt, without];
      if (result.damage === 0) break;
    }
    if (result === before) break;
  }
  return { result, dropped };
}
