import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sketch } from '../firmware/cpp/fixture';
import { cli, file, folder } from './helpers';

function project(name: string, files: Record<string, string | Uint8Array>) {
  mkdirSync(join(folder, name));
  return Object.entries(files).map(([path, content]) => file(content, `${name}/${path}`))[0];
}

async function json(...args: string[]) {
  const { stdout, ...rest } = await cli('run', ...args, '--format', 'json');
  return { ...rest, ...JSON.parse(stdout) };
}

describe('lcd-studio run on firmware', () => {
  const path = project('sensor', {
    'sensor.ino': sketch(
      'lcd.print("v=");',
      'lcd.print(analogRead(A0) * 100);\nif (digitalRead(2))\nlcd.print("!");',
    ),
  });

  it.each([
    [[], 'v=0'],
    [['--until', 'setup'], 'v='],
    [['--input', 'analogRead(A0)=700', '--input', 'digitalRead(2)=HIGH'], 'v=4464!'],
    [['--input', 'analogRead=700', '--int-bits', '32'], 'v=70000'],
    [['--at', '11'], 'v=0!'],
  ])('with %j', async (flags, shown) => {
    const { status, text } = await json(path, ...flags);
    expect([status, text[0].trimEnd()]).toEqual([0, shown]);
  });

  it('says that a path was forced, and that an input was never read', async () => {
    const { stderr } = await cli('run', path, '--at', '11', '--input', 'analogRead(A1)=1');
    expect(stderr).toContain(`${path}:11:1: note: The run does not reach this line`);
    expect(stderr).toContain(
      'never reads analogRead(A1); it reads analogRead(A0) and digitalRead(2)',
    );
  });

  it('refuses an input with no value', async () => {
    expect(await cli('run', path, '--input', 'analogRead(A0)')).toMatchObject({ status: 2 });
  });

  it("names a header's file, which check searches beyond the run", async () => {
    const main = project('header', {
      'a.ino': sketch('', '', '#include "b.h"'),
      'b.h': 'void never() {\n  lcd.print("~");\n}',
    });
    const { status, stderr } = await cli('check', '--strict', main);
    expect(status).toBe(1);
    expect(stderr).toContain(`${join(folder, 'header', 'b.h')}:2:14: warning:`);
  });

  it("maps a driver's functions", async () => {
    const main = project('plain', { 'main.c': 'int main() { boot(); say("Hi"); }' });
    expect(
      (await json(main, '--function', 'boot=init', '--function', 'say=print')).text[0],
    ).toMatch(/^Hi /);
  });

  it('checks with those functions too, and refuses one that is no operation', async () => {
    const main = project('checked', { 'main.c': 'int main() { boot(); say("~"); }' });
    const check = (say: string) =>
      cli('check', '--strict', main, '--function', 'boot=init', '--function', say);
    expect(await check('say=print')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('[not-in-rom]'),
    });
    expect(await check('say=prnt')).toMatchObject({ status: 2 });
  });

  it('says which code check could not read', async () => {
    const main = project('broken', { 'a.ino': sketch('lcd.print("hi" ') });
    expect((await cli('check', main)).stderr).toContain('note: Skipped unfinished code.');
  });

  it('writes no text into a JPEG', async () => {
    expect(await cli('run', path, '--out', join(folder, 'a.jpg'))).toMatchObject({ status: 2 });
  });

  it('sends one byte for each character of a file in a one-byte code page', async () => {
    const main = project('legacy', {
      'a.ino': Buffer.from(sketch('lcd.print("\xdf");'), 'latin1'),
    });
    expect((await json(main)).codes[0].slice(0, 2)).toEqual([0xdf, 0x20]);
  });

  it.skipIf(process.platform === 'win32')('follows no link out of the folder', async () => {
    const main = project('linked', {
      'a.ino': sketch('\n#ifdef KEY\nlcd.print(KEY);\n#endif', '', '#include "key.h"'),
    });
    symlinkSync(file('#define KEY "key"', 'key.h'), join(folder, 'linked', 'key.h'));
    expect((await json(main)).text[0].trim()).toBe('');
  });
});
