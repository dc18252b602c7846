import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { runToEnd } from '../../src/core/task';
import { Parsers } from '../../src/firmware/syntax/parsers';
import { GlyphFinder } from '../../src/glyphs/find/finder';
import type { GlyphLanguage } from '../../src/glyphs/find/glyph-file';
import { range } from '../helpers';
import { BELL, BELL_HEX as H, find, readWasm } from './helpers';
import { lacks } from '../tools';

type Case = [GlyphLanguage, string, string];
const B = BELL.map((row) => `B${row.toString(2).padStart(5, '0')}`).join(', ');
const ESCAPES = '\\x04\\x0e\\x0e\\x0e\\x1f\\0\\x04\\x00';

describe('finds', () => {
  test.each<Case>([
    ['cpp', `byte a[8] = {${B}};`, 'a'],
    [
      'cpp',
      `byte a[] = {\n  B00100, // top, 1\n  /* 2 */ B01110, B01110, B01110, B11111, 0, B00100,\n};`,
      'a',
    ],
    ['cpp', `const uint8_t a[] PROGMEM = {${H}}; const PROGMEM uint8_t b[8] = {${H}};`, 'a b'],
    ['cpp', `unsigned char code a[] = {${H}}; const uint8_t b[8] MY_SECTION = {${H}};`, 'a b'],
    ['cpp', `static constexpr unsigned char a[8]{4u, 016, 14, 14, 31, 0, 4, 0};`, 'a'],
    ['cpp', `byte a[8] = {${H}}, b[8] = {${H}};`, 'a b'],
    ['cpp', `std::array<uint8_t, 8> a = {{${H}}};`, 'a'],
    ['cpp', `byte t[][8] = {{${H}}, /* */ {${H}}}; byte one[1][8] = {{${H}}};`, 't[0] t[1] one[0]'],
    ['cpp', `byte t[2][1][8] = {{{${H}}}, {{${H}}}};`, 't[0][0] t[1][0]'],
    ['cpp', `const uint8_t cgram[] = {${H},\n${H}};`, 'cgram[0] cgram[1]'],
    ['cpp', `class Ui { byte a[8] = {${H}}; }; const byte Ui::b[8] = {${H}};`, 'a b'],
    ['cpp', `void setup() { static byte a[8] = {${H}}; }`, 'a'],
    [
      'cpp',
      `void f() { lcd.createChar(3, (uint8_t[]){${H}}); lcd.createChar(4, "${ESCAPES}"); }`,
      'slot3 slot4',
    ],
    ['cpp', `#ifdef X\nbyte a[8] = {${H}};\n#else\nbyte a[8] = {${H}};\n#endif`, 'a a'],
    [
      'cpp',
      `byte a[8] = {0xE4, 0xEE, 0x0E, 0x0E, 0x1F, 0, 4, 0}; void f() { lcd.createChar(0, a); }`,
      'a',
    ],
    [
      'python',
      `a = bytearray([${H}])\nb = (\n  ${H},  # rows\n)\nc = bytes((${H}))\nd = ${H}`,
      'a b c d',
    ],
    [
      'python',
      `a = b"${ESCAPES}"\nb = bytearray(b'${ESCAPES}')\nc = bytes.fromhex("040e0e0e1f000400")`,
      'a b c',
    ],
    [
      'python',
      `t = [bytearray([${H}]), bytearray([${H}])]\nd = {"bell": [${H}]}`,
      't[0] t[1] bell',
    ],
    ['python', `class Ui:\n  A: bytes = bytes([${H}])\n  def f(self):\n    self.b = [${H}]`, 'A b'],
    [
      'python',
      `lcd.custom_char(0, bytearray([${H}]))\nlcd.create_char(n, [${BELL}])`,
      'slot0 glyph',
    ],
    [
      'typescript',
      `export const a = new Uint8Array([${H}]);\nconst b = [${BELL}] as const;`,
      'a b',
    ],
    [
      'typescript',
      `const a = Uint8Array.from([${H}]), b = Uint8Array.of(${H}), c = Buffer.from([${H}]);`,
      'a b c',
    ],
    [
      'typescript',
      `const t: number[][] = [[${H}], [${H}]];\nconst o = { bell: [${H}], 'b-2': [${H}] };`,
      't[0] t[1] bell b-2',
    ],
    ['typescript', `lcd.createChar("ring", [${BELL}]); class A { static b = [${H}]; }`, 'ring b'],
    ['python', `a = [${BELL.map((row) => `"${row.toString(2).padStart(5, '0')}"`)}]`, 'a'],
    ['cpp', `// Old Mac\rbyte a[8] = {${H}};\r`, 'a'],
    ['python', `# Old Mac\rimport lcd\ra = [${H}]\r`, 'a'],
    ['cpp', `const uint8_t a[8] __attribute__((section(".progmem"))) = {${H}};`, 'a'],
    ['cpp', `byte a[8] = {${H.replaceAll('0x0E', '((byte) 0x0E)')}};`, 'a'],
    ['cpp', `const uint8_t t[][8] = {[BELL] = {${H}}, [RING] = {${H}}};`, 'BELL RING'],
    ['python', `a = [${H.replace(', ', ', \\\n  ')}]`, 'a'],
    ['python', `lcd.create_char(location=2, bitmap=(${BELL}))`, 'slot2'],
    ['cpp', `const char a[] = "${ESCAPES.replace('\\x1f', '" // bell\n  "\\x1f')}";`, 'a'],
    ['python', `t = (b"${ESCAPES}"  # bell\n  b'${ESCAPES}')`, 't[0] t[1]'],
    ['python', 'a = bytes.fromhex("04 0e 0e 0e "\n  "1f 00 04 00")', 'a'],
    ['cpp', `byte a[8] = {\n#if 0\n  31,\n#endif // old\n${H}};`, 'a'],
    ['cpp', `byte a[8] = {\n/*\n#if X\n*/ ${H} // #endif\n};`, 'a'],
    ['cpp', `byte t[] = {${H},\n#if X\n${H}\n#else\n${H}\n#endif\n};`, 't[0] t[1] t[1]'],
    ['lcd', `print "x"\nglyph a { ${H} }`, 'a'],
  ])('%s: %s', async (language, text, names) => {
    const { glyphs } = await find(language, text);
    expect(glyphs.map(({ name, rows }) => ({ name, rows }))).toEqual(
      names.split(' ').map((name) => ({ name, rows: BELL })),
    );
    expect(new Set(glyphs.map(({ key }) => key)).size).toBe(glyphs.length);
  });

  test.each<Case>([
    [
      'cpp',
      'byte pins[8] = {2, 3, 4, 5, 6, 7, 8, 9}; void f() { lcd.createChar(0, pins); }',
      'pins',
    ],
    [
      'cpp',
      'LiquidCrystal lcd; byte left[8] = {0x00, 0x00, 0x01, 0x03, 0x03, 0x01, 0x00, 0x00};',
      'left',
    ],
    [
      'typescript',
      `x = { a: [${H}], b: [${H}], c: [${H}], two: [14, 17, 1, 6, 8, 16, 31, 0] };`,
      'a b c two',
    ],
    [
      'python',
      String.raw`icon = b'\r\n\x0e\x0e\x1f\x00\x04\x00'; lcd.custom_char(0, icon)`,
      'icon',
    ],
    ['cpp', 'byte a[8] = {0}; void f() { lcd_custom_char(1, a); }', 'a'],
    ['cpp', `byte t[2][8] = {{0, 0, 0, 0, 0, 0, 0, 0}, {${B}}};`, 't[0] t[1]'],
    ['cpp', 'byte pin[8] = {B00100, B01100, B00100, B00110, B00100, B00100, B00101, 0};', 'pin'],
    [
      'cpp',
      'byte p[11] = {0, 0, 0b10110, 0b11001, 0b10001, 0b10001, 0b11110, 0b10000, 0b10000, 0b10000, 0};',
      'p',
    ],
  ])('by use, company or spelling: %s: %s', async (language, text, names) => {
    expect((await find(language, text)).glyphs.map(({ name }) => name).join(' ')).toBe(names);
  });
});

