import type { Machine } from '../machine/machine';
import type { Value } from '../machine/values';
import { adafruitLiquidCrystal } from './arduino/adafruit';
import { adafruitShield } from './arduino/adafruit-shield';
import { blackhackLcd } from './arduino/blackhack';
import { GLOBAL_CONSTANTS, LOCAL_CONSTANTS } from './arduino/constants';
import { dfRobotLcd } from './arduino/dfrobot';
import { hd44780I2cExp, hd44780I2cLcd, hd44780PinIo } from './arduino/hd44780-classes';
import { liquidCrystal } from './arduino/liquid-crystal';
import { liquidCrystalI2c } from './arduino/liquid-crystal-i2c';
import type { Library } from './arduino/methods';
import { liquidCrystalPcf8574 } from './arduino/pcf8574';
import { rgbLcd } from './arduino/rgb-lcd';
import { cppI2cName } from './home-made/cpp-writes';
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
  ['DFRobot_RGBLCD1602', dfRobotLcd],
  ['Adafruit_RGBLCDShield', adafruitShield],
  ['LCD_I2C', blackhackLcd],
]);

/** Plain C drivers often have headers of these names, and the classes need none. */
const AMBIGUOUS_HEADERS = ['hd44780', 'LCD_I2C'];

/** A class, constant or function of a modelled library, for a name that the program leaves undeclared. */
export function cppLibraryName(name: string, machine: Machine): Value | undefined {
  const library = LIBRARIES.get(name);
  if (library) return machine.once(library);
  const constant = constantNamed(name, machine);
  return constant === undefined
    ? cppI2cName(name, machine)
    : machine.language.number(constant, false, 0);
}

/** Whether this header, by its file name, is modelled, so that a copy in the workspace is not read. */
export function isModelledHeader(name: string): boolean {
  const stem = /(\w+)\.h$/.exec(name)?.[1] ?? '';
  return !AMBIGUOUS_HEADERS.includes(stem) && LIBRARIES.has(stem);
}

function constantNamed(name: string, { sources }: Machine): number | undefined {
  if (Object.hasOwn(GLOBAL_CONSTANTS, name)) return GLOBAL_CONSTANTS[name];
  const local = LOCAL_CONSTANTS.find(
    ([classes, constants]) =>
      Object.hasOwn(constants, name) && sources.files.some(({ text }) => classes.test(text)),
  );
  return local ? local[1][name] : driverConstant(name);
}
