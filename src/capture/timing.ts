/** The six bus timing figures, measured around each pulse of E. */

import type { BusTiming } from '../core/modules/bus-timing';
import { MILLISECOND } from '../core/time';
import { BIT, ENABLE_BITS } from './signals';
import type { EdgeVisitor } from './trace';

export type Figure = keyof BusTiming;

/** A time that is shorter than the datasheet allows, even if the sampling lost the most it can. */
export interface Violation {
  readonly figure: Figure;
  /** The measured time is `to - from`. A setup is negative if the signal changes too late. */
  readonly from: number;
  readonly to: number;
  /** The signals at fault. */
  readonly bits: number;
  /** The fall of E that it belongs to. */
  readonly edge: number;
}

export interface TimingRules {
  readonly required: BusTiming;
  readonly resolution: number;
  /** The signals that the module listens to. */
  readonly wired: number;
}

const ADDRESS_BITS = BIT.RS | BIT.RW;
const DATA_BITS = 0xff;
/** E that is high for longer is floating while the host starts up. */
const LONGEST_PULSE = 10 * MILLISECOND;
/** Times are products of ticks, and so not exact. */
const ROUNDING = 1e-3;

interface Change {
  time: number;
  bits: number;
}

/** `doubt` is told of each time that reads as too short, but may not have been. */
export function checkTiming(
  { required, resolution, wired }: TimingRules,
  report: (violation: Violation) => void,
  doubt: (figure: Figure) => void = () => undefined,
): EdgeVisitor {
  const address: Change = { time: -Infinity, bits: 0 };
  const data: Change = { time: -Infinity, bits: 0 };
  const pulses = [BIT.E, BIT.E2].map((bit) => ({ bit, rise: -Infinity, earlierRise: -Infinity }));
  /** `held` has the signals whose hold time is still running. */
  const fall = { time: 0, edge: 0, held: 0 };
  let before = -1;

  const measure = (figure: Figure, least: number, from: number, to: number, bits: number): void => {
    const measured = to - from;
    if (measured + ROUNDING >= least) return;
    if (measured + resolution <= least + ROUNDING)
      report({ figure, from, to, bits, edge: fall.edge });
    else doubt(figure);
  };

  const endPulse = (time: number, edge: number, fallen: number): void => {
    const pulse = pulses[fallen & BIT.E ? 0 : 1];
    fall.time = time;
    fall.edge = edge;
    fall.held = 0;
    if (!pulse || time - pulse.rise > LONGEST_PULSE) return;
    const { rise, earlierRise } = pulse;
    // In a read, the data lines are the controller's business.
    const isWrite = !(before & BIT.RW);
    fall.held = ADDRESS_BITS | (isWrite ? DATA_BITS : 0);
    measure('enableCycle', required.enableCycle, earlierRise, rise, fallen);
    measure('enablePulse', required.enablePulse, rise, time, fallen);
    measure('addressSetup', required.addressSetup, address.time, rise, address.bits);
    if (isWrite) measure('dataSetup', required.dataSetup, data.time, time, data.bits);
  };

  const move = (
    change: Change,
    figure: Figure,
    least: number,
    time: number,
    bits: number,
  ): void => {
    if (fall.held & bits) measure(figure, least, fall.time, time, bits);
    fall.held &= change === address ? ~ADDRESS_BITS : ~DATA_BITS;
    change.time = time;
    change.bits = bits;
  };

  return (time, levels, edge) => {
    const changed = before < 0 ? 0 : (before ^ levels) & wired;
    const [fallen, risen] = [changed & before & ENABLE_BITS, changed & levels & ENABLE_BITS];
    if (fallen) endPulse(time, edge, fallen);
    if (changed & ADDRESS_BITS)
      move(address, 'addressHold', required.addressHold, time, changed & ADDRESS_BITS);
    if (changed & DATA_BITS) move(data, 'dataHold', required.dataHold, time, changed & DATA_BITS);
    for (const pulse of pulses) {
      if (!(risen & pulse.bit)) continue;
      pulse.earlierRise = pulse.rise;
      pulse.rise = time;
    }
    before = levels;
  };
}

/** To a tenth of a nanosecond, where the core's times are whole ones. */
export function formatSpan(time: number): string {
  if (Math.abs(time) <= 1000) return `${Number(time.toFixed(1))} ns`;
  return Math.abs(time) < 1e6
    ? `${Number((time / 1e3).toFixed(2))} µs`
    : `${Number((time / 1e6).toFixed(2))} ms`;
}
