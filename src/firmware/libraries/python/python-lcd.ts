/** dhylands/python_lcd, and T-622's copy of it for the Pico. */

import { FUNCTION, OPCODE } from '../../../core/controller/instructions';
import type { SourceFile, Sources } from '../../../core/sources';
import { MICROSECOND, MILLISECOND } from '../../../core/time';
import { characterOf, identityOf, numbered, sourceOf } from '../../display/arguments';
import type { Size } from '../../display/choose-setup';
import type { Wiring } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method } from '../../machine/natives';
import { andThen, type Job, type Outcome } from '../../machine/outcome';
import { Unsupported } from '../../machine/signals';
import { unknownOf } from '../../machine/unknowns';
import { type Class, type Instance, slotOf, type Value } from '../../machine/values';
import { baseName } from '../../project/paths';
import { i2cWrite, nativeWiring } from '../arduino/wirings';
import { i2cBusOf } from '../home-made/i2c-bus';
import { pinBusOf } from '../home-made/pin-bus';
import { openDisplay } from '../hosted';
import { USUAL_SIZE } from '../lineage';
import { sizeIn } from './arguments';
import { busNameOf } from './i2c';
import { LCD_API_CONSTANTS, LCD_API_METHODS, LcdApi } from './lcd-api';
import { interpretedHal, modelledHal } from './lcd-hal';
import { pinNameOf } from './pins';

const I2C_MODULE =
  /^(?:(?:machine|pico|esp8266|esp32|pyb|circuitpython|mp)_)?i2c_(adafruit_|grove_rgb_)?lcd$/i;
const GPIO_MODULE = /^(?:(?:pyb|esp32|nodemcu|onion|pico)_)?gpio_lcd$|^onion_lcd_gpio$/i;
const API_MODULE = /^lcd_api$/;
const MODULES = [I2C_MODULE, GPIO_MODULE, API_MODULE];
const ORIGINAL_CLASS =
  /^class (?:LcdApi\b[^]*implied_newline|(?:I2c|Gpio)Lcd\(LcdApi\)[^]*num_lines)/m;
