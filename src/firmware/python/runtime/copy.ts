import { dictionaryOf } from '../../machine/dictionaries';
import type { Machine } from '../../machine/machine';
import type { Body } from '../../machine/natives';
import { slotOf, type Value, valueIn } from '../../machine/values';
import { enumMembers } from './records';

/** A deep copy keeps those that it has made in `copies`, since an object may lead back to itself. */
function copyOf(value: Value, machine: Machine, copies?: Map<Value, Value>): Value {
  const made = copies?.get(value);
  if (made) return made;
  const part = (item: Value): Value => {
    machine.work(1);
    return copies ? copyOf(item, machine, copies) : item;
  };
  if (value.kind === 'list') {
    const items: Value[] = [];
    const copy = { ...value, items };
    copies?.set(value, copy);
    for (const item of value.items) items.push(part(item));
    return copy;
  }
  if (value.kind === 'dictionary') {
    const copy = dictionaryOf();
    copies?.set(value, copy);
    for (const [name, entry] of value.entries)
      copy.entries.set(name, { ...entry, value: part(entry.value) });
    return copy;
  }
  if (value.kind !== 'instance' || enumMembers(value.class)) return value;
  const copy = { ...value, fields: new Map(value.fields) };
  copies?.set(value, copy);
  for (const [name, slot] of value.fields) copy.fields.set(name, slotOf(part(valueIn(slot))));
  return copy;
}

export const COPY: Readonly<Record<string, Body>> = {
  copy: (call) => copyOf(call.value(0), call.machine),
  deepcopy: (call) => copyOf(call.value(0), call.machine, new Map()),
};
