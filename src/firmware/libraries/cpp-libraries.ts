import type { Machine } from '../machine/machine';
import type { Value } from '../machine/values';
import { adafruitLiquidCrystal } from './arduino/adafruit';
import { GLOBAL_CONSTANTS, RGB_LCD_CONSTANTS } from './arduino/constants';
import { hd44780I2cExp, hd44780I2cLcd, hd44780PinIo } from './arduino/hd44780-classes';
import { liquidCrystal } from './arduino/liquid-crystal';
import { liquidCrystalI2c } from './arduino/liquid-crystal-i2c';
import type { Library } from './arduino/methods';
import { liquidCrystalPcf8574 } from './arduino/pcf8574';
import { rgbLcd } from './arduino/rgb-lcd';
import { driverConstant } from './plain-c/constants';

/** By class. Each has a header of the same name. */
const LIBRARIES: ReadonlyMap<string, Library> = new Map([
  ['LiquidCrystal', liquidCrystal],
  ['LiquidCrystal_I2C', liquidCrystalI2c],
  ['LiquidCrystal_PCF8574', liquidCrystalPcf8574],
  ['Adafruit_LiquidCrystal', adafruitLiquidCrystal],
  ['hd44780', hd44780I2cExp],
  ['hd44780_I2Cexp', hd44780I2cExp],
  ['hd44780_I2Clcd', hd44780I2cLcd],
  ['hd44780_pinIO', hd44780PinIo],
  ['rgb_lcd', rgbLcd],
]);

/** Plain C drivers of this name are as common as the library, whose i/o classes are enough. */
const AMBIGUOUS_HEADER = 'hd44780';

/** A class, constant or function of a modelled library, for a name that the program leaves undeclared. */
export function cppLibraryName(name: string, machine: Machine): Value | undefined {
  const library = LIBRARIES.get(name);
  if (library) return machine.once(library);
  const constant = constantNamed(name, machine);
  return constant === undefined ? undefined : machine.language.number(constant, false, 0);
}

/** Whether this header, by its file name, is modelled, so that a copy in the workspace is not read. */
export function isModelledHeader(name: string): boolean {
  const stem = /(\w+)\.h$/.exec(name)?.[1] ?? '';
  return stem !== AMBIGUOUS_HEADER && LIBRARIES.has(stem);
}

function constantNamed(name: string, { sources }: Machine): number | undefined {
  if (Object.hasOwn(GLOBAL_CONSTANTS, name)) return GLOBAL_CONSTANTS[name];
  if (!Object.hasOwn(RGB_LCD_CONSTANTS, name)) return driverConstant(name);
  return sources.files.some(({ text }) => text.includes('rgb_lcd'))
    ? RGB_LCD_CONSTANTS[name]
    : undefined;
}
