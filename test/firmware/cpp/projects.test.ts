import { describe, expect, it } from 'vitest';
import { loader, runSketch, workspaceOf } from '../helpers';
import { HEAD, sketch } from './fixture';

const using = (header: string, body: string) => sketch(body, '', `#include ${header}`);

describe('the files of a program', () => {
  it('joins tabs, but not a neighbour with its own setup()', async () => {
    const files = {
      'a.ino': sketch('greet();'),
      'b.ino': sketch('', '', 'void greet() { lcd.print("other"); }'),
      'tab.ino': '// void setup() { is in a.ino\nvoid greet() { lcd.print("tab"); }',
    };
    expect((await runSketch(files)).rows[0]).toBe('tab');
  });

  it('reads a header with its source file, whose statics are its own', async () => {
    const files = {
      'a.ino': sketch(
        'lcd.print(next()); lcd.print(n); lcd.print(shared);',
        '',
        '#include "Util.H"\nstatic int n = 1;\n#define step 3',
      ),
      'util.h':
        '#ifndef UTIL\n#define UTIL\n#include "util.h"\nextern int shared;\nint next(int by = 2);\n#endif',
      'util.cpp':
        '#include "util.h"\nstatic int n = 5;\nint shared = 9;\nint next(int step) { return n += step; }',
    };
    expect((await runSketch(files)).rows[0]).toBe('719');
  });

  it.each(['lib/Bar/src', 'libraries/Bar', 'src/bar'])(
    'interprets a helper library in %s',
    async (folder) => {
      const files = {
        'src/main.cpp': using('<Bar.h>', 'Bar bar(&lcd); bar.draw(3);'),
        [`${folder}/Bar.h`]:
          '#pragma once\nclass Bar { LiquidCrystal *out; public: Bar(LiquidCrystal *o); void draw(int n); };',
        [`${folder}/Bar.cpp`]:
          '#include "Bar.h"\nBar::Bar(LiquidCrystal *o) { out = o; }\nvoid Bar::draw(int n) { while (n--) out->write(\'=\'); }',
      };
      expect((await runSketch(files)).rows[0]).toBe('===');
    },
  );

  it("leaves a sensor's driver out, so that its results are inputs of their type", async () => {
    const files = {
      'a.ino': using('<Probe.h>', 'Probe probe; lcd.print(probe.level());'),
      'lib/Probe/Probe.h': 'class Probe { public: Probe(); float level(); };',
      'lib/Probe/Probe.cpp':
        '#include "Probe.h"\nfloat Probe::level() { return Wire.read() - 40; }',
    };
    expect((await runSketch(files, { inputs: { 'probe.level()': '3' } })).rows[0]).toBe('3.00');
  });

  it('runs the sketch for a header, and names the file of a warning', async () => {
    const { rows, diagnostics } = await runSketch({
      'text.h': 'const char TITLE[] = "a~b";',
      'a.ino': using('"text.h"', 'lcd.print(TITLE); lcd.print("~");'),
    });
    expect(rows[0]).toBe('a→b→');
    expect(diagnostics.map(({ file, line }) => [file, line])).toEqual([
      ['/project/a.ino', 6],
      [undefined, 1],
    ]);
  });

  it.each(['"../secret.h"', '"/secret.h"', '<secret.h>', '"sub/../../secret.h"'])(
    'does not read %s from outside',
    async (header) => {
      const files = {
        'a.ino': using(header, '\n#ifdef KEY\nlcd.print(KEY);\n#endif'),
        '/secret.h': '#define KEY "key"',
      };
      expect((await runSketch(files)).rows[0]).toBe('');
      expect(
        (
          await runSketch(
            { ...files, 'a.ino': files['a.ino'].replace(header, '"../secret.h"') },
            { roots: ['/'] },
          )
        ).rows[0],
      ).toBe('key');
    },
  );

  it('loads nothing for a program that does not speak of an LCD', async () => {
    expect(
      await loader.load('/project/a.c', 'cpp', workspaceOf({ 'a.c': 'int main() {}' })),
    ).toBeUndefined();
  });
});

describe('half-typed code', () => {
  it.each([
    'lcd.print("unfini',
    'lcd.print(',
    'lcd.setCursor(3,',
    'int x = 1 +;',
    'if (x ==',
    'if (x == {\nlcd.print("no");\n}',
    'for (int i = 0; i <',
    'lcd.prin("x");',
    'x = [',
    "char c = '",
    '@ $ `',
    '/* a remark',
  ])('skips %j, lists it, and runs the rest', async (line) => {
    const { rows, notes, diagnostics } = await runSketch(
      sketch(`lcd.print("a");\n${line}\nlcd.print("b");`, 'lcd.print("c");'),
    );
    expect([rows[0], diagnostics]).toEqual(['abc', []]);
    expect(notes!.map(({ kind, line }) => [kind, line])).toEqual([['skipped', 7]]);
  });

  it.each([
    ['an open brace', sketch('lcd.print("a");\nif (true) {\nlcd.print("b");', 'lcd.print("c");')],
    ['a missing semicolon', sketch('lcd.print("a")\nlcd.print("b");', 'lcd.print("c");')],
    ['a global being typed', sketch('lcd.print("ab");', 'lcd.print("c");', 'int values[] = {1, ')],
    ['a function being typed', sketch('lcd.print("ab");', 'lcd.print("c");', 'void draw(int')],
    [
      'a global before the display',
      `const int pin =\n${sketch('lcd.print("ab");', 'lcd.print("c");')}`,
    ],
    [
      'a class being typed',
      sketch('lcd.print("ab");', 'lcd.print("c");', 'class Menu {\n  int n;'),
    ],
    ['no loop() yet', `${HEAD}void setup() {\nlcd.begin(16, 2);\nlcd.print("abc");`],
  ])('shows the screen with %s', async (_, source) => {
    const { rows, diagnostics } = await runSketch(source);
    expect([rows[0], diagnostics]).toEqual(['abc', []]);
  });

  it('does not blame text for a cursor move that was skipped', async () => {
    const { diagnostics } = await runSketch(
      sketch('lcd.print("sixteen letters.");\nlcd.setCursor(0,\nlcd.print("more");'),
    );
    expect(diagnostics).toEqual([]);
  });
});
