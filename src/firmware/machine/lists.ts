import { checkSize } from './limits';
import type { Machine } from './machine';
import { type Job, type Outcome, settle } from './outcome';
import type { Value } from './values';

/** Changes a list in place, within the limits, and gives what was taken out. */
export function splice(
  items: Value[],
  start: number,
  count: number,
  added: readonly Value[],
  machine: Machine,
): Value[] {
  checkSize(items.length + added.length - count);
  machine.allocate(added.length);
  machine.activity.changes++;
  const fresh = added === items ? [...added] : added;
  const tail = items.splice(start);
  machine.work(tail.length >> 6);
  for (const item of fresh) items.push(item);
  for (const item of tail.slice(count)) items.push(item);
  return tail.slice(0, count);
}

/** A stable sort whose comparison may run the user's code. */
export function* sorted<Item>(
  items: readonly Item[],
  isAfter: (a: Item, b: Item) => Outcome<boolean>,
  machine: Machine,
): Job<Item[]> {
  if (items.length < 2) return [...items];
  const half = items.length >> 1;
  const left = (yield* sorted(items.slice(0, half), isAfter, machine)).reverse();
  const right = (yield* sorted(items.slice(half), isAfter, machine)).reverse();
  const merged: Item[] = [];
  machine.work(items.length);
  if (machine.shouldPause) yield;
  for (
    let [a, b] = [left.at(-1), right.at(-1)];
    a !== undefined && b !== undefined;
    [a, b] = [left.at(-1), right.at(-1)]
  )
    merged.push(...((yield* settle(isAfter(a, b))) ? right : left).splice(-1));
  return [...merged, ...left.reverse(), ...right.reverse()];
}
