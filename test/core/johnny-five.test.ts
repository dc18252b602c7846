import { afterEach, expect, test, vi } from 'vitest';
import { dotArt, textRows } from '../../src/core/frame';
import { range } from '../helpers';
import { connect } from '../real-johnny-five';

afterEach(() => vi.restoreAllMocks());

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
