import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SEVERITIES } from '../src/core/diagnostics';
import { MODULES } from '../src/core/modules/catalogue';
import { LOOKS } from '../src/core/modules/looks';
import { KEYWORDS } from '../src/script/syntax/parser';
import { check } from './helpers';

const read = (path: string) => readFileSync(path, 'utf8');
const inFolder = (folder: string) => readdirSync(folder).map((name) => `${folder}/${name}`);
const manual = inFolder('docs').map(read).join('\n');
const { contributes } = JSON.parse(read('package.json'));

test.each([
  ...inFolder('media/examples')
    .filter((path) => path.endsWith('.lcd'))
    .map(read),
  ...Array.from(manual.matchAll(/```lcd\n([^]*?)```/g), ([, script]) => script),
])('example %# runs with no diagnostic', (script) => {
  expect(check(script).rows.join('')).not.toBe('');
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
