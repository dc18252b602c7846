/** Making a value of a type: for a declaration, an argument, a cast or an assignment. */

import { callMethod, derivesFrom } from '../machine/members';
import { andThen, mapInOrder, type Outcome } from '../machine/outcome';
import type { Scope } from '../machine/scope';
import { Unsupported } from '../machine/signals';
import { unknownOf } from '../machine/unknowns';
import {
  type ArrayType,
  type Class,
  GUESS,
  type Instance,
  instanceOf,
  listOf,
  numberOf,
  type NumberType,
  type Slot,
  slotOf,
  type Type,
  type Value,
  valueIn,
} from '../machine/values';
import { convertNumber, numberAs } from './arithmetic';
import { withRowsBraced } from './braces';
import { targetOf } from './language';
import {
  arrayOf,
  cString,
  leafOf,
  overwriteObject,
  pointerTo,
  referenceFields,
  strideOf,
  unshaped,
} from './memory';
import { constructObject } from './objects';
import { isString } from './runtime/string-class';
import { sizeOf } from './sizes';

/** The initialiser `{}`. */
export const ZEROS: Value = listOf([], 'braces');

export function declare(
  type: Type | undefined,
  value: Value | undefined,
  from: Slot | undefined,
  scope: Scope,
): Outcome<Slot> {
  if (!type) return slotOf(value ?? ZEROS);
  if (type.kind === 'referenceType') {
    if (!value || !bindsTo(type.to, value)) return declare(type.to, value, from, scope);
    if (!from) return slotOf(value, type.to);
    // The methods that are not virtual are those of the reference's class.
    return type.to.kind === 'class' ? { ...from, type: type.to } : from;
  }
  if (!value && type.kind === 'numberType') return slotOf(numberOf(0, type, GUESS), type);
  return andThen(convert(type, value ?? ZEROS, scope), (converted) =>
    // `auto` takes the type of what it is first given.
    slotOf(
      converted,
      type.kind === 'anyType' && converted.kind === 'number' ? converted.type : type,
    ),
  );
}

function bindsTo(type: Type, value: Value): boolean {
  if (type.kind === 'numberType') return value.kind === 'number' && value.type === type;
  if (type.kind === 'class') return isKindOf(value, type);
  return value.kind !== 'list';
}

/** Every modelled display is a `Print`, and some derive from one another. */
export function isKindOf(value: Value, type: Class): boolean {
  if (value.kind !== 'instance') return false;
  const isModel = ({ fields }: Class): boolean => !fields;
  const areDevices = value.state !== undefined && !isString(value.class) && !isString(type);
  return derivesFrom(value.class, type) || (isModel(type) && areDevices);
}

export function store(slot: Slot, value: Value, scope: Scope): Outcome<unknown> {
  const { items, index, type } = slot;
  if (type?.kind === 'numberType' && value.kind === 'number')
    return (items[index] = convertNumber(value, type));
  const old = valueIn(slot);
  if (old.kind === 'instance' && value.kind !== 'unknown') return assignObject(old, value, scope);
  if (type?.kind === 'arrayType') throw new Unsupported('an assignment to an array');
  return andThen(
    type ? convert(type, value, scope) : value,
    (converted) => (items[index] = converted),
  );
}

/** In place, since references and pointers hold the object itself. */
function assignObject(object: Instance, value: Value, scope: Scope): Outcome<unknown> {
  if (object === value) return undefined;
  return (
    callMethod(object, 'operator=', [value], scope) ??
    andThen(convert(object.class, value, scope), (source) => {
      if (source.kind === 'instance') overwriteObject(object, source);
    })
  );
}

export function convert(type: Type, value: Value, scope: Scope): Outcome<Value> {
  switch (type.kind) {
    case 'numberType':
      return toNumber(type, value, scope);
    case 'pointerType':
      return toPointer(type.to, value, scope);
    case 'referenceType':
      return bindsTo(type.to, value) ? value : convert(type.to, value, scope);
    case 'arrayType':
      return toArray(type, value, scope);
    case 'class':
      return toObject(type, value, scope);
    case 'anyType':
      return value === ZEROS ? numberOf(0, targetOf(scope).int) : copyOf(value);
    case 'unknown':
      return value.kind === 'list' ? unknownOf(type.name, scope.machine.current) : value;
  }
}

export function toNumber(type: NumberType, given: Value, scope: Scope): Outcome<Value> {
  const value = scope.machine.inputs.known(given);
  switch (value.kind) {
    case 'number':
      return convertNumber(value, type);
    case 'text':
      // Someone typed a key's character for an input.
      return numberAs(type, value.chars.length === 1 ? value.chars.charCodeAt(0) : 0, value.taint);
    case 'list':
      return value.items[0] ? toNumber(type, value.items[0], scope) : numberOf(0, type);
    case 'instance': {
      const cast = callMethod(value, 'operator cast', [], scope);
      return cast ? andThen(cast, (result) => toNumber(type, result, scope)) : numberOf(1, type);
    }
    case 'nothing':
      return numberOf(0, type, GUESS);
    default:
      // An address in an integer, as `pgm_read_word` gives one, stays a pointer.
      return type.name === 'bool' ? numberOf(1, type) : value;
  }
}

