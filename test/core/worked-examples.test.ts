import { expect, test } from 'vitest';
import { finalFrame } from '../../src/core/run';
import { check, run } from '../helpers';

const firstCell = (dots: string[]) => dots.map((row) => row.slice(0, 5));

test('M4024 manual 2.5.1: eight bits', () => {
  const { rows, cursor, controllers } = check(`module M4024
    select e1 | cmd 0b00111000 | select e2 | cmd 0b00111000
    select e1 | cmd 0b00001110 | select e2 | cmd 0b00001100
    select e1 | cmd 0b00000110 | select e2 | cmd 0b00000110
    select e1 | print "LCD MODULE M4024" | cmd 0b11000000 | print "40DIGITS,4LINES" | cmd 0b00001100
    select e2 | cmd 0b10000000 0b00001110 | print "HIGH CONTRAST"
    cmd 0b11000000 | print "WIDE VIEWING ANGLE" | cmd 0b00001100
    select e1 | cmd 0b10000000 0b00001110`);
  expect(rows).toEqual([
    'LCD MODULE M4024',
    '40DIGITS,4LINES',
    'HIGH CONTRAST',
    'WIDE VIEWING ANGLE',
  ]);
  expect(cursor).toEqual({ column: 0, row: 0 });
  expect(controllers.map(({ cursorOn }) => cursorOn)).toEqual([true, false]);
});

test('M4024 manual 2.5.2: four bits', () => {
  const { rows, cursor } = check(`module M4024 bus=4bit
    select e1 | nibble cmd 0b0010 | nibble cmd 0b0010 | nibble cmd 0b1000
    select e2 | nibble cmd 0b0010 | nibble cmd 0b0010 | nibble cmd 0b1000
    select e1 | cmd 0x0E 0x06 | nibble data 0b0100 | nibble data 0b1100 | print "CM 40X4"
    cmd 0xC0 | print "SEIKO I" | select e2 | cmd 0x0E`);
  expect(rows).toEqual(['LCM 40X4', 'SEIKO I', '', '']);
  expect(cursor).toEqual({ column: 0, row: 2 });
});

test.each([0x00, 0x08])("the 24x2 sheet's yen glyph shows for code %i", (code) => {
  const { dots } = check(`module 24x2-ks0066 | init | cmd 0x40
    write 0x11 0x0A 0x1F 0x04 0x1F 0x04 0x04 0x00 | ddram 0 | write ${code}`);
  expect(firstCell(dots).slice(0, 8).join(' ')).toBe(
    '#...# .#.#. ##### ..#.. ##### ..#.. ..#.. .....',
  );
});

test('Seiko 2.9: address 08 puts the cursor in the ninth cell, in CG RAM too', () => {
  for (const ram of ['ddram', 'cgram']) {
    const { dots } = check(`module L1642 | init | display on cursor | ${ram} 8`);
    expect(dots[7]).toBe(`${'.'.repeat(40)}#####${'.'.repeat(35)}`);
  }
});

test('the tall font has ten rows and the cursor on the eleventh', () => {
  const { dots } = check(
    'module 8x1 | init | function 8bit 1line 5x10 | write 0xF0 | home | display on cursor',
  );
  expect(firstCell(dots).join(' ')).toBe(
    '..... ..... #.##. ##..# #...# #...# ####. #.... #.... #.... #####',
  );
});

test('F means nothing in 2-line mode', () => {
  expect(check('init | function 8bit 2line 5x10').dots).toHaveLength(16);
});

test('a display that is off keeps its codes and shows nothing', () => {
  const { codes, rows, dots } = check('init | print "A" | display off cursor');
  expect([codes[0][0], rows[0], dots.join('').includes('#')]).toEqual([0x41, '', false]);
});

test('before any Function Set, the scanned rows are dark blocks', () => {
  const { result, codes } = run('module 20x4');
  expect(finalFrame(result).cells.map(([cell]) => cell.dark)).toEqual([true, false, true, false]);
  expect(codes.map(([code]) => code)).toEqual([0x20, null, 0x20, null]);
});
