import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, file, folder } from './helpers';

describe('run', () => {
  test('prints the documented JSON, also when the status is 1', async () => {
    const path = file('module 8x1\ninit\nprint "I"\n  prnt\n');
    const { status, stdout, stderr } = await cli('run', path, '--format', 'json');
    const message = '"prnt" is not a statement. Did you mean "print"?';
    expect(status).toBe(1);
    expect(stderr).toBe(`${path}:4:3: error: ${message} [syntax]\n`);
    expect(JSON.parse(stdout)).toEqual({
      module: { id: '8x1', columns: 8, rows: 1 },
      text: ['I       '],
      codes: [[73, 32, 32, 32, 32, 32, 32, 32]],
      dots: ['.###.', ...Array(5).fill('..#..'), '.###.', '.....'].map((row) =>
        row.padEnd(40, '.'),
      ),
      cursor: { column: 1, row: 0 },
      controllers: [
        {
          address: 1,
          target: 'ddram',
          displayOn: true,
          cursorOn: false,
          blinkOn: false,
          cgram: Array(64).fill(expect.any(Number)),
        },
      ],
      reads: [],
      timeUs: 40_000 + 4100 + 100 + 1520 + 5 * 37 + 9,
      diagnostics: [{ code: 'syntax', severity: 'error', line: 4, column: 3, message }],
    });
  });

  test('takes --module and --at', async () => {
    const path = file('module 20x4\ninit\nprint "é"\nprint "b"');
    expect(await cli('run', path, '--module', '8x1 rom=A02', '--at', '3')).toEqual({
      status: 0,
      stdout: '┌────────┐\n│é       │\n└────────┘\n',
      stderr: '',
    });
  });

  test('writes to --out, but never over the script', async () => {
    const [path, out] = [file('init'), join(folder, 'out.svg')];
    expect(await cli('run', path, '--format', 'svg', '--out', out)).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(readFileSync(out, 'utf8')).toMatch(/^<svg xmlns=[^]*<\/svg>\n$/);
    expect([(await cli('run', path, '--out', path)).status, readFileSync(path, 'utf8')]).toEqual([
      2,
      'init',
    ]);
  });
});

describe('check', () => {
  test('fails on a warning only with --strict', async () => {
    const path = file('init\nddram 0x28');
    expect(await cli('check', path)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/:2:7: warning: .*\[invalid-address]\n$/),
    });
    expect((await cli('check', '--strict', path)).status).toBe(1);
  });

  test('goes on past a file that cannot be read', async () => {
    expect(await cli('check', 'missing.lcd', file('oops'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('[syntax]'),
    });
  });
});

describe('modules', () => {
  test('lists them', async () => {
    expect((await cli('modules')).stdout).toMatch(/^M4024 +40x4 +2 x KS0066/m);
  });

  test('describes one, and marks what is derived', async () => {
    const { stdout } = await cli('modules', 'l2014');
    expect(stdout).toMatch(/^Row 2 +14-27$/m);
    expect(stdout).toMatch(/^Board +98 x 60 mm$/m);
    expect(stdout).toMatch(/^Dot pitch +0.6 x 0.6 mm \(derived\)$/m);
    expect(stdout).toMatch(/^PINOUT \(borrowed\)\n 1 VSS +ground$/m);
    expect(stdout).toMatch(/^Enable pulse width +220 ns$/m);
  });
});

describe('files as people save them', () => {
  const SOURCE = 'module 16x2 rom=A02\r\ninit\r\nprint "“21°C” é"\r\n';
  const utf16 = Buffer.from(SOURCE, 'utf16le');
  test.each([
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${SOURCE}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${SOURCE}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${SOURCE}`, 'utf16le').swap16()],
    ['UTF-16 LE with no BOM', utf16],
    ['UTF-16 BE with no BOM', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(SOURCE.replace('“', '\x93').replace('”', '\x94'), 'latin1')],
    ['a DOS end-of-file mark', Buffer.from(`${SOURCE}\x1a`)],
  ])('%s', async (_, bytes) => {
    expect(await cli('run', file(bytes))).toMatchObject({
      stdout: expect.stringContaining('│“21°C” é '),
      stderr: '',
    });
  });

  test('a guessed code page is named when it matters', async () => {
    expect(
      (await cli('check', file(Buffer.from('init\nprint "\xcf\xf0"', 'latin1')))).stderr,
    ).toContain('Windows-1252');
  });

  test('a huge file is refused', async () => {
    expect(await cli('check', file('init\n'.repeat(3_000_000)))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^.*4 MB.*\[limit]\n$/),
    });
  });
});

test.each([
  ['a missing file', () => ['run', 'missing.lcd'], 'no such file'],
  ['a folder', () => ['run', folder], 'folder'],
  ['a binary file', () => ['run', file(readFileSync('media/icon.png'))], 'binary'],
  ['another kind of file', () => ['run', file('init', 'a.txt')], '.lcd'],
  ['an unknown module', () => ['modules', 'L2O14'], 'L2014'],
  ['a bad --module', () => ['run', file(''), '--module', '16x2 bus=spi'], 'no spi bus'],
  ['a bad --at', () => ['run', file(''), '--at', '0'], 'count from 1'],
  ['a bad --format', () => ['run', file(''), '--format', 'bmp'], 'json'],
  ['a bad --out', () => ['run', file(''), '--out', join(folder, 'no', 'x')], 'cannot write'],
])('%s gets one line and status 2', async (_, args, cause) => {
  const { status, stdout, stderr } = await cli(...args());
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toContain(cause);
});

test('the built command runs, and helps', () => {
  const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  const built = (...args: string[]) =>
    spawnSync(process.execPath, [bin['lcd-studio'], ...args], { encoding: 'utf8' });
  expect(built('run', 'media/examples/hello.lcd').stdout).toContain('Hello, world!');
  expect(built('run', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Exit status'),
  });
  expect(built().status).toBe(2);
});

test('the built command writes more than a pipe holds, whole', async () => {
  const args = ['run', 'media/examples/marquee.lcd', '--format', 'gif'];
  const path = join(folder, 'marquee.gif');
  await cli(...args, '--out', path);
  const { stdout } = spawnSync(process.execPath, ['dist/cli.js', ...args], { maxBuffer: 1e8 });
  expect(stdout.length).toBeGreaterThan(1 << 18);
  expect(stdout.equals(readFileSync(path))).toBe(true);
}, 30_000);
