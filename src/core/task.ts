/** Long work that yields now and then, so that an editor can pause or abandon it. */
export type Task<Result> = Generator<undefined, Result, undefined>;

export function runToEnd<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Work that is done once, by whichever of those who need it happens to be running. */
export function shared<Result>(task: Task<Result>): () => Task<Result> {
  let step: IteratorResult<undefined, Result> | undefined;
  return function* () {
    while (!step?.done) {
      step = task.next();
      if (!step.done) yield;
    }
    return step.value;
  };
}
