import type { Moment } from '../../machine/calendar';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { type Body, byName, defineClass, type Method, native } from '../../machine/natives';
import { andThen, type Outcome } from '../../machine/outcome';
import { textOf } from '../../machine/text';
import { unknownOf } from '../../machine/unknowns';
import {
  boolOf,
  type Class,
  type Instance,
  instanceOf,
  type Text,
  type Value,
} from '../../machine/values';
import { raise } from '../errors';
import { float, int } from '../numbers';
import { dateOf, DAY, fieldsOf, momentAt, strftime } from './calendar';

/** A `datetime`, a `date` or a `time`, which differ here only in how they print; or a `timedelta`. */
interface Stamp extends Moment {
  /** Absent for a `timedelta`, whose length is that of its date since 1970. */
  readonly format?: string;
}

const [DATE_AND_TIME, DATE, TIME] = ['%F %T', '%F', '%T'];
const DATE_FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const EPOCH: Moment = { date: new Date(0), taint: 0 };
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

function stampIn(value: Value): Stamp | undefined {
  const isStamp =
    value.kind === 'instance' && value.state instanceof Object && 'date' in value.state;
  return isStamp ? (value.state as Stamp) : undefined;
}

function otherOf(call: Call, which = 0): Stamp {
  return stampIn(call.value(which)) ?? raise('TypeError', 'this needs a date or a time', call);
}

/** A `date` is kept as its midnight, and a `time` as one on the first day of 1970. */
function stampOf({ date, taint }: Moment, format: string | undefined, machine: Machine): Instance {
  const [all, midnight] = [date.getTime(), Math.floor(date.getTime() / DAY) * DAY];
  const kept = format === DATE ? midnight : format === TIME ? all - midnight : all;
  return instanceOf(machine.once(stampClass), { date: new Date(kept), taint, format });
}

/** With the fields that the call gives, from this one on, in place of its own. */
function withFields({ date, taint }: Moment, call: Call, first: number): Moment {
  const own = fieldsOf(date);
  const fields = DATE_FIELDS.map((name, at) => call.number([at - first, name], own[at]));
  const microseconds = call.number(
    [DATE_FIELDS.length - first, 'microsecond'],
    date.getUTCMilliseconds() * 1000,
  );
  return { date: dateOf([...fields, microseconds / 1000]), taint: taint | call.taint };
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
    return stampOf(
      sum,
      format && other.format ? undefined : (format ?? other.format),
      call.machine,
    );
  };
}

const multiplying: Method<Stamp> = ({ date, taint }, call) =>
  stampOf(
    { date: new Date(date.getTime() * call.number(0)), taint: taint | call.taint },
    undefined,
    call.machine,
  );

function plainText(stamp: Stamp): Text {
  const { date, taint, format } = stamp;
  const fraction = date.getUTCMilliseconds() > 0 ? '.%f' : '';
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
    stampOf(stamp, format, machine);
const field = (read: (date: Date) => number): { get: Method<Stamp> } => ({
  get: ({ date, taint }) => int(read(date), taint),
});
const inSeconds: Method<Stamp> = ({ date, taint }) => float(date.getTime() / 1000, taint);

const stampClass = (machine: Machine): Class =>
  defineClass<Stamp>(machine, {
    name: 'datetime',
    create: () => EPOCH,
    methods: {
      strftime: formatting,
      __format__: formatting,
      __str__: formatting,
      __add__: adding(1),
      __sub__: adding(-1),
      __mul__: multiplying,
      __rmul__: multiplying,
      __eq__: (stamp, call) =>
        stampIn(call.value(0)) !== undefined &&
        boolOf(
          stamp.date.getTime() === otherOf(call).date.getTime(),
          stamp.taint | otherOf(call).taint,
        ),
      __lt__: comparing((order) => order < 0),
      __le__: comparing((order) => order <= 0),
      __gt__: comparing((order) => order > 0),
      __ge__: comparing((order) => order >= 0),
      isoformat: (stamp) => plainText({ ...stamp, format: stamp.format?.replace(' ', 'T') }),
      weekday: field((date) => fieldsOf(date)[6] ?? 0).get,
      isoweekday: field((date) => date.getUTCDay() || 7).get,
      replace: (stamp, call) =>
        stampOf(withFields(stamp, call, stamp.format === TIME ? 3 : 0), stamp.format, machine),
      astimezone: (_, { self }) => self,
      timestamp: inSeconds,
      total_seconds: inSeconds,
      date: viewedAs(DATE),
      time: viewedAs(TIME),
    },
    properties: {
      ...Object.fromEntries(
        DATE_FIELDS.map((name, at) => [name, field((date) => fieldsOf(date)[at] ?? 0)]),
      ),
      microsecond: field((date) => date.getUTCMilliseconds() * 1000),
      days: field((date) => Math.floor(date.getTime() / DAY)),
      seconds: field((date) => Math.floor((((date.getTime() % DAY) + DAY) % DAY) / 1000)),
    },
  });

export function datetimeModule(machine: Machine): Record<string, Value> {
  const kindOf = (name: string, format: string): Class => {
    const type = defineClass<Stamp>(machine, {
      name,
      create: (call) => ({ ...withFields(EPOCH, call, format === TIME ? 3 : 0), format }),
      methods: {},
      // What is parsed, as by `strptime`, is an input.
      bases: [machine.once(stampClass), unknownOf(name, machine.current)],
    });
    const makers = byName<Body>({
      'now today utcnow fromtimestamp utcfromtimestamp': (call) =>
        andThen(momentAt(call, 0), (moment) => ({
          ...stampOf(moment, format, machine),
          class: type,
        })),
      combine(call) {
        const [day, time] = [otherOf(call), otherOf(call, 1)];
        const date = new Date(Math.floor(day.date.getTime() / DAY) * DAY + time.date.getTime());
        return stampOf({ date, taint: day.taint | time.taint }, format, machine);
      },
    });
    for (const [maker, body] of makers)
      type.members.define(maker, { kind: 'bound', method: native(body), self: type });
    return type;
  };
  const timedelta = native((call) => {
    const length = Object.entries(UNITS).reduce(
      (sum, [name, unit], at) => sum + call.number([at, name]) * unit,
      0,
    );
    return stampOf({ date: new Date(length), taint: call.taint }, undefined, machine);
  });
  return {
    datetime: kindOf('datetime', DATE_AND_TIME),
    date: kindOf('date', DATE),
    time: kindOf('time', TIME),
    timedelta,
  };
}
