import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textRows } from '../../src/core/frame';
import { joinCells, splitCells, type Transform, TRANSFORMS } from '../../src/glyphs/bitmap';
import { libraryGlyphs, searchLibrary } from '../../src/glyphs/library';
import { readPasted } from '../../src/glyphs/paste';
import { sampleFrame } from '../../src/glyphs/sample';
import { thresholdPicture } from '../../src/glyphs/threshold';
import { range, setupOf } from '../helpers';
import { BELL, BELL_HEX } from './helpers';

const ONE = { columns: 1, rows: 1, height: 8 };
const ART = '..#.. .###. .###. .###. ##### ..... ..#.. .....'.split(' ');

describe('transforms', () => {
  const TWO = { ...ONE, columns: 2 };
  const pad = (...rows: number[]) => [...rows, ...Array(8 - rows.length).fill(0)];
  test.each<[Transform, number[][]]>([
    ['left', [pad(0, 2), pad(1)]],
    ['right', [pad(8), pad(0, 16)]],
    ['up', [pad(1, 0, 0, 0, 0, 0, 0, 16), pad()]],
    ['down', [pad(0, 16, 1), pad()]],
    ['mirror', [pad(), pad(1, 16)]],
    ['flip', [pad(0, 0, 0, 0, 0, 1, 16), pad()]],
    ['invert', [[15, 30, 31, 31, 31, 31, 31, 31], Array(8).fill(31)]],
    ['clear', [pad(), pad()]],
  ])('%s works across cells', (name, cells) => {
    expect(splitCells(TRANSFORMS[name](joinCells([pad(16, 1), pad()], TWO)), TWO)).toEqual(cells);
  });
});

describe('pasting', () => {
  const binary = (prefix: string, width = 5) =>
    BELL.map((row) => prefix + row.toString(2).padStart(width, '0'));
  test.each([
    `const byte bell[8] PROGMEM = {\r\n${binary('B').join(', // row 1\r\n')}\r\n};`,
    `lcd.custom_char(0, bytearray([${BELL_HEX}]))  # bell, 8 rows`,
    `const a: number[] = new Uint8Array([${binary('0b')}]);`,
    BELL.slice(0, 7).join(' '),
    `glyph a { ${BELL.join(' ')} }`,
    '04 0e 0e 0e 1f 00 04 00',
    'b"\\x04\\x0e\\x0e\\x0e\\x1f\\x00\\x04\\x00"',
    'bytes.fromhex("040e0e0e1f000400")',
    '(b"\\x04\\x0e\\x0e\\x0e"  # top\n b"\\x1f\\x00\\x04\\x00")',
    ART.join('\n'),
    ART.join(' '),
    `bell = [${binary('').map((row) => `"${row}"`)}]`,
    `const bell: string[] = [\n${ART.map((row) => `  '${row}',\n`).join('')}];`,
    `# bell\n${ART.slice(0, 7).join('\n')}`,
    '{04, 14, 14, 14, 31, 00, 04, 00}',
    `Lcd lcd(0x27, 2, 1, 0, 4, 5, 6, 7, 3, POSITIVE); byte a[] = {${BELL_HEX}};`,
    `glyph bell {\n  ${ART.slice(0, 7).join(' // row\n  ')}\n}`,
    binary('').join('\n'),
    binary('', 8).join('\n'),
  ])('%j', (text) => {
    expect(readPasted(text)).toMatchObject({ cells: [BELL] });
  });

  test('several arrays, or wide art, are several cells', () => {
    expect(readPasted(`{{${BELL_HEX}}, {${BELL_HEX}}}`)).toEqual({ cells: [BELL, BELL] });
    expect(readPasted(ART.map((row) => `${row} ${row}`).join('\n'))).toEqual({
      cells: [BELL, BELL],
      columns: 2,
    });
  });

  test.each([
    ['', '0 numbers'],
    ['hello', '"hello" is neither'],
    ['{1, 2, 3}', '3 numbers'],
    ['{0x3C, 0x42, 0xA5, 0x81, 0xA5, 0x99, 0x42, 0x3C}', 'wider than'],
    [`{${BELL_HEX.replace('0x04', 'x')}}`, '"x" is neither'],
    ['####\n'.repeat(8), '5 wide'],
    ['#####\n'.repeat(12), 'This has 12'],
  ])('%j cannot be read', (text, problem) => {
    expect(readPasted(text)).toEqual({ problem: expect.stringContaining(problem) });
  });

  test('never throws', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(...'#.{}[]",\\x01B \n') }),
        (text) => typeof readPasted(text) === 'object',
      ),
    );
  });
});

describe('a picture', () => {
  const picture = (scale: number, ink: number[], paper: number[]) => {
    const [width, height] = [5 * scale, 8 * scale];
    const dot = (at: number) =>
      ART[Math.floor(at / width / scale)][Math.floor((at % width) / scale)];
    return {
      width,
      height,
      data: range(0, width * height).flatMap((at) => (dot(at) === '#' ? ink : paper)),
    };
  };
  const grey = (level: number, alpha = 255) => [level, level, level, alpha];
  const read = (pixels: ReturnType<typeof picture>, level: number, inverted = false) =>
    splitCells(thresholdPicture(pixels, ONE, { level, inverted }), ONE)[0];

  test('is read dot for dot, or shrunk', () => {
    expect(read(picture(1, grey(0), grey(255)), 0.5)).toEqual(BELL);
    expect(read(picture(7, grey(0), grey(0, 0)), 0.5)).toEqual(BELL);
    expect(read(picture(3, grey(255), grey(0)), 0.5, true)).toEqual(BELL);
  });

  test('follows the threshold', () => {
    expect([0.5, 0.7].map((level) => read(picture(2, grey(153), grey(255)), level))).toEqual([
      Array(8).fill(0),
      BELL,
    ]);
  });
});

describe('the library', () => {
  test('has at least 60 glyphs, all different', () => {
    const glyphs = libraryGlyphs();
    expect(glyphs.length).toBeGreaterThanOrEqual(60);
    expect(new Set(glyphs.map(({ name }) => name)).size).toBe(glyphs.length);
    expect(new Set(glyphs.map(({ rows }) => rows.join())).size).toBe(glyphs.length);
    expect(
      glyphs.filter(({ rows }) => rows.length !== 8 || !rows.every((row) => row < 32)),
    ).toEqual([]);
  });

  test.each([
    'arrow',
    'Battery',
    'signal',
    'lock',
    'weather',
    'media',
    'bar graph',
    'big digit',
    '\\',
    '~',
    '€',
    'e\u0301',
  ])('finds %s', (query) => {
    expect(searchLibrary(query).length).toBeGreaterThan(0);
    expect(searchLibrary(query).length).toBeLessThan(40);
  });
});

test('the sample has the slots among text', () => {
  expect(textRows(sampleFrame(setupOf('16x2'), { columns: 2, rows: 2, height: 8 }))).toEqual([
    'Abg ⓪① 21.5 kg  ',
    'xyz ②③ Hello    ',
  ]);
  const tall = sampleFrame(setupOf('20x1 bus=4bit'), { columns: 2, rows: 1, height: 11 });
  expect([textRows(tall)[0].trimEnd(), tall.dotRows]).toEqual(['Abg ⓪① 21.5 kg', 11]);
});
