import type { Frame } from 'playwright-core';
import { expect, test } from 'vitest';
import { pick } from '../window.mjs';
import { DOTS, readCell, useVsCode } from './helpers';

const vscode = useVsCode(
  { 'bench.lcd': 'module M1641\ninit\nprint "H"\n' },
  { view: { viewport: { width: 2100, height: 1100 } } },
);
let preview: Frame;

const slider = (name: string) => preview.getByRole('slider', { name });
const cell = (column: number) => expect.poll(() => readCell(preview, 'M1641', column, 0));

test('the wrong drive fades the text or darkens the glass', async () => {
  await vscode.openFile('bench.lcd');
  await vscode.command('LCD: Open Preview to the Side');
  preview = await vscode.webview('lcd-timeline');
  await cell(0).toBe(DOTS.H);
  await preview.getByRole('button', { name: 'Contrast', exact: true }).click();
  await preview.getByText('Recommended: 4.75 V').waitFor();
  await slider('Contrast').press('Home');
  await cell(0).toBe(DOTS.blank);
  await slider('Contrast').press('End');
  await cell(1).toBe(DOTS.block);
  await preview.getByRole('button', { name: 'Reset contrast' }).click();
  await cell(0).toBe(DOTS.H);
});

test('the cold wants more drive and slows the dots, also after a reload', async () => {
  await slider('Temperature').fill('0');
  await preview.getByText('Recommended: 5.00 V').waitFor();
  await Promise.all([vscode.page.waitForEvent('load'), vscode.command('Developer: Reload Window')]);
  preview = await vscode.webview('lcd-timeline');
  await preview.getByText('Dots rise in 750 ms and fall in 600 ms').waitFor();
});

test('in playback the cold glass is slow to settle', async () => {
  const playing = preview.locator('[aria-label="Display"][aria-busy="true"]');
  const start = Date.now();
  await preview.getByRole('button', { name: 'Play', exact: true }).click();
  await playing.waitFor({ state: 'attached' });
  await playing.waitFor({ state: 'detached' });
  // At 25 °C it takes half a second.
  expect(Date.now() - start).toBeGreaterThan(1500);
});

test('the module sheet follows the module, and marks what is borrowed', async () => {
  await preview.getByRole('button', { name: 'Inspector' }).click();
  await preview.getByRole('tab', { name: 'Module sheet' }).click();
  await preview.getByText('00-07, then 40-47').waitFor();
  await pick(preview, 'Module', 'L2014');
  await preview.getByRole('heading', { name: 'Pinout borrowed' }).waitFor();
  await preview.locator('conditions-panel').getByText('borrowed from the M1641').waitFor();
});
