import type { Call } from '../../machine/call';
import { dictionaryOf, keyOf } from '../../machine/dictionaries';
import { sorted, splice } from '../../machine/lists';
import { callMethod, callWith } from '../../machine/members';
import type { Methods } from '../../machine/methods';
import type { Method } from '../../machine/natives';
import { andThen, mapInOrder, type Outcome } from '../../machine/outcome';
import { textOf } from '../../machine/text';
import {
  type Dictionary,
  type List,
  listOf,
  NOTHING,
  tainted,
  type Value,
} from '../../machine/values';
import { equals, orderOf } from '../comparison';
import { raise } from '../errors';
import { unpacked } from '../iteration';
import { operatorOf, setOf } from '../operators';

/** By the call's `key` and `reverse`. */
export function sortedBy(
  items: readonly Value[],
  call: Call,
  isReversed = call.flag([Infinity, 'reverse']),
): Outcome<Value[]> {
  const { scope, machine, named } = call;
  const key = named.get('key')?.value;
  const keyed = mapInOrder(items, (item) =>
    andThen(key ? callWith(key, [item], scope) : item, (rank) => ({ item, rank })),
  );
  const isLess = (a: Value, b: Value): Outcome<boolean> => {
    const own = callMethod(a, '__lt__', [b], scope);
    return own ? andThen(own, (truth) => machine.isTrue(truth)) : orderOf(a, b, scope) < 0;
  };
  const inOrder = andThen(keyed, (all) =>
    sorted(all, (a, b) => (isReversed ? isLess(a.rank, b.rank) : isLess(b.rank, a.rank)), machine),
  );
  return andThen(inOrder, (all) => all.map(({ item }) => item));
}

function indexOf({ items }: List, call: Call): number {
  call.machine.work(items.length >> 4);
  const [wanted, start] = [call.machine.inputs.known(call.value(0)), call.number(1)];
  return items.findIndex((item, at) => at >= start && equals(item, wanted));
}

function found(list: List, call: Call): number {
  const at = indexOf(list, call);
  return at < 0 ? raise('ValueError', 'that is not in the list', call) : at;
}

function replacing(make: (items: Value[], call: Call) => Outcome<Value[]>): Method<List> {
  return ({ items }, call) =>
    andThen(make(items, call), (fresh) => void splice(items, 0, items.length, fresh, call.machine));
}

/** The `maxlen` of each deque that has one. */
const longest = new WeakMap<List, number>();

export function deque(items: readonly Value[], most: number): List {
  const list = listOf(items.slice(Math.max(0, items.length - most)));
  longest.set(list, most);
  return list;
}

const append: Method<List> = (list, call) => {
  const { items } = list;
  splice(items, items.length, 0, [call.value(0)], call.machine);
  if (items.length > (longest.get(list) ?? Infinity)) splice(items, 0, 1, [], call.machine);
};

function combining(operator: string): Method<List> {
  return (set, call) =>
    andThen(call.machine.itemsOf(call.value(0), call.scope), (items) =>
      operatorOf(operator)(set, setOf(items), call.scope),
    );
}

export const LIST_METHODS: Methods<List> = {
  append,
  add: (set, call) => (indexOf(set, call) < 0 ? append(set, call) : undefined),
  extend: replacing((items, call) =>
    andThen(call.machine.itemsOf(call.value(0), call.scope), (more) => [...items, ...more]),
  ),
  update: replacing((items, call) =>
    andThen(
      call.machine.itemsOf(call.value(0), call.scope),
      (more) => setOf([...items, ...more]).items,
    ),
  ),
  union: combining('|'),
  intersection: combining('&'),
  difference: combining('-'),
  insert: ({ items }, call) => void splice(items, call.number(0), 0, [call.value(1)], call.machine),
  pop({ items }, call) {
    const at = call.number(0, -1);
    return items.at(at)
      ? splice(items, at, 1, [], call.machine)[0]
      : raise('IndexError', 'pop index out of range', call);
  },
  appendleft(list, call) {
    const { items } = list;
    splice(items, 0, 0, [call.value(0)], call.machine);
    if (items.length > (longest.get(list) ?? Infinity)) items.pop();
  },
  rotate: replacing((items, call) => {
    const cut = -call.number(0, 1) % items.length;
    return [...items.slice(cut), ...items.slice(0, cut)];
  }),
  popleft: ({ items }, call) => splice(items, 0, 1, [], call.machine)[0],
  remove: (list, call) => void splice(list.items, found(list, call), 1, [], call.machine),
  discard: replacing((items, call) => items.filter((item) => !equals(item, call.value(0)))),
  clear: replacing(() => []),
  reverse: replacing((items) => items.toReversed()),
  sort: replacing(sortedBy),
  index: found,
  count: ({ items }, call) => items.filter((item) => equals(item, call.value(0))).length,
  copy: ({ items, flavour }) => listOf([...items], flavour),
};

const keyIn = (call: Call): string => keyOf(call.machine.inputs.known(call.value(0)));

/** Takes a dictionary or a list of pairs, and then the call's named arguments. */
export function update({ entries }: Dictionary, call: Call): Outcome<undefined> {
  const { machine, scope, named } = call;
  const source = call.value(0);
  const pairs =
    source.kind === 'dictionary'
      ? Array.from(source.entries.values(), ({ key, value }) => [key, value])
      : andThen(call.has(0) ? machine.itemsOf(source, scope) : [], (items) =>
          mapInOrder(items, (pair) => unpacked(pair, 2, -1, scope)),
        );
  return andThen(pairs, (all) => {
    for (const [key = NOTHING, value = NOTHING] of [
      ...all,
      ...Array.from(named, ([name, given]) => [textOf(name), given.value]),
    ])
      entries.set(keyOf(key), { key, value });
    return undefined;
  });
}

export const DICTIONARY_METHODS: Methods<Dictionary> = {
  get: ({ entries }, call) => tainted(entries.get(keyIn(call))?.value ?? call.value(1), call.taint),
  keys: ({ entries }) => listOf(Array.from(entries.values(), ({ key }) => key)),
  values: ({ entries }) => listOf(Array.from(entries.values(), ({ value }) => value)),
  items: ({ entries }) =>
    listOf(Array.from(entries.values(), ({ key, value }) => listOf([key, value], 'tuple'))),
  copy: ({ entries }) =>
    dictionaryOf(Array.from(entries.values(), ({ key, value }) => [key, value])),
  update,
  clear({ entries }) {
    entries.clear();
  },
  pop({ entries }, call) {
    const value =
      entries.get(keyIn(call))?.value ??
      call.given[1]?.value ??
      raise('KeyError', 'no such key', call);
    entries.delete(keyIn(call));
    return value;
  },
  setdefault({ entries }, call) {
    if (!entries.has(keyIn(call)))
      entries.set(keyIn(call), { key: call.value(0), value: call.value(1) });
    return entries.get(keyIn(call))?.value;
  },
};
