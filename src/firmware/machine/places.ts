import type { Outcome } from './outcome';
import type { Place } from './program';
import type { Scope } from './scope';
import { type Slot, tainted, type Value, valueIn } from './values';

export function isSlot(place: Place): place is Slot {
  return 'items' in place;
}

export function read(place: Place): Outcome<Value> {
  return isSlot(place) ? valueIn(place) : place.get();
}

export function write(place: Place, given: Value, scope: Scope): Outcome<unknown> {
  const { machine } = scope;
  const value = tainted(given, machine.control);
  const old = isSlot(place) ? valueIn(place) : undefined;
  const isSame = old?.kind === 'number' && value.kind === 'number' && old.value === value.value;
  if (!isSame) machine.activity.changes++;
  return isSlot(place) ? machine.language.store(place, value, scope) : place.set(value);
}
