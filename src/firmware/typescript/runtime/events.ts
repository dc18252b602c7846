/** Node's `EventEmitter`, by which a program's own parts often tell the display to draw. */

import type { Call } from '../../machine/call';
import { keyOf } from '../../machine/dictionaries';
import type { Machine } from '../../machine/machine';
import { callWith } from '../../machine/members';
import { byName, defineClass, type Method } from '../../machine/natives';
import { andThen, mapInOrder } from '../../machine/outcome';
import { boolOf, type Class, type Value } from '../../machine/values';
import { isSame } from '../operators';

interface Listener {
  readonly callback: Value;
  readonly isOnce: boolean;
}

type Listeners = Map<string, readonly Listener[]>;

function change(
  all: Listeners,
  call: Call,
  edit: (old: readonly Listener[]) => Listener[],
): readonly Listener[] {
  const event = keyOf(call.value(0));
  const old = all.get(event) ?? [];
  call.machine.work(old.length >> 2);
  all.set(event, edit(old));
  return old;
}

const adding =
  (isOnce: boolean): Method<Listeners> =>
  (all, call) => {
    change(all, call, (old) => [...old, { callback: call.value(1), isOnce }]);
    return call.self;
  };

const METHODS = byName<Method<Listeners>>({
  'on addListener': adding(false),
  once: adding(true),
  'off removeListener'(all, call) {
    change(all, call, (old) => old.filter(({ callback }) => !isSame(callback, call.value(1))));
    return call.self;
  },
  removeAllListeners(all, call) {
    if (call.has(0)) change(all, call, () => []);
    else all.clear();
    return call.self;
  },
  setMaxListeners: (_, call) => call.self,
  emit(all, call) {
    const listeners = change(all, call, (old) => old.filter(({ isOnce }) => !isOnce));
    const args = call.values.slice(1);
    return andThen(
      mapInOrder(listeners, ({ callback }) => callWith(callback, args, call.scope, call.self)),
      () => boolOf(listeners.length > 0),
    );
  },
});

/** The module `events` is the class itself, and has it as a member too. */
export function emitterClass(machine: Machine): Class {
  const type = defineClass<Listeners>(machine, {
    name: 'EventEmitter',
    create: () => new Map(),
    methods: Object.fromEntries(METHODS),
  });
  for (const name of ['EventEmitter', 'default']) type.members.define(name, type);
  return type;
}
