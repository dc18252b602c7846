/** The built-in functions that make a sequence or go through one. */

import type { Call } from '../../machine/call';
import { callWith } from '../../machine/members';
import type { Body } from '../../machine/natives';
import { andThen, type Job, mapInOrder, type Outcome, settle } from '../../machine/outcome';
import type { Scope } from '../../machine/scope';
import { boolOf, listOf, NOTHING, taintOf, type Value } from '../../machine/values';
import { raise } from '../errors';
import { isLazy, lazyOf, rangeOf, valuesOf } from '../iteration';
import { int } from '../numbers';
import { operatorOf } from '../operators';
import { sortedBy } from './collection-methods';
import { itemsGiven } from './conversions';

function overItems(work: (items: Value[], call: Call) => Outcome<Value>, which = 0): Body {
  return (call) => andThen(itemsGiven(call, which), (items) => work(items, call));
}

function extreme(isGreatest: boolean): Body {
  return (call) =>
    andThen(
      andThen(call.given.length > 1 ? call.values : itemsGiven(call), (items) =>
        sortedBy(items, call, isGreatest),
      ),
      (items) =>
        items[0] ??
        call.named.get('default')?.value ??
        raise('ValueError', 'the sequence is empty', call),
    );
}

function testing(quantifier: 'some' | 'every'): Body {
  return overItems((items, { machine }) =>
    boolOf(
      items[quantifier]((item) => machine.isTrue(item)),
      items.reduce((taint, item) => taint | taintOf(item), 0),
    ),
  );
}

function* sum(items: Value[], call: Call): Job<Value> {
  const add = operatorOf('+');
  let total = call.argument([1, 'start'])?.value ?? int(0);
  for (const item of items) total = yield* settle(add(total, item, call.scope));
  return total;
}

/** Makes each row as it is asked for, since a source may be endless. */
function zipped(sources: readonly Value[], scope: Scope): Outcome<Value> {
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

export const SEQUENCE_FUNCTIONS: Readonly<Record<string, Body>> = {
  min: extreme(false),
  max: extreme(true),
  sum: overItems(sum),
  any: testing('some'),
  all: testing('every'),
  sorted: overItems((items, call) => andThen(sortedBy(items, call), (all) => listOf(all))),
  reversed: overItems((items) => listOf(items.reverse())),
  enumerate: (call) =>
    zipped(
      [rangeOf(call.number([1, 'start']), Infinity, 1, 0, call.machine), call.value(0)],
      call.scope,
    ),
  zip: (call) => zipped(call.values, call.scope),
  map: (call) =>
    andThen(zipped(call.values.slice(1), call.scope), (rows) =>
      andThen(call.machine.itemsOf(rows, call.scope), (all) =>
        andThen(
          mapInOrder(all, (row) =>
            callWith(call.value(0), row.kind === 'list' ? row.items : [], call.scope),
          ),
          (results) => listOf(results),
        ),
      ),
    ),
  filter: overItems(
    (items, call) =>
      andThen(
        mapInOrder(items, (item) =>
          call.has(0) ? callWith(call.value(0), [item], call.scope) : item,
        ),
        (tests) => listOf(items.filter((_, at) => call.machine.isTrue(tests[at] ?? NOTHING))),
      ),
    1,
  ),
  'range xrange'(call) {
    const [start, stop] = call.has(1) ? [call.number(0), call.number(1)] : [0, call.number(0)];
    return rangeOf(
      start,
      stop,
      call.number(2, 1) || raise('ValueError', 'range() with a step of 0', call),
      call.taint,
      call.machine,
    );
  },
  iter: (call) =>
    andThen(valuesOf(call.value(0), call.scope), (values) => {
      const iterator = values[Symbol.iterator]();
      return lazyOf({ [Symbol.iterator]: () => iterator }, call.machine);
    }),
  next(call) {
    const source = call.value(0);
    const step = isLazy(source, call.machine)
      ? source.state.items[Symbol.iterator]().next()
      : undefined;
    const value =
      step && !step.done ? step.value : source.kind === 'list' ? source.items.shift() : undefined;
    return value ?? call.given[1]?.value ?? raise('StopIteration', 'no more items', call);
  },
};
