/** Options objects, callbacks, promises and events, as Node's packages use them. */

import type { Call } from '../../machine/call';
import { callWith } from '../../machine/members';
import type { Method } from '../../machine/natives';
import { type Job, settle } from '../../machine/outcome';
import { Future, schedulerOf } from '../../machine/scheduler';
import { NOTHING, type Value, valueIn } from '../../machine/values';
import { promiseOf } from '../../typescript/promises';

export function optionOf(options: Value, name: string): Value {
  const slot = options.kind === 'instance' ? options.fields.get(name) : undefined;
  return slot ? valueIn(slot) : NOTHING;
}

/** Undefined also for 0, since packages write `options.rows || 2`. */
export function numberOption(options: Value, name: string): number | undefined {
  const value = optionOf(options, name);
  return value.kind === 'number' && value.value ? value.value : undefined;
}

export function wordOption(options: Value, name: string): string | undefined {
  const value = optionOf(options, name);
  return value.kind === 'text' ? value.chars : undefined;
}

export function callbackIn({ values }: Call): Value | undefined {
  return values.findLast(({ kind }) => kind === 'closure' || kind === 'bound' || kind === 'native');
}

/** Calls the call's callback, if it has one, once the running code has ended. */
export function callBackSoon(call: Call, ...results: Value[]): void {
  const callback = callbackIn(call);
  if (callback)
    schedulerOf(call.machine).soon(() => callWith(callback, [NOTHING, ...results], call.scope));
}

export function resolved({ machine }: Call, result: Value = NOTHING): Value {
  const future = new Future(schedulerOf(machine));
  future.settle(result);
  return promiseOf(future, machine);
}

interface Listener {
  readonly event: string;
  readonly callback: Value;
  readonly isOnce: boolean;
  readonly added: Call;
}

export class Emitter {
  private listeners: readonly Listener[] = [];

  listen(added: Call, isOnce: boolean): Value | undefined {
    const [event, callback] = [added.value(0), added.value(1)];
    added.machine.work(this.listeners.length);
    if (event.kind === 'text')
      this.listeners = [...this.listeners, { event: event.chars, callback, isOnce, added }];
    return added.self;
  }

  *emit(name: string, ...values: Value[]): Job<void> {
    const called = this.listeners.filter(({ event }) => event === name);
    this.listeners = this.listeners.filter(({ event, isOnce }) => event !== name || !isOnce);
    for (const { callback, added } of called)
      yield* settle(callWith(callback, values, added.scope, added.self));
  }
}

export const EMITTER_METHODS: Readonly<Record<string, Method<{ readonly events: Emitter }>>> = {
  on: ({ events }, call) => events.listen(call, false),
  addListener: ({ events }, call) => events.listen(call, false),
  once: ({ events }, call) => events.listen(call, true),
};
