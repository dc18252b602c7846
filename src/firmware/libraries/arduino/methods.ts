/** The methods that the libraries share, and how one becomes a class of the firmware's. */

import { DISPLAY, ENTRY, OPCODE, SHIFT } from '../../../core/controller/instructions';
import { printedText, writtenText } from '../../cpp/runtime/print';
import { formattedText } from '../../cpp/runtime/printf';
import { glyphRows, numbered, sourceOf } from '../../display/arguments';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { type ClassModel, defineClass, type Method } from '../../machine/natives';
import { andThen, type Outcome } from '../../machine/outcome';
import { EMPTY, joinTexts, textOf } from '../../machine/text';
import type { Class, Text } from '../../machine/values';
import type { Lcd } from './lcd';

export type Methods<Model = Lcd> = Readonly<Record<string, Method<Model>>>;

/** The same function each time, so that `Machine.once` makes one class for a run. */
export type Library = (machine: Machine) => Class;

export function library<Model extends Lcd>(model: ClassModel<Model>): Library {
  const entered =
    (name: string, method: Method<Model>): Method<Model> =>
    (lcd, call) => {
      lcd.enter(call, name);
      return method(lcd, call);
    };
  const methods = Object.fromEntries(
    Object.entries(model.methods).map(([name, method]) => [name, entered(name, method)]),
  );
  return (machine) => defineClass(machine, { ...model, methods });
}

export const ignored = (): void => undefined;
export const zero = (): number => 0;

function printing(read: (call: Call) => Outcome<Text>, lineEnd = ''): Method<Lcd> {
  return (lcd, call) =>
    andThen(call.has(0) ? read(call) : EMPTY, (text) => {
      const whole = lineEnd ? joinTexts([text, textOf(lineEnd)]) : text;
      lcd.write(whole, sourceOf(call, 0), lineEnd.length);
      return call.machine.language.number(whole.chars.length, false, text.taint);
    });
}

const control =
  (bit: number, on: boolean): Method<Lcd> =>
  (lcd) => {
    lcd.setControl(bit, on);
  };
const entry =
  (bit: number, on: boolean): Method<Lcd> =>
  (lcd) => {
    lcd.setEntry(bit, on);
  };
const shift =
  (bits: number): Method<Lcd> =>
  (lcd) => {
    lcd.command(OPCODE.shift | bits);
  };
const light =
  (on: boolean): Method<Lcd> =>
  (lcd) => {
    lcd.setBacklight(on);
  };

export const createChar: Method<Lcd> = (lcd, call) =>
  andThen(glyphRows(call, 1), (rows) => {
    lcd.createChar(numbered(call, 0), rows);
    return undefined;
  });

/** `begin(columns, rows, font)`. */
export function begin(lcd: Lcd, call: Call): void {
  lcd.resize(call, 0);
  lcd.begin(call.value(2).kind === 'number' && call.number(2) !== 0);
}

export const setBacklight: Method<Lcd> = (lcd, call) => {
  lcd.setBacklight((call.number(0) & 0xff) !== 0);
};

export const setRowOffsets: Method<Lcd> = (lcd, call) => {
  lcd.rowOffsets = [0, 1, 2, 3].map((row) => call.number(row) & 0xff);
};

/** LiquidCrystal's, with those that it inherits from Print. */
export const COMMON = {
  begin,
  clear: (lcd) => {
    lcd.clear();
  },
  home: (lcd) => {
    lcd.home();
  },
  setCursor: (lcd, call) => {
    lcd.setCursor(call);
  },
  display: control(DISPLAY.on, true),
  noDisplay: control(DISPLAY.on, false),
  cursor: control(DISPLAY.cursor, true),
  noCursor: control(DISPLAY.cursor, false),
  blink: control(DISPLAY.blink, true),
  noBlink: control(DISPLAY.blink, false),
  scrollDisplayLeft: shift(SHIFT.display),
  scrollDisplayRight: shift(SHIFT.display | SHIFT.right),
  leftToRight: entry(ENTRY.increment, true),
  rightToLeft: entry(ENTRY.increment, false),
  autoscroll: entry(ENTRY.shift, true),
  noAutoscroll: entry(ENTRY.shift, false),
  createChar,
  command: (lcd, call) => {
    const { value, taint } = numbered(call, 0);
    lcd.command(value & 0xff, taint);
  },
  write: printing(writtenText),
  print: printing(printedText),
  println: printing(printedText, '\r\n'),
  printf: printing((call) => formattedText(call, 0)),
  printf_P: printing((call) => formattedText(call, 0)),
  flush: ignored,
  availableForWrite: zero,
  getWriteError: zero,
  clearWriteError: ignored,
} satisfies Methods;

export const BACKLIGHT = {
  backlight: light(true),
  noBacklight: light(false),
  setBacklight,
} satisfies Methods;

export const CURSOR_MOVES = {
  moveCursorLeft: shift(0),
  moveCursorRight: shift(SHIFT.right),
} satisfies Methods;

/** The display and its backlight together. */
export const POWER = {
  on: (lcd) => {
    lcd.setControl(DISPLAY.on, true);
    lcd.setBacklight(true);
  },
  off: (lcd) => {
    lcd.setBacklight(false);
    lcd.setControl(DISPLAY.on, false);
  },
} satisfies Methods;

/** The other names that the "LCD API 1.0" gives them. */
export const LCD_API = {
  cursor_on: COMMON.cursor,
  cursor_off: COMMON.noCursor,
  blink_on: COMMON.blink,
  blink_off: COMMON.noBlink,
  load_custom_character: createChar,
} satisfies Methods;