describe('passes over', () => {
  const LCD = '#include <LiquidCrystal.h>\n';
  test.each<[GlyphLanguage, string]>([
    ['cpp', `${LCD}const byte outs[8] = {2, 3, 4, 5, 6, 7, 8, 9};`],
    [
      'cpp',
      `${LCD}byte rowPins[8] = {2, 7, 19, 5, 13, 18, 12, 16}; byte segs[] = {7, 6, 4, 2, 3, 9, 10, 5};`,
    ],
    [
      'cpp',
      `${LCD}int noteDurations[] = {4, 8, 8, 4, 4, 4, 4, 4}; byte state[8] = {0, 0, 0, 0, 0, 0, 0, 0};`,
    ],
    [
      'cpp',
      `${LCD}byte slots[8] = {0, 1, 2, 3, 4, 5, 6, 7}; void f() { lcd.createChar(slots[i], x); }`,
    ],
    ['cpp', 'byte matrix[8] = {B00111100, B01000010, B10100101, B10000001, 0, 0, 0, 0};'],
    [
      'cpp',
      'byte mac[] = {0xDE, 0xAD, 0xBE, 0xEF, 0xFE, 0xED}; byte packet[8] = {0x01, 0x03, 0x00, 0x00, 0x00, 0x02, 0x04, 0x0B};',
    ],
    [
      'cpp',
      'byte stepSequence[8] = {0b1000, 0b1100, 0b0100, 0b0110, 0b0010, 0b0011, 0b0001, 0b1001};',
    ],
    ['cpp', `byte pic[] = {${Array(16).fill('0xC0')}}; void f() { LCDCustomChar(pic, 16); }`],
    ['cpp', `// byte a[8] = {${B}};\nconst char *s = "{${B}}";`],
    [
      'python',
      'DAYS = [31, 28, 31, 30, 31, 30, 31, 31]\nfib = [0, 1, 1, 2, 3, 5, 8, 13]\nbits = [0, 1, 1, 0, 1, 0, 0, 0]',
    ],
    ['python', `"""a = [${H}]"""\nzero = b"\\x00\\x00\\x00\\x00\\x00\\x00\\x00\\x00"`],
    ['typescript', `const icon = Buffer.from('0410101010000400'); lcd.createChar(0, icon);`],
    [
      'typescript',
      'const xs = [12, 7, 3, 25, 18, 9, 30, 1]; createChart(0, xs); createCharacter("orc", [9, 9, 12, 8, 10, 9, 3, 0]);',
    ],
  ])('%s: %s', async (language, text) => {
    expect((await find(language, text)).glyphs).toEqual([]);
  });
});

