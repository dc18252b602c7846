import type { Machine } from '../machine/machine';
import type { Value } from '../machine/values';
import { i2cBusPackage } from './node/i2c-bus';
import { johnnyFive } from './node/johnny-five';
import { lcdPackage } from './node/lcd';
import { liquidCrystalPackage } from './node/liquid-crystal';

const PACKAGES: ReadonlyMap<string, (machine: Machine) => Value> = new Map([
  ['johnny-five', johnnyFive],
  ['lcd', lcdPackage],
  ['raspberrypi-liquid-crystal', liquidCrystalPackage],
  ['i2c-bus', i2cBusPackage],
]);

/** What `require` gives for a modelled package. It is asked once in a run. */
export function nodeLibrary(name: string, machine: Machine): Value | undefined {
  return PACKAGES.get(name)?.(machine);
}
