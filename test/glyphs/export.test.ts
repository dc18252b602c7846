import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, type TestContext } from 'vitest';
import { RADIXES, type Target } from '../../src/glyphs/export/declare';
import { exportGlyphs } from '../../src/glyphs/export/export';
import { identifiersFor } from '../../src/glyphs/export/identifiers';
import { LOADERS } from '../../src/glyphs/export/loaders';
import type { GlyphLanguage } from '../../src/glyphs/find/glyph-file';
import { libraryGlyphs } from '../../src/glyphs/library';
import { cli, file, folder } from '../cli/helpers';
import { check, range } from '../helpers';
import { BELL, BELL_HEX, find } from './helpers';
import { lacks } from '../tools';

// The first eight are loaded and compared. The rest must at least compile.
const NAMES = [
  'bell',
  'class',
  'bars[0]',
  'bars_0',
  '2up',
  'a-b',
  'сердце',
  '*/ "x\n',
  'int',
  'None',
  'self',
  'abs',
  'lcd',
  'uint8_t',
  'B101',
  'Bell',
  '_',
  'bell',
  'bytearray',
  'INT8_MAX',
  'alarm',
  'sleep',
  ...libraryGlyphs().map(({ name }) => name),
];
const GLYPHS = NAMES.map((name, n) => ({
  name,
  line: n + 1,
  rows: range(0, 8).map((row) => (n * 7 + row * 5) % 32),
}));
const LOADED = GLYPHS.slice(0, 8).flatMap(({ rows }) => rows);

const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { encoding: 'utf8', cwd: folder });

function needs({ skip }: TestContext, tool: string, inCi = true) {
  if (lacks(tool, inCi)) skip(`${tool} is not installed`);
}

