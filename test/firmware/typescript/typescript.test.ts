import { execFileSync } from 'node:child_process';
import { transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { loader, runSketch, workspaceOf } from '../helpers';
import { HEAD, PROGRAMS, withDisplay } from './programs';

async function run(program: string, options?: Parameters<typeof runSketch>[1], files = {}) {
  const outcome = await runSketch({ 'main.ts': HEAD + program, ...files }, options);
  return { ...outcome, row: outcome.rows[0], kinds: outcome.notes!.map(({ kind }) => kind) };
}

describe('TypeScript as Node runs it', () => {
  it.each(Object.entries(PROGRAMS))('%s', async (_, program) => {
    const { code } = transformSync(
      `function P(...values) { for (const value of values) process.stdout.write(String(value) + ' '); }\n${program}`,
      { loader: 'ts' },
    );
    const real = execFileSync(process.execPath, ['-e', code], { encoding: 'utf8' });
    const { codes, notes } = await runSketch({ 'main.ts': withDisplay(program) });
    expect(notes).toEqual([]);
    expect(String.fromCharCode(...(codes.flat() as number[])).trimEnd()).toBe(real.trimEnd());
  });
});

describe('the main loop', () => {
  const start =
    'lcd.printSync("n=");\nlet n = 0;\nconst pass = () => { lcd.setCursorSync(2, 0); lcd.printSync(`${++n}`); };\n';

  it.each([
    ['setInterval', 'setInterval(pass, 1000);'],
    ['the slowest of several intervals', 'setInterval(() => {}, 100);\nsetInterval(pass, 1000);'],
    [
      'a loop that awaits',
      'import { setTimeout as sleep } from "node:timers/promises";\nwhile (true) { pass(); await sleep(1000); }',
    ],
    [
      'one in an async function',
      'async function main() { for (;;) { pass(); await new Promise((r) => setTimeout(r, 1000)); } }\nmain();',
    ],
  ])('is %s', async (_, program) => {
    expect((await run(start + program, { until: 'setup' })).row).toBe('n=');
    expect((await run(start + program)).row).toBe('n=1');
    expect((await run(start + program, { until: 'playing' })).row).toMatch(/^n=(59|60)$/);
  });

  it('is a timeout that sets itself again for ever, but not one that stops', async () => {
    const ticking = (test: string) =>
      `${start}function tick() { pass(); if (${test}) setTimeout(tick, 1000); }\ntick();`;
    expect((await run(ticking('true'))).row).toBe('n=1');
    expect((await run(ticking('n < 5'))).row).toBe('n=5');
  });

  it('is such a timeout though it awaits first, but not a long wait', async () => {
    const sleep = `${start}const sleep = (ms) => new Promise((r) => setTimeout(r, ms));\n`;
    const ticking =
      'async function tick() { await sleep(5); pass(); setTimeout(tick, 1000); }\ntick();';
    expect(await run(sleep + ticking)).toMatchObject({ row: 'n=1', kinds: [] });
    expect((await run(`${sleep}await sleep(40000); await sleep(40000); pass();`)).row).toBe('n=1');
  });
});

it('takes what an unknown package gives for an input', async () => {
  const program =
    'const sensor = require("node-dht-sensor");\nconst { temperature } = await sensor.read(22, 4);\nlcd.printSync(temperature.toFixed(1));';
  const { row, inputs } = await run(program);
  expect([row, inputs!.length]).toEqual(['0.0', 1]);
  expect((await run(program, { inputs: { [inputs![0].name]: '-12.5' } })).row).toBe('-12.5');
});

it('imports the modules beside it, of either kind', async () => {
  const files = {
    'text/index.ts':
      'export const A = "a";\nexport default function twice(s: string) { return s + s; }\nexport interface Unused {}',
    'old.js':
      'module.exports = { b: "b" };\nif (require.main === module) module.exports.b = "wrong";',
  };
  const { row, notes } = await run(
    'import twice, { A as a } from "./text";\nlcd.printSync(twice(a) + require("./old.js").b);',
    {},
    files,
  );
  expect([row, notes]).toEqual(['aab', []]);
});

it.each([
  ['a case', 'let page = "home";\nswitch (page) {\ncase "menu":\n‸lcd.printSync(page);\n}', 'menu'],
  ['a callback', 'button.on("press", () => {\n‸lcd.printSync("key");\n});', 'key'],
])('forces the path to %s', async (_, program, shown) => {
  expect(await run(program)).toMatchObject({ row: shown, kinds: ['forced'] });
});

it.each([
  'lcd.printSync("unfini',
  'lcd.printSync(',
  'if (x ==',
  'const x = [1,',
  'lcd.printSyn("x");',
  '"a".match(/(a+)+b/);',
])('skips %j, lists it, and runs the rest', async (line) => {
  const body = `lcd.printSync("a");\n${line}\nlcd.printSync("b");`;
  for (const program of [`\n${body}`, `setTimeout(() => {\n${body}\n});`]) {
    const { row, notes, diagnostics } = await run(program);
    expect([row, diagnostics, notes!.map(({ line }) => line)]).toEqual(['ab', [], [6]]);
  }
});

it.each([
  '"x".repeat(1e10);',
  'new Array(1e9).fill(0);',
  '"".padStart(1e9);',
  'const l = []; l[2e9] = 1;',
  'let s = "x"; for (let i = 0; i < 99; i++) s += s;',
  'function f() { f(); } f();',
  'async function f() { await f(); } f();',
])('gives a limit for %j', async (program) => {
  const { row, diagnostics } = await run(`lcd.printSync("Hi");\n${program}`);
  expect([row, diagnostics.map(({ code }) => code)]).toEqual(['Hi', ['limit']]);
});

it('loads nothing for a file with no LCD', async () => {
  expect(
    await loader.load('/project/a.ts', 'typescript', workspaceOf({ 'a.ts': 'console.log("hi");' })),
  ).toBeUndefined();
});

it("does not read a project beyond a file's own imports to look for an LCD", async () => {
  const files = { 'a.ts': 'import "./b";', 'b.ts': 'import "./c";', 'c.ts': HEAD };
  expect(await loader.load('/project/a.ts', 'typescript', workspaceOf(files))).toBeUndefined();
  expect(
    (await loader.load('/project/b.ts', 'typescript', workspaceOf(files)))?.paths,
  ).toHaveLength(2);
});
