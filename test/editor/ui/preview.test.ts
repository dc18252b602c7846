import type { Frame } from 'playwright-core';
import { expect, test } from 'vitest';
import { pick } from '../window.mjs';
import { DOTS, editorText, readCell, screenText, useVsCode } from './helpers';

const vscode = useVsCode({
  'first.lcd': 'module 16x2 // mine\ninit\n',
  'second.lcd': 'module 40x4\ninit\ngoto 39, 3\nprint "L"\nhome\nprint "<b>x</b>"\n',
});
let preview: Frame;
const cell = (words: string, column: number, row: number) =>
  expect.poll(() => readCell(preview, words, column, row));

test('the title-bar button opens the preview, and each keystroke changes the dots', async () => {
  const { page } = vscode;
  await vscode.openFile('first.lcd');
  await page.locator('.editor-actions [aria-label^="Open Preview to the Side"]').click();
  preview = await vscode.webview('pointable-module');
  await cell('16x2', 0, 0).toBe(DOTS.blank);

  await vscode.openFile('first.lcd');
  await page.keyboard.press('Control+End');
  await page.keyboard.type('print "H');
  await cell('16x2', 0, 0).toBe(DOTS.H);
  await page.keyboard.type('L');
  await cell('16x2', 1, 0).toBe(DOTS.L);
  expect(await screenText(preview)).toEqual(['Row 0: HL', 'Row 1: blank']);
});

test('a half-typed line is underlined, and does not blank the glass', async () => {
  const { page } = vscode;
  await page.keyboard.press('Delete');
  await page.locator('.squiggly-error').waitFor();
  await preview.getByText('Waiting for line 3').waitFor();
  await cell('16x2', 0, 0).toBe(DOTS.H);
  await page.keyboard.type('"');
  await page.locator('.squiggly-error').waitFor({ state: 'detached' });
});

test('the cursor blinks', async () => {
  await vscode.page.keyboard.type('\ndisplay on blink');
  for (const dots of [DOTS.block, DOTS.blank, DOTS.block]) await cell('16x2', 2, 0).toBe(dots);
});

test('the pickers edit the module line, and follow it', async () => {
  await pick(preview, 'Module', 'L2014');
  await pick(preview, 'Look', 'blue');
  await cell('L2014 look=blue', 0, 0).toBe(DOTS.H);
  await pick(preview, 'ROM', 'A02');
  await expect
    .poll(() => editorText(vscode))
    .toMatch(/^module L2014 look=blue rom=A02 \/\/ mine\n/);

  await vscode.openFile('first.lcd');
  await vscode.page.keyboard.press('Control+z');
  await expect
    .poll(() => preview.locator('vscode-single-select[label="ROM"] .text').innerText())
    .toBe('A00');
  await vscode.page.keyboard.press('Control+s');
});

test('it follows the editor, and markup stays text', async () => {
  await vscode.openFile('second.lcd');
  await cell('40x4', 39, 3).toBe(DOTS.L);
  expect((await screenText(preview))[2]).toBe('Row 2: <b>x</b>');
});

test('locked, it keeps its file, through a reload too', async () => {
  const { page } = vscode;
  await preview.getByRole('button', { name: 'Lock the preview' }).click();
  await page.locator('.tab', { hasText: '[LCD] second.lcd' }).waitFor();
  await page.locator('.tab[data-resource-name="first.lcd"]').click();
  await Promise.all([page.waitForEvent('load'), vscode.command('Developer: Reload Window')]);

  preview = await vscode.webview('pointable-module');
  await cell('40x4', 39, 3).toBe(DOTS.L);
  await preview.getByRole('button', { name: 'Lock the preview', pressed: true }).click();
  await page.locator('.tab[data-resource-name="first.lcd"]').click();
  await cell('L2014 look=blue', 0, 0).toBe(DOTS.H);
});

test('the key opens it', async () => {
  const { page } = vscode;
  await vscode.command('View: Close All Editors');
  await vscode.openFile('second.lcd');
  await page.keyboard.press('Control+k');
  await page.keyboard.press('v');
  preview = await vscode.webview('pointable-module');
  await cell('40x4', 39, 3).toBe(DOTS.L);
});