/** Each runs an export with a stand-in for the display, and gives the bytes that it was sent. */
const RUNNERS: Record<Exclude<Target, 'lcd'>, (code: string, context: TestContext) => string> = {
  c(code, context) {
    needs(context, 'gcc');
    const main =
      'void lcd_command(uint8_t b) { (void)b; }\nvoid lcd_data(uint8_t b) { printf("%d ", b); }\nint main(void) { lcd_load_glyphs(); }';
    run(
      'gcc',
      '-Wall',
      '-Wextra',
      '-Werror',
      file(`#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\n${code}${main}`, 'g.c'),
      '-o',
      'g',
    );
    return run(join(folder, 'g'));
  },
  arduino(code, context) {
    needs(context, 'g++');
    const arduino = `#include <stdint.h>\n#include <stdio.h>\n#include <math.h>\n#include <time.h>\n#include <unistd.h>\n#define B101 5\ntypedef uint8_t byte;
      struct { void setCursor(int, int) {} void createChar(uint8_t, uint8_t rows[]) { for (int i = 0; i < 8; i++) printf("%d ", rows[i]); } } lcd;\n`;
    run(
      'g++',
      '-Wall',
      '-Werror',
      file(`${arduino}${code}int main() { loadGlyphs(); }`, 'g.cpp'),
      '-o',
      'g',
    );
    return run(join(folder, 'g'));
  },
  python(code, context) {
    needs(context, 'python3');
    const main =
      'class Lcd:\n    def create_char(self, slot, rows): print(*rows)\n    custom_char = create_char\nload_glyphs(Lcd())';
    return run('python3', file(code + main, 'g.py'));
  },
  ts(code) {
    const main =
      'const show = (_: number, rows: number[]) => console.log(rows.join(" "));\nconst display = { createChar: show, createCharSync: show };\nloadGlyphs(display);';
    run(
      process.execPath,
      join(process.cwd(), 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--skipLibCheck',
      '--module',
      'commonjs',
      file(code + main, 'g.ts'),
    );
    return run(process.execPath, 'g.js');
  },
  rust(code, context) {
    needs(context, 'rustc', false);
    run(
      'rustc',
      '-D',
      'warnings',
      file(
        `#![allow(dead_code)]\n${code}fn main() { load_glyphs(|_| {}, |b| print!("{} ", b)); }`,
        'g.rs',
      ),
    );
    return run(join(folder, 'g'));
  },
};

describe('the real tools read the same bytes', () => {
  const cases = Object.keys(RUNNERS).flatMap((target) => {
    const loaders = LOADERS.filter((loader) => loader.target === target);
    return RADIXES.map((radix, at) => ({ radix, loader: loaders[at % loaders.length] }));
  });
  test.for(cases)('$loader.target, $radix, $loader.id', ({ radix, loader }, context) => {
    const code = exportGlyphs(GLYPHS, { format: loader.target, radix, loader });
    const output = RUNNERS[loader.target as keyof typeof RUNNERS](code, context);
    expect(output.trim().split(/\s+/).map(Number)).toEqual(LOADED);
  });

  test.each([undefined, ...RADIXES])('a script, %s', (radix) => {
    const code = exportGlyphs(GLYPHS, {
      format: 'lcd',
      radix,
      loader: LOADERS.find(({ target }) => target === 'lcd'),
    });
    expect(check(`init\n${code}`).controllers[0].cgram).toEqual(LOADED);
  });

  test('a short glyph beside a tall one fills the 11 rows of its slot', (context) => {
    const glyphs = [range(1, 11), BELL].map((rows, n) => ({ name: `g${n}`, line: 1, rows }));
    const loader = LOADERS.find(({ target }) => target === 'c');
    const output = RUNNERS.c(exportGlyphs(glyphs, { format: 'c', loader }), context);
    expect(output.trim().split(' ').map(Number)).toEqual([...range(1, 11), ...BELL, 0, 0, 0]);
  });

  test('JSON', () => {
    expect(JSON.parse(exportGlyphs(GLYPHS, { format: 'json' }))).toEqual(GLYPHS);
  });
});

test.each<[Target, GlyphLanguage]>([
  ['c', 'cpp'],
  ['arduino', 'cpp'],
  ['ts', 'typescript'],
  ['python', 'python'],
])('an export to %s is found again in every radix', async (format, language) => {
  const glyphs = [
    BELL,
    [0, 1, 3, 22, 28, 8, 0, 0],
    [3, 9, 27, 5, 16, 2, 30, 1],
    Array(8).fill(0),
    [0, 0, 22, 25, 17, 17, 30, 16, 16, 16, 0],
  ].map((rows, n) => ({ name: `g${n}`, line: 1, rows }));
  for (const radix of RADIXES) {
    const found = await find(language, exportGlyphs(glyphs, { format, radix }));
    expect(found.glyphs.map(({ rows }) => rows)).toEqual(glyphs.map(({ rows }) => rows));
  }
});

test('any names become distinct identifiers, and good ones stay', () => {
  expect(identifiersFor(['a-b', 'a_b', 'for', 'bars[1]', 'Café'], 'c')).toEqual([
    'a_b_2',
    'a_b',
    'for_glyph',
    'bars_1',
    'Cafe',
  ]);
  const names = fc.array(
    fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('a', 'a_2', 'A', 'class')),
  );
  fc.assert(
    fc.property(names, (wanted) => {
      for (const target of ['c', 'rust'] as const) {
        expect(
          new Set(identifiersFor(wanted, target).filter((name) => /^[A-Za-z_]\w*$/.test(name)))
            .size,
        ).toBe(wanted.length);
      }
      expect(
        () =>
          new Function(
            identifiersFor(wanted, 'ts')
              .map((name) => `"use strict"; const ${name} = 0;`)
              .join(''),
          ),
      ).not.toThrow();
      check(
        exportGlyphs(
          wanted.map((name) => ({ name, line: 1, rows: BELL })),
          { format: 'lcd' },
        ),
      );
    }),
  );
});

describe('lcd-studio glyphs', () => {
  test('prints JSON in source order, padded to 8 rows, and leaves out what is computed', async () => {
    const path = file(
      `byte a[] = {B00100, 14, 14, 14, 31, 0, 4};\nbyte b[] = {${BELL_HEX.replace('0x04', 'x')}};\nbyte t[][8] = {\n{${BELL_HEX}}};`,
      'a.ino',
    );
    const { status, stdout, stderr } = await cli('glyphs', path, '--to', 'json');
    expect(JSON.parse(stdout)).toEqual([
      { name: 'a', line: 1, rows: BELL },
      { name: 't[0]', line: 4, rows: BELL },
    ]);
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/:2:6: warning: b is left out.*\[computed-glyph]\n$/),
    ]);
  });

  test('converts, from the built command too', () => {
    const path = file(`bell = bytes([${BELL}])`, 'a.py');
    const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
    expect(
      run(
        process.execPath,
        join(process.cwd(), bin['lcd-studio']),
        'glyphs',
        path,
        '--to',
        'c',
        '--radix',
        'hex',
      ),
    ).toContain(`const uint8_t bell[8] = {${BELL_HEX}};`);
  });

  test('fails on a broken glyph in a script, and on a wrong call', async () => {
    expect((await cli('glyphs', file('glyph a { 1 2 }'))).status).toBe(1);
    expect(await cli('glyphs', file(''), '--to', 'python', '--load', 'x')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('rplcd'),
    });
    expect((await cli('glyphs', file('', 'a.txt'))).status).toBe(2);
  });
});
