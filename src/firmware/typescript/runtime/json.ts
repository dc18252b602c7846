import type { Machine } from '../../machine/machine';
import type { Body } from '../../machine/natives';
import { textOf } from '../../machine/text';
import { askedBy } from '../../machine/unknowns';
import { boolOf, DOUBLE, listOf, type Value } from '../../machine/values';
import { fail } from '../errors';
import { entriesOf, NULL, number, objectOf } from '../values';

/** The engine's own value for one of the firmware's. */
export function plainOf(value: Value, machine: Machine): unknown {
  machine.work(1);
  if (value.kind === 'text') return value.chars;
  if (value.kind === 'number') return value.type === DOUBLE ? value.value : value.value !== 0;
  if (value.kind === 'list') return value.items.map((item) => plainOf(item, machine));
  if (value.kind !== 'instance') return value === NULL ? null : undefined;
  return Object.fromEntries(entriesOf(value).map(([name, item]) => [name, plainOf(item, machine)]));
}

function valueOf(plain: unknown, machine: Machine): Value {
  if (typeof plain === 'string') return textOf(plain);
  if (typeof plain === 'number') return number(plain);
  if (typeof plain === 'boolean') return boolOf(plain);
  if (Array.isArray(plain)) return listOf(plain.map((item) => valueOf(item, machine)));
  if (!plain) return NULL;
  return objectOf(
    Object.entries(plain).map(([name, item]) => [name, valueOf(item, machine)]),
    machine,
  );
}

export const JSON_FUNCTIONS: Readonly<Record<string, Body>> = {
  stringify: (call) =>
    textOf(JSON.stringify(plainOf(call.value(0), call.machine) ?? null), call.taint),
  parse(call) {
    const text = call.value(0);
    // What comes from outside has parts that are inputs of their own.
    if (text.kind !== 'text' || text.taint) return askedBy(call, 'JSON.parse');
    call.machine.allocate(text.chars.length);
    try {
      return valueOf(JSON.parse(text.chars), call.machine);
    } catch (error) {
      if (error instanceof SyntaxError) fail('a text that is not JSON', call);
      throw error;
    }
  },
};
