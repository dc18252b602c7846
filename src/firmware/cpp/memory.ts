/** Pointers, arrays and C strings. */

import type { Machine } from '../machine/machine';
import type { Place } from '../machine/program';
import { markedText } from '../machine/text';
import {
  exactOf,
  GUESS,
  type Instance,
  type Mark,
  numberOf,
  type NumberType,
  type NumberValue,
  type Pointer,
  type Slot,
  slotOf,
  type Taint,
  type Text,
  type Type,
  type Value,
  valueIn,
} from '../machine/values';
import { convertNumber, wrap } from './arithmetic';
import { BYTE } from './target';

/** Firmware that overruns a buffer by a little usually gets away with it, so here it does too. */
const SLACK = 64;

/** Memory from `malloc` that has not been given a type yet. */
export const unshaped = new WeakSet<Value[]>();

/** Fields that are another variable's slot, which a copy of the object shares. */
export const referenceFields = new WeakSet<Slot>();

export function pointerTo(items: Value[], index: number, type: Type, taint: Taint = 0): Pointer {
  return { kind: 'pointer', items, index, type, length: undefined, taint };
}

export function arrayOf(items: Value[], type: Type, length: number): Pointer {
  return { kind: 'pointer', items, index: 0, type, length, taint: 0 };
}

/** How many items one value of this type takes. */
export function strideOf(type: Type): number {
  return type.kind === 'arrayType' ? (type.length ?? 0) * strideOf(type.of) : 1;
}

export function leafOf(type: Type): Type {
  return type.kind === 'arrayType' ? leafOf(type.of) : type;
}

export function advanced(
  { items, index, type, taint }: Pointer,
  by: number,
  more: Taint = 0,
): Pointer {
  return pointerTo(items, index + by * strideOf(type), type, taint | more);
}

export function pointee(pointer: Pointer, machine: Machine): Place {
  const { items, index, type } = pointer;
  if (type.kind === 'arrayType')
    return slotOf({ ...pointer, type: type.of, length: type.length }, type);
  if (!reach(pointer, 1, machine)) return slotOf(unwritten(type), type);
  const value = items[index];
  if (type.kind !== 'numberType' || value?.kind !== 'number' || value.type === type) return pointer;
  // A cast pointer. We keep values and not bytes, so only one of the same size reads truly.
  const isSameSize = value.type.bits === type.bits && value.type.name !== 'float';
  const read = convertNumber(value, type);
  items[index] = isSameSize ? read : value;
  return isSameSize ? pointer : slotOf(numberOf(read.value, type, read.taint | GUESS), type);
}

/** Makes sure that so many items from the pointer on exist. False if they lie far outside. */
function reach({ items, index, type }: Pointer, count: number, machine: Machine): boolean {
  if (!(index >= 0 && index < items.length + SLACK)) return false;
  const missing = index + count - items.length;
  if (missing > 0) machine.allocate(index + count);
  for (let added = 0; added < missing; added++) items.push(unwritten(leafOf(type)));
  return true;
}

function unwritten(type: Type): Value {
  return numberOf(0, type.kind === 'numberType' ? type : BYTE, GUESS);
}

export function storeItems(to: Pointer, values: readonly Value[], machine: Machine): void {
  if (!reach(to, values.length, machine)) return;
  const type = leafOf(to.type);
  const { control } = machine;
  machine.activity.changes++;
  machine.work(values.length >> 1);
  values.forEach((value, at) => {
    if (value.kind !== 'number') overwrite(to.items, to.index + at, value);
    else {
      const number = type.kind === 'numberType' ? convertNumber(value, type) : value;
      to.items[to.index + at] = control ? { ...number, taint: number.taint | control } : number;
    }
  });
}

/** Gives an object the contents of a copy, in place, since pointers may lead to its fields. */
export function overwriteObject(object: Instance, copy: Instance): void {
  object.state = copy.state;
  for (const [name, slot] of copy.fields) {
    const own = object.fields.get(name);
    if (!own) object.fields.set(name, slot);
    else if (own.type?.kind === 'arrayType') overwriteArray(valueIn(own), valueIn(slot));
    else if (!referenceFields.has(own)) overwrite(own.items, own.index, valueIn(slot));
  }
}

function overwriteArray(array: Value, copy: Value): void {
  if (array.kind !== 'pointer' || copy.kind !== 'pointer') return;
  copy.items.forEach((item, at) => {
    overwrite(array.items, at, item);
  });
}

function overwrite(items: Value[], index: number, copy: Value): void {
  const old = items[index];
  if (old?.kind === 'instance' && copy.kind === 'instance' && old.class === copy.class)
    overwriteObject(old, copy);
  else items[index] = copy;
}

/** So many bytes from a pointer on, low ones first, with no padding between fields. */
export function bytesAt({ items, index }: Pointer, count: number): Text {
  const bytes: NumberValue[] = [];
  const addAll = (values: readonly Value[]): void => {
    for (const value of values) if (bytes.length < count) add(value);
  };
  const add = (value: Value): void => {
    if (value.kind === 'instance') addAll(Array.from(value.fields.values(), valueIn));
    else if (value.kind === 'pointer' && value.length !== undefined) addAll(value.items);
    else if (value.kind === 'number') bytes.push(...bytesOf(value));
  };
  addAll(items.slice(index, index + count));
  const kept = bytes.slice(0, count);
  return markedText(kept.map(({ value }) => String.fromCharCode(value)).join(''), kept);
}

function bytesOf(number: NumberValue): NumberValue[] {
  const { value, type, taint } = number;
  const buffer = new DataView(new ArrayBuffer(8));
  if (type.name !== 'float') buffer.setBigInt64(0, exactOf(number), true);
  else if (type.bits === 32) buffer.setFloat32(0, value, true);
  else buffer.setFloat64(0, value, true);
  return Array.from({ length: Math.ceil(type.bits / 8) }, (_, at) =>
    numberOf(buffer.getUint8(at), BYTE, taint),
  );
}

/** The characters up to a NUL or, given a count, that many whatever they are. */
export function textAt({ items, index, taint }: Pointer, count?: number): Text {
  let chars = '';
  const marks: Mark[] = [];
  for (let at = index; count === undefined || marks.length < count; at++) {
    const item = items[at];
    if (item?.kind !== 'number') break;
    if (item.value === 0 && count === undefined) return markedText(chars, marks, item.spelling);
    chars += String.fromCharCode(item.value & 0xff);
    marks.push(taint ? { taint: item.taint | taint, spelling: item.spelling } : item);
  }
  return markedText(chars, marks);
}

/** With the NUL that ends them. */
export function charactersOf({ chars, marks, cut }: Text, type: NumberType): Value[] {
  const items = marks.map(({ taint, spelling }, at) =>
    numberOf(wrap(chars.charCodeAt(at), type), type, taint, spelling),
  );
  items.push(numberOf(0, type, 0, cut));
  return items;
}

export function cString(text: Text, type: NumberType): Pointer {
  return pointerTo(charactersOf(text, type), 0, type);
}

export function storeText(to: Value, text: Text, machine: Machine): void {
  if (to.kind === 'pointer') storeItems(to, charactersOf(text, BYTE), machine);
}
