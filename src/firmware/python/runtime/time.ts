/** `time` in its CPython and MicroPython spellings. */

import { MICROSECOND, MILLISECOND, type Nanoseconds, SECOND } from '../../../core/time';
import { USUAL_EPOCH } from '../../machine/calendar';
import type { Machine } from '../../machine/machine';
import type { Body } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { textOf } from '../../machine/text';
import { listOf } from '../../machine/values';
import { float, int } from '../numbers';
import { operatorOf } from '../operators';
import { clockSetting, fieldsOf, momentAt, strftime } from './calendar';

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
/** Its `time` gives whole seconds, and its `localtime` has no field for daylight saving. */
function isMicroPython({ sources }: Machine): boolean {
  return sources.files.some(({ text }) =>
    /^[ \t]*(?:import|from)\b.*\b(?:machine|utime|pyb)\b/m.test(text),
  );
}

export function sleep(unit: Nanoseconds): Body {
  return (call) => {
    call.machine.sleep(call.number(0) * unit);
  };
}

export const ticks =
  (unit: Nanoseconds): Body =>
  ({ machine }) =>
    int(machine.readClock(unit));
export const TIME: Readonly<Record<string, Body>> = {
  sleep: sleep(SECOND),
  sleep_ms: sleep(MILLISECOND),
  sleep_us: sleep(MICROSECOND),
  ticks_ms: ticks(MILLISECOND),
  ticks_us: ticks(MICROSECOND),
  'monotonic_ns time_ns': ({ machine }) => int(machine.readClock(MICROSECOND) * MICROSECOND),
  'monotonic perf_counter': ({ machine }) => float(machine.readClock(MILLISECOND) / 1000),
  time({ machine }) {
    const start = USUAL_EPOCH + machine.once(clockSetting).ahead;
    const seconds = (start + machine.readClock(MILLISECOND)) / 1000;
    return machine.once(isMicroPython) ? int(Math.floor(seconds)) : float(seconds);
  },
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