function toPointer(to: Type, value: Value, scope: Scope): Outcome<Value> {
  const isText = to.kind === 'numberType' && to.name === 'char';
  switch (value.kind) {
    case 'pointer':
      if (to.kind !== 'anyType' && unshaped.delete(value.items))
        return shapeMemory(value.items, to, scope);
      return pointerTo(
        value.items,
        value.index,
        to.kind === 'anyType' ? value.type : to,
        value.taint,
      );
    case 'text':
      return cString(value, targetOf(scope).char);
    case 'unknown':
      return isText ? cString(scope.machine.inputs.text(value), to) : value;
    case 'list':
      return toPointer(to, value.items[0] ?? numberOf(0, targetOf(scope).int), scope);
    default:
      return value;
  }
}

/** `malloc` gives bytes, and the first cast says what they are to hold. */
function shapeMemory(bytes: Value[], type: Type, scope: Scope): Outcome<Value> {
  return andThen(sizeOf(type, scope), (size) =>
    andThen(
      toArray(
        { kind: 'arrayType', of: type, length: Math.ceil(bytes.length / size) },
        ZEROS,
        scope,
      ),
      copyOf,
    ),
  );
}

/** A buffer that a loop declares on each pass is gone by the next, so it counts only as work. */
const LARGEST_BUFFER = 4096;
/** In elements, of which an object takes the memory of many. */
const OBJECT_WEIGHT = 32;

function toArray(type: ArrayType, value: Value, scope: Scope): Outcome<Value> {
  if (value.kind !== 'list' || leafOf(type).kind !== 'class')
    return filledArray(type, value, scope);
  return andThen(withRowsBraced(type, value), (list) => filledArray(type, list, scope));
}

function filledArray({ of, length }: ArrayType, value: Value, scope: Scope): Outcome<Value> {
  const stride = strideOf(of);
  const leaf = leafOf(of);
  const given = flatten(of, value);
  const count = length ?? Math.ceil(given.length / Math.max(1, stride));
  const weight = count * stride * (leaf.kind === 'class' ? OBJECT_WEIGHT : 1);
  if (weight > LARGEST_BUFFER) scope.machine.allocate(weight);
  else scope.machine.work(weight >> 3);
  const zero = leaf.kind === 'numberType' ? numberOf(0, leaf) : ZEROS;
  if (given.length === 0 && zero !== ZEROS)
    return arrayOf(new Array<Value>(count * stride).fill(zero), of, count);
  const values = Array.from({ length: count * stride }, (_, at) => given[at] ?? zero);
  const items = mapInOrder(values, (item) => convert(leaf, item, scope));
  return andThen(items, (converted) => arrayOf(converted, of, count));
}

/** The leaves of an array's initialiser, with a gap for each that a short row leaves out. */
function flatten(element: Type, initialiser: Value): (Value | undefined)[] {
  if (initialiser.kind === 'pointer')
    return initialiser.items.slice(
      initialiser.index,
      initialiser.index + (initialiser.length ?? 0),
    );
  if (initialiser.kind !== 'list') return [initialiser];
  const [first] = initialiser.items;
  if (element.kind === 'numberType' && first?.kind === 'pointer') return flatten(element, first);
  const stride = strideOf(element);
  const leaves: (Value | undefined)[] = [];
  let next = 0;
  for (const [at, item] of initialiser.items.entries()) {
    const place = Number(initialiser.names?.[at]);
    if (place >= 0) next = place * stride;
    const isRow = element.kind === 'arrayType' && (item.kind === 'list' || item.kind === 'pointer');
    const row = isRow ? flatten(element.of, item).slice(0, stride) : [item];
    row.forEach((leaf, along) => (leaves[next + along] = leaf));
    next += isRow ? stride : 1;
  }
  leaves.length = Math.max(leaves.length, next);
  return leaves;
}

function toObject(type: Class, value: Value, scope: Scope): Outcome<Value> {
  // A copy into a base class keeps none of the derived class's methods.
  if (value.kind === 'instance' && isKindOf(value, type))
    return copyOfObject(value, type.fields ? type : value.class);
  if (value.kind === 'unknown' && !isString(type)) return { ...value, fields: undefined };
  return constructObject(type, value, scope);
}

export function copyOf(value: Value): Value {
  if (value.kind === 'pointer') return pointerTo(value.items, value.index, value.type, value.taint);
  return value.kind === 'instance' ? copyOfObject(value, value.class) : value;
}

function copyOfObject({ state, fields }: Instance, type: Class): Instance {
  const copy = instanceOf(type, state);
  for (const [name, slot] of fields) {
    const field = valueIn(slot);
    const isArray = slot.type?.kind === 'arrayType' && field.kind === 'pointer';
    const copied = isArray ? { ...field, items: field.items.map(copyOf) } : copyOf(field);
    copy.fields.set(name, referenceFields.has(slot) ? slot : slotOf(copied, slot.type));
  }
  return copy;
}
