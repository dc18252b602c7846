/** Timers, on simulated time. */

import type { Span } from '../../../core/source';
import { MILLISECOND } from '../../../core/time';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { callWith } from '../../machine/members';
import { type Body, defineClass, type Method } from '../../machine/natives';
import type { Outcome } from '../../machine/outcome';
import { schedulerOf, type Timer } from '../../machine/scheduler';
import { type Class, instanceOf, NOTHING, type Value } from '../../machine/values';
import { fail } from '../errors';
import { isInExecutor, promiseOf } from '../promises';
import { toNumber } from '../values';

const firedSites = (): Set<Span> => new Set();
const itself: Method<Timer> = (_, call) => call.self;

const timeoutClass = (machine: Machine): Class =>
  defineClass<Timer>(machine, {
    name: 'Timeout',
    create: (call) => fail('a new Timeout', call),
    methods: { ref: itself, unref: itself },
  });

/** Node waits a millisecond at least. */
function delayIn(value: Value, call: Call): number {
  return Math.max(1, toNumber(value, call).value || 0) * MILLISECOND;
}

function setting(repeats: boolean): Body {
  return (call) => {
    const { machine, scope, site } = call;
    const fired = machine.once(firedSites);
    const work = (): Outcome<Value> => {
      fired.add(site);
      return callWith(call.value(0), call.values.slice(2), scope);
    };
    const timer = schedulerOf(machine).later(delayIn(call.value(1), call), site, work, repeats);
    // A callback may await before it sets itself again. A timer for a promise is only a wait.
    timer.isRenewal ||= fired.has(site) && !isInExecutor(machine);
    return instanceOf(machine.once(timeoutClass), timer);
  };
}

export const soon: Body = ({ machine, scope, values: [callback = NOTHING, ...args] }) => {
  schedulerOf(machine).soon(() => callWith(callback, args, scope));
};

export const TIMERS: Readonly<Record<string, Body>> = {
  'setTimeout setImmediate': setting(false),
  queueMicrotask: soon,
  setInterval: setting(true),
  'clearTimeout clearInterval clearImmediate'({ machine, values: [timeout] }) {
    if (timeout?.kind === 'instance' && timeout.class === machine.once(timeoutClass))
      schedulerOf(machine).cancel(timeout.state as Timer);
  },
};

/** The `setTimeout` of `timers/promises`. */
export const sleep: Body = (call) =>
  promiseOf(
    schedulerOf(call.machine).after(delayIn(call.value(0), call), call.site, call.value(1)),
    call.machine,
  );
