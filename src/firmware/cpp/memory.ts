/** Pointers, arrays and C strings. */

import type { Machine } from '../machine/machine';
import type { Place } from '../machine/program';
import { markedText } from '../machine/text';
import {
  GUESS,
  type Mark,
  numberOf,
  type NumberType,
  type Pointer,
  slotOf,
  type Taint,
  type Text,
  type Type,
  type Value,
} from '../machine/values';
import { convertNumber, wrap } from './arithmetic';
import { BYTE } from './target';

/** Firmware that overruns a buffer by a little usually gets away with it, so here it does too. */
const SLACK = 64;

/** Memory from `malloc` that has not been given a type yet. */
export const unshaped = new WeakSet<Value[]>();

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
    if (value.kind !== 'number') to.items[to.index + at] = value;
    else {
      const number = type.kind === 'numberType' ? convertNumber(value, type) : value;
      to.items[to.index + at] = control ? { ...number, taint: number.taint | control } : number;
    }
  });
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
