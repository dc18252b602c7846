/** The expected bytes and delays are read from each library's source. */

import { describe, expect, test } from 'vitest';
import { finalFrame } from '../../src/core/run';
import { setupOf } from '../helpers';
import { runSketch } from './helpers';
import { begun, GLYPH, PINS, sketch, wire } from './libraries-fixture';

const run = (declaration: string, setup: string, options = {}) =>
  runSketch(sketch(`${declaration};\n${GLYPH}`, setup), options);

const RICKMAN = ['LiquidCrystal_I2C lcd(0x27, 16, 2)', 'lcd.init();'] as const;
const BRABANDER = ['LiquidCrystal_I2C lcd(0x27, 16, 2)', 'lcd.begin();'] as const;
const BEGIN = 'lcd.begin(16, 2);';
const WAKE = '3 3 3 2';

/** Declaration, start, bus, whether it is then lit, and what the start sends. */
const LIBRARIES = [
  // The second wake-up finds the controller in 4-bit mode, so it pairs two strobes.
  [PINS, BEGIN, '4bit', true, `${WAKE} 20 0C 01 06 33 3 2 28 0C 01 06`],
  [
    'LiquidCrystal lcd(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)',
    BEGIN,
    '8bit',
    true,
    '30 30 30 30 0C 01 06 38 38 38 38 0C 01 06',
  ],
  [...RICKMAN, 'pcf8574', false, `${WAKE} 28 0C 01 06 02`],
  [...BRABANDER, 'pcf8574', true, `${WAKE} 28 0C 01 06 02`],
  ['LiquidCrystal_I2C lcd(0x27)', BEGIN, 'pcf8574', true, `${WAKE} 28 0C 01 06`],
  [
    'LiquidCrystal_I2C lcd(0x20, 4, 5, 6, 0, 1, 2, 3, 7, NEGATIVE)',
    BEGIN,
    'mjkdz',
    true,
    `${WAKE} 28 0C 01 06`,
  ],
  ['hd44780_I2Cexp lcd', BEGIN, 'pcf8574', true, `${WAKE} 28 0C 01 06`],
  ['hd44780_pinIO lcd(8, 9, 4, 5, 6, 7)', 'lcd.init();', '4bit', true, `${WAKE} 28 0C 01 06`],
  ['hd44780_I2Clcd lcd', BEGIN, 'i2c', true, '30 30 30 38 0C 01 06'],
  ['Adafruit_LiquidCrystal lcd(0)', BEGIN, 'mcp23008', true, `${WAKE} 28 0C 01 06`],
  ['Adafruit_LiquidCrystal lcd(3, 2, 4)', BEGIN, '4bit', true, `${WAKE} 28 0C 01 06`],
  ['Adafruit_RGBLCDShield lcd', BEGIN, 'mcp23008', true, `${WAKE} 28 0C 01 06`],
  ['LiquidCrystal_PCF8574 lcd(0x27)', BEGIN, 'pcf8574', false, `${WAKE} 28 0C 01 06`],
  ['LCD_I2C lcd(0x27)', 'lcd.begin();', 'pcf8574', false, `${WAKE} 28 0C 01 06`],
  ['rgb_lcd lcd', BEGIN, 'i2c', true, '28 28 28 28 0C 01 06'],
  ['DFRobot_RGBLCD1602 lcd(0x2D, 16, 2)', 'lcd.init();', 'i2c', true, '28 28 28 0C 01 06'],
] as const;

describe.each(LIBRARIES)('%s %s', (declaration, start, bus, lit, bytes) => {
  test('starts as its source does', async () => {
    const { result } = await run(declaration, start);
    expect([result.setup.bus.id, finalFrame(result).backlight, wire(result)]).toEqual([
      bus,
      lit,
      bytes,
    ]);
  });

  test.each(['16x2', 'L1642'])('is never too quick for a %s', async (module) => {
    const { rows, diagnostics } = await run(
      declaration,
      `${start} lcd.print("old"); lcd.clear(); lcd.createChar(1, dots); lcd.home(); lcd.print("n=");
       lcd.print(255, HEX); lcd.setCursor(2, 1); lcd.write(1); lcd.printf("%03d", 7);`,
      { override: setupOf(module) },
    );
    expect([rows, diagnostics]).toEqual([['n=FF', '  ①007'], []]);
  });
});

test('the plain methods send their instructions', async () => {
  const methods = {
    cursor: '0E',
    blink: '0F',
    noDisplay: '0B',
    display: '0F',
    noCursor: '0D',
    noBlink: '0C',
    scrollDisplayLeft: '18',
    scrollDisplayRight: '1C',
    rightToLeft: '04',
    autoscroll: '05',
    leftToRight: '07',
    noAutoscroll: '06',
    home: '02',
    clear: '01',
  };
  const { result } = await runSketch(
    begun(
      Object.keys(methods)
        .map((name) => `lcd.${name}();`)
        .join(' '),
    ),
  );
  expect(wire(result).split(' ').slice(-14)).toEqual(Object.values(methods));
});

