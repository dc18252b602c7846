/** `time` in its CPython and MicroPython spellings. */

import { MICROSECOND, MILLISECOND, type Nanoseconds, SECOND } from '../../../core/time';
import { currentMoment, type Moment, USUAL_EPOCH } from '../../machine/calendar';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import type { Body } from '../../machine/natives';
import { andThen, type Outcome } from '../../machine/outcome';
import { joinTexts, sliceText, textOf } from '../../machine/text';
import { listOf, type Text } from '../../machine/values';
import { float, int } from '../numbers';
import { operatorOf } from '../operators';

export const DAY = 86_400_000;
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const TUPLE_FIELDS = [
  'tm_year',
  'tm_mon',
  'tm_mday',
  'tm_hour',
  'tm_min',
  'tm_sec',
  'tm_wday',
  'tm_yday',
  'tm_isdst',
];
const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  x: '%m/%d/%y',
  D: '%m/%d/%y',
  X: '%H:%M:%S',
  T: '%H:%M:%S',
  R: '%H:%M',
  r: '%I:%M:%S %p',
  F: '%Y-%m-%d',
};

/** As in `struct_time`: Monday is day 0 of the week, and 1 January day 1 of the year. */
export function fieldsOf(date: Date): number[] {
  const year = date.getUTCFullYear();
  const dayOfYear = Math.floor((date.getTime() - Date.UTC(year, 0, 0)) / DAY);
  return [
    year,
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    (date.getUTCDay() + 6) % 7,
    dayOfYear,
    0,
  ];
}

/** Its `localtime` has no field for daylight saving. */
function isMicroPython({ sources }: Machine): boolean {
  return sources.files.some(({ text }) =>
    /^\s*(?:import|from)\b.*\b(?:machine|utime|pyb)\b/m.test(text),
  );
}

function directive(letter: string, date: Date): string | undefined {
  const [year = 0, month = 1, day = 0, hour = 0, minute = 0, second = 0, , dayOfYear = 0] =
    fieldsOf(date);
  const two = (value: number): string => String(value).padStart(2, '0');
  const [weekday = '', monthName = ''] = [DAYS[date.getUTCDay()], MONTHS[month - 1]];
  const values: Readonly<Record<string, string>> = {
    Y: String(year),
    y: two(year % 100),
    m: two(month),
    d: two(day),
    e: String(day).padStart(2),
    H: two(hour),
    I: two(hour % 12 || 12),
    l: String(hour % 12 || 12).padStart(2),
    M: two(minute),
    S: two(second),
    p: hour < 12 ? 'AM' : 'PM',
    A: weekday,
    a: weekday.slice(0, 3),
    B: monthName,
    b: monthName.slice(0, 3),
    j: String(dayOfYear).padStart(3, '0'),
    w: String(date.getUTCDay()),
    f: String(date.getUTCMilliseconds() * 1000).padStart(6, '0'),
    n: '\n',
    Z: 'UTC',
    '%': '%',
  };
  return (
    SHORTHANDS[letter]?.replace(/%(\w)/g, (_, inner: string) => directive(inner, date) ?? '') ??
    values[letter]
  );
}

export function strftime(format: Text, { date, taint }: Moment): Text {
  const parts: Text[] = [];
  let end = 0;
  for (const { 0: whole, 1: bare, 2: letter = '', index } of format.chars.matchAll(
    /%(-?)([a-zA-Z%])/g,
  )) {
    const text = directive(letter, date) ?? whole;
    parts.push(
      sliceText(format, end, index),
      textOf(bare ? text.replace(/^[0 ](?=.)/, '') : text, taint),
    );
    end = index + whole.length;
  }
  return joinTexts([...parts, sliceText(format, end)]);
}

export function momentAt(call: Call, which: number): Outcome<Moment> {
  const { machine, taint } = call;
  const given = call.value(which);
  if (given.kind === 'number') return { date: new Date(given.value * 1000), taint };
  if (given.kind !== 'list') return currentMoment(machine);
  const [first] = given.items;
  return andThen(call.numbers(which, 6), (fields) => ({
    date: dateOf(fields),
    taint: first?.kind === 'number' ? first.taint : 0,
  }));
}

export function dateOf([year = 0, month = 1, ...rest]: readonly number[]): Date {
  return new Date(Date.UTC(year, month - 1, ...rest));
}

function sleep(unit: Nanoseconds): Body {
  return (call) => {
    call.machine.sleep(call.number(0) * unit);
  };
}

const ticks =
  (unit: Nanoseconds): Body =>
  ({ machine }) =>
    int(machine.readClock(unit));
const seconds =
  (epoch: number): Body =>
  ({ machine }) =>
    float((epoch + machine.readClock(MILLISECOND)) / 1000);

export const TIME: Readonly<Record<string, Body>> = {
  sleep: sleep(SECOND),
  sleep_ms: sleep(MILLISECOND),
  sleep_us: sleep(MICROSECOND),
  ticks_ms: ticks(MILLISECOND),
  ticks_us: ticks(MICROSECOND),
  'monotonic_ns time_ns': ({ machine }) => int(machine.readClock(MICROSECOND) * MICROSECOND),
  'monotonic perf_counter': seconds(0),
  time: seconds(USUAL_EPOCH),
  ticks_diff: (call) => operatorOf('-')(call.value(0), call.value(1), call.scope),
  ticks_add: (call) => operatorOf('+')(call.value(0), call.value(1), call.scope),
  'localtime gmtime': (call) =>
    andThen(momentAt(call, 0), ({ date, taint }) => ({
      ...listOf(
        fieldsOf(date)
          .slice(0, call.machine.once(isMicroPython) ? -1 : undefined)
          .map((field) => int(field, taint)),
        'tuple',
      ),
      names: TUPLE_FIELDS,
    })),
  mktime: (call) =>
    andThen(momentAt(call, 0), ({ date, taint }) => int(date.getTime() / 1000, taint)),
  strftime: (call) =>
    andThen(call.text(0), (format) =>
      andThen(momentAt(call, 1), (moment) => strftime(format, moment)),
    ),
  'ctime asctime': (call) => andThen(momentAt(call, 0), (moment) => strftime(textOf('%c'), moment)),
};
