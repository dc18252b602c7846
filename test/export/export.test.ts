import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { TargetId } from '../../src/export/target-ids';
import { cli, file, folder } from '../cli/helpers';
import { lines, withMarks, withoutMarks } from '../helpers';
import { exported, tryExport } from './helpers';

const BELL = 'glyph bell { 4 14 14 14 31 0 4 }';

/** Expects these lines in a row, however they are indented. */
function expectLines(source: string, target: TargetId, expected: string) {
  const code = exported(source, target)
    .code.replace(/^ +/gm, '')
    .replace(/ {2}(\/\/|#)/g, ' $1');
  expect(code).toContain(lines(expected));
}

describe('the code', () => {
  test.each<[TargetId, string]>([
    ['arduino', 'for (int i = 0; i < 5; i++) { | lcd.write(byte(0)); // bell | delay(250); | }'],
    ['c', 'for (int i = 0; i < 5; i++) { | lcd_data(0); /* bell */ | lcd_delay_us(250000); | }'],
    ['python', 'for _ in range(5): | lcd.putstr("\\x00") # "{bell}" | sleep_ms(250)'],
    ['ts', 'for (let i = 0; i < 5; i++) { | lcd.print("\\x00"); // "{bell}" | await sleep(250);'],
  ])('in %s keeps a loop whole, though its first pass loads a glyph', (target, expected) => {
    expectLines(`init | ${BELL} | repeat 5 { | print "{bell}" | wait 250ms | }`, target, expected);
  });

  test.each<[string, string, TargetId, string]>([
    ['a digit cannot lengthen an escape', 'print "°5"', 'arduino', 'print("\\3375"); // "°5"'],
    ['no trigraph forms', 'print "what??!"', 'c', 'print_text("what?\\?!");'],
    ['NUL ends no string', 'print "a\\x00b"', 'c', 'lcd_data(0); | print_text("b");'],
    ['a comment cannot end early', 'clear // a */ b', 'c', 'clear_display(); /* a * / b */'],
    ['a comment takes no line with it', 'clear // C:\\', 'arduino', 'clear(); // C:\\.\n'],
    ['a comment stays on its line', 'clear // a\u2028b', 'ts', '// a<U+2028>b'],
    ['text is no glyph name', 'print "1:0:5"', 'ts', '"1:0:5", { dontProcessSpecials: true }'],
    ['a count passes 16 bits', 'repeat 40000 { | home | }', 'arduino', 'for (long i = 0;'],
    ['a long delay is exact', 'wait 20.5ms', 'arduino', 'delay(20); | delayMicroseconds(500);'],
    ['a row comes first', 'goto 3, 1', 'ts', 'lcd.cursor(1, 3);'],
    ['modes are library calls', 'display on blink', 'arduino', 'lcd.blink();'],
    ['bytes become a glyph', 'cgram 8 | write 1 2 3 4 5 6 7 8', 'python', 'char(1, glyph_1)'],
    ['a comment after a block stays', 'repeat 2 { home } // twice', 'ts', '// twice | for (let i'],
    ['an idle loop is left out', 'repeat 2 { | // idle | }', 'python', '\n\n# idle'],
  ])('%s', (_, source, target, expected) => {
    expectLines(`init | ${source}`, target, expected);
  });

  test('carries comments to what they describe', () => {
    const source = `// Title | module 16x2 | init |  | # Rings | ${BELL} | // Load | load bell 3 // here`;
    expectLines(source, 'arduino', '// Title |  | #include');
    expectLines(source, 'arduino', '// Rings | byte bell[8] = {');
    expectLines(source, 'arduino', '// Load | lcd.createChar(3, bell); // here');
  });

  test.each([
    ['20x4 bus=4bit', undefined],
    ['16x1-linear', undefined],
    ['16x1', '16x1'],
    ['40x4', '40x4'],
    ['1602 bus=4bit rom=a02', '16x2 rom=A02'],
  ])('names the module %s only if the constructor does not', (words, expected) => {
    expect(/lcd: (.*)/.exec(exported(`module ${words} | init`, 'arduino').code)?.[1]).toBe(
      expected,
    );
  });
});

test.each<[TargetId, string]>([
  ['arduino', 'init | ddram 0 | «unsupported:read 2» | «unsupported:status»'],
  ['c', 'module 16x2 bus=4bit | «unsupported:nibble cmd 3» | init'],
  ['c', 'module 16x2 bus=pcf8574 | init | «unsupported:i2c 8»'],
  ['c', '«unsupported:module 40x4» | init'],
  ['python', '«unsupported:module 16x2 bus=mcp23008» | init'],
  ['arduino', '«unsupported:module 16x2 fosc=190kHz» | init'],
  ['ts', '«unsupported:clear» | home | init'],
  ['ts', 'init | «unsupported:function 4bit 2line»'],
  ['ts', 'init | «unsupported:pace 200ms» | «unsupported:wait 3601s»'],
  ['c', 'init | pace manual | clear | «unsupported:home» // lcd-ignore busy'],
  ['c', 'init | «syntax:prnt» "x"'],
  [
    'python',
    `init | ${'repeat 1 { | '.repeat(19)}«unsupported:repeat 1 { | home | }»${' | }'.repeat(19)}`,
  ],
  ['python', 'init | «limit:repeat 30000 { | print " " | shift cursor left 2 | }»'],
])('%s writes nothing for %s', (target, marked) => {
  const source = withoutMarks(lines(marked));
  const { code, diagnostics } = tryExport(source, target);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  expect(withMarks(source, errors)).toBe(lines(marked));
  expect(code).toBeUndefined();
});

describe('lcd-studio export', () => {
  const out = join(folder, 'out.py');

  test('prints the code, and warnings apart', async () => {
    const { status, stdout, stderr } = await cli('export', file('init\nprint "~"'), '--to', 'c');
    expect(status).toBe(0);
    expect(stdout).toContain('print_text("?");');
    expect(stderr).toMatch(/a\.lcd:2:8: warning: .* \[not-in-rom\]\n$/);
  });

  test('says when it had to guess the encoding', async () => {
    const path = file(Buffer.from('init // caf\xe9', 'latin1'));
    expect(await cli('export', path, '--to', 'c')).toMatchObject({
      stdout: expect.stringContaining('café'),
      stderr: expect.stringContaining('read as Windows-1252'),
    });
  });

  test('writes --out only if there is no error', async () => {
    const failed = await cli('export', file('init\nstatus'), '--to', 'python', '--out', out);
    expect(failed).toMatchObject({ status: 1, stdout: '' });
    expect(failed.stderr).toMatch(/a\.lcd:2:1: error: .* \[unsupported\]\n$/);
    expect(existsSync(out)).toBe(false);

    const passed = await cli('export', file('init\nprint "Hi"'), '--to', 'python', '--out', out);
    expect(passed).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(readFileSync(out, 'utf8')).toContain('lcd.putstr("Hi")');
  });

  test('refuses a wrong call', async () => {
    const script = file('init');
    for (const args of [
      [script],
      [script, '--to', 'rust'],
      [script, '--to', 'c', '--out', script],
      [file('', 'a.ino'), '--to', 'c'],
      [join(folder, 'missing.lcd'), '--to', 'c'],
    ]) {
      expect(await cli('export', ...args)).toMatchObject({ status: 2, stdout: '' });
    }
  });
});
