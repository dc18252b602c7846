import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/core/source';
import { type GlyphChange, planChange, type SeenGlyph } from '../../src/glyphs/edit/plan';
import type { GlyphLanguage } from '../../src/glyphs/find/glyph-file';
import { BELL, BELL_HEX as H, find } from './helpers';

async function edited(
  language: GlyphLanguage,
  text: string,
  key: string,
  change: (glyph: SeenGlyph) => GlyphChange,
) {
  const file = await find(language, text, [key]);
  return applyEdits(
    text,
    planChange(file, change(file.glyphs.find((glyph) => glyph.key === key)!)).edits,
  );
}

const paint =
  (to: number[]) =>
  (glyph: SeenGlyph): GlyphChange => ({ kind: 'paint', cells: [{ glyph, to }] });
const setRow = (row: number, value: number) => (glyph: SeenGlyph) =>
  paint(glyph.rows.with(row, value))(glyph);

test('rewriting an array changes nothing else in the file', async () => {
  const byte = fc.integer({ min: 0, max: 255 });
  const spellings = fc.constantFrom(
    (n: number) => `0b${n.toString(2).padStart(8, '0')}`,
    (n: number) => `0X${n.toString(16).padStart(2, '0')}`,
    (n: number) => `0x${n.toString(16).padStart(4, '0')}`,
    (n: number) => `${n}`,
  );
  const frames = fc.constantFrom<[GlyphLanguage, string, string]>(
    ['cpp', '/* é😀 1, 2 */ byte a[8] = {@};\r\nint after = 4;', '// 0b1, 7'],
    ['python', 'before = "😀"\na = bytes([@])  # 4\n', '# 0b1, 7'],
    ['typescript', '\ufeffconst a = [@] as const;', '/* 0b1 */ // 7'],
  );
  const eight = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: 8, maxLength: 8 });
  const gaps = eight(fc.constantFrom(',', ' , ', ',\t', ',\r\n    ', ', COMMENT\n'));
  await fc.assert(
    fc.asyncProperty(
      frames,
      spellings,
      gaps,
      eight(byte),
      eight(fc.nat(31)),
      async ([language, frame, comment], spell, gap, bytes, rows) => {
        const source = (values: number[]) =>
          frame.replace(
            '@',
            values.map((value, at) => spell(value) + gap[at].replace('COMMENT', comment)).join(''),
          );
        fc.pre(/[a-f]/.test(bytes.map((value) => value.toString(16)).join('')));
        const wanted = bytes.map((value, at) => (value & 0xe0) | rows[at]);
        expect(await edited(language, source(bytes), 'a', paint(rows))).toBe(source(wanted));
      },
    ),
  );
});

describe('a number keeps its spelling', () => {
  test.each([
    ['B00100', 'B11111', 1, 'B00001'],
    ['B11111', 'B00100', 1, 'B00001'],
    ['B11111', 'B100', 4, 'B100'],
    ['0x1f', '0x0E', 11, '0x0b'],
    ['0x04', '0x0e', 31, '0x1f'],
    ['0x04', '0x04', 31, '0x1F'],
    ['0x04', '4 /* 0xdf */', 31, '0x1f'],
    ['0x1F', '0x4', 2, '0x2'],
    ["0b111'00100", '0', 27, "0b111'11011"],
    ['14u', '4', 0, '0u'],
    ['016', '04', 9, '011'],
  ])('%s beside %s, for %i, is %s', async (old, other, value, expected) => {
    const source = (first: string) => `byte a[] = {${first}, ${Array(7).fill(other).join(', ')}};`;
    expect(await edited('cpp', source(old), 'a', setRow(0, value))).toBe(source(expected));
  });

  test.each<[GlyphLanguage, string, string]>([
    ['python', 'a = b"\\x04\\n\\x0E\\0\\0\\0\\0\\0"', 'a = b"\\x04\\x1B\\x0E\\0\\0\\0\\0\\0"'],
    ['python', 'a = b"\\4\\0\\1\\0\\0\\0\\0\\0"', 'a = b"\\4\\033\\1\\0\\0\\0\\0\\0"'],
    [
      'python',
      'a = bytes.fromhex("04 0e 0e 0e 1f 00 04 00")',
      'a = bytes.fromhex("04 1b 0e 0e 1f 00 04 00")',
    ],
    [
      'lcd',
      `glyph a {\n ..#..\n ..... // b\n${' .....\n'.repeat(5)}}`,
      `glyph a {\n ..#..\n ##.## // b\n${' .....\n'.repeat(5)}}`,
    ],
  ])('%s: %j', async (language, before, after) => {
    expect(await edited(language, before, 'a', setRow(1, 27))).toBe(after);
  });
});

