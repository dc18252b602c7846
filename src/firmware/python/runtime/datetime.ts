import type { Moment } from '../../machine/calendar';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method, native } from '../../machine/natives';
import { andThen, type Outcome } from '../../machine/outcome';
import { textOf } from '../../machine/text';
import { boolOf, type Class, instanceOf, type Text, type Value } from '../../machine/values';
import { raise } from '../errors';
import { float, int } from '../numbers';
import { dateOf, DAY, fieldsOf, momentAt, strftime } from './calendar';

/** A `datetime`, a `date` or a `time`, which differ here only in how they print; or a `timedelta`. */
interface Stamp extends Moment {
  /** Absent for a `timedelta`, whose length is that of its date since 1970. */
  readonly format?: string;
}

const DATE_FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'];
/** `timedelta`'s parameters in order, each in milliseconds. */
const UNITS = {
  days: DAY,
  seconds: 1000,
  microseconds: 0.001,
  milliseconds: 1,
  minutes: 60_000,
  hours: 3_600_000,
  weeks: 7 * DAY,
};

function otherOf(call: Call): Stamp {
  const other = call.value(0);
  const isStamp =
    other.kind === 'instance' && other.state instanceof Object && 'date' in other.state;
  return isStamp ? (other.state as Stamp) : raise('TypeError', 'this needs a date or a time', call);
}

function comparing(test: (order: number) => boolean): Method<Stamp> {
  return ({ date, taint }, call) =>
    boolOf(test(date.getTime() - otherOf(call).date.getTime()), taint | otherOf(call).taint);
}

function adding(sign: number): Method<Stamp> {
  return ({ date, taint, format }, call) => {
    const other = otherOf(call);
    const sum = {
      date: new Date(date.getTime() + sign * other.date.getTime()),
      taint: taint | other.taint,
    };
    return instanceOf(call.machine.once(stampClass), {
      ...sum,
      format: other.format ? undefined : format,
    });
  };
}

function plainText(stamp: Stamp): Text {
  const { date, taint, format } = stamp;
  const fraction = date.getUTCMilliseconds() > 0 && format?.endsWith('F') !== true ? '.%f' : '';
  if (format) return strftime(textOf(format + fraction), stamp);
  const days = Math.floor(date.getTime() / DAY);
  return strftime(
    textOf(
      `${days ? `${days} day${Math.abs(days) === 1 ? '' : 's'}, ` : ''}%-H:%M:%S${fraction}`,
      taint,
    ),
    stamp,
  );
}

function formatting(stamp: Stamp, call: Call): Outcome<Text> {
  return andThen(call.text(0), (format) =>
    format.chars ? strftime(format, stamp) : plainText(stamp),
  );
}

const viewedAs =
  (format: string): Method<Stamp> =>
  (stamp, { machine }) =>
    instanceOf(machine.once(stampClass), { ...stamp, format });
const field = (read: (date: Date) => number): { get: Method<Stamp> } => ({
  get: ({ date, taint }) => int(read(date), taint),
});
const inSeconds: Method<Stamp> = ({ date, taint }) => float(date.getTime() / 1000, taint);

const stampClass = (machine: Machine): Class =>
  defineClass<Stamp>(machine, {
    name: 'datetime',
    create: () => ({ date: new Date(0), taint: 0 }),
    methods: {
      strftime: formatting,
      __format__: formatting,
      __str__: formatting,
      __add__: adding(1),
      __sub__: adding(-1),
      __lt__: comparing((order) => order < 0),
      __le__: comparing((order) => order <= 0),
      __gt__: comparing((order) => order > 0),
      __ge__: comparing((order) => order >= 0),
      isoformat: (stamp) => plainText({ ...stamp, format: stamp.format?.replace(' ', 'T') }),
      weekday: field((date) => fieldsOf(date)[6] ?? 0).get,
      timestamp: inSeconds,
      total_seconds: inSeconds,
      date: viewedAs('%F'),
      time: viewedAs('%T'),
    },
    properties: {
      ...Object.fromEntries(
        DATE_FIELDS.map((name, at) => [name, field((date) => fieldsOf(date)[at] ?? 0)]),
      ),
      days: field((date) => Math.floor(date.getTime() / DAY)),
      seconds: field((date) => Math.floor((((date.getTime() % DAY) + DAY) % DAY) / 1000)),
    },
  });

export function datetimeModule(machine: Machine): Record<string, Value> {
  const kindOf = (name: string, format: string): Class => {
    const base = machine.once(stampClass);
    const type = defineClass<Stamp>(machine, {
      name,
      create: (call) => ({
        date: dateOf(call.given.map((_, at) => call.number(at))),
        taint: call.taint,
        format,
      }),
      methods: {},
      bases: [base],
    });
    const method = native((call) =>
      andThen(momentAt(call, 0), (moment) => instanceOf(type, { ...moment, format })),
    );
    for (const maker of ['now', 'today', 'utcnow', 'fromtimestamp'])
      type.members.define(maker, { kind: 'bound', method, self: type });
    return type;
  };
  const timedelta = native((call) => {
    const length = Object.entries(UNITS).reduce(
      (sum, [name, unit], at) => sum + call.number([at, name]) * unit,
      0,
    );
    return instanceOf(machine.once(stampClass), { date: new Date(length), taint: call.taint });
  });
  return { datetime: kindOf('datetime', '%F %T'), date: kindOf('date', '%F'), timedelta };
}
