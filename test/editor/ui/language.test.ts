import { expect, test } from 'vitest';
import { editorText, useVsCode } from './helpers';

const vscode = useVsCode({
  'empty.lcd': '',
  'closed.lcd': 'init\nprint "abc"\nexpect row 0 "abc"\nexpect row 0 "abd"\n',
});
const text = () => expect.poll(() => editorText(vscode));

async function accept(typed: string, label: string) {
  const { page } = vscode;
  await page.keyboard.type(typed, { delay: 40 });
  await page
    .locator('.suggest-widget.visible .monaco-list-row.focused .label-name')
    .getByText(label, { exact: true })
    .waitFor();
  await page.keyboard.press('Tab');
}

test('a script with expect is in the Test Explorer without being opened, and fails with a diff', async () => {
  const { page } = vscode;
  await page.getByRole('tab', { name: 'Testing' }).click({ timeout: 60_000 });
  await page.getByRole('treeitem', { name: 'closed.lcd' }).waitFor();
  await vscode.command('Test: Run All Tests');
  await page.locator('.result-summary').getByText('1/2').waitFor();
  await page
    .getByRole('treeitem', { name: /Expected row 0 to be "abd"/ })
    .first()
    .click();
  await expect
    .poll(() => page.locator('.monaco-diff-editor').first().innerText())
    .toMatch(/abd[^]*abc/);
  await vscode.command('View: Close All Editors');
  await vscode.command('View: Toggle Panel Visibility');
});

test('a script is written by completion', async () => {
  const { keyboard } = vscode.page;
  await vscode.openFile('empty.lcd');
  await accept('mod', 'module');
  await accept('20x4', '20x4');
  await accept(' lo', 'look');
  await accept('bl', 'blue');
  await keyboard.press('Enter');
  await accept('disp', 'display');
  await accept('', 'on');
  await keyboard.press('Enter');
  await accept('pri', 'print');
  await accept('21\\deg', '°');
  await text().toBe('module 20x4 look=blue\ndisplay on\nprint "21°"');
});

test('a quick fix adds init', async () => {
  const { page } = vscode;
  await page.locator('.squiggly-warning').first().waitFor();
  await page.keyboard.press('Control+.');
  await page.locator('.action-widget').getByText('Add init').waitFor();
  await page.keyboard.press('Enter');
  await text().toBe('module 20x4 look=blue\ninit\ndisplay on\nprint "21°"');
  await expect.poll(() => page.locator('.squiggly-warning').count()).toBe(0);
});

test('what is typed in full stays as typed, whatever is on offer', async () => {
  const { page } = vscode;
  const lines = ['wait 2s', 'display on ', 'cmd 0x8', 'module 2004', 'repeat 3 {'];
  await page.keyboard.press('Control+End');
  await page.keyboard.press('Enter');
  for (const line of lines) {
    await page.keyboard.type(line, { delay: 60 });
    await page.waitForTimeout(400);
    await page.keyboard.press('Enter');
  }
  await text().toContain(`${lines.join('\n')}\n  \n}`);
});
