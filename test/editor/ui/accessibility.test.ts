import type { Frame } from 'playwright-core';
import { expect, test } from 'vitest';
import { drive, toCsv, toVcd } from '../../capture/wires.mjs';
import { tabThrough, violationsIn } from './accessibility';
import { screenText, useVsCode } from './helpers';

const vscode = useVsCode(
  {
    'hello.lcd': 'module M1641\ninit\nprint "Hello, and more than fits"\n',
    'hasty.vcd': toVcd(drive('4bit', ['init', 'Hi'], { pulse: 100 })),
    'unnamed.csv': toCsv({ ...drive('pcf8574', ['init']), names: ['one', 'two'] }),
    'meter.ino': `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
byte dot[8] = {0, 0, 0, 4, 0, 0, 0, 0};
byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};
void setup() { lcd.begin(16, 2); lcd.createChar(0, bell); lcd.createChar(1, dot); lcd.home(); asm("nop"); }
void loop() { lcd.print(analogRead(A0)); }
`,
  },
  { view: { viewport: { width: 1700, height: 1100 } } },
);
let page: Frame;

/** `reached` are the starts of names that Tab must come to. */
async function audit(...reached: string[]) {
  expect.soft(await violationsIn(page)).toEqual([]);
  const { names, ...faults } = await tabThrough(page);
  const missed = reached.filter((start) => !names.some((name) => name.startsWith(start)));
  expect.soft({ ...faults, missed }).toEqual({ unmarked: [], trapped: false, missed: [] });
}

async function nextTab(name: string, holding: string) {
  const selected = page.getByRole('tab', { selected: true });
  await selected.press('ArrowRight');
  await vscode.page.keyboard.press('Enter');
  await expect.poll(() => selected.textContent()).toBe(name);
  await page.locator(holding).first().waitFor();
}

test('the preview of a script', async () => {
  await vscode.openFile('hello.lcd');
  await vscode.command('LCD: Open Preview to the Side');
  page = await vscode.webview('lcd-timeline');
  await page.getByRole('button', { name: 'Contrast', exact: true }).press('Enter');
  await page.getByRole('button', { name: 'Inspector' }).press('Enter');
  await page.locator('controller-view').waitFor();
  await audit('Module', 'Lock', 'Cells', 'Play', 'Contrast', 'Temperature', 'Memory');
});

test.each([
  ['Transfers', 'transfer-list .scroller'],
  ['ROM', 'glyph-gallery'],
  ['Module sheet', 'module-sheet dl'],
])("the inspector's %s", async (name, holding) => {
  await nextTab(name, holding);
  await audit(name);
});

test('the preview of firmware with inputs', async () => {
  await page.getByRole('button', { name: 'Inspector' }).press('Enter');
  await vscode.openFile('meter.ino');
  await page.getByLabel('analogRead(A0)').pressSequentially('7');
  await expect.poll(async () => (await screenText(page))[0]).toBe('Row 0: 7');
  await audit('analogRead(A0)', 'Reset inputs');
});

test('the designer', async () => {
  await vscode.openFile('meter.ino');
  await vscode.command('LCD: Edit as Glyph');
  page = await vscode.webview('glyph-grid');
  await page.locator('start-panel').waitFor();
  await audit('Dots', 'Name', 'Invert', 'Cells', 'Library', 'Search the library');
});

test.each([
  ['ROM', 'start-panel[source="rom"]'],
  ['Import', 'import-panel'],
  ['Animate', 'vscode-tab-panel lcd-picker'],
  ['Export', 'export-panel'],
])("the designer's %s", async (name, holding) => {
  await nextTab(name, holding);
  await audit(name);
});

test.each([
  ['hasty.vcd', 'wave-form', ['Supply', 'Show the transfer', 'Channels']],
  ['unnamed.csv', 'channel-map', ['Bus']],
])('the capture %s', async (name, holding, reached) => {
  await vscode.command('View: Close All Editors');
  await vscode.openFile(name);
  await vscode.command('LCD: Open as LCD Capture');
  page = await vscode.webview(holding);
  await audit(...reached);
});