const OWN_FUNCTION = /^(?:__init__|hal_\w+|backlight_\w+)$/;
/** What older copies do with a line feed that follows a wrap. */
const KEEPS_WRAP = /if self\.implied_newline:(?:\s*#.*)*\s*pass\b/;

/** `name` is without its package. */
export function pythonLcd(name: string, machine: Machine): Record<string, Value> | undefined {
  const LcdApi = machine.once(baseClass);
  if (API_MODULE.test(name)) return { LcdApi };
  if (GPIO_MODULE.test(name)) return { LcdApi, GpioLcd: subclass('GpioLcd', onPins, machine) };
  const [isI2c, board] = I2C_MODULE.exec(name) ?? [];
  if (!isI2c) return undefined;
  const I2cLcd = subclass('I2cLcd', (call) => onI2c(call, board, name.startsWith('pico')), machine);
  const address = board === 'adafruit_' ? 0x20 : 0x27;
  return { LcdApi, I2cLcd, DEFAULT_I2C_ADDR: machine.language.number(address, false, 0) };
}

/**
 * The project's files that the model stands for. A copy that has been changed is run instead, and
 * with a changed `LcdApi` so are the classes that derive from it.
 */
export function copiesOfPythonLcd({ files, main }: Sources): SourceFile[] {
  const nameOf = ({ path }: SourceFile): string => baseName(path).replace(/\.py$/, '');
  const parts = files.filter(
    (file) => file !== main && MODULES.some((pattern) => pattern.test(nameOf(file))),
  );
  const isChanged = (file: SourceFile): boolean =>
    API_MODULE.test(nameOf(file)) && !isFaithful(file);
  return parts.some(isChanged) ? [] : parts.filter(isFaithful);
}

function isFaithful({ text }: SourceFile): boolean {
  const defined = Array.from(text.matchAll(/^[ \t]*def (\w+)/gm), ([, each = '']) => each);
  return (
    ORIGINAL_CLASS.test(text) &&
    defined.every((each) => OWN_FUNCTION.test(each) || Object.hasOwn(LCD_API_METHODS, each))
  );
}

const baseClass = (machine: Machine): Class =>
  defineClass<LcdApi>(machine, {
    name: 'LcdApi',
    create: onOwnWires,
    methods: {
      ...LCD_API_METHODS,
      hal_sleep_us: (_, call) => {
        machine.sleep(call.number(0) * MICROSECOND);
      },
    },
    constants: LCD_API_CONSTANTS,
  });

const HAL_METHODS: Readonly<Record<string, Method<LcdApi>>> = {
  hal_write_command({ hal }, call) {
    const { value, taint } = numbered(call, 0);
    hal.enter(call);
    return andThen(hal.command(value & 0xff, taint), () => undefined);
  },
  hal_write_data({ hal }, call) {
    const text = characterOf(call, 0);
    hal.enter(call);
    return andThen(hal.pen(text, sourceOf(call, 0))(0, text.chars.charCodeAt(0)), () => undefined);
  },
  hal_backlight_on: (lcd) => lcd.light(true),
  hal_backlight_off: (lcd) => lcd.light(false),
};

function subclass(name: string, create: (call: Call) => Outcome<LcdApi>, machine: Machine): Class {
  const bases = [machine.once(baseClass), unknownOf(name, machine.current)];
  return defineClass(machine, { name, create, methods: HAL_METHODS, bases });
}

function onI2c(call: Call, board: string | undefined, isPico: boolean): Job<LcdApi> {
  const identity = `address ${identityOf(call, [1, 'i2c_addr'])} on ${busNameOf(call, [0, 'i2c'])}`;
  for (const [at, name] of ['i2c', 'i2c_addr'].entries())
    selfOf(call).fields.set(name, slotOf(call.value([at, name])));
  const hasRegisters = board === 'adafruit_';
  const rhythm = { perByte: 0, before: 2 * i2cWrite(hasRegisters ? 2 : 1), after: 0 };
  const wiring: Wiring =
    board === 'grove_rgb_'
      ? nativeWiring(identity)
      : { identity, bus: hasRegisters ? 'mcp23008' : 'pcf8574', rhythm };
  return start(call, wiring, sizeIn(call, [3, 'num_columns'], [2, 'num_lines']), true, isPico);
}

function onPins(call: Call): Job<LcdApi> {
  const hasEight = call.has([2, 'd0_pin']) && call.has([6, 'd4_pin']);
  const wiring: Wiring = {
    identity: `pin ${pinNameOf(call, [1, 'enable_pin'])}`,
    bus: hasEight ? '8bit' : '4bit',
    rhythm: { perByte: 0, before: 50 * MICROSECOND, after: 100 * MICROSECOND },
  };
  const size = sizeIn(call, [13, 'num_columns'], [12, 'num_lines'], USUAL_SIZE);
  return start(call, wiring, size, call.has([11, 'backlight_pin']), false);
}

/** The firmware's subclass is interpreted if it has reached a display, and else taken to work. */
function* onOwnWires(call: Call): Job<LcdApi> {
  const size = sizeIn(call, [1, 'num_columns'], [0, 'num_lines']);
  const driver = i2cBusOf(call.machine).driver ?? pinBusOf(call.machine).driver;
  if (!driver) return yield* start(call, { identity: 'LcdApi' }, size, false, false);
  const self = selfOf(call);
  driver.describe(size, call.site);
  const lcd = new LcdApi(interpretedHal(self, call), self, call.machine, keepsWrap(call, false));
  self.state = lcd;
  yield* lcd.start(size);
  return lcd;
}

function* start(
  call: Call,
  wiring: Wiring,
  size: Size,
  hasBacklight: boolean,
  isPico: boolean,
): Job<LcdApi> {
  const display = openDisplay(call, wiring, size);
  const width = wiring.bus === '8bit' || wiring.bus === 'i2c' ? FUNCTION.eightBit : 0;
  const functionSet = OPCODE.functionSet | width;
  display.reset(() => {
    if (!wiring.bus || wiring.bus === 'i2c') {
      display.initialise();
      return;
    }
    display.wait(20 * MILLISECOND);
    for (const [nibble, pause] of [
      [3, 5],
      [3, 1],
      [3, 1],
      [functionSet >> 4, 1],
    ] as const) {
      display.instructNibble(nibble);
      display.wait(pause * MILLISECOND);
    }
  });
  const hal = modelledHal(display, hasBacklight);
  const lcd = new LcdApi(hal, selfOf(call), call.machine, keepsWrap(call, isPico));
  yield* lcd.start(size);
  if (wiring.bus) yield* lcd.command(functionSet | (size.rows > 1 ? FUNCTION.twoLines : 0));
  return lcd;
}

/** The project's own copy decides, if it has one. */
function keepsWrap({ machine }: Call, usual: boolean): boolean {
  const copy = machine.sources.files.find(({ text }) => text.includes('self.implied_newline'));
  return copy ? KEEPS_WRAP.test(copy.text) : usual;
}

function selfOf({ self }: Call): Instance {
  if (self?.kind !== 'instance') throw new Unsupported('LcdApi is set up without an object');
  return self;
}
