/** What can be looped over, counted and unpacked. */

import type { Machine } from '../machine/machine';
import { callMethod } from '../machine/members';
import { defineClass } from '../machine/natives';
import { andThen, type Job, type Outcome, settle } from '../machine/outcome';
import type { Place } from '../machine/program';
import type { Scope } from '../machine/scope';
import { Thrown } from '../machine/signals';
import { splitText } from '../machine/text';
import { firstOf, unknownElement } from '../machine/unknowns';
import {
  type Class,
  type Instance,
  instanceOf,
  listOf,
  slotOf,
  type Taint,
  type Unknown,
  type Value,
  valueIn,
} from '../machine/values';
import { exceptionClasses, raise } from './errors';
import { int } from './numbers';
import { enumMembers } from './runtime/records';

/** A `range`, or an iterator, whose items are made as they are asked for. */
interface Lazy extends Instance {
  readonly state: { readonly items: Iterable<Value>; readonly length?: number | undefined };
}

const lazyClass = (machine: Machine): Class =>
  defineClass(machine, { name: 'iterator', create: () => null, methods: {} });

export function lazyOf(items: Iterable<Value>, machine: Machine, length?: number): Value {
  return instanceOf(machine.once(lazyClass), { items, length });
}

export function isLazy(value: Value, machine: Machine): value is Lazy {
  return value.kind === 'instance' && value.class === machine.once(lazyClass);
}

export function rangeOf(
  start: number,
  stop: number,
  step: number,
  taint: Taint,
  machine: Machine,
): Value {
  const length = Math.max(0, Math.ceil((stop - start) / step));
  const items = {
    *[Symbol.iterator]() {
      for (let at = 0; at < length; at++) yield int(start + at * step, taint);
    },
  };
  return lazyOf(items, machine, length);
}

export function valuesOf(value: Value, scope: Scope): Outcome<Iterable<Value>> {
  if (value.kind === 'list') return value.items;
  if (value.kind === 'text') return splitText(value, '');
  if (value.kind === 'dictionary') return Array.from(value.entries.values(), ({ key }) => key);
  if (value.kind === 'unknown') return itemsOfUnknown(value, scope.machine);
  const members = enumMembers(value);
  if (members) return members;
  if (isLazy(value, scope.machine))
    return { [Symbol.iterator]: () => value.state.items[Symbol.iterator]() };
  const own =
    callMethod(value, '__iter__', [], scope) ??
    raise('TypeError', 'this cannot be looped over', scope);
  return andThen(own, (items) =>
    items === value ? remainingItems(value, scope) : valuesOf(items, scope),
  );
}

const wholes = new WeakMap<Value, Value>();

/** It may be a list or a text, which only a value that is given for it can tell. */
function itemsOfUnknown(whole: Unknown, { inputs }: Machine): Value[] {
  if (inputs.isGiven(whole)) return splitText(inputs.text(whole), '');
  const first = firstOf(whole);
  wholes.set(first, whole);
  return [first];
}

/** A driver that takes the code of each character of an unknown text makes an input of that text. */
export function wholeOf(character: Value): Value {
  return wholes.get(character) ?? character;
}

/** A generator or an iterator that would go on for ever gives this many. */
export const MOST_GENERATED = 2000;

/** Of an object with `__next__`. */
function* remainingItems(iterator: Value, scope: Scope): Job<Value[]> {
  const { machine } = scope;
  const items: Value[] = [];
  try {
    for (
      let next;
      items.length < MOST_GENERATED && (next = callMethod(iterator, '__next__', [], scope));
    )
      items.push(yield* settle(next));
  } catch (error) {
    const end = machine.once(exceptionClasses).get('StopIteration');
    if (!(error instanceof Thrown && error.value.kind === 'instance' && error.value.class === end))
      throw error;
  }
  return items;
}

export function placesOf(value: Value, scope: Scope): Outcome<Iterable<Place>> {
  return andThen<Iterable<Value>, Iterable<Place>>(valuesOf(value, scope), (values) => ({
    *[Symbol.iterator]() {
      for (const item of values) yield slotOf(item);
    },
  }));
}

export function lengthOf(value: Value, scope: Scope): Outcome<Value> {
  const { machine } = scope;
  if (value.kind === 'unknown') return lengthOf(machine.inputs.text(value), scope);
  if (value.kind === 'text') return int(Array.from(value.chars).length, value.taint);
  if (value.kind === 'list') return int(value.items.length);
  if (value.kind === 'dictionary') return int(value.entries.size);
  const members = enumMembers(value);
  if (members) return int(members.length);
  if (isLazy(value, machine) && value.state.length !== undefined) return int(value.state.length);
  return callMethod(value, '__len__', [], scope) ?? raise('TypeError', 'this has no length', scope);
}

/** The values for `a, b = ...`, of which there must be so many unless one is starred. */
export function unpacked(
  value: Value,
  count: number,
  star: number,
  scope: Scope,
): Outcome<Value[]> {
  const { machine } = scope;
  if (value.kind === 'unknown')
    return Array.from({ length: count }, (_, at) =>
      valueIn(unknownElement(value, String(at), machine.current)),
    );
  return andThen(machine.itemsOf(value, scope), (items) => {
    const spare = items.length - count;
    if (star < 0 ? spare !== 0 : spare < -1)
      raise('ValueError', `${items.length} values to unpack into ${count}`, scope);
    return star < 0
      ? [...items]
      : [
          ...items.slice(0, star),
          listOf(items.slice(star, star + spare + 1)),
          ...items.slice(star + spare + 1),
        ];
  });
}
