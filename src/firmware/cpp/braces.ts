/** C lets an initialiser leave out its inner braces, as in `Item menu[] = { "a", 1, "b", 2 }`. */

import { typeOf } from '../machine/functions';
import { type Job, settle } from '../machine/outcome';
import {
  ANY,
  type ArrayType,
  type Class,
  type List,
  listOf,
  type Type,
  type Value,
} from '../machine/values';
import { leafOf } from './memory';

/** The list with those braces put back. */
export function* withRowsBraced(type: ArrayType | Class, list: List): Job<List> {
  if (list.names || list.items.length === 0) return list;
  return listOf(yield* take(type, list.items.toReversed()), 'braces');
}

/** Takes a value for each part of the type from the end of `rest`. */
function* take(type: ArrayType | Class, rest: Value[]): Job<Value[]> {
  const count = type.kind === 'class' ? (type.fields?.length ?? 0) : (type.length ?? Infinity);
  const parts: Value[] = [];
  for (let next; parts.length < count && (next = rest.at(-1));) {
    const part = yield* partOf(type, parts.length);
    const row = isSpelledOut(part, next) ? yield* take(part, rest) : [];
    if (row.length === 0) rest.pop();
    parts.push(row.length > 0 ? listOf(row, 'braces') : next);
  }
  return parts;
}

function* partOf(type: ArrayType | Class, index: number): Job<Type> {
  if (type.kind === 'arrayType') return type.of;
  return (yield* settle(typeOf(type.fields?.[index]?.type, type.members))) ?? ANY;
}

/** Whether this value is only the first of those that fill the part. */
function isSpelledOut(part: Type, first: Value): part is ArrayType | Class {
  if (first.kind === 'list' || first.kind === 'unknown') return false;
  if (part.kind === 'arrayType')
    return (
      first.kind !== 'pointer' || leafOf(part).kind !== 'numberType' || part.of.kind === 'arrayType'
    );
  if (part.kind !== 'class' || (first.kind === 'instance' && first.class === part)) return false;
  const hasConstructor = [...part.members.declared].includes(part.name);
  return part.fields !== undefined && part.bases.length === 0 && !hasConstructor;
}
