import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KEYWORDS } from '../../src/script/syntax/parser';

test('the grammar gives the scopes that scopes.lcd asks for', () => {
  const tool = 'node_modules/vscode-tmgrammar-test/dist/unit.js';
  const { status, stdout } = spawnSync(process.execPath, [tool, 'test/grammar/scopes.lcd'], {
    encoding: 'utf8',
  });
  expect(stdout).toContain('run successfuly'); // sic
  expect(status).toBe(0);
});

test('the grammar knows every keyword', () => {
  const { repository } = JSON.parse(readFileSync('media/language/lcd.tmLanguage.json', 'utf8'));
  const known = /\(\?:([\w|]+)\)/.exec(repository.glyph.end)?.[1].split('|');
  expect(new Set(known)).toEqual(KEYWORDS);
});
