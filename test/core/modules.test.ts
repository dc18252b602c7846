import { describe, expect, test } from 'vitest';
import { findModule, MODULES } from '../../src/core/modules/catalogue';
import { cellSize } from '../../src/core/modules/geometry';
import { seikoOrderCodes } from '../../src/core/modules/seiko';
import { check, range, run, setupOf } from '../helpers';

/** The address behind each cell, found by writing every address to itself. */
function addressMap(id: string, then = '') {
  const { controllers, lines } = setupOf(id).module.glass;
  const addresses = lines === 2 ? [...range(0, 40), ...range(0x40, 40)] : range(0, 80);
  const select = controllers === 2 ? 'select both' : '';
  return run(`module ${id} | init | ${select} | write ${addresses.join(' ')} | ${then}`).codes;
}

describe('address tables (Seiko 2.6, Midas 4)', () => {
  const rows = (columns: number, ...starts: number[]) =>
    starts.map((start) => range(start, columns));
  test.each([
    ['M1641 L1671 16x1', [[...range(0, 8), ...range(0x40, 8)]]],
    ['16x1-linear', rows(16, 0)],
    ['M1632 L1642 L1652 16x2 1602', rows(16, 0, 0x40)],
    ['L1614 MC41605A12W-VNMLG 16x4', rows(16, 0, 0x40, 0x10, 0x50)],
    ['L2012 L2022 20x2', rows(20, 0, 0x40)],
    ['L2014 20x4 2004', rows(20, 0, 0x40, 0x14, 0x54)],
    ['L2432 24x2 24x2-ks0066', rows(24, 0, 0x40)],
    ['L4042 L4052 40x2', rows(40, 0, 0x40)],
    ['M4024 L4044 40x4', rows(40, 0, 0x40, 0, 0x40)],
    ['8x1', rows(8, 0)],
    ['8x2 0802', rows(8, 0, 0x40)],
    ['12x2', rows(12, 0, 0x40)],
    ['20x1', rows(20, 0)],
    ['40x1', rows(40, 0)],
  ])('%s', (ids, table) => {
    for (const id of ids.split(' ')) expect(addressMap(id)).toEqual(table);
  });

  test('a right shift moves only the enabled half of an M4024 (manual 2.2.4)', () => {
    const shifted = [
      [0x27, ...range(0, 39)],
      [0x67, ...range(0x40, 39)],
    ];
    const still = rows(40, 0, 0x40);
    expect(addressMap('M4024', 'select e1 | shift display right')).toEqual([...shifted, ...still]);
    expect(addressMap('M4024', 'select e2 | shift display right')).toEqual([...still, ...shifted]);
  });

  test('one line rotates through all 80 cells', () => {
    expect(addressMap('8x1', 'shift display right')).toEqual([[0x4f, ...range(0, 7)]]);
  });
});

describe('geometry', () => {
  test.each([...MODULES, ...seikoOrderCodes()])(
    'the dots of $id fit its window and board',
    (module) => {
      const { glass, geometry } = module;
      const cell = cellSize(geometry);
      expect(geometry.cellPitch.width).toBeGreaterThan(cell.width);
      expect(geometry.cellPitch.height).toBeGreaterThan(cell.height);
      expect((glass.columns - 1) * geometry.cellPitch.width + cell.width).toBeLessThan(
        geometry.view.width,
      );
      expect((glass.rows - 1) * geometry.cellPitch.height + cell.height).toBeLessThan(
        geometry.view.height,
      );
      expect(geometry.view.width).toBeLessThan(geometry.board.width);
      expect(geometry.view.height).toBeLessThan(geometry.board.height);
    },
  );

  test.each([
    ['M1641', 3.07, 6.56],
    ['L2022', 6, 9.66],
    ['MC41605A12W-VNMLG', 2.95, 4.75],
    ['24x2-ks0066', 3.2, 5.55],
  ])('a character of %s, with its cursor row, is %d x %d mm', (id, width, height) => {
    const cell = cellSize(setupOf(id).module.geometry);
    expect(cell.width).toBeCloseTo(width);
    expect(cell.height).toBeCloseTo(height);
  });

  test('figures that no sheet gives are marked', () => {
    const basis = (id: string) =>
      Object.values(setupOf(id).module.geometry).map((size) => size.basis);
    expect(basis('24x2-ks0066')).toEqual(Array(5).fill(undefined));
    expect(basis('L2014')).toEqual([undefined, undefined, undefined, 'derived', 'derived']);
    expect(basis('L4044')).toEqual(Array(5).fill('borrowed'));
  });
});

describe('part numbers', () => {
  test("Seiko's tables have 52 order codes", () => {
    expect(new Set(seikoOrderCodes().map(({ id }) => id)).size).toBe(52);
    expect(findModule('L2022B1J000S')).toBeUndefined();
  });

  test.each([
    ['l1642b1j000s', '16x2 KS0066 8bit A00 yellow-green'],
    ['M40240AS', '40x4 KS0066 8bit A00 grey'],
    ['L165221J200S', '16x2 KS0066 8bit A00 aqua'],
    ['L202200P000S', '20x2 KS0066 8bit A00 grey'],
    ['mc41605a12w-vnmlg', '16x4 RW1063 8bit A00 green-on-black'],
    ['MC42005A6W-BNMLW', '20x4 HD44780U 8bit A00 blue'],
    ['MCCOG21605B6W-FPTLWI', '16x2 AiP31068 i2c A00 white'],
    ['MC21605C6WR-SPTLY', '16x2 HD44780U 8bit cyrillic yellow-green'],
    ['MC20805A6W-SPR', '8x2 HD44780U 8bit A00 grey'],
    ['MC21609AB12X5-F2NMLR3', '16x2 HD44780U 8bit A00 red-on-black'],
    ['MC44005A6W-GPTLRGB-V2', '40x4 HD44780U 8bit A00 white'],
  ])('%s is %s', (id, expected) => {
    const { module, controller, bus, rom, look } = setupOf(id);
    const { columns, rows } = module.glass;
    expect(`${columns}x${rows} ${controller.id} ${bus.id} ${rom.id} ${look.id}`).toBe(expected);
  });

  test.each(['MC128064A6W-BNMLW', 'MCCOG132033A6W-FPTLW', 'MC24064B6W-SPTLYT'])(
    '%s is refused as graphic',
    (id) => {
      expect(check(`module «unknown-module:${id}»`).message).toMatch(
        `"${id}" is a Midas graphic display`,
      );
    },
  );

  test('a character set with no table shows its ASCII half, and says so', () => {
    const { rows, message } = check(
      'module «partial-rom:MC21605A6WH-SPTLY» | init | print "Hi" 0xE0',
    );
    expect(rows[0]).toBe('Hi▯');
    expect(message).toMatch(/Hebrew.*ASCII half/);
  });
});
