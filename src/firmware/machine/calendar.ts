import { MILLISECOND } from '../../core/time';
import type { Machine } from './machine';
import type { Taint } from './values';

/** Where a Pico's clock starts, which is as good a date as any. */
const USUAL = '2021-01-01 00:00:00';

/** Milliseconds since 1970 at power-on, were no date typed. */
export const USUAL_EPOCH = epochOf(USUAL);

function epochOf(typed: string): number {
  const [, date = USUAL.slice(0, 10), time = '00:00'] =
    /^\s*(\d{4}-\d\d-\d\d)?[ T]*(\d?\d:\d\d(?::\d\d)?)?\s*$/.exec(typed) ?? [];
  return Date.parse(`${date}T${time.replace(/^\d:/, '0$&')}Z`);
}

/** A date in no time zone, which is read through its UTC fields. */
export interface Moment {
  readonly date: Date;
  readonly taint: Taint;
}

/** The date and time are one input, which simulated time moves on. */
export function currentMoment(machine: Machine): Moment {
  const given = machine.inputs.read({ name: 'clock', source: machine.current }, USUAL);
  const start = (given.kind === 'text' && epochOf(given.chars)) || USUAL_EPOCH;
  return { date: new Date(start + machine.readClock(MILLISECOND)), taint: given.taint };
}
