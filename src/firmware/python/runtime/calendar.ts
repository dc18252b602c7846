/** Dates, as `time`, `datetime` and a board's clock share them. */

import { currentMoment, type Moment } from '../../machine/calendar';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { andThen, type Outcome } from '../../machine/outcome';
import { joinTexts, sliceText, textOf } from '../../machine/text';
import type { Text } from '../../machine/values';

export const DAY = 86_400_000;
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  x: '%m/%d/%y',
  D: '%m/%d/%y',
  X: '%H:%M:%S',
  T: '%H:%M:%S',
  h: '%b',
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
    u: String(date.getUTCDay() || 7),
    k: String(hour).padStart(2),
    P: hour < 12 ? 'am' : 'pm',
    n: '\n',
    z: '+0000',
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

/** In milliseconds, how far the program has set its clock forward. */
export const clockSetting = (): { ahead: number } => ({ ahead: 0 });

export function setClock(date: Date, machine: Machine): void {
  machine.once(clockSetting).ahead = date.getTime() - currentMoment(machine).date.getTime();
}

export function now(machine: Machine): Moment {
  const { date, taint } = currentMoment(machine);
  return { date: new Date(date.getTime() + machine.once(clockSetting).ahead), taint };
}

export function momentAt(call: Call, which: number): Outcome<Moment> {
  const given = call.value(which);
  if (given.kind === 'number') return { date: new Date(given.value * 1000), taint: given.taint };
  if (given.kind !== 'list') return now(call.machine);
  const [first] = given.items;
  return andThen(call.numbers(which, 6), (fields) => ({
    date: dateOf(fields),
    taint: first?.kind === 'number' ? first.taint : 0,
  }));
}

export function dateOf([year = 0, month = 1, ...rest]: readonly number[]): Date {
  return new Date(Date.UTC(year, month - 1, ...rest));
}
