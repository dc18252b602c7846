import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { afterEach, expect, test, vi } from 'vitest';
import { BACKPACKS, connectBackpack } from '../../src/core/bus/backpacks';
import { I2cPort } from '../../src/core/bus/i2c-port';
import { ParallelPort } from '../../src/core/bus/parallel-port';
import { Diagnostics } from '../../src/core/diagnostics';
import { Emulator } from '../../src/core/emulator';
import { dotArt, frameOf, textRows } from '../../src/core/frame';
import { range, setupOf } from '../helpers';

const five = createRequire(import.meta.url)('johnny-five');

afterEach(() => vi.restoreAllMocks());

/** The real driver, with its pins and its busy-wait clock wired to the emulator. */
function connect(words: string, options: object) {
  const setup = setupOf(words);
  const emulator = new Emulator(setup, new Diagnostics());
  let now = 50e6;
  vi.spyOn(process, 'hrtime').mockImplementation((since = [0, 0]) => [0, (now += 5000) - since[1]]);

  const levels = Array(14).fill(0);
  const port = new ParallelPort(emulator, 4);
  const backpack = BACKPACKS[setup.bus.id as keyof typeof BACKPACKS];
  const device = backpack ? connectBackpack(backpack, emulator) : new I2cPort(emulator);
  const io = Object.assign(new EventEmitter(), {
    name: 'mock',
    isReady: true,
    HIGH: 1,
    LOW: 0,
    MODES: { OUTPUT: 1 },
    pins: range(0, 14).map(() => ({ supportedModes: [1] })),
    analogPins: [],
    pinMode() {},
    i2cConfig() {},
    digitalWrite(pin: number, level: number) {
      levels[pin] = level;
      const data = (levels[12] << 7) | (levels[11] << 6) | (levels[10] << 5) | (levels[9] << 4);
      port.set(now, { rs: levels[7] === 1, rw: false, enables: levels[8], data });
    },
    i2cWrite(address: number, bytes: number | number[]) {
      // Firmata at 57,600 baud takes about this long to pass a write on.
      now += 2e6;
      if (address === 0x62) return; // the Grove module's backlight chip
      device.start();
      for (const byte of [bytes].flat()) device.receive((now += 90e3), byte);
    },
  });
  const board = new five.Board({ io, repl: false, debug: false, sigint: false });
  const lcd = new five.LCD({ board, ...options });
  return { lcd, frame: () => frameOf(setup, emulator.recording.stateAfter(Infinity)) };
}

test.each([
  ['16x2 bus=4bit', { pins: [7, 8, 9, 10, 11, 12] }],
  ['16x2 bus=pcf8574', { controller: 'PCF8574' }],
  ['16x2 bus=mjkdz', { controller: 'MJKDZ', backlight: { pin: 7, polarity: 1 } }],
  ['16x2 controller=AiP31068', { controller: 'JHD1313M1' }],
])('johnny-five draws text and a glyph on %s', (words, options) => {
  const { lcd, frame } = connect(words, options);
  const slot = lcd.createChar('tick', [0, 1, 3, 22, 28, 8, 0, 0]);
  lcd.clear().print('Hello');
  lcd.cursor(1, 0).print(':tick: five');

  expect(textRows(frame())).toEqual(['Hello           ', `${'⓪①②③④⑤⑥⑦'[slot]} five          `]);
  const glyph = dotArt(frame())
    .slice(8, 14)
    .map((row) => row.slice(0, 5));
  expect(glyph).toEqual(['.....', '....#', '...##', '#.##.', '###..', '.#...']);
});

test('johnny-five reaches the four rows of a 20x4', () => {
  const { lcd, frame } = connect('20x4 bus=4bit', {
    pins: [7, 8, 9, 10, 11, 12],
    rows: 4,
    cols: 20,
  });
  for (const row of range(0, 4)) lcd.cursor(row, row).print(`row ${row}`);
  expect(textRows(frame()).map((row) => row.trimEnd())).toEqual([
    'row 0',
    ' row 1',
    '  row 2',
    '   row 3',
  ]);
});
