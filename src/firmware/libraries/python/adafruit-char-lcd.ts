/** adafruit/Adafruit_Python_CharLCD, which came before the CircuitPython library. */

import { DISPLAY, ENTRY, OPCODE } from '../../../core/controller/instructions';
import { characterOf, identityOf, numbered, sourceOf } from '../../display/arguments';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { unknownOf } from '../../machine/unknowns';
import type { Value } from '../../machine/values';
import { linesOf, mapValues, numbersOf, sending } from '../hosted';
import { looselyClamped, ROW_OFFSETS_20, USUAL_SIZE } from '../lineage';
import { ADAFRUIT_METHODS, AdafruitLcd, adafruitWiring } from './adafruit-lcd';
import { sizeIn, stringIn } from './arguments';

const BUTTONS = { SELECT: 0, RIGHT: 1, DOWN: 2, UP: 3, LEFT: 4 };

function onPins(call: Call): AdafruitLcd {
  const wiring = adafruitWiring(`pin ${identityOf(call, [1, 'en'])}`, '4bit');
  return new AdafruitLcd(call, wiring, sizeIn(call, [6, 'cols'], [7, 'lines']));
}

function onI2c(call: Call): AdafruitLcd {
  const wiring = adafruitWiring(`address ${identityOf(call, [0, 'address'])}`, 'mcp23008');
  return new AdafruitLcd(call, wiring, sizeIn(call, [2, 'cols'], [3, 'lines'], USUAL_SIZE));
}

const switching =
  (bit: number): Method<AdafruitLcd> =>
  (lcd, call) => {
    lcd.setControl(bit, call.flag(0));
  };

const METHODS: Readonly<Record<string, Method<AdafruitLcd>>> = {
  ...ADAFRUIT_METHODS,
  set_cursor(lcd, call) {
    const [column, row] = [numbered(call, [0, 'col']), numbered(call, [1, 'row'])];
    const cell = looselyClamped({ column: column.value, row: row.value }, lcd.size.rows);
    lcd.place(column, { ...row, value: cell.row });
  },
  message: (lcd, call) =>
    andThen(stringIn(call, [0, 'text']), ({ text, source }) => {
      const column = lcd.isLeftToRight ? 0 : lcd.size.columns - 1;
      for (const [at, { line, end }] of linesOf(text, /\n/g).entries()) {
        const { row } = looselyClamped({ column, row: at + 1 }, lcd.size.rows);
        lcd.write(line, source);
        if (end) lcd.display.instruct(OPCODE.ddramAddress | (column + (ROW_OFFSETS_20[row] ?? 0)));
      }
      return undefined;
    }),
  write8({ display }, call) {
    if (call.flag([1, 'char_mode'])) display.write(characterOf(call, 0), sourceOf(call, 0));
    else display.instruct(call.number(0) & 0xff, call.taint);
  },
  enable_display: switching(DISPLAY.on),
  show_cursor: switching(DISPLAY.cursor),
  blink: switching(DISPLAY.blink),
  set_left_to_right: (lcd) => {
    lcd.setEntry(ENTRY.increment, true);
  },
  set_right_to_left: (lcd) => {
    lcd.setEntry(ENTRY.increment, false);
  },
  autoscroll: (lcd, call) => {
    lcd.setEntry(ENTRY.shift, call.flag(0));
  },
};

export function adafruitCharLcd(machine: Machine): Record<string, Value> {
  const classes = {
    Adafruit_CharLCD: onPins,
    Adafruit_RGBCharLCD: onPins,
    Adafruit_CharLCDPlate: onI2c,
    Adafruit_CharLCDBackpack: onI2c,
  };
  const methods = mapValues(METHODS, sending);
  // The buttons, and a backlight whose polarity depends on the board.
  const bases = [unknownOf('lcd', machine.current)];
  return {
    ...numbersOf(BUTTONS, machine),
    ...mapValues(classes, (create) =>
      defineClass(machine, { name: 'Adafruit_CharLCD', create, methods, bases }),
    ),
  };
}
