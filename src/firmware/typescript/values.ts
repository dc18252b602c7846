/** JavaScript's values, and how one kind turns into another. */

import type { Machine } from '../machine/machine';
import { callMethod } from '../machine/members';
import { defineClass } from '../machine/natives';
import { andThen, mapInOrder, type Outcome } from '../machine/outcome';
import { Scope } from '../machine/scope';
import { Thrown } from '../machine/signals';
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
} from '../machine/values';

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
    return number(Number(value.state.date));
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
      return joined(value.items, textOf(','), scope);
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

export const errorClass = (machine: Machine): Class =>
  defineClass<Text>(machine, {
    name: 'Error',
    create: (call) => call.text(0),
    methods: { toString: (message: Text) => joinTexts([textOf('Error: '), message]) },
    properties: { message: { get: (message) => message } },
  });

/** What the engine would throw. If nothing catches it, the statement is skipped and listed. */
export function fail(message: string, { machine }: Pick<Scope, 'machine'>): never {
  throw new Thrown(
    instanceOf(machine.once(errorClass), textOf(message)),
    `what would throw: ${message}`,
  );
}
