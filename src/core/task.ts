/** Long work that yields now and then, so that an editor can pause or abandon it. */
export type Task<Result> = Generator<undefined, Result, undefined>;

export function runToEnd<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