test.each([
  [PINS, 'lcd.begin(16, 4); lcd.setCursor(1, 3);', 'D1'],
  [PINS, 'lcd.begin(20, 4); lcd.setCursor(1, 9);', 'D5'],
  [PINS, `${BEGIN} lcd.setCursor(1, 2);`, 'C1'],
  [PINS, 'lcd.begin(20, 4); lcd.setRowOffsets(0, 0x20, 0x40, 0x60); lcd.setCursor(1, 1);', 'A1'],
  [RICKMAN[0], 'lcd.init(); lcd.setCursor(1, 2);', '95'],
  [RICKMAN[0], 'lcd.init(); lcd.setCursor(1, 3);', 'C1'],
  ['LiquidCrystal_I2C lcd(0x27, 16, 4)', 'lcd.init(); lcd.setCursor(-4, 2);', '90'],
  ['LiquidCrystal_I2C lcd(0x27)', 'lcd.begin(16, 4); lcd.setCursor(0, 2);', '90'],
  ['Adafruit_LiquidCrystal lcd(0)', 'lcd.begin(16, 4); lcd.setCursor(0, 2);', '94'],
  ['LiquidCrystal_PCF8574 lcd', `${BEGIN} lcd.setCursor(16, 0);`, '06'],
  ['LCD_I2C lcd(0x27, 16, 2)', 'lcd.begin(); lcd.setCursor(20, 2);', 'CF'],
  ['rgb_lcd lcd', `${BEGIN} lcd.setCursor(3, 2);`, 'C3'],
  ['hd44780_I2Cexp lcd', `${BEGIN} lcd.lineWrap(); lcd.setCursor(18, 0);`, 'C2'],
  [PINS, `${BEGIN} lcd.createChar(9, dots);`, '48 d01 d02 d03 d04 d05 d06 d07 d08'],
  ['hd44780_I2Cexp lcd', `${BEGIN} lcd.setCursor(3, 1); lcd.createChar(0, dots);`, 'd08 C3'],
  [
    'hd44780_pinIO lcd(8, 9, 4, 5, 6, 7)',
    `${BEGIN} lcd.setCursor(3, 1); lcd.createChar(0, dots);`,
    'd08 80',
  ],
  ['LCD_I2C lcd(0x27)', 'lcd.begin(); lcd.createChar(0, dots);', 'd08 80'],
])('%s %s ends with %s', async (declaration, setup, bytes) => {
  expect(wire((await run(declaration, setup)).result).slice(-bytes.length - 1)).toBe(` ${bytes}`);
});

test('hd44780 wraps, reads, reports and waits after a raw command', async () => {
  const { rows, diagnostics } = await run(
    'hd44780_I2Cexp lcd',
    `int status = lcd.begin(16, 2); lcd.command(1); lcd.lineWrap(); lcd.print("0123456789abcdefgh");
     lcd.setCursor(10, 0); char read = lcd.read(); lcd.setCursor(3, 1);
     lcd.print(read); lcd.print(status); lcd.print(lcd.setContrast(1) == hd44780::RV_ENOTSUP);`,
  );
  expect([rows, diagnostics]).toEqual([['0123456789abcdef', 'gh a01'], []]);
});

test("johnrickman's init takes over a second", async () => {
  const { rows } = await run(RICKMAN[0], 'lcd.init(); lcd.print(millis() / 50);');
  expect(rows[0]).toBe('21');
});

describe('the module', () => {
  test.each([
    ['lcd.begin(20, 4);', '20x4'],
    ['lcd.begin(16, 1);', '16x1-linear'],
    ['lcd.begin(16, 2); lcd.begin(20, 4); lcd.print("x"); lcd.begin(8, 2);', '20x4'],
    ['lcd.begin(16, 2); lcd.begin(40, 2);', '40x2'],
    ['lcd.begin(2, 16);', '16x2'],
    ['', '16x2'],
  ])('%s is a %s', async (setup, id) => {
    expect((await run(PINS, setup)).result.setup.module.id).toBe(id);
  });

  test('an odd size gets the nearest, and a note', async () => {
    const { setup, notes } = (await run(PINS, 'lcd.begin(19, 3);')).result;
    expect([setup.module.id, notes.map(({ kind }) => kind)]).toEqual(['20x4', ['assumed']]);
  });

  test("a chosen one keeps the library's bus", async () => {
    const { setup } = (await run(...RICKMAN, { override: setupOf('L2014 rom=A02 bus=8bit') }))
      .result;
    expect([setup.module.id, setup.rom.id, setup.bus.id]).toEqual(['L2014', 'A02', 'pcf8574']);
  });

  const TWO = 'LiquidCrystal a(12, 11, 5, 4, 3, 2), b(12, 10, 5, 4, 3, 2)';

  test('of two, the first that is used is shown', async () => {
    const { rows, result } = await run(
      TWO,
      'b.begin(8, 2); a.begin(20, 4); a.print("a"); b.print("b");',
    );
    expect([rows, result.notes.map(({ kind }) => kind)]).toEqual([['b', ''], ['assumed']]);
  });

  test('on a 40x4 the second is the lower half', async () => {
    const setup = 'a.begin(40, 2); b.begin(40, 2); a.print("a"); b.print("b");';
    expect((await run(TWO, setup, { override: setupOf('40x4') })).rows).toEqual(['a', '', 'b', '']);
  });
});

test('cells are uncertain if their code, their place or their branch depends on an input', async () => {
  const { result } = await runSketch(
    begun(`lcd.print("a"); lcd.print(analogRead(A0)); lcd.print("b");
      lcd.setCursor(4, 0); lcd.print("c"); lcd.setCursor(6 + analogRead(A1), 0); lcd.print("d");
      lcd.setCursor(8, 0); if (!digitalRead(2)) lcd.print("e");`),
  );
  const marked = finalFrame(result).cells[0]?.filter((cell) => cell.uncertain);
  expect(marked?.map(({ text }) => text).join('')).toBe('0bde');
});