describe('a short array grows when its last row is drawn on', () => {
  test.each<[GlyphLanguage, string, string]>([
    ['cpp', 'byte a[7] = {1,2,3,4,5,6,7};', 'byte a[8] = {1,2,3,4,5,6,7,31};'],
    ['cpp', 'byte a[8] = {0x00};', `byte a[8] = {${'0x00, '.repeat(7)}0x1F};`],
    [
      'cpp',
      'byte a[] = {1, 2, 3, 4, 5, 6,\r\n\tB00111, // 7\r\n};',
      'byte a[] = {1, 2, 3, 4, 5, 6,\r\n\tB00111, // 7\r\n\tB11111,\r\n};',
    ],
    [
      'python',
      'a = (1, 2, 3, 4, 5, 6,\n  7  # last\n)',
      'a = (1, 2, 3, 4, 5, 6,\n  7,  # last\n  31\n)',
    ],
    ['python', 'a = [1, 2, 3, 4, 5, 6,\n     7]', 'a = [1, 2, 3, 4, 5, 6,\n     7,\n     31]'],
    ['python', `a = b"${'\\x01'.repeat(7)}"`, `a = b"${'\\x01'.repeat(7)}\\x1F"`],
    [
      'lcd',
      `glyph a {\n${'  .....\n'.repeat(7)}}`,
      `glyph a {\n${'  .....\n'.repeat(7)}  #####\n}`,
    ],
  ])('%s: %j', async (language, before, after) => {
    expect(await edited(language, before, 'a', setRow(7, 31))).toBe(after);
    expect(await edited(language, before, 'a', setRow(7, 0))).toBe(before);
  });
});

test.each([
  'byte a[N] = {1, 2, 3, 4, 5, 6, 7};',
  'Glyph a = {1, 2, 3, 4, 5, 6, 7};',
  'extern byte a[7]; byte a[7] = {1, 2, 3, 4, 5, 6, 7};',
  `const char a[8] = "${'\\x01'.repeat(7)}";`,
])('%s does not grow, since its length is set elsewhere', async (text) => {
  await expect(edited('cpp', text, 'a', setRow(7, 1))).rejects.toThrow('set elsewhere');
});

describe('an array in pieces', () => {
  const branched = (first: number, second: number, last = 7) =>
    `byte a[] = {\n#if X\n${first},\n#else\n${second},\n#endif\n2, 3, 4, 5, 6, ${last}};`;

  test('is drawn on in its own branch', async () => {
    expect(await edited('cpp', branched(1, 1), 'a#2', setRow(0, 9))).toBe(branched(1, 9));
  });

  test('has a row that two branches share written once', async () => {
    const file = await find('cpp', branched(1, 1), ['a', 'a#2']);
    const cells = file.glyphs.map((glyph, at) => ({ glyph, to: glyph.rows.with(6, 20 + at) }));
    const { edits } = planChange(file, { kind: 'paint', cells });
    expect(applyEdits(file.text, edits)).toBe(branched(1, 1, 21));
  });

  test.each<[GlyphLanguage, string]>([
    ['cpp', branched(1, 1)],
    ['python', `a = (b"${'\\x01'.repeat(6)}"\n  b"\\x01")`],
  ])('does not grow: %s', async (language, text) => {
    await expect(edited(language, text, 'a', setRow(7, 1))).rejects.toThrow('in pieces');
  });

  test('loses no directive with an element', async () => {
    const text = `byte t[][8] = {{${H}},\n#if X\n{${H}}\n#endif\n};`;
    const change = (glyph: SeenGlyph): GlyphChange => ({ kind: 'delete', glyph });
    await expect(edited('cpp', text, 't[0]', change)).rejects.toThrow('Delete it in the text');
  });
});

