/** Identity, equality and order of Python's built-in values. */

import { keyOf } from '../machine/dictionaries';
import { checkSize } from '../machine/limits';
import type { Scope } from '../machine/scope';
import { exactOf, type List, type Value } from '../machine/values';
import { raise } from './errors';

export function isSame(left: Value, right: Value): boolean {
  if (left.kind === 'number' && right.kind === 'number')
    return left.type === right.type && left.value === right.value;
  return left === right || (left.kind === 'text' && equals(left, right));
}

/** `compared` bounds the work on lists that hold the same list many times over. */
export function equals(left: Value, right: Value, compared = { count: 0 }): boolean {
  checkSize(compared.count++);
  if (left.kind === 'number' && right.kind === 'number')
    return left.value === right.value && left.exact === right.exact;
  if (left.kind === 'text' && right.kind === 'text') return left.chars === right.chars;
  if (left === right) return true;
  if (left.kind === 'list' && right.kind === 'list') {
    if (familyOf(left) !== familyOf(right) || left.items.length !== right.items.length)
      return false;
    if (left.flavour === 'set') return left.items.every(memberTest(right));
    return left.items.every((item, at) => equals(item, right.items[at] ?? item, compared));
  }
  if (left.kind !== 'dictionary' || right.kind !== 'dictionary') return false;
  const isShared = ([key, { value }]: [string, { value: Value }]): boolean =>
    equals(value, right.entries.get(key)?.value ?? right, compared);
  return left.entries.size === right.entries.size && [...left.entries].every(isShared);
}

function familyOf({ flavour }: List): List['flavour'] {
  return flavour === 'bytearray' ? 'bytes' : flavour;
}

export function memberTest({ items }: List): (item: Value) => boolean {
  const keys = new Set(items.map(keyOf));
  return (item) => keys.has(keyOf(item));
}

/** Negative if `left` comes first. */
export function orderOf(givenLeft: Value, givenRight: Value, scope: Scope): number {
  const [left, right] = [
    scope.machine.inputs.known(givenLeft),
    scope.machine.inputs.known(givenRight),
  ];
  if (left.kind === 'number' && right.kind === 'number')
    return left.value === right.value
      ? Number(exactOf(left) - exactOf(right))
      : left.value - right.value;
  if (left.kind === 'text' && right.kind === 'text')
    return Number(left.chars > right.chars) - Number(left.chars < right.chars);
  if (left.kind !== 'list' || right.kind !== 'list')
    return raise('TypeError', 'these values have no order', scope);
  const at = left.items.findIndex((item, index) => !equals(item, right.items[index] ?? item));
  const [a, b] = [left.items[at], right.items[at]];
  return a && b ? orderOf(a, b, scope) : left.items.length - right.items.length;
}
