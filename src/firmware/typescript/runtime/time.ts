/** Timers and `Date`, on simulated time. */

import { MILLISECOND } from '../../../core/time';
import { currentMoment, type Moment, USUAL_EPOCH } from '../../machine/calendar';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { callWith } from '../../machine/members';
import { type Body, defineClass, type Method, native } from '../../machine/natives';
import type { Outcome } from '../../machine/outcome';
import { schedulerOf, type Timer } from '../../machine/scheduler';
import { textOf } from '../../machine/text';
import type { Class, Value } from '../../machine/values';
import { promiseOf } from '../promises';
import { fail, number, toNumber } from '../values';

const allTimers = (): Timer[] => [];

/** Node waits a millisecond at least. */
function delayIn(value: Value, call: Call): number {
  return Math.max(1, toNumber(value, call).value || 0) * MILLISECOND;
}

function setting(repeats: boolean): Body {
  return (call) => {
    const { machine, scope, site } = call;
    const work = (): Outcome<Value> => callWith(call.value(0), call.values.slice(2), scope);
    return machine
      .once(allTimers)
      .push(schedulerOf(machine).later(delayIn(call.value(1), call), site, work, repeats));
  };
}

export const TIMERS: Readonly<Record<string, Body>> = {
  'setTimeout setImmediate queueMicrotask': setting(false),
  setInterval: setting(true),
  'clearTimeout clearInterval'(call) {
    const timer = call.machine.once(allTimers)[call.number(0) - 1];
    if (timer) schedulerOf(call.machine).cancel(timer);
  },
};

/** The `setTimeout` of `timers/promises`. */
export const sleep: Body = (call) =>
  promiseOf(
    schedulerOf(call.machine).after(delayIn(call.value(0), call), call.site, call.value(1)),
    call.machine,
  );

const PARTS = [
  'FullYear',
  'Month',
  'Date',
  'Day',
  'Hours',
  'Minutes',
  'Seconds',
  'Milliseconds',
] as const;

function showing(show: (date: Date) => string): Method<Moment> {
  return ({ date, taint }) =>
    textOf(Number.isNaN(date.getTime()) ? 'Invalid Date' : show(date), taint);
}

/** The locale is the firmware's own if it names one, and else American English. */
function localised(
  method: 'toLocaleTimeString' | 'toLocaleDateString' | 'toLocaleString',
): Method<Moment> {
  return (moment, call) => {
    const [locale, given] = [call.value(0), call.value(1)];
    const options = [...(given.kind === 'instance' ? given.fields : [])].map(
      ([
        name,
        {
          items: [value],
        },
      ]) => [name, value?.kind === 'text' ? value.chars : value && call.machine.isTrue(value)],
    );
    const show = (date: Date): string => {
      try {
        return date[method](locale.kind === 'text' ? locale.chars : 'en-US', {
          ...(Object.fromEntries(options) as object),
          timeZone: 'UTC',
        }).replaceAll('\u202f', ' ');
      } catch {
        return fail('a locale or an option that does not exist', call);
      }
    };
    return showing(show)(moment, call);
  };
}

function dateText(date: Date): string {
  const [weekday = '', day = '', month = '', year = ''] = date.toUTCString().split(/,? /);
  return `${weekday} ${month} ${day} ${year}`;
}

const timeText = (date: Date): string =>
  `${date.toISOString().slice(11, 19)} GMT+0000 (Coordinated Universal Time)`;

export function dateClass(machine: Machine): Class {
  const getters = PARTS.flatMap((part) =>
    ['get', 'getUTC'].map((prefix): [string, Method<Moment>] => [
      prefix + part,
      ({ date, taint }) => number(date[`getUTC${part}`](), taint),
    ]),
  );
  const type = defineClass<Moment>(machine, {
    name: 'Date',
    create(call) {
      const { taint, given } = call;
      const first = call.value(0);
      if (given.length > 1)
        return {
          date: new Date(
            Date.UTC(call.number(0), ...given.slice(1).map((_, at) => call.number(at + 1))),
          ),
          taint,
        };
      return call.has(0)
        ? {
            date: new Date(first.kind === 'text' ? first.chars : toNumber(first, call).value),
            taint,
          }
        : currentMoment(machine);
    },
    methods: {
      ...Object.fromEntries(getters),
      getTime: ({ date, taint }) => number(date.getTime(), taint),
      toISOString: showing((date) => date.toISOString()),
      toDateString: showing(dateText),
      toTimeString: showing(timeText),
      toString: showing((date) => `${dateText(date)} ${timeText(date)}`),
      toLocaleTimeString: localised('toLocaleTimeString'),
      toLocaleDateString: localised('toLocaleDateString'),
      toLocaleString: localised('toLocaleString'),
    },
  });
  type.members.define(
    'now',
    native(() => USUAL_EPOCH + machine.readClock(MILLISECOND)),
  );
  return type;
}
