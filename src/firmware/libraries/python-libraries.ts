import type { Machine } from '../machine/machine';
import { byName } from '../machine/natives';
import type { Value } from '../machine/values';
import { adafruitCharLcd } from './python/adafruit-char-lcd';
import { BOARD_FUNCTIONS, rtcClass } from './python/boards';
import { circuitPythonLcd } from './python/circuitpython-lcd';
import { i2cClass, i2cDeviceClass, smbusClass } from './python/i2c';
import { digitalio, machineAdc, machinePin, rpiGpio } from './python/pins';
import { pythonLcd } from './python/python-lcd';
import { rpiLcd } from './python/rpi-lcd';
import { rplcd } from './python/rplcd';

type Contents = Readonly<Record<string, Value>>;

const MODULES = byName<(machine: Machine) => Contents>({
  'machine umachine pyb': (machine) => {
    const I2C = machine.once(i2cClass);
    const [Pin, ADC, RTC] = [machine.once(machinePin), machine.once(machineAdc), rtcClass(machine)];
    return { ...BOARD_FUNCTIONS, Pin, ADC, RTC, I2C, SoftI2C: I2C };
  },
  microcontroller: () => BOARD_FUNCTIONS,
  'adafruit_bus_device.i2c_device': (machine) => ({ I2CDevice: i2cDeviceClass(machine) }),
  'board busio bitbangio': (machine) => {
    const I2C = machine.once(i2cClass);
    return { I2C, STEMMA_I2C: I2C };
  },
  'smbus smbus2': (machine) => ({ SMBus: machine.once(smbusClass) }),
  digitalio,
  Adafruit_CharLCD: adafruitCharLcd,
  rpi_lcd: rpiLcd,
  'RPi.GPIO Jetson.GPIO': rpiGpio,
});

/** Each answers for the modules inside it too. */
const PACKAGES = byName<(name: string, machine: Machine) => Contents | undefined>({
  RPLCD: rplcd,
  adafruit_character_lcd: circuitPythonLcd,
});

/**
 * What a modelled module holds, by its dotted name, such as `RPLCD.i2c` or `machine`. A name that it
 * lacks is a submodule, or else an input. It is asked once in a run.
 */
export function pythonLibrary(name: string, machine: Machine): Contents | undefined {
  const parts = name.split('.');
  return (
    MODULES.get(name)?.(machine) ??
    PACKAGES.get(parts[0] ?? '')?.(name, machine) ??
    pythonLcd(parts.at(-1) ?? '', machine)
  );
}

/** Whether the project's own file for this module is a copy of a modelled package, and so is not read. */
export function isCopyOfPackage(name: string, text: string): boolean {
  const parts = name.split('.');
  if (parts.includes('Adafruit_CharLCD')) return text.includes('def set_cursor(');
  return parts.some((part) => PACKAGES.has(part));
}
