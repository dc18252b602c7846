import type { Task } from '../core/task';

/** Well inside the 50 ms for which the extension host may be held. */
const SLICE_MS = 15;

/** Works on a task between other events. Undefined if it went out of date on the way. */
export async function runInSlices<Result>(
  task: Task<Result>,
  isStale: () => boolean,
): Promise<Result | undefined> {
  while (!isStale()) {
    const deadline = performance.now() + SLICE_MS;
    do {
      const step = task.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
    await pause();
  }
  // Lets it free what it holds, such as a parser.
  (task as Task<unknown>).return(undefined);
  return undefined;
}

/** Lets the host handle other events. */
export function pause(): Promise<void> {
  return new Promise((resume) => setTimeout(resume, 0));
}