test('a glyph becomes tall, and short again', async () => {
  const [short, tall] = [`byte a[8] = {${H}};`, `byte a[11] = {${H}, 0x00, 0x00, 0x00};`];
  expect(
    await edited('cpp', short, 'a', (glyph) => ({ kind: 'setHeight', glyph, height: 11 })),
  ).toBe(tall);
  expect(await edited('cpp', tall, 'a', (glyph) => ({ kind: 'setHeight', glyph, height: 8 }))).toBe(
    short,
  );
});

describe('whole glyphs', () => {
  const duplicate = (glyph: SeenGlyph): GlyphChange => ({ kind: 'duplicate', glyph });
  const remove = (glyph: SeenGlyph): GlyphChange => ({ kind: 'delete', glyph });
  const rename = (glyph: SeenGlyph): GlyphChange => ({ kind: 'rename', glyph, name: 'ring' });
  const add = (): GlyphChange => ({ kind: 'paint', cells: [{ name: 'a', to: BELL }] });
  const ROWS = BELL.map((row) => `0b${row.toString(2).padStart(5, '0')},`);

  // @ stands for the bell's rows in hex.
  test.each<[GlyphLanguage, string, string, (glyph: SeenGlyph) => GlyphChange, string]>([
    [
      'cpp',
      'const byte a[] PROGMEM = {@}; // a\r\nint x;',
      'a',
      duplicate,
      'const byte a[] PROGMEM = {@}; // a\r\n\r\nconst byte a_2[] PROGMEM = {@};\r\n\r\nint x;',
    ],
    [
      'cpp',
      'byte t[2][8] = {\n  {@},\n  {1, 2} // b\n};',
      't[0]',
      duplicate,
      'byte t[3][8] = {\n  {@},\n  {1, 2}, // b\n  {@}\n};',
    ],
    ['python', 't = [(@), (@)]', 't[0]', duplicate, 't = [(@), (@), (@)]'],
    ['cpp', 'int x;\n\nbyte a[] = {@}; // a\n\nint y;', 'a', remove, 'int x;\n\nint y;'],
    [
      'cpp',
      'byte t[2][8] = {\n  {@}, // a\n  {1, 2},\n};',
      't[0]',
      remove,
      'byte t[1][8] = {\n  {1, 2},\n};',
    ],
    ['typescript', 'const t = [[1, 2], [@]];', 't[1]', remove, 'const t = [[1, 2]];'],
    ['lcd', 'init\nglyph a { @ }\nclear', 'a', remove, 'init\nclear'],
    [
      'cpp',
      'byte a[] = {@};\n#define M a\nvoid f() { g(a, s.a, "a"); } // a',
      'a',
      rename,
      'byte ring[] = {@};\n#define M ring\nvoid f() { g(ring, s.a, "a"); } // a',
    ],
    ['python', 'a = [@]\nf(a, x.a, a=a)', 'a', rename, 'ring = [@]\nf(ring, x.a, a=ring)'],
    ['python', 'class C:\n  a = [@]\nf(C.a)', 'a', rename, 'class C:\n  ring = [@]\nf(C.ring)'],
    [
      'typescript',
      'const a = [@];\nf({ a }, a, x.a);',
      'a',
      rename,
      'const ring = [@];\nf({ a: ring }, ring, x.a);',
    ],
    [
      'lcd',
      'repeat 2 { print "a{a}" }\nload a\nglyph a { @ }',
      'a',
      rename,
      'repeat 2 { print "a{ring}" }\nload ring\nglyph ring { @ }',
    ],
    [
      'python',
      'def f():\n    a = [@]\n    return a',
      'a',
      add,
      `a_2 = bytearray([\n    ${ROWS.join('\n    ')}\n])\n\ndef f():\n    a = [@]\n    return a`,
    ],
    [
      'python',
      '"""Doc."""\nimport lcd\nlcd.go()',
      '',
      add,
      `"""Doc."""\nimport lcd\n\na = bytearray([\n    ${ROWS.join('\n    ')}\n])\n\nlcd.go()`,
    ],
    [
      'cpp',
      '// Hi\n#include <LiquidCrystal.h>\n\nint x;',
      '',
      add,
      `// Hi\n#include <LiquidCrystal.h>\n\nbyte a[8] = {\n  ${ROWS.join('\n  ')}\n};\n\nint x;`,
    ],
    ['lcd', 'print "a"\nglyph b { @ }\n', '', add, 'print "a"\nglyph b { @ }\n\nglyph a { @ }\n'],
    [
      'python',
      '#!/bin/python\n\n# Go.\ngo()',
      '',
      add,
      `#!/bin/python\n\na = bytearray([\n    ${ROWS.join('\n    ')}\n])\n\n# Go.\ngo()`,
    ],
    [
      'cpp',
      '// one byte\n#ifndef H\n#define H\nint x;\n#endif',
      '',
      add,
      `// one byte\n#ifndef H\n#define H\n\nconst unsigned char a[8] = {\n  ${ROWS.join('\n  ')}\n};\n\nint x;\n#endif`,
    ],
    [
      'cpp',
      'const byte b[] PROGMEM = {@};\n#if X\nbyte c[] = {@};\n#endif',
      '',
      add,
      'const byte b[] PROGMEM = {@};\n\nconst byte a[] PROGMEM = {@};\n\n#if X\nbyte c[] = {@};\n#endif',
    ],
    [
      'cpp',
      'byte t[1][8] = {\n  {@},\n};',
      '',
      () => ({ kind: 'paint', cells: [{ name: 't[0]', to: BELL }] }),
      'byte t[2][8] = {\n  {@},\n  {@},\n};',
    ],
    ['python', 'b = [@]\n# if low\nc = [@]', '', add, 'b = [@]\n# if low\nc = [@]\n\na = [@]'],
    ['python', 'class C:\n  a = [@]\n', 'a', remove, 'class C:\n  pass\n'],
    ['python', 't = ([@], [@])', 't[0]', remove, 't = ([@],)'],
    ['python', 't = ([@], [@])', 't[1]', remove, 't = ([@],)'],
    [
      'cpp',
      'byte t[][8] = {\n  {@} // a\n ,{@} // b\n};',
      't[0]',
      remove,
      'byte t[][8] = {\n  {@} // b\n};',
    ],
    [
      'cpp',
      'byte a[] = {@};\n#define S "a" a',
      'a',
      rename,
      'byte ring[] = {@};\n#define S "a" ring',
    ],
    [
      'python',
      'a = [@]\ndef f(a=1): pass\nf(a=a)',
      'a',
      rename,
      'ring = [@]\ndef f(ring=1): pass\nf(ring=ring)',
    ],
  ])('%s: %j', async (language, before, key, change, after) => {
    expect(await edited(language, before.replaceAll('@', H), key, change)).toBe(
      after.replaceAll('@', H),
    );
  });

  test.each<[string, string, (glyph: SeenGlyph) => GlyphChange, string]>([
    [`a = [${H}]\nring = 1`, 'a', rename, 'already uses "ring"'],
    [`a = [${H}]`, 'a', (glyph) => ({ kind: 'rename', glyph, name: 'class' }), 'Try "class_glyph"'],
    [`lcd.create_char(0, [${H}])`, 'slot0', remove, 'part of a larger statement'],
    [`a = [${H.replace('0x04', 'x')}]`, 'a', setRow(2, 1), 'is computed'],
    [
      `a = [${H}]`,
      'a',
      (glyph) => setRow(2, 1)({ ...glyph, rows: BELL.with(0, 1) }),
      'changed in the text',
    ],
    [`a = [${H}]`, 'a', (glyph) => setRow(2, 1)({ ...glyph, key: 'gone' }), 'changed in the text'],
  ])('%j is refused, with the reason', async (text, key, change, reason) => {
    await expect(edited('python', text, key, change)).rejects.toThrow(reason);
  });
});
