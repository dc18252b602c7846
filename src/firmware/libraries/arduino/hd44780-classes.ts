/** The i/o classes of duinoWitchery/hd44780, and the methods that they offer. */

import { MICROSECOND, SECOND } from '../../../core/time';
import { characterOf, identityOf, sourceOf } from '../../display/arguments';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import type { Method } from '../../machine/natives';
import { andThen, type Outcome } from '../../machine/outcome';
import type { Value } from '../../machine/values';
import { HD44780_CONSTANTS } from './constants';
import { Hd44780, NOT_SUPPORTED } from './hd44780';
import {
  BACKLIGHT,
  COMMON,
  CURSOR_MOVES,
  LCD_API,
  type Library,
  library,
  type Methods,
  POWER,
  setRowOffsets,
} from './methods';
import {
  addressIn,
  backpackWithEnableOn,
  DIGITAL_WRITE,
  nativeWiring,
  packedWiring,
} from './wirings';

const MCP23008 = 2;

const setExecTimes: Method<Hd44780> = (lcd, call) => {
  lcd.times = { clear: call.number(0), other: call.number(1) };
};

const METHODS: Methods<Hd44780> = {
  ...COMMON,
  ...BACKLIGHT,
  ...CURSOR_MOVES,
  ...POWER,
  ...LCD_API,
  setRowOffsets,
  setExecTimes,
  setDelay: setExecTimes,
  init: (lcd, call) => {
    lcd.init(call);
  },
  status: (lcd) => lcd.read('instruction'),
  read: (lcd) => lcd.read('data'),
  setContrast: () => NOT_SUPPORTED,
  lineWrap: (lcd) => {
    lcd.wraps ||= lcd.writesLeftToRight;
    return lcd.writesLeftToRight ? 0 : NOT_SUPPORTED;
  },
  noLineWrap: (lcd) => {
    lcd.wraps = false;
  },
  _write: (lcd, call) => {
    lcd.write(characterOf(call, 0), sourceOf(call, 0), 0, false);
    return 1;
  },
  blinkLED: (_, call) => {
    call.machine.sleep(call.number(0) * 0.35 * SECOND);
  },
  fatalError: (_, { machine }) => machine.stop('fatalError blinks the LED for ever.'),
};

/** Where the other libraries give nothing, this one gives 0 for success. */
function withStatus(method: Method<Hd44780>): Method<Hd44780> {
  return (lcd, call) =>
    andThen(method(lcd, call) as Outcome<Value | number | undefined>, (result) => result ?? 0);
}

function ioClass(name: string, create: (call: Call) => Hd44780): Library {
  const methods = Object.fromEntries(
    Object.entries(METHODS).map(([key, method]) => [key, withStatus(method)]),
  );
  return library({ name, create, methods, constants: HD44780_CONSTANTS });
}

/** Objects without an address each find the next backpack on the bus. */
const located = (): { count: number } => ({ count: 0 });

function nextFound(machine: Machine): string {
  return `found ${machine.once(located).count++}`;
}

export const hd44780I2cExp = ioClass('hd44780_I2Cexp', (call) => {
  const { length } = call.given;
  // A pin map follows the chip's type, and an address may come before that.
  const hasAddress = length > 0 && (length <= 3 || call.number(0) > MCP23008);
  const type = hasAddress ? 1 : 0;
  const pins = length > 3 ? length - type - 1 : 0;
  const hasRw = pins % 2 === 1;
  const isMcp = pins > 0 && call.number(type) === MCP23008;
  const bus = isMcp ? 'mcp23008' : backpackWithEnableOn(call.number(type + (hasRw ? 3 : 2)));
  const identity = hasAddress ? addressIn(call) : nextFound(call.machine);
  const lcd = new Hd44780(
    call,
    { ...packedWiring(call, bus), identity },
    { reads: pins === 0 || (hasRw && !isMcp), hasBacklight: pins === 0 || pins >= 8 },
  );
  if (length === 3) lcd.resize(call, 1);
  return lcd;
});

export const hd44780PinIo = ioClass('hd44780_pinIO', (call) => {
  const { length } = call.given;
  const reads = length % 2 === 1;
  const rhythm = { perByte: DIGITAL_WRITE, before: 6 * DIGITAL_WRITE + MICROSECOND, after: 0 };
  const identity = `pin ${identityOf(call, reads ? 2 : 1)}`;
  return new Hd44780(call, { identity, bus: '4bit', rhythm }, { reads, hasBacklight: length >= 8 });
});

export const hd44780I2cLcd = ioClass(
  'hd44780_I2Clcd',
  (call) => new Hd44780(call, nativeWiring(addressIn(call)), { reads: false, hasBacklight: false }),
);
