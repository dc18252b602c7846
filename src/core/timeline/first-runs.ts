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

const FIELDS = 5;

/** Leads from a place in the source to a place in the recording. */
export class FirstRuns {
  /** The fields of each run in turn, and the runs in source order, which is the order they ran in. */
  private numbers = new Float64Array(64 * FIELDS);
  private count = 0;
  private latestOffset = -1;

  hasPassed(offset: number): boolean {
    return offset <= this.latestOffset;
  }

  add({ offset, firstStep, endStep, startTime, endTime }: FirstRun): void {
    const at = FIELDS * this.count++;
    if (at === this.numbers.length) {
      const full = this.numbers;
      (this.numbers = new Float64Array(2 * at)).set(full);
    }
    const { numbers } = this;
    numbers[at] = offset;
    numbers[at + 1] = firstStep;
    numbers[at + 2] = endStep;
    numbers[at + 3] = startTime;
    numbers[at + 4] = endTime;
    this.latestOffset = offset;
  }

  /** The last that stands before this place. */
  before(place: number): FirstRun | undefined {
    const { numbers } = this;
    const index = lastWhere(this.count, (run) => (numbers[run * FIELDS] ?? 0) < place);
    if (index < 0) return undefined;
    const [offset = 0, firstStep = 0, endStep = 0, startTime = 0, endTime = 0] = numbers.slice(
      index * FIELDS,
      (index + 1) * FIELDS,
    );
    return { offset, firstStep, endStep, startTime, endTime };
  }

  at(offset: number): FirstRun | undefined {
    const run = this.before(offset + 1);
    return run?.offset === offset ? run : undefined;
  }
}
