import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { lacks } from '../../tools';
import { loader, runSketch, workspaceOf } from '../helpers';
import { HEAD, PROGRAMS, withDisplay } from './programs';

type Options = Parameters<typeof runSketch>[1];

async function run(program: string, options?: Options, files = {}) {
  const outcome = await runSketch({ 'main.py': HEAD + program, ...files }, options);
  return { ...outcome, row: outcome.rows[0], kinds: outcome.notes!.map(({ kind }) => kind) };
}

describe.skipIf(lacks('python3'))('Python as Python runs it', () => {
  it.each(Object.entries(PROGRAMS))('%s', async (_, program) => {
    const real = execFileSync(
      'python3',
      ['-c', `def P(*values):\n    print(*values, end=" ")\n${program}`],
      { encoding: 'utf8' },
    );
    const { codes, notes } = await runSketch({ 'main.py': withDisplay(program) });
    expect(notes).toEqual([]);
    expect(String.fromCharCode(...(codes.flat() as number[])).trimEnd()).toBe(real.trimEnd());
  });
});

describe('the main loop', () => {
  const pass = 'n += 1; lcd.move_to(2, 0); lcd.putstr(str(n)); time.sleep(1)';
  const start = 'import time\nlcd.putstr("n=")\n';

  it.each([
    ['while True', `n = 0\nwhile True:\n    ${pass}`],
    [
      'in a function',
      `def main():\n    n = 0\n    while 1:\n        ${pass}\nif __name__ == "__main__":\n    main()`,
    ],
    [
      'with cleaning up',
      `n = 0\ntry:\n    while True:\n        ${pass}\nexcept KeyboardInterrupt:\n    pass\nfinally:\n    lcd.clear()`,
    ],
    ['on a flag', `n = 0\nrunning = True\nwhile running:\n    ${pass}`],
    [
      'left by a key',
      `n = 0\nwhile True:\n    ${pass}\n    if keys.pressed():\n        break\nlcd.clear()`,
    ],
    [
      'of a task',
      `import uasyncio\nasync def main():\n    n = 0\n    while True:\n        ${pass.replace('time.', 'await uasyncio.')}\nuasyncio.run(main())`,
    ],
  ])('%s', async (_, program) => {
    expect((await run(start + program, { until: 'setup' })).row).toBe('n=');
    expect((await run(start + program)).row).toBe('n=1');
    expect((await run(start + program, { until: 'playing' })).row).toMatch(/^n=(59|60)$/);
  });

  it('moves the clock on through a busy wait', async () => {
    const wait =
      'import utime\nt = utime.ticks_ms()\nwhile utime.ticks_diff(utime.ticks_ms(), t) < 5000:\n    pass\nlcd.putstr(str((utime.ticks_ms() - t) // 100))';
    expect((await run(wait)).row).toBe('50');
  });
});

describe('inputs', () => {
  const program =
    'import dht, Adafruit_DHT, os\nfrom datetime import datetime\ns = dht.DHT22(4)\nh, t = Adafruit_DHT.read(11, 4)\nlcd.putstr(f"{s.temperature():.1f} {t} " + os.popen("hostname").read().strip() + datetime.now().strftime("@%H:%M"))';

  it('come of unknown imports, and are never an error', async () => {
    const { row, notes, diagnostics } = await run(program);
    expect([row, notes, diagnostics]).toEqual(['0.0 0 @00:00', [], []]);
  });

  it('can be given', async () => {
    const { inputs } = await run(program);
    const values = ['-12.5', '7', 'pi', '23:59'];
    expect(inputs!.map(({ name }) => name).slice(0, 2)).toEqual([
      's.temperature()',
      'Adafruit_DHT.read(11, 4)[1]',
    ]);
    expect(
      (
        await run(program, {
          inputs: Object.fromEntries(inputs!.map(({ name }, at) => [name, values[at]])),
        })
      ).row,
    ).toBe('-12.5 7 pi@23:59');
  });
});

it('imports the modules and packages beside it', async () => {
  const files = {
    'config.py': 'NAME = "cfg"\nif __name__ == "__main__":\n    NAME = "wrong"',
    'ui/__init__.py': 'from .pages import title',
    'ui/pages.py': 'import config\ndef title():\n    return config.NAME + "!"',
    'lib/extra.py': 'def twice(s):\n    return s * 2',
  };
  const { row, notes } = await run(
    'import ui, config as c\nfrom ui import pages\nfrom extra import *\nc.NAME = "x"\nlcd.putstr(ui.title() + twice(pages.title()))',
    {},
    files,
  );
  expect([row, notes]).toEqual(['x!x!x!', []]);
});

