import { expect, test } from 'vitest';
import { checkSketch, runSketch } from './helpers';

/** The datasheet's 4-bit initialisation and an "A", as nibbles with their RS. */
const NIBBLES = [3, 3, 3, 2, 2, 8, 0, 12, 0, 1]
  .map((nibble) => [nibble, 0])
  .concat([
    [4, 1],
    [1, 1],
  ]);

/** The expander's levels for each strobe, by the backpack table's bit numbers. */
function levels({ rs, e, d4, lit }: { rs: number; e: number; d4: number; lit: number }) {
  return NIBBLES.flatMap(([nibble, data]) => {
    const low = (nibble << d4) | (data << rs) | lit;
    return [low | (1 << e), low];
  }).join(', ');
}

const USUAL = levels({ rs: 0, e: 2, d4: 4, lit: 8 });
const overWire = (address: number, bytes: string, register = '') =>
  `const byte ALL[] = {${bytes}}; // for the LCD
void setup() { for (byte b : ALL) { Wire.beginTransmission(${address}); ${register} Wire.write(b); Wire.endTransmission(); delay(5); } }`;

test.each([
  ['sketch.ino', 'mjkdz', overWire(0x20, levels({ rs: 6, e: 4, d4: 0, lit: 0 }))],
  [
    'sketch.ino',
    'mcp23008',
    overWire(0x20, levels({ rs: 1, e: 2, d4: 3, lit: 128 }), 'Wire.write(9);'),
  ],
  [
    'main.c',
    'pcf8574',
    `#include "pico/stdlib.h"\nconst uint8_t lcd[] = {${USUAL}};\nint main() { for (int i = 0; i < sizeof lcd; i++) { i2c_write_blocking(i2c0, 0x27, &lcd[i], 1, false); sleep_ms(5); } }`,
  ],
  [
    'main.js',
    'pcf8574',
    `const lcd = require('i2c-bus').openSync(1);\nfor (const b of [${USUAL}]) { lcd.sendByteSync(0x27, b); await new Promise((r) => setTimeout(r, 5)); }`,
  ],
])('a driver in %s is followed to a %s backpack', async (name, bus, source) => {
  const { rows, result } = await checkSketch(source, {}, name);
  expect([rows[0], result.setup.bus.id]).toEqual(['A', bus]);
});

test.each([
  [
    'python_lcd on pins',
    'from machine import Pin\nfrom gpio_lcd import GpioLcd\nlcd = GpioLcd(rs_pin=Pin(1), enable_pin=Pin(2), d4_pin=Pin(3), d5_pin=Pin(4), d6_pin=Pin(5), d7_pin=Pin(6), num_lines=4, num_columns=20)\nlcd.putstr("Hi")',
  ],
  [
    'RPLCD on pins',
    'from RPLCD.gpio import CharLCD\nfrom RPi import GPIO\nlcd = CharLCD(pin_rs=15, pin_e=16, pins_data=[21, 22, 23, 24], numbering_mode=GPIO.BOARD, cols=20, rows=4)\nlcd.write_string("Hi")',
  ],
  [
    "Adafruit's over SPI",
    'import board, digitalio\nfrom adafruit_character_lcd.character_lcd_spi import Character_LCD_SPI\nlcd = Character_LCD_SPI(board.SPI(), digitalio.DigitalInOut(board.D5), 20, 4)\nlcd.message = "Hi"',
  ],
])('%s', async (_, source) => {
  const { rows, module } = await checkSketch(source, {}, 'main.py');
  expect([rows[0], module.id]).toEqual(['Hi', '20x4']);
});

test.each([
  [
    'machine',
    'from machine import Pin\nup, down = Pin(1, Pin.IN, Pin.PULL_UP).value(), Pin(2, Pin.IN).value()',
  ],
  [
    'RPi.GPIO',
    'import RPi.GPIO as GPIO\nGPIO.setup(1, GPIO.IN, pull_up_down=GPIO.PUD_UP)\nup, down = GPIO.input(1), GPIO.input(2)',
  ],
  [
    'digitalio',
    'import board, digitalio\na, b = digitalio.DigitalInOut(board.D1), digitalio.DigitalInOut(board.D2)\na.pull = digitalio.Pull.UP\nup, down = a.value, b.value',
  ],
])('a pin of %s reads high only when it is pulled up', async (_, pins) => {
  const source = `from RPLCD.i2c import CharLCD\nlcd = CharLCD("PCF8574", 0x27)\n${pins}\nlcd.write_string("%d%d" % (up, down))`;
  const { rows, inputs } = await runSketch({ 'main.py': source });
  expect([rows[0], inputs!.length]).toEqual(['10', 2]);
});

test("johnny-five's wait runs once, and its loop is the main loop", async () => {
  const source = `const five = require('johnny-five');
const board = new five.Board();
board.on('ready', () => {
  const lcd = new five.LCD({ pins: [7, 8, 9, 10, 11, 12] });
  board.wait(100, () => lcd.print('w'));
  board.loop(500, () => lcd.print('l'));
});`;
  expect((await runSketch({ 'main.js': source }, { until: 'setup' })).rows[0]).toBe('w');
  expect((await runSketch({ 'main.js': source })).rows[0]).toBe('wl');
});
