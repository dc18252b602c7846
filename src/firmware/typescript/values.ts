/** JavaScript's values, and how one kind turns into another. */

import type { Moment } from '../machine/calendar';
import type { Call } from '../machine/call';
import type { Machine } from '../machine/machine';
import { callMethod } from '../machine/members';
import { andThen, mapInOrder, type Outcome } from '../machine/outcome';
import { Scope } from '../machine/scope';
import { EMPTY, joinTexts, textOf } from '../machine/text';
import {
  type Class,
  DOUBLE,
  type Instance,
  instanceOf,
  type Nothing,
  numberOf,
  type NumberValue,
  slotOf,
  type Taint,
  taintOf,
  type Text,
  type Value,
  valueIn,
} from '../machine/values';
import { decoded } from './encodings';

/** `undefined` is the machine's own nothing. */
export const NULL: Nothing = { kind: 'nothing' };

export function number(value: number, taint: Taint = 0): NumberValue {
  return numberOf(value, DOUBLE, taint);
}

const objectClass = (machine: Machine): Class => ({
  kind: 'class',
  name: 'Object',
  bases: [],
  members: new Scope(machine),
});

export function objectOf(entries: Iterable<readonly [string, Value]>, machine: Machine): Instance {
  const object = instanceOf(machine.once(objectClass));
  for (const [name, value] of entries) object.fields.set(name, slotOf(value));
  machine.allocate(OBJECT_SIZE);
  return object;
}

/** In elements, so that making objects without end meets the limit on memory. */
const OBJECT_SIZE = 32;

export function toNumber(given: Value, { machine }: Pick<Scope, 'machine'>): NumberValue {
  const value = machine.inputs.known(given);
  if (value.kind === 'number') return value;
  if (
    value.kind === 'instance' &&
    typeof value.state === 'object' &&
    value.state &&
    'date' in value.state
  )
    return number(Number(value.state.date), (value.state as Moment).taint);
  return number(
    value.kind === 'text' ? Number(value.chars) : value === NULL ? 0 : NaN,
    taintOf(value),
  );
}

export function toText(given: Value, scope: Scope): Outcome<Text> {
  const value = scope.machine.inputs.known(given);
  switch (value.kind) {
    case 'text':
      return value;
    case 'number':
      return textOf(
        String(value.type.name === 'bool' ? value.value !== 0 : value.value),
        value.taint,
      );
    case 'nothing':
      return textOf(value === NULL ? 'null' : 'undefined');
    case 'list':
      return decoded(value, scope) ?? joined(value.items, textOf(','), scope);
    default: {
      const own = callMethod(value, 'toString', [], scope);
      return own ? andThen(own, (text) => toText(text, scope)) : textOf('[object Object]');
    }
  }
}

export function joined(items: readonly Value[], separator: Text, scope: Scope): Outcome<Text> {
  scope.machine.work(items.length >> 2);
  const texts = mapInOrder(items, (item) =>
    item.kind === 'nothing' ? EMPTY : toText(item, scope),
  );
  return andThen(texts, (all) => joinTexts(all, separator));
}

/** An object's own names and values. Those that are indices come first, in their order. */
export function entriesOf(value: Value): [string, Value][] {
  if (value.kind === 'list') return value.items.map((item, at) => [String(at), item]);
  if (value.kind !== 'instance') return [];
  const rank = (name: string): number =>
    /^(?:0|[1-9]\d{0,8})$/.test(name) ? Number(name) : 2 ** 32;
  return Array.from(value.fields, ([name, slot]): [string, Value] => [name, valueIn(slot)]).sort(
    ([a], [b]) => rank(a) - rank(b),
  );
}

/** Of a value that is kept as a list or a dictionary. */
export function classNameOf(value: Value): string | undefined {
  if (value.kind === 'dictionary') return 'Map';
  return value.kind === 'list'
    ? (value.typed?.name ?? (value.flavour === 'set' ? 'Set' : 'Array'))
    : undefined;
}

export function numbersIn(call: Call): number[] {
  return call.values.map((value) => toNumber(value, call).value);
}
