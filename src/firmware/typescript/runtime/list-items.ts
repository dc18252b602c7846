/** The items with which a call makes a new list. */

import type { Call } from '../../machine/call';
import { callWith } from '../../machine/members';
import { andThen, mapInOrder, type Outcome } from '../../machine/outcome';
import { NOTHING, type Value, valueIn } from '../../machine/values';
import { number, toNumber } from '../values';

/** From a length, something like an array, or anything that can be looped over. */
export function itemsFrom(call: Call): Outcome<Value[]> {
  const source = call.value(0);
  const size = source.kind === 'instance' ? source.fields.get('length') : undefined;
  if (source.kind === 'number' || size) {
    const length = Math.max(0, toNumber(size ? valueIn(size) : source, call).value || 0);
    call.machine.allocate(length);
    return Array.from({ length }, () => NOTHING);
  }
  return call.has(0)
    ? andThen(call.machine.itemsOf(source, call.scope), (items) => [...items])
    : [];
}

/** As `Array.from`, whose second argument maps them. */
export function mappedItemsFrom(call: Call): Outcome<Value[]> {
  return andThen(itemsFrom(call), (items) =>
    call.has(1)
      ? mapInOrder(items, (item, at) => callWith(call.value(1), [item, number(at)], call.scope))
      : items,
  );
}

/** With the items of each list in its place. */
export function flattened(values: readonly Value[], { machine }: Call): Value[] {
  machine.allocate(
    values.reduce((count, value) => count + (value.kind === 'list' ? value.items.length : 1), 0),
  );
  return values.flatMap((value) => (value.kind === 'list' ? value.items : [value]));
}
