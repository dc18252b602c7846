import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Frame } from 'playwright-core';
import { expect, test } from 'vitest';
import { pick } from '../window.mjs';
import { DOTS, editorText, readCell, screenText, useVsCode } from './helpers';

const METER = `#include <LiquidCrystal.h>
#include "labels.h"
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
void setup() {
  lcd.begin(16, 2);
  lcd.print("Hi");
  showUnit(lcd);
}
void loop() {
  lcd.setCursor(0, 1);
  lcd.print(analogRead(A0));
  if (digitalRead(7) == HIGH) {
    lcd.clear();
    lcd.print("Alarm");
  }
  delay(500);
}
`;
const labels = (unit: string) => `void showUnit(LiquidCrystal &to) {\n  to.print("${unit}");\n}\n`;
const COUNTER = `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
int count;
void setup() { lcd.begin(16, 2); }
void loop() { lcd.home(); lcd.print(count++); delay(200); }
`;

const vscode = useVsCode({
  'meter/meter.ino': METER,
  'meter/labels.h': labels(' mV'),
  'counter/counter.ino': COUNTER,
  'other/sort.cpp': 'int main() {\n  puts("21°C, sorted");\n}\n',
});
let preview: Frame;
const screen = () => expect.poll(async () => (await screenText(preview)).join('|'));
const previewButton = () =>
  vscode.page.locator('.editor-actions [aria-label^="Open Preview to the Side"]');
const goTo = (line: number, column = 1) => vscode.quickPick(`:${line}:${column}`, `line ${line}`);

test('a sketch has the button, and editing a string changes the dots', async () => {
  await vscode.openFile('meter.ino');
  await previewButton().click();
  preview = await vscode.webview('pointable-module');
  await screen().toBe('Row 0: Hi mV|Row 1: 0');
  await expect.poll(() => readCell(preview, '16x2', 0, 0)).toBe(DOTS.H);

  await vscode.openFile('meter.ino');
  await goTo(6, 14);
  await screen().toBe('Row 0: Hi|Row 1: blank');
  await vscode.page.keyboard.type('L');
  await expect.poll(() => readCell(preview, '16x2', 0, 0)).toBe(DOTS.L);
});

test('hovering a string shows its dots and its length', async () => {
  await vscode.command('Show or Focus Hover');
  const hover = vscode.page.locator('.monaco-hover', { hasText: '3 cells; a row has 16.' });
  await hover.locator('img').waitFor();
  await vscode.page.keyboard.press('Escape');
});

test('the caret in a branch that never ran forces the path, and says so', async () => {
  await goTo(14);
  await screen().toBe('Row 0: Alarm|Row 1: blank');
  await preview.locator('note-list li.forced').waitFor();
  await goTo(1);
  await screen().toBe('Row 0: LHi mV|Row 1: 0');
  expect(await preview.locator('note-list li.forced').count()).toBe(0);
});

test('a typed input reaches the glass, in marked cells', async () => {
  await preview.getByLabel('analogRead(A0)').pressSequentially('700');
  await screen().toBe('Row 0: LHi mV|Row 1: 700');
  expect(await preview.locator('pointable-module .uncertain').count()).toBe(3);
  await preview.getByRole('button', { name: 'Cells.' }).press('ArrowDown');
  await preview.getByText('depends on an input').waitFor();
});

test('the pickers leave the source alone, and they and the inputs outlast a reload', async () => {
  const { page } = vscode;
  await pick(preview, 'Module', '20x4');
  await expect.poll(async () => (await screenText(preview)).length).toBe(4);
  expect(await editorText(vscode)).toContain('lcd.begin(16, 2);');
  await vscode.command('File: Save All');
  await Promise.all([page.waitForEvent('load'), vscode.command('Developer: Reload Window')]);

  preview = await vscode.webview('pointable-module');
  await screen().toBe('Row 0: LHi mV|Row 1: 700|Row 2: blank|Row 3: blank');
  await preview.getByRole('button', { name: 'Take the module from the code' }).click();
  await preview.getByRole('button', { name: 'Reset inputs' }).click();
  await screen().toBe('Row 0: LHi mV|Row 1: 0');
});

test('a header that changes on disk runs the sketch again', async () => {
  writeFileSync(join(vscode.folder, 'meter', 'labels.h'), labels(' °'));
  await screen().toBe('Row 0: LHi ﾂｰ|Row 1: 0');
});

test('a cell leads into the header, where a quick fix counts before it is saved', async () => {
  const { page } = vscode;
  const cells = preview.getByRole('button', { name: 'Cells.' });
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter'])
    await cells.press(key);
  await page.locator('.monaco-editor.focused[data-uri$="labels.h"] .squiggly-warning').waitFor();
  await vscode.command('Auto Fix');
  await screen().toMatch(/^Row 0: LHi °\|/);
  await page.locator('.squiggly-warning').waitFor({ state: 'detached' });
});

test('an unrelated file gets no button, no warning and no hover', async () => {
  const { page } = vscode;
  await vscode.openFile('sort.cpp');
  await goTo(2, 11);
  await vscode.command('Show or Focus Hover');
  await page.waitForTimeout(1000);
  const ours = page.locator('.squiggly-warning, .monaco-hover img');
  expect([await previewButton().count(), await ours.count()]).toEqual([0, 0]);
  await screen().toMatch(/^Row 0: LHi °\|/);
});

test('the preview follows to another sketch, and Play runs further passes', async () => {
  await vscode.openFile('counter.ino');
  await screen().toBe('Row 0: 0|Row 1: blank');
  await preview.getByRole('button', { name: 'Play', exact: true }).click();
  await screen().toMatch(/^Row 0: \d\d\|/);
  await preview.getByRole('button', { name: 'Pause' }).click();
  await preview.getByRole('button', { name: 'End of run' }).click();
  await screen().toBe('Row 0: 0|Row 1: blank');
});

test('an untitled sketch runs', async () => {
  await vscode.openFile('counter.ino');
  await vscode.command('File: New Untitled Text File');
  await vscode.command('Change Language Mode');
  await vscode.page.locator('.quick-input-box input').fill('cpp');
  await vscode.page.locator('.quick-input-list .monaco-list-row', { hasText: '(cpp)' }).click();
  await vscode.page.keyboard.insertText(COUNTER.replace('int count;', 'int count = 42;'));
  await screen().toBe('Row 0: 42|Row 1: blank');
});
