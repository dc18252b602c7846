/**
 * Most of a program is arithmetic, which a generator for each operation would slow many times over.
 * So an operation returns its result if it can, and a `Job` only if it has to run the user's code.
 */

import type { Task } from '../../core/task';

export type Job<Result> = Task<Result>;
export type Outcome<Result> = Result | Job<Result>;

export function isJob<Result>(outcome: Outcome<Result>): outcome is Job<Result> {
  return (outcome as Partial<Job<Result>> | undefined)?.next !== undefined;
}

export function* settle<Result>(outcome: Outcome<Result>): Job<Result> {
  return isJob(outcome) ? yield* outcome : outcome;
}

export function andThen<First, Result>(
  outcome: Outcome<First>,
  next: (first: First) => Outcome<Result>,
): Outcome<Result> {
  return isJob(outcome) ? chain(outcome, next) : next(outcome);
}

function* chain<First, Result>(
  job: Job<First>,
  next: (first: First) => Outcome<Result>,
): Job<Result> {
  const outcome = next(yield* job);
  return isJob(outcome) ? yield* outcome : outcome;
}

export function mapInOrder<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Outcome<Result>,
): Outcome<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    const outcome = work(item, results.length);
    if (isJob(outcome)) return mapRest(items, work, results, outcome);
    results.push(outcome);
  }
  return results;
}

function* mapRest<Item, Result>(
  items: readonly Item[],
  work: (item: Item, index: number) => Outcome<Result>,
  results: Result[],
  pending: Job<Result>,
): Job<Result[]> {
  results.push(yield* pending);
  for (const item of items.slice(results.length)) {
    const outcome = work(item, results.length);
    results.push(isJob(outcome) ? yield* outcome : outcome);
  }
  return results;
}
