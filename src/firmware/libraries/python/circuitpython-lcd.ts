/** adafruit/Adafruit_CircuitPython_CharLCD. */

import { DISPLAY, ENTRY } from '../../../core/controller/instructions';
import { identityOf, numbered } from '../../display/arguments';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { unknownOf } from '../../machine/unknowns';
import type { Value } from '../../machine/values';
import { linesOf, mapValues, sending } from '../hosted';
import { ADAFRUIT_METHODS, AdafruitLcd, adafruitWiring } from './adafruit-lcd';
import { sizeIn, stringIn } from './arguments';
import { pinNameOf } from './pins';

type Create = (call: Call) => AdafruitLcd;

const onPins =
  (enable: string, columnsAt: number): Create =>
  (call) =>
    new AdafruitLcd(
      call,
      adafruitWiring(`pin ${pinNameOf(call, [1, enable])}`, '4bit'),
      sizeIn(call, [columnsAt, 'columns'], [columnsAt + 1, 'lines']),
    );

const onI2c: Create = (call) =>
  new AdafruitLcd(
    call,
    adafruitWiring(`address ${identityOf(call, [3, 'address'])}`, 'mcp23008'),
    sizeIn(call, [1, 'columns'], [2, 'lines']),
  );

const direct = onPins('enable_dio', 6);

const MODULES: ReadonlyMap<string, Readonly<Record<string, Create>>> = new Map(
  Object.entries<Record<string, Create>>({
    character_lcd: { Character_LCD: direct, Character_LCD_Mono: direct, Character_LCD_RGB: direct },
    character_lcd_i2c: { Character_LCD_I2C: onI2c },
    character_lcd_rgb_i2c: { Character_LCD_RGB_I2C: onI2c },
    character_lcd_spi: { Character_LCD_SPI: onPins('latch', 2) },
  }),
);

export function circuitPythonLcd(
  name: string,
  machine: Machine,
): Record<string, Value> | undefined {
  const [, part] = name.split('.');
  const classes = part === undefined ? {} : MODULES.get(part);
  return (
    classes &&
    mapValues(classes, (create) =>
      defineClass(machine, {
        name: 'Character_LCD',
        create,
        methods: mapValues({ ...ADAFRUIT_METHODS, cursor_position: position }, sending),
        properties: PROPERTIES,
        constants: { LEFT_TO_RIGHT: 0, RIGHT_TO_LEFT: 1 },
        // The keypad's buttons and the colour.
        bases: [unknownOf('lcd', machine.current)],
      }),
    )
  );
}

const position: Method<AdafruitLcd> = (lcd, call) => {
  const [column, row] = [numbered(call, [0, 'column']), numbered(call, [1, 'row'])];
  lcd.place(
    { ...column, value: Math.min(column.value, lcd.size.columns - 1) },
    { ...row, value: Math.min(row.value, lcd.size.rows - 1) },
  );
};

/** It starts where `cursor_position` last said, and the next one in the first cell again. */
const showMessage: Method<AdafruitLcd> = (lcd, call) =>
  andThen(stringIn(call, 0), ({ text, source }) => {
    const last = lcd.size.columns - 1;
    let { row } = lcd;
    lcd.message = text;
    if (text.chars) lcd.carryOn(lcd.isLeftToRight ? lcd.column : last - lcd.column, row);
    for (const { line, end } of linesOf(text, /\n/g)) {
      lcd.write(line, source);
      const margin = lcd.isLeftToRight ? 0 : last;
      if (end) lcd.carryOn(lcd.alignsColumns ? lcd.column : margin, ++row);
    }
    [lcd.column, lcd.row] = [0, 0];
    return undefined;
  });

type Property = Partial<Record<'get' | 'set', Method<AdafruitLcd>>>;

const switching = (bit: number): Property => ({
  get: ({ control }) => (control & bit) !== 0,
  set: sending((lcd, call) => {
    lcd.setControl(bit, call.flag(0));
  }),
});

const PROPERTIES: Readonly<Record<string, Property>> = {
  message: { get: ({ message }) => message, set: sending(showMessage) },
  cursor: switching(DISPLAY.cursor),
  blink: switching(DISPLAY.blink),
  display: switching(DISPLAY.on),
  backlight: {
    get: ({ isLit }) => isLit,
    set: sending((lcd, call) => {
      lcd.light(call.flag(0));
    }),
  },
  column_align: {
    get: ({ alignsColumns }) => alignsColumns,
    set: (lcd, call) => {
      lcd.alignsColumns = call.flag(0);
    },
  },
  text_direction: {
    get: ({ isLeftToRight }) => Number(!isLeftToRight),
    set: sending((lcd, call) => {
      lcd.setEntry(ENTRY.increment, call.number(0) === 0);
    }),
  },
  columns: { get: ({ size }) => size.columns },
  lines: { get: ({ size }) => size.rows },
  column: {
    get: ({ column }) => column,
    set: (lcd, call) => {
      lcd.column = call.number(0);
    },
  },
  row: {
    get: ({ row }) => row,
    set: (lcd, call) => {
      lcd.row = call.number(0);
    },
  },
};
