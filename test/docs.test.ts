import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { SEVERITIES } from '../src/core/diagnostics';
import { MODULES } from '../src/core/modules/catalogue';
import { LOOKS } from '../src/core/modules/looks';
import { KEYWORDS } from '../src/script/syntax/parser';
import { cli, file } from './cli/helpers';

const read = (path: string) => readFileSync(path, 'utf8');
const inFolder = (folder: string) => readdirSync(folder).map((name) => `${folder}/${name}`);
const manual = inFolder('docs').map(read).join('\n');
const { contributes } = JSON.parse(read('package.json'));

const LANGUAGES: Record<string, string> = { lcd: 'lcd', cpp: 'ino', python: 'py', ts: 'ts' };
const fenced = Array.from(manual.matchAll(/```(\w+)\n([^]*?)```/g))
  .filter(([, language]) => language in LANGUAGES)
  .map(([, language, code], at) => file(code, `example-${at}.${LANGUAGES[language]}`));

test.each([...inFolder('media/examples'), ...fenced].map((path) => [basename(path), path]))(
  '%s draws, with nothing to warn of',
  async (_, path) => {
    expect(await cli('check', '--strict', path)).toEqual({ status: 0, stdout: '', stderr: '' });
    const { text, notes = [] } = JSON.parse((await cli('run', path, '--format', 'json')).stdout);
    expect(text.join('').trim()).not.toBe('');
    expect(notes.filter(({ kind }: { kind: string }) => kind === 'skipped')).toEqual([]);
  },
);

test('every example can be opened, and every link leads somewhere', () => {
  const offered = read('src/extension/examples.ts');
  expect(readdirSync('media/examples').filter((name) => !offered.includes(`'${name}'`))).toEqual(
    [],
  );
  const anchorsOf = (path: string) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = ['README.md', ...inFolder('docs')].flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)).flatMap(
      ([link, target, anchor]) => {
        const path = target ? join(dirname(page), target) : page;
        return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor))
          ? []
          : `${page}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});

test('the manual names everything that users can name', () => {
  const names = [
    ...KEYWORDS,
    ...Object.keys(SEVERITIES),
    ...[...MODULES, ...LOOKS].map(({ id }) => id),
    ...contributes.commands.map(({ command }: { command: string }) => command),
    ...Object.keys(contributes.configuration.properties),
  ];
  expect(names.filter((name) => !manual.includes(`\`${name}`))).toEqual([]);
});
