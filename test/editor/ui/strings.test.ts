import type { Frame } from 'playwright-core';
import { expect, test } from 'vitest';
import { pick } from '../window.mjs';
import { DOTS, editorText, readCell, screenText, useVsCode } from './helpers';

const BELL = '0b100, 0b1110, 0b1110, 0b1110, 0b11111, 0, 0b100, 0';
const GLYPH_NAME = '<u>**a** [b](command:c)';
const vscode = useVsCode({
  'main.rs': 'fn main() {\n  show("Hello, wide wide world");\n  show("L 21°");\n}\n',
  'notes.txt': '<b>5°</b>',
  '<u>a.ino': `#include <LiquidCrystal.h>
#include "<u b.h"
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
void setup() { lcd.begin(16, 2); lcd.print("<u>[a](b)"); lcd.print(level()); }
`,
  '<u b.h': 'int level() { return sense("<u>c"); }\n',
  'icons.py': `icons = {"${GLYPH_NAME}":\n[${BELL}], "other": [${BELL}]}\n`,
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

/** Elements that the markup would have made, in shadow roots too. */
const madeByMarkup = (frame: Frame) =>
  frame.locator('u, a[href*="command:"], a[data-href]').count();

test("markup in a file's name, a string and an input's name stays text", async () => {
  await vscode.command('File: Save All Files');
  await vscode.command('View: Close All Editors');
  await vscode.openFile('<u>a.ino');
  await vscode.page.locator('.editor-actions [aria-label^="Open Preview to the Side"]').click();
  preview = await vscode.webview('input-list input');
  await firstRow().toBe('Row 0: <u>[a](b)0');
  await preview.locator('input-list label', { hasText: 'sense("<u>c")' }).waitFor();
  await preview.locator('input-list').getByText('<u b.h:1').waitFor();
  await vscode.page.locator('.tab', { hasText: 'LCD <u>a.ino' }).waitFor();
  await preview.getByRole('button', { name: 'Inspector' }).click();
  await preview.getByRole('tab', { name: 'Transfers' }).click();
  await preview.locator('transfer-list .scroller').waitFor();
  expect(await madeByMarkup(preview)).toBe(0);
});

test("markup in a glyph's name stays text in its hover and in the designer", async () => {
  await vscode.openFile('icons.py');
  await vscode.quickPick(':2:2', 'line 2');
  const hover = vscode.page.locator('.monaco-hover', { hasText: `${GLYPH_NAME}: 04 0E` });
  await vscode.command('Show or Focus Hover');
  await hover.waitFor();
  expect(await hover.locator('u, a, strong').count()).toBe(0);
  await vscode.page.keyboard.press('Escape');

  await vscode.command('LCD: Edit as Glyph');
  const designer = await vscode.webview('glyph-grid');
  await designer.getByRole('tab', { name: 'Animate' }).click();
  await pick(designer, 'To', GLYPH_NAME);
  expect(await madeByMarkup(designer)).toBe(0);
});
