/** `zip` and `enumerate`, which make each row as it is asked for, since a source may be endless. */

import { andThen, mapInOrder, type Outcome } from '../machine/outcome';
import type { Scope } from '../machine/scope';
import { listOf, type Value } from '../machine/values';
import { lazyOf, valuesOf } from './iteration';

export function zipped(sources: readonly Value[], scope: Scope): Outcome<Value> {
  const { machine } = scope;
  function* rows(columns: readonly Iterator<Value>[]): Generator<Value> {
    while (columns.length > 0) {
      const row: Value[] = [];
      for (const column of columns) {
        const step = column.next();
        if (step.done) return;
        row.push(step.value);
      }
      machine.work(1);
      yield listOf(row, 'tuple');
    }
  }
  return andThen(
    mapInOrder(sources, (source) => valuesOf(source, scope)),
    (all) => {
      const made = rows(all.map((values) => values[Symbol.iterator]()));
      // Without `return`, so that a loop which is left early does not close it.
      return lazyOf({ [Symbol.iterator]: () => ({ next: () => made.next() }) }, machine);
    },
  );
}
