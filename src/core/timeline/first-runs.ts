import { lastWhere } from '../search';
import type { Nanoseconds } from '../time';

/** The part of a recording that one statement made the first time it ran. */
export interface FirstRun {
  /** Where the statement is; for a block, its closing brace. */
  readonly offset: number;
  readonly firstStep: number;
  readonly endStep: number;
  readonly startTime: Nanoseconds;
  readonly endTime: Nanoseconds;
}

/** Leads from a place in the source to a place in the recording. */
export class FirstRuns {
  /** In source order, which is the order in which statements first run. */
  private readonly runs: FirstRun[] = [];

  hasPassed(offset: number): boolean {
    return offset <= (this.runs[this.runs.length - 1]?.offset ?? -1);
  }

  add(run: FirstRun): void {
    this.runs.push(run);
  }

  /** The last that stands before this offset. */
  before(offset: number): FirstRun | undefined {
    return this.runs[
      lastWhere(this.runs.length, (index) => (this.runs[index]?.offset ?? 0) < offset)
    ];
  }

  at(offset: number): FirstRun | undefined {
    const run = this.before(offset + 1);
    return run?.offset === offset ? run : undefined;
  }
}