test
  .skipIf(lacks('gcc'))
  .each([
    `a[8] = {\n#if WIDE > 1 // big\n${H}\n#else\n${H.replace('0x1F', '0x0E')}\n#endif\n}`,
    'a[8] = {4, 14, 14,\r\n#ifdef WIDE\r\n31,\r\n#else\r\n14,\r\n#endif\r\n31, 0, 4, 0}',
    'a[8] = {4, 14, 14, 14, 31, 0, 4\n  # if defined(WIDE) \\\n    && 1\n, 31\n  # else\n, 0\n  # endif\n}',
    `a[][8] = {\n{${H}},\n#ifdef WIDE\n{0, 10, 31, 31, 14, 4, 0, 0},\n#else\n{0, 0, 10, 14, 4, 0, 0, 0},\n#endif\n{${H}}}`,
    `a[][8] = {\n#ifdef WIDE\n{0, 10, 31, 31, 14, 4, 0, 0}\n#else\n{${H}}\n#endif\n}`,
  ])('each branch of an #if is read as gcc reads it: %j', async (declaration) => {
  const text = `/* LCD */ const unsigned char ${declaration};`;
  const compiled = ['-DWIDE=2', '-UWIDE'].flatMap((flag) => {
    const code = execFileSync('gcc', ['-E', '-P', flag, '-'], { input: text, encoding: 'utf8' });
    return Array.from(code.matchAll(/\{([^{}]*)\}/g), ([, rows], index) => {
      const name = text.includes('[][8]') ? `a[${index}]` : 'a';
      return `${name}: ${rows.split(',').map(Number)}`;
    });
  });
  const { glyphs } = await find('cpp', text);
  expect(glyphs.map(({ name, rows }) => `${name}: ${rows}`).sort()).toEqual(
    [...new Set(compiled)].sort(),
  );
});

