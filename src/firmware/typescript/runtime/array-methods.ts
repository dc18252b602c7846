/** Of arrays, and of sets, which are kept as arrays. */

import type { Call } from '../../machine/call';
import { sorted, splice } from '../../machine/lists';
import { callWith } from '../../machine/members';
import type { Methods } from '../../machine/methods';
import type { Method } from '../../machine/natives';
import { andThen, type Job, mapInOrder, type Outcome, settle } from '../../machine/outcome';
import { textOf } from '../../machine/text';
import { type List, listOf, NOTHING, type Value } from '../../machine/values';
import { isSame } from '../operators';
import { joined, number, toNumber, toText } from '../values';
import { flattened } from './list-items';
import { listLike } from './typed-arrays';

function callBack(list: List, at: number, call: Call): Outcome<Value> {
  return callWith(call.value(0), [list.items[at] ?? NOTHING, number(at), list], call.scope);
}

function results(list: List, call: Call): Outcome<Value[]> {
  return mapInOrder([...list.items], (_, at) => callBack(list, at, call));
}

/** The first item for which the callback's answer is as wanted, or -1. */
function* search(list: List, call: Call, wanted = true): Job<number> {
  for (let at = 0; at < list.items.length; at++)
    if (call.machine.isTrue(yield* settle(callBack(list, at, call))) === wanted) return at;
  return -1;
}

function* reduce(list: List, call: Call): Job<Value> {
  const first = call.given.length > 1 ? 0 : 1;
  let total = first === 0 ? call.value(1) : (list.items[0] ?? NOTHING);
  for (const [at, item] of [...list.items.entries()].slice(first))
    total = yield* settle(callWith(call.value(0), [total, item, number(at), list], call.scope));
  return total;
}

/** Whether each item is the call's first argument. */
function matching({ items }: List, call: Call): boolean[] {
  const wanted = call.machine.inputs.known(call.value(0));
  call.machine.work(items.length >> 4);
  return items.map((item) => isSame(item, wanted));
}

function indexOf(list: List, call: Call): number {
  return matching(list, call).indexOf(true, call.number(1));
}

function replacing(make: (list: List, call: Call) => Outcome<Value[]>): Method<List> {
  return (list, call) =>
    andThen(make(list, call), (fresh) => {
      splice(
        list.items,
        0,
        list.items.length,
        list.typed ? listLike(list, fresh, call).items : fresh,
        call.machine,
      );
      return list;
    });
}

function flat(items: Value[], depth: number, call: Call): Value[] {
  const isNested = depth >= 1 && items.some(({ kind }) => kind === 'list');
  return isNested ? flat(flattened(items, call), depth - 1, call) : [...items];
}

function adding(atEnd: boolean): Method<List> {
  return ({ items }, call) => {
    splice(items, atEnd ? items.length : 0, 0, call.values, call.machine);
    return items.length;
  };
}

function isAfter(a: Value, b: Value, call: Call): Outcome<boolean> {
  if (call.has(0))
    return andThen(
      callWith(call.value(0), [a, b], call.scope),
      (order) => toNumber(order, call).value > 0,
    );
  return andThen(toText(a, call.scope), (first) =>
    andThen(toText(b, call.scope), (second) => first.chars > second.chars),
  );
}

/** With no comparison given, only a typed array sorts as numbers. */
function inOrder({ items, typed }: List, call: Call): Job<Value[]> {
  const isLarger = (a: Value, b: Value): boolean =>
    toNumber(a, call).value > toNumber(b, call).value;
  return sorted(
    items,
    typed && !call.has(0) ? isLarger : (a, b) => isAfter(a, b, call),
    call.machine,
  );
}

const includes: Method<List> = (list, call) => indexOf(list, call) >= 0;

export const ARRAY_METHODS: Methods<List> = {
  push: adding(true),
  unshift: adding(false),
  pop: ({ items }, call) => splice(items, -1, 1, [], call.machine)[0],
  shift: ({ items }, call) => splice(items, 0, 1, [], call.machine)[0],
  splice: ({ items }, call) =>
    listOf(
      splice(
        items,
        call.number(0),
        call.number(1, items.length),
        call.values.slice(2),
        call.machine,
      ),
    ),
  slice: (list, call) =>
    listLike(list, list.items.slice(call.number(0), call.number(1, Infinity)), call),
  concat: (list, call) => listOf(flattened([list, ...call.values], call)),
  flat: ({ items }, call) => listOf(flat(items, call.number(0, 1), call)),
  at: ({ items }, call) => items.at(call.number(0)),
  join: ({ items }, call) =>
    andThen(call.text(0), (separator) =>
      joined(items, call.has(0) ? separator : textOf(','), call.scope),
    ),
  toString: (list: List, call: Call) => toText(list, call.scope),
  indexOf,
  lastIndexOf: (list, call) => matching(list, call).lastIndexOf(true, call.number(1, Infinity)),
  includes,
  fill: replacing(({ items }, call) =>
    [...items].fill(call.value(0), call.number(1), call.number(2, Infinity)),
  ),
  reverse: replacing(({ items }) => items.toReversed()),
  sort: replacing(inOrder),
  toSorted: (list, call) => andThen(inOrder(list, call), (all) => listLike(list, all, call)),
  toReversed: (list, call) => listLike(list, list.items.toReversed(), call),
  keys: ({ items }) => listOf(items.map((_, at) => number(at))),
  values: (list) => list,
  entries: ({ items }) => listOf(items.map((item, at) => listOf([number(at), item]))),
  forEach: (list, call) => andThen(results(list, call), () => NOTHING),
  map: (list, call) => andThen(results(list, call), (all) => listLike(list, all, call)),
  flatMap: (list, call) => andThen(results(list, call), (all) => listOf(flattened(all, call))),
  filter: (list, call) =>
    andThen(results(list, call), (all) =>
      listLike(
        list,
        list.items.filter((_, at) => call.machine.isTrue(all[at] ?? NOTHING)),
        call,
      ),
    ),
  find: (list, call) => andThen(search(list, call), (at) => list.items[at]),
  findLast: (list, call) =>
    andThen(
      results(list, call),
      (all) => list.items[all.findLastIndex((each) => call.machine.isTrue(each))],
    ),
  findIndex: (list, call) => search(list, call),
  some: (list, call) => andThen(search(list, call), (at) => at >= 0),
  every: (list, call) => andThen(search(list, call, false), (at) => at < 0),
  reduce,
  has: includes,
  add: replacing((set, call) =>
    indexOf(set, call) < 0 ? [...set.items, call.value(0)] : [...set.items],
  ),
  delete(set, call) {
    const at = indexOf(set, call);
    if (at >= 0) splice(set.items, at, 1, [], call.machine);
    return at >= 0;
  },
  clear: ({ items }, call) => void splice(items, 0, items.length, [], call.machine),
};
