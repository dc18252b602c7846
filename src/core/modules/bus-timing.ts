/** The least times around the enable pulse of a write on the parallel bus. */

import type { Setup } from '../setup';
import type { Nanoseconds } from '../time';

/** The logic supply. 3 stands for anything from 2.7 to 4.5 V. */
export type SupplyVolts = 5 | 3;

export interface BusTiming {
  /** From one rise of E to the next. */
  readonly enableCycle: Nanoseconds;
  /** E high. */
  readonly enablePulse: Nanoseconds;
  /** RS and R/W steady before E rises, and after it falls. */
  readonly addressSetup: Nanoseconds;
  readonly addressHold: Nanoseconds;
  /** The data lines steady before E falls, and after. */
  readonly dataSetup: Nanoseconds;
  readonly dataHold: Nanoseconds;
}

export const BUS_TIMING_NAMES: Readonly<Record<keyof BusTiming, string>> = {
  enableCycle: 'Enable cycle',
  enablePulse: 'Enable pulse width',
  addressSetup: 'Address setup',
  addressHold: 'Address hold',
  dataSetup: 'Data setup',
  dataHold: 'Data hold',
};

export function busTiming(
  [enableCycle, enablePulse]: readonly [cycle: number, pulse: number],
  [addressSetup, addressHold]: readonly [setup: number, hold: number],
  [dataSetup, dataHold]: readonly [setup: number, hold: number],
): BusTiming {
  return { enableCycle, enablePulse, addressSetup, addressHold, dataSetup, dataHold };
}

/** The sheets of the HD44780U, KS0066U, SPLC780D and RW1063 agree. */
export const CONTROLLER_BUS_TIMING: Readonly<Record<SupplyVolts, BusTiming>> = {
  5: busTiming([500, 230], [40, 10], [80, 10]),
  3: busTiming([1000, 450], [60, 20], [195, 10]),
};

/**
 * The module's own figures where its sheet has them for that supply, else the controller's.
 * A lower supply is never quicker, so a sheet's figure for 5 V also holds at 3 V if it is the longer.
 */
export function busTimingOf({ module }: Pick<Setup, 'module'>, volts: SupplyVolts): BusTiming {
  const own = module.busTiming?.[volts];
  if (own) return own;
  const timing = { ...CONTROLLER_BUS_TIMING[volts] };
  for (const figure of Object.keys(timing) as (keyof BusTiming)[])
    timing[figure] = Math.max(timing[figure], module.busTiming?.[5]?.[figure] ?? 0);
  return timing;
}
