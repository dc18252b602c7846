/** What can be looped over, indexed and sliced. */

import { keyOf } from '../machine/dictionaries';
import { splice } from '../machine/lists';
import type { Machine } from '../machine/machine';
import { callMethod, callWith } from '../machine/members';
import { defineClass } from '../machine/natives';
import { andThen, type Job, type Outcome, settle } from '../machine/outcome';
import type { Accessor, Place } from '../machine/program';
import type { Scope } from '../machine/scope';
import { Thrown } from '../machine/signals';
import { joinTexts, sliceText, splitText } from '../machine/text';
import { firstOf, unknownElement } from '../machine/unknowns';
import {
  type Class,
  type Dictionary,
  type Instance,
  instanceOf,
  listOf,
  NOTHING,
  slotOf,
  type Taint,
  tainted,
  taintOf,
  type Unknown,
  type Value,
  valueIn,
} from '../machine/values';
import { exceptionClasses, raise } from './errors';
import { int } from './numbers';
import { reprOf } from './repr';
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

export function element(container: Value, given: Value, scope: Scope): Outcome<Place> {
  const { machine } = scope;
  if (container.kind === 'unknown')
    return andThen(reprOf(given, scope), ({ chars }) =>
      unknownElement(container, chars, machine.current),
    );
  const key = machine.inputs.known(given);
  if (container.kind === 'dictionary') return entryOf(container, key, scope);
  if (container.kind === 'class' && key.kind === 'text' && enumMembers(container))
    return container.members.own(key.chars) ?? raise('KeyError', key.chars, scope);
  if (isLazy(container, machine))
    return andThen(machine.itemsOf(container, scope), (items) =>
      element(listOf(items), key, scope),
    );
  if (container.kind === 'instance') {
    const use = (name: string, ...values: Value[]): Outcome<Value> =>
      callMethod(container, name, [key, ...values], scope) ??
      raise('TypeError', `this has no ${name}`, scope);
    return { get: () => use('__getitem__'), set: (value) => use('__setitem__', value) };
  }
  if ((container.kind !== 'list' && container.kind !== 'text') || key.kind !== 'number')
    return raise('TypeError', 'this cannot be indexed so', scope);
  const { length } = container.kind === 'list' ? container.items : container.chars;
  const index = key.value < 0 ? key.value + length : key.value;
  if (!(index >= 0 && index < length && Number.isInteger(index)))
    raise('IndexError', 'index out of range', scope);
  if (container.kind === 'list') return { items: container.items, index, taint: key.taint };
  return slotOf(tainted(sliceText(container, index, index + 1), key.taint));
}

/** What each `defaultdict` calls for a key that it lacks. */
export const defaultFactories = new WeakMap<Dictionary, Value>();

function entryOf(dictionary: Dictionary, key: Value, scope: Scope): Accessor {
  const [{ entries }, name] = [dictionary, keyOf(key)];
  const set = (value: Value): Value => {
    scope.machine.allocate(ENTRY_SIZE);
    entries.set(name, { key, value });
    return value;
  };
  const get = (): Outcome<Value> => {
    const [found, factory] = [entries.get(name)?.value, defaultFactories.get(dictionary)];
    if (found) return tainted(found, taintOf(key));
    return factory
      ? andThen(callWith(factory, [], scope), set)
      : raise('KeyError', name.replace('"', ''), scope);
  };
  return { get, set };
}

/** In elements, of which a dictionary's entry takes the memory of several. */
const ENTRY_SIZE = 16;

/** `bounds` are start, stop and step, each of which may be `None`. */
export function slice(container: Value, bounds: readonly Value[], scope: Scope): Outcome<Place> {
  const { machine } = scope;
  if (container.kind === 'unknown') return slice(machine.inputs.text(container), bounds, scope);
  if (isLazy(container, machine))
    return andThen(machine.itemsOf(container, scope), (items) =>
      slice(listOf(items), bounds, scope),
    );
  if (container.kind !== 'list' && container.kind !== 'text')
    return raise('TypeError', 'this cannot be sliced', scope);
  const known = bounds.map((bound) => machine.inputs.known(bound));
  const [start, stop, step = 1] = known.map((bound) =>
    bound.kind === 'number' ? bound.value : undefined,
  );
  if (step === 0) raise('ValueError', 'slice step cannot be zero', scope);
  const { length } = container.kind === 'list' ? container.items : container.chars;
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const clamp = (at: number): number => Math.max(low, Math.min(high, at < 0 ? at + length : at));
  const from = start === undefined ? (step > 0 ? low : high) : clamp(start);
  const to = stop === undefined ? (step > 0 ? high : low) : clamp(stop);
  const count = Math.max(0, Math.ceil((to - from) / step));
  const indexes = (): number[] => Array.from({ length: count }, (_, at) => from + at * step);
  machine.allocate(count);
  if (container.kind === 'text') {
    const text =
      step === 1
        ? sliceText(container, from, from + count)
        : joinTexts(indexes().map((at) => sliceText(container, at, at + 1)));
    // An input that is still empty has no character to carry its taint.
    const taint = known.reduce((all, bound) => all | taintOf(bound), length ? 0 : container.taint);
    return slotOf(tainted(text, taint));
  }
  return {
    get: () =>
      listOf(
        indexes().map((at) => container.items[at] ?? NOTHING),
        container.flavour,
      ),
    set: (value) =>
      andThen(machine.itemsOf(value, scope), (items) => {
        if (step === 1) return splice(container.items, from, count, items, machine);
        if (items.length !== count) raise('ValueError', 'the slice has another length', scope);
        return [...items].map((item, at) => (container.items[from + at * step] = item));
      }),
  };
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
