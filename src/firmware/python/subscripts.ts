/** Indexing and slicing. */

import { keyOf } from '../machine/dictionaries';
import { splice } from '../machine/lists';
import { callMethod, callWith } from '../machine/members';
import { andThen, type Outcome } from '../machine/outcome';
import type { Accessor, Place } from '../machine/program';
import type { Scope } from '../machine/scope';
import { joinTexts, sliceText } from '../machine/text';
import { unknownElement } from '../machine/unknowns';
import {
  type Dictionary,
  listOf,
  NOTHING,
  slotOf,
  tainted,
  taintOf,
  type Value,
} from '../machine/values';
import { raise } from './errors';
import { isLazy } from './iteration';
import { reprOf } from './repr';
import { enumMembers } from './runtime/records';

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
