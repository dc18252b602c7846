/** `Date`, on simulated time. */

import { MILLISECOND } from '../../../core/time';
import { currentMoment, type Moment, USUAL_EPOCH } from '../../machine/calendar';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method, native } from '../../machine/natives';
import { textOf } from '../../machine/text';
import type { Class } from '../../machine/values';
import { number, numbersIn, toNumber } from '../values';
import { localised } from './locales';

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

/** The clock is in no time zone, so one that the firmware names changes nothing. */
function inLocale(
  method: 'toLocaleTimeString' | 'toLocaleDateString' | 'toLocaleString',
): Method<Moment> {
  return (moment, call) =>
    showing((date) =>
      localised(call, (locale, options) => date[method](locale, { ...options, timeZone: 'UTC' })),
    )(moment, call);
}

function dateText(date: Date): string {
  const [weekday = '', day = '', month = '', year = ''] = date.toUTCString().split(/,? /);
  return `${weekday} ${month} ${day} ${year}`;
}

const timeText = (date: Date): string =>
  `${date.toISOString().slice(11, 19)} GMT+0000 (Coordinated Universal Time)`;

function timeOfParts(call: Call): number {
  const [year = NaN, ...rest] = numbersIn(call);
  return Date.UTC(year, ...rest);
}

export function dateClass(machine: Machine): Class {
  const getters = PARTS.flatMap((part) =>
    ['get', 'getUTC'].map((prefix): [string, Method<Moment>] => [
      prefix + part,
      ({ date, taint }) => number(date[`getUTC${part}`](), taint),
    ]),
  );
  const setters = PARTS.filter((part) => part !== 'Day').flatMap((part) =>
    ['set', 'setUTC'].map((prefix): [string, Method<Moment>] => [
      prefix + part,
      ({ date, taint }, call) =>
        number(date[`setUTC${part}`](call.number(0), ...(numbersIn(call).slice(1) as [])), taint),
    ]),
  );
  const time: Method<Moment> = ({ date, taint }) => number(date.getTime(), taint);
  const type = defineClass<Moment>(machine, {
    name: 'Date',
    create(call) {
      const { taint, given } = call;
      const first = call.value(0);
      if (given.length > 1)
        return {
          date: new Date(timeOfParts(call)),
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
      ...Object.fromEntries([...getters, ...setters]),
      getTime: time,
      valueOf: time,
      toUTCString: showing((date) => date.toUTCString()),
      toISOString: showing((date) => date.toISOString()),
      toDateString: showing(dateText),
      toTimeString: showing(timeText),
      toString: showing((date) => `${dateText(date)} ${timeText(date)}`),
      toLocaleTimeString: inLocale('toLocaleTimeString'),
      toLocaleDateString: inLocale('toLocaleDateString'),
      toLocaleString: inLocale('toLocaleString'),
    },
  });
  type.members.define('UTC', native(timeOfParts));
  type.members.define(
    'now',
    native(() => USUAL_EPOCH + machine.readClock(MILLISECOND)),
  );
  return type;
}
