/** Typed arrays and `Buffer`: lists of a fixed length, whose numbers wrap. */

import type { Call } from '../../machine/call';
import { splice } from '../../machine/lists';
import type { Methods } from '../../machine/methods';
import type { Body } from '../../machine/natives';
import { andThen, type Outcome } from '../../machine/outcome';
import type { Accessor } from '../../machine/program';
import type { Scope } from '../../machine/scope';
import {
  DOUBLE,
  type List,
  listOf,
  NOTHING,
  numberOf,
  type NumberValue,
  tainted,
  type Value,
} from '../../machine/values';
import { decoded, encoded } from '../encodings';
import { fail } from '../errors';
import { NULL, number, toNumber, toText } from '../values';
import { flattened, itemsFrom, mappedItemsFrom } from './list-items';
import { AS_FUNCTION, type Make, namespace } from './namespace';

type Typed = NonNullable<List['typed']>;

const CLASSES = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
];

function typedAs(name: string, cell: Record<number, number>): Typed {
  return {
    name,
    fit(value) {
      cell[0] = value;
      return cell[0];
    },
  };
}

const BUFFER = typedAs('Buffer', new Uint8Array(1));

/** A character keeps its place in the source for as long as it keeps its code. */
function fitted(typed: Typed, given: Value, scope: Pick<Scope, 'machine'>): NumberValue {
  const { value, taint, spelling } = toNumber(given === NOTHING ? NULL : given, scope);
  const kept = typed.fit(value);
  return numberOf(kept, DOUBLE, taint, kept === value ? spelling : undefined);
}

/** Of the same class as another list, which may be a plain array. */
export function listLike({ typed }: Pick<List, 'typed'>, items: Value[], call: Call): List {
  call.machine.allocate(items.length);
  return typed
    ? { ...listOf(items.map((item) => fitted(typed, item, call))), typed }
    : listOf(items);
}

/** What is written past the end is lost. */
export function typedElement(
  { items }: List,
  typed: Typed,
  { value: index, taint }: NumberValue,
  scope: Scope,
): Accessor {
  return {
    get: () => tainted(items[index] ?? NOTHING, taint),
    set(value) {
      if (items[index]) items[index] = fitted(typed, value, scope);
    },
  };
}

function encodingIn(call: Call, which: number): string {
  const name = call.value(which);
  return name.kind === 'text' ? name.chars.toLowerCase() : 'utf8';
}

/** Those that a plain array lacks, or has in another form. */
export const TYPED_METHODS: Methods<List> = {
  toString: (list: List, call: Call) =>
    decoded(list, call, encodingIn(call, 0)) ?? toText(list, call.scope),
  set: (list, call) =>
    andThen(call.machine.itemsOf(call.value(0), call.scope), (given) => {
      const start = call.number(1);
      if (!(start >= 0 && start + given.length <= list.items.length))
        fail('a write past the end of an array', call);
      splice(list.items, start, given.length, listLike(list, given, call).items, call.machine);
      return undefined;
    }),
  subarray: (list, call) =>
    listLike(list, list.items.slice(call.number(0), call.number(1, Infinity)), call),
};

function staticsOf(typed: Typed): Record<string, Body> {
  const made = (call: Call, items: Outcome<Value[]>): Outcome<Value> =>
    andThen(items, (all) => listLike({ typed }, all, call));
  return {
    [AS_FUNCTION]: (call) => made(call, itemsFrom(call)),
    from: (call) => made(call, mappedItemsFrom(call)),
    of: (call) => made(call, call.values),
  };
}

function bufferOf(items: Value[], call: Call): List {
  return listLike({ typed: BUFFER }, items, call);
}

const bufferFrom: Body = (call) => {
  const source = call.value(0);
  return andThen(
    source.kind === 'text' ? encoded(source, encodingIn(call, 1)) : itemsFrom(call),
    (items) => bufferOf(items, call),
  );
};

export const TYPED_ARRAYS: Readonly<Record<string, Make>> = {
  ...Object.fromEntries(
    CLASSES.map((type) => [
      type.name,
      namespace(type.name, staticsOf(typedAs(type.name, new type(1)))),
    ]),
  ),
  Buffer: namespace('Buffer', {
    [`${AS_FUNCTION} from`]: bufferFrom,
    of: (call) => bufferOf(call.values, call),
    'alloc allocUnsafe': (call) =>
      andThen(itemsFrom(call), (empty) => {
        const filler = call.value(1);
        const pattern = filler.kind === 'text' ? encoded(filler, encodingIn(call, 2)) : [filler];
        return bufferOf(
          empty.map((_, at) => pattern[at % pattern.length] ?? NOTHING),
          call,
        );
      }),
    concat: (call) => andThen(itemsFrom(call), (parts) => bufferOf(flattened(parts, call), call)),
    byteLength: (call) =>
      andThen(call.text(0), (text) =>
        number(encoded(text, encodingIn(call, 1)).length, text.taint),
      ),
    isBuffer(call) {
      const value = call.value(0);
      return value.kind === 'list' && value.typed === BUFFER;
    },
  }),
};
