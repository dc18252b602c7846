// What opening the first sketch costs in real VS Code.
import { VSIX } from '../../.ci/code-server.mjs';
import { createWorkspace, openWindow, until } from '../editor/window.mjs';
import { median } from './measure.mjs';

const WINDOWS = 5;
const FILES = {
  'notes.yaml': '',
  'hello.ino': `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
void setup() { lcd.begin(16, 2); lcd.print("More than sixteen cells"); }
void loop() {}
`,
};

/** VS Code's own figure for loading the code and calling `activate`, and the wait for the first warning. */
export async function activationTimes() {
  const times = [];
  while (times.length < WINDOWS) times.push(await inNewWindow());
  return {
    activation: median(times.map(({ activation }) => activation)),
    firstWarning: median(times.map(({ firstWarning }) => firstWarning)),
  };
}

async function inNewWindow() {
  const view = { viewport: { width: 1600, height: 1200 } };
  const vscode = await openWindow({ folder: createWorkspace(FILES), vsix: VSIX, view });
  const { page } = vscode;
  // Any first language activates Emmet, whose loading VS Code would count as ours too.
  await vscode.openFile('notes.yaml');
  await page.waitForTimeout(10_000);
  await page.getByRole('treeitem', { name: 'hello.ino' }).click();
  const start = performance.now();
  await page.waitForFunction(() => document.querySelector('.squiggly-warning'));
  const firstWarning = performance.now() - start;
  await vscode.command('Developer: Show Running Extensions');
  const row = page.locator('.runtime-extensions-editor .monaco-list-row', {
    hasText: 'Character LCD Studio',
  });
  const activation = await until(async () => Number(/(\d+)ms/.exec(await row.textContent())[1]));
  await vscode.close();
  return { activation, firstWarning };
}