test('an array with a computed member is read-only, and says which', async () => {
  const { glyphs } = await find(
    'cpp',
    'byte a[8] = {B00100, B01110, B01110, 1 << n, B11111, 0, B00100, 0};',
  );
  expect(glyphs[0].readOnly).toMatch('Row 3, "1 << n", is computed');
});

test.each<Case>([
  ['cpp', 'int pins[] = {2, 3, 4, 5, 6, 7, 8, 9};', 'pins'],
  ['cpp', '#define BAR {2, 3, 4, 5, \\\n 6, 7, 8, 9}', 'BAR'],
  ['other', 'let x = 1;\nconst BAR: [u8; 8] = [2, 3, 4, 5, // half\n 6, 7, 8, 9];', 'BAR'],
])('any array can be asked for: %s: %s', async (language, text, key) => {
  expect((await find(language, text, [])).everyArray()).toMatchObject([{ key }]);
  expect((await find(language, text, [key])).glyphs).toMatchObject([{ key, rows: range(2, 8) }]);
});

test('tree-sitter is loaded only for a file that may hold a glyph', async () => {
  const read = vi.fn(readWasm);
  const finder = new GlyphFinder('python', new Parsers(read));
  runToEnd(
    await finder.search('import os\nprimes = [2, 3, 5, 7, 11, 13, 17, 19]\nprint("\\n\\t")'),
  );
  expect(read).not.toHaveBeenCalled();
  expect(runToEnd(await finder.search(`a = [${BELL}]`)).glyphs).toHaveLength(1);
  expect(read.mock.calls).toEqual([['web-tree-sitter.wasm'], ['tree-sitter-python.wasm']]);
});

test('adjacent strings are reason to load it', async () => {
  const finder = new GlyphFinder('python', new Parsers(readWasm));
  const text = `bell = (b"${ESCAPES.replace('\\x1f', '"  # top\n  b"\\x1f')}")`;
  expect(runToEnd(await finder.search(text)).glyphs).toMatchObject([{ rows: BELL }]);
});

test('a long file is searched in slices, and a search may be dropped half way', async () => {
  const finder = new GlyphFinder('cpp', new Parsers(readWasm));
  const text = range(0, 2000)
    .map((n) => `byte g${n}[8] = {${H}};`)
    .join('\n');
  expect((await finder.search(text)).next().done).toBe(false);
  expect(runToEnd(await finder.search(`// é😀\n${text}`)).glyphs).toHaveLength(2000);
});

test('no edit of a source makes the search throw, or point at anything but the number', async () => {
  const source = `class A { byte t[2][8] = {{${B}}, {${H}}}; };\nx = {"a": b"${ESCAPES}"}\nlcd.createChar(0, [${BELL}]);`;
  const edit = fc.tuple(
    fc.constantFrom<GlyphLanguage>('cpp', 'python', 'typescript'),
    fc.nat(source.length),
    fc.nat(30),
    fc.string(),
  );
  await fc.assert(
    fc.asyncProperty(edit, async ([language, at, length, typed]) => {
      const text = source.slice(0, at) + typed + source.slice(at + length);
      const arrays = (await find(language, text, [])).everyArray();
      for (const { array } of arrays.filter(({ array }) => array.notation === 'numbers')) {
        for (const { start, end } of array.members.filter(({ value }) => value !== undefined)) {
          expect(text.slice(start, end)).toMatch(/^[\dB][\w']*$/);
        }
      }
    }),
  );
});