it.each([
  [
    'an elif',
    'page = 0\nif page == 0:\n    lcd.putstr("home")\nelif page == 2:\n    ‸lcd.putstr(str(page))',
    '2',
  ],
  ['a handler', 'try:\n    lcd.putstr("ok")\nexcept OSError:\n    ‸lcd.putstr("failed")', 'failed'],
  [
    'a callback',
    'def pressed(pin):\n    ‸lcd.putstr("key")\nbutton.irq(pressed)\nwhile True:\n    lcd.putstr(".")',
    'key',
  ],
  [
    'a method',
    'class Menu:\n    def __init__(self):\n        self.n = 4\n    def draw(self):\n        ‸lcd.putstr(str(self.n))\nmenu = Menu()\nwhile True:\n    if keys.any():\n        menu.draw()',
    '4',
  ],
])('forces the path to %s', async (_, program, shown) => {
  expect(await run(program)).toMatchObject({ row: shown, kinds: ['forced'] });
});

it.each([
  'lcd.putstr("unfini',
  'lcd.putstr(',
  'if x ==',
  'x = [1,',
  'for i in',
  'lcd.putstr(1 / 0)',
  '"x".uper()',
])('skips %j, lists it, and runs the rest', async (line) => {
  for (const indent of ['', '    ']) {
    const body = ['lcd.putstr("a")', line, 'lcd.putstr("b")']
      .map((each) => indent + each)
      .join('\n');
    const { row, notes, diagnostics } = await run(
      indent ? `def main():\n${body}\nmain()` : `\n${body}`,
    );
    expect([row, diagnostics, notes!.map(({ line }) => line)]).toEqual(['ab', [], [6]]);
  }
});

it.each([
  '"x" * 10**10',
  '[0] * 10**9',
  'x = 9 ** 9 ** 9',
  'bytearray(2 ** 31)',
  'list(range(10 ** 10))',
  '"{:>9999999999}".format(1)',
  's = "x"\nfor i in range(99):\n    s += s',
  'def f():\n    f()\nf()',
  'l = []\nl.append(l)\nstr(l)',
])('gives a limit for %j', async (program) => {
  const { row, diagnostics } = await run(`lcd.putstr("Hi")\n${program}`);
  expect([row, diagnostics.map(({ code }) => code)]).toEqual(['Hi', ['limit']]);
});

it('loads nothing for a file with no LCD', async () => {
  expect(
    await loader.load('/project/a.py', 'python', workspaceOf({ 'a.py': 'import os\nprint("hi")' })),
  ).toBeUndefined();
});

it("takes an unknown list to hold one item, and gives MicroPython's eight fields of time", async () => {
  const program =
    'import ds18x20, time\ns = ds18x20.DS18X20()\nfor rom in s.scan():\n    lcd.putstr(str(s.read_temp(rom)) + " " + str(len(time.localtime())))';
  expect((await run(program)).row).toBe('0 8');
});

it.each([
  'class A:\n    def __bool__(self):\n        return False',
  'def pages():\n    lcd.putstr("a")\n    yield\npages()',
])('says that it cannot follow %j', async (program) => {
  expect((await run(program)).kinds).toEqual(['skipped']);
});

it('shows the first of two displays at one address on different buses', async () => {
  const { module, row } = await run(
    'other = I2cLcd(I2C(1), 0x27, 4, 20)\nlcd.putstr("a")\nother.putstr("b")',
  );
  expect([module.id, row]).toEqual(['40x2', 'a']);
});

it('skips only the statement whose error no handler takes', async () => {
  const { row, notes } = await run(
    'try:\n    lcd.putstr(str(1 / sensor.total))\n    lcd.putstr("on")\n    while True:\n        pass\nexcept KeyboardInterrupt:\n    pass\nfinally:\n    lcd.clear()',
  );
  expect([row, notes!.map(({ line }) => line)]).toEqual(['on', [5]]);
});

it('takes a file that is in the project for an input', async () => {
  const program = 'try:\n    lcd.putstr(open("a.txt").read())\nexcept OSError:\n    pass';
  expect((await run(program, {}, { 'a.txt': '' })).inputs).toHaveLength(1);
});

it.each([
  ['for c in net.address():\n    lcd.putchar(chr(ord(c)))', '10.0.0.7', '0', '10.0.0.7'],
  ['lcd.putstr(str(float(bme.temperature[:-1])))', '21.5C', '0.0', '21.5'],
  [
    'lines = open(folder + "/w1_slave").readlines()\nif lines[0].strip()[-3:] == "YES":\n    lcd.putstr(str(float(lines[1][lines[1].find("t=") + 2:]) / 1000))',
    '23125',
    '0.0',
    '23.125',
  ],
])('shows the input in %j', async (program, typed, usual, shown) => {
  const { row, notes, inputs } = await run(program);
  expect([row, notes]).toEqual([usual, []]);
  expect((await run(program, { inputs: { [inputs!.at(-1)!.name]: typed } })).row).toBe(shown);
});

it('takes a display that is made again on the same bus for the same one', async () => {
  const { row, notes } = await run('I2cLcd(I2C(0), 0x27, 2, 40).putstr("a")');
  expect([row, notes]).toEqual(['a', []]);
});
