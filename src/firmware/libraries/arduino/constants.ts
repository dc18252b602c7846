/** The constants in the libraries' headers. */

import { DISPLAY, ENTRY, FUNCTION, OPCODE, SHIFT } from '../../../core/controller/instructions';

type Constants = Readonly<Record<string, number>>;

/** Each library spells these alike, after a prefix of its own. */
const INSTRUCTION_BITS: Constants = {
  CLEARDISPLAY: OPCODE.clear,
  RETURNHOME: OPCODE.home,
  ENTRYMODESET: OPCODE.entryMode,
  DISPLAYCONTROL: OPCODE.displayControl,
  CURSORSHIFT: OPCODE.shift,
  FUNCTIONSET: OPCODE.functionSet,
  SETCGRAMADDR: OPCODE.cgramAddress,
  SETDDRAMADDR: OPCODE.ddramAddress,
  ENTRYRIGHT: 0,
  ENTRYLEFT: ENTRY.increment,
  ENTRYSHIFTINCREMENT: ENTRY.shift,
  ENTRYSHIFTDECREMENT: 0,
  DISPLAYON: DISPLAY.on,
  DISPLAYOFF: 0,
  CURSORON: DISPLAY.cursor,
  CURSOROFF: 0,
  BLINKON: DISPLAY.blink,
  BLINKOFF: 0,
  DISPLAYMOVE: SHIFT.display,
  CURSORMOVE: 0,
  MOVERIGHT: SHIFT.right,
  MOVELEFT: 0,
  '8BITMODE': FUNCTION.eightBit,
  '4BITMODE': 0,
  '2LINE': FUNCTION.twoLines,
  '1LINE': 0,
  '5x10DOTS': FUNCTION.tallFont,
  '5x8DOTS': 0,
};

function prefixed(prefix: string): Constants {
  return Object.fromEntries(
    Object.entries(INSTRUCTION_BITS).map(([name, value]) => [prefix + name, value]),
  );
}

/** Members of the hd44780 classes. */
export const HD44780_CONSTANTS: Constants = {
  ...prefixed('HD44780_'),
  HD44780_CURDISPSHIFT: OPCODE.shift,
  HD44780_ENTRYLEFT2RIGHT: ENTRY.increment,
  HD44780_ENTRYAUTOSHIFT: ENTRY.shift,
  HD44780_CHEXECTIME: 2000,
  HD44780_INSEXECTIME: 38,
  RV_ENOERR: 0,
  RV_EIO: -1,
  RV_EINVAL: -2,
  RV_ENOTSUP: -3,
  RV_ENXIO: -4,
  RV_EMSGSIZE: -5,
  RV_EBUSY: -6,
};

export const GLOBAL_CONSTANTS: Constants = {
  ...prefixed('LCD_'),
  LCD_BACKLIGHT: 0x08,
  LCD_NOBACKLIGHT: 0,
  POSITIVE: 0,
  NEGATIVE: 1,
  BACKLIGHT_OFF: 0,
  BACKLIGHT_ON: 255,
  I2Cexp_UNKNOWN: 0,
  I2Cexp_PCF8574: 1,
  I2Cexp_MCP23008: 2,
  HD44780_VERSION: 10302,
};

/** Names that other libraries use too, so they count only in firmware that names the class. */
export const LOCAL_CONSTANTS: readonly (readonly [classes: RegExp, constants: Constants])[] = [
  [/rgb_lcd|DFRobot_RGBLCD1602/, { WHITE: 0, RED: 1, GREEN: 2, BLUE: 3 }],
  [
    /Adafruit_RGBLCDShield/,
    { BUTTON_SELECT: 1, BUTTON_RIGHT: 2, BUTTON_DOWN: 4, BUTTON_UP: 8, BUTTON_LEFT: 16 },
  ],
];
