import { describe, expect, it } from 'vitest';
import { sketch } from './cpp/fixture';
import { runSketch } from './helpers';
import { PYTHON_LCD } from './scripted-fixture';

const python = (program: string) => ({ 'main.py': `${PYTHON_LCD}${program}\n` });
const doubledStructs = Array.from({ length: 40 }, (_, n) => `struct S${n + 1} { S${n} a, b; };`);

describe('what grows without bound', () => {
  it.each([
    [
      'a string that a macro quotes again and again',
      sketch(
        `lcd.print(${'Q('.repeat(40)}"a"${')'.repeat(40)});`,
        '',
        '#define R(a) #a\n#define Q(a) R(a)',
      ),
    ],
    [
      'a struct that doubles',
      sketch('S40 s;', '', `struct S0 { int a; };\n${doubledStructs.join('\n')}`),
    ],
    ['a huge array of objects', sketch('static String s[900000];')],
    ['nested brackets', sketch(`int x = ${'('.repeat(2000)}1${')'.repeat(2000)};`)],
    ['nested blocks', sketch('{'.repeat(2000) + '}'.repeat(2000))],
    ['a function that only calls itself', python('def f(): return f()\nf()')],
    ['nested lists', python(`x = ${'['.repeat(2000)}${']'.repeat(2000)}`)],
    [
      'comparing lists that double',
      python('x, y = [], []\nfor i in range(60): x, y = [x, x], [y, y]\nx == y'),
    ],
    ['a key that doubles', python('x = ()\nfor i in range(60): x = (x, x)\nd = {x: 1}')],
  ])('gives limit for %s', async (_, source) => {
    const { diagnostics } = await runSketch(source);
    expect(diagnostics.map(({ code }) => code)).toEqual(['limit']);
  });
});

describe('what only goes on', () => {
  it.each([
    ['a buffer on each pass', sketch('for (long n = 0; n >= 0; n++) { char line[1024]; }')],
    [
      'a function that asks again',
      python('import sensor\ndef f(): return sensor.read() or f()\nf()'),
    ],
    ['work on a long text', python('s = "a" * 900000\nfor i in range(10**6): s.upper()')],
  ])('ends with a note: %s', async (_, source) => {
    const { diagnostics, notes } = await runSketch(source);
    expect([diagnostics, notes?.map(({ kind }) => kind)]).toEqual([[], ['stopped']]);
  });
});

it('finds lcd-ignore beside a very long comment', async () => {
  const { diagnostics } = await runSketch(
    sketch(
      'lcd.print(2 * 3 ? "~" : ""); // lcd-ignore not-in-rom',
      '',
      `/*${'*'.repeat(200_000)}*/`,
    ),
  );
  expect(diagnostics).toEqual([]);
});

it('says why a function that only a timer calls draws nothing', async () => {
  const { notes } = await runSketch(
    python(`from machine import Timer
def show(timer): lcd.putstr("tick")
def count(timer): pass
Timer(0).init(period=1000, callback=show)
Timer(1).init(period=1000, callback=count)`),
  );
  expect(notes).toMatchObject([{ kind: 'assumed', message: expect.stringContaining('caret') }]);
});
