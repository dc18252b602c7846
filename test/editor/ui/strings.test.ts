import type { Frame } from 'playwright-core';
import { expect, test } from 'vitest';
import { pick } from '../window.mjs';
import { DOTS, editorText, readCell, screenText, useVsCode } from './helpers';

const vscode = useVsCode({
  'main.rs': 'fn main() {\n  show("Hello, wide wide world");\n  show("L 21°");\n}\n',
  'notes.txt': '<b>5°</b>',
});
let preview: Frame;
const firstRow = () => expect.poll(async () => (await screenText(preview))[0]);

test('Preview String shows the literal under the caret, and what does not fit', async () => {
  await vscode.openFile('main.rs');
  await vscode.quickPick(':2:10', 'line 2');
  await vscode.command('LCD: Preview String');
  preview = await vscode.webview('pointable-module');
  await expect.poll(() => readCell(preview, '16x2', 0, 0)).toBe(DOTS.H);
  await preview.getByText('22 cells; a row has 16, so 6 do not fit.').waitFor();
});

test('it follows the caret and the typing', async () => {
  await vscode.page.keyboard.press('ArrowDown');
  await expect.poll(() => readCell(preview, '16x2', 0, 0)).toBe(DOTS.L);
  await preview.getByText('2 bytes of UTF-8').waitFor();
  await vscode.page.keyboard.type('H');
  await expect.poll(() => readCell(preview, '16x2', 1, 0)).toBe(DOTS.H);
});

test('the ROM table inserts in the spelling of the language', async () => {
  await preview.getByRole('button', { name: 'Inspector' }).click();
  await preview.getByRole('tab', { name: 'ROM' }).click();
  await preview.getByLabel('0x7E').click();
  await expect.poll(() => editorText(vscode)).toContain('"LH\\x7E 21°"');
  await firstRow().toContain('LH→');
});

test('it shows a selection in any file, on the picked module', async () => {
  await vscode.openFile('notes.txt');
  await vscode.page.keyboard.press('Control+a');
  await firstRow().toBe('Row 0: <b>5°</b>');
  await pick(preview, 'Module', '20x4');
  await preview.getByText('9 cells; a row has 20.').waitFor();
});
