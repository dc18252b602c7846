/**
 * A half-typed line makes a parser misread its neighbours too. So the line is found by trial, left
 * out and reported, and the rest is read as if it were not there.
 */

import type { Task } from '../../core/task';
import type { SyntaxNode, SyntaxTree } from './tree';

const MOST_SUSPECTS = 6;
const MOST_ATTEMPTS = 40;
/** In characters, so that fewer faults count for more than shorter ones. */
const DAMAGE_OF_A_FAULT = 1000;

/** One try at parsing a piece of a file. */
export abstract class Parse {
  constructor(protected readonly tree: SyntaxTree) {}

  get root(): SyntaxNode {
    return this.tree.root;
  }

  /** Zero if the parser was content. */
  get damage(): number {
    return this.tree.faults.reduce(
      (sum, { start, end }) => sum + DAMAGE_OF_A_FAULT + end - start,
      0,
    );
  }

  /** The lines that may be to blame for the first fault, likeliest first, by their offsets. */
  abstract get suspects(): readonly number[];

  isDamaged({ start, end }: SyntaxNode): boolean {
    return this.tree.faults.some((fault) => start <= fault.start && fault.end <= end);
  }
}

/** `affordable` is how many parses of this piece are worth their time. */
export function* mend<Result extends Parse>(
  parseWithout: (lines: ReadonlySet<number>) => Task<Result>,
  affordable: number,
): Task<{ readonly result: Result; readonly dropped: ReadonlySet<number> }> {
  const mostAttempts = Math.min(affordable, MOST_ATTEMPTS);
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
