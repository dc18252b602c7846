import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import type { ControllerState } from '../../src/core/controller/state';
import { finalState } from '../../src/core/run';
import { predefinedGlyph } from '../../src/firmware/libraries/node/five-glyphs';
import { connect } from '../real-johnny-five';
import { checkSketch, runSketch } from './helpers';
import { five } from './scripted-fixture';

const { Characters } = createRequire(import.meta.url)('johnny-five').LCD;
const check = (source: string) => checkSketch(source, {}, 'main.js');

afterEach(() => vi.restoreAllMocks());

const PLAIN =
  'clear home cursor noCursor blink noBlink on off backlight noBacklight autoscroll noAutoscroll';
const NAMES = 'bell heart duck check smile note clock x dice1 euro'.split(' ');
const name = fc.constantFrom(...NAMES);
const calls = fc.oneof(
  fc.constantFrom(...PLAIN.split(' ')).map((method) => `${method}()`),
  fc.tuple(fc.nat(3), fc.nat(19)).map(([row, column]) => `cursor(${row}, ${column})`),
  fc.constantFrom('"Hi"', '21.5', '"1°\\n€"', '"😀!"', '""').map((text) => `print(${text})`),
  name.map((each) => `print("a:${each}::x:")`),
  name.map((each) => `useChar("${each}")`),
  fc
    .tuple(fc.oneof(name, fc.nat(9)), fc.nat(31))
    .map(([slot, row]) => `createChar(${JSON.stringify(slot)}, [${row}, 1, 2, 3, 4, 5, 6, 7])`),
  fc.nat(255).map((code) => `write(${code})`),
  fc.constantFrom(0x18, 0x1c, 0x04, 0xc5).map((code) => `command(${code})`),
);

const untimed = (state: ControllerState | undefined) => ({
  ...state,
  busyUntil: 0,
  addressMovesAt: 0,
});

test.each([
  ['16x2 bus=4bit', { pins: [7, 8, 9, 10, 11, 12] }],
  ['16x2 bus=pcf8574', { controller: 'PCF8574' }],
  ['16x2 bus=mjkdz', { controller: 'MJKDZ', backlight: { pin: 7, polarity: 1 } }],
  ['16x2 controller=AiP31068', { controller: 'JHD1313M1' }],
])('the model leaves %s as the real johnny-five does', async (words, options) => {
  const agrees = async (sequence: string[]) => {
    const body = sequence.map((call) => `lcd.${call};`).join('\n');
    const { lcd, emulator } = connect(words, structuredClone(options));
    runInNewContext(body, { lcd });
    vi.restoreAllMocks();
    const { result } = await runSketch({ 'main.js': five(body, JSON.stringify(options)) });
    expect(untimed(finalState(result).states[0])).toEqual(untimed(emulator.states[0]));
  };
  await fc.assert(fc.asyncProperty(fc.array(calls, { maxLength: 20, size: 'max' }), agrees), {
    numRuns: 15,
  });
});

test('the predefined glyphs are those of johnny-five', () => {
  for (const [each, rows] of Object.entries<number[]>(Characters.DEFAULT))
    expect(predefinedGlyph(each)).toEqual(rows.slice(0, 8).map((row) => row & 31));
});

test("a sensor's handler is the main loop, and its reading an input", async () => {
  const { rows, result } = await check(
    five(
      'new five.Thermometer({ pin: "A0" }).on("data", function () { lcd.clear().print(this.celsius); });',
    ),
  );
  expect([rows[0], result.goesOn]).toEqual(['0', true]);
  expect(result.inputs).toMatchObject([{ reachesGlass: true }]);
});

test("lcd's print waits its turn, and its setCursor does not", async () => {
  const using = (body: string) => `const Lcd = require("lcd");
    const lcd = new Lcd({ rs: 1, e: 2, data: [3, 4, 5, 6], cols: 16, rows: 2 });
    lcd.on("ready", () => { ${body} });`;
  const second = 'lcd.setCursor(0, 1); lcd.print("b");';
  expect((await check(using(`lcd.print("a"); ${second}`))).rows).toEqual(['', 'ab']);
  expect((await check(using(`lcd.print("a", () => { ${second} });`))).rows).toEqual(['a', 'b']);
});

test.each([
  'lcd.beginSync().clearSync().printLineSync(1, "0123456789abcdefgh");',
  'await lcd.begin(); await lcd.clear(); await lcd.printLine(1, "0123456789abcdefgh");',
  'lcd.beginAsync(() => lcd.clearAsync(() => lcd.printLineAsync(1, "0123456789abcdefgh")));',
])('raspberrypi-liquid-crystal: %s', async (body) => {
  const { rows } = await check(
    `import LCD from "raspberrypi-liquid-crystal"; const lcd = new LCD(1, 0x27, 16, 2); ${body}`,
  );
  expect(rows).toEqual(['', '0123456789abcdef']);
});
