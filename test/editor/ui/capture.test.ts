import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Frame } from 'playwright-core';
import { expect, test } from 'vitest';
import { drive, toCsv, toSigrok, toVcd } from '../../capture/wires.mjs';
import { pick } from '../window.mjs';
import { DOTS, readCell, screenText, useVsCode } from './helpers';

const MARKUP = '<img src=x>';
const hasty = drive('4bit', ['Hi'], { wires: drive('4bit', ['init']), pulse: 300 });
const vscode = useVsCode({
  'hasty.vcd': toVcd(drive('4bit', [0xc0, 'ok'], { wires: hasty })),
  'unnamed.csv': toCsv({ ...drive('pcf8574', ['init', 'I2C']), names: [MARKUP, 'Channel 1'] }),
  'session.sr': toSigrok(drive('spi', ['init', 'SPI'])),
});
let panel: Frame;
const screen = () => expect.poll(async () => (await screenText(panel)).join('|'));

async function openFromExplorer(name: string, shows: string) {
  await vscode.command('View: Close All Editors');
  await vscode.page.getByRole('treeitem', { name }).click({ button: 'right' });
  // The menu ignores a click that comes at once.
  await vscode.page.getByRole('menuitem', { name: 'Open as LCD Capture' }).click({ delay: 300 });
  panel = await vscode.webview(shows);
}

test('a VCD opens as text, and as a capture when asked', async () => {
  await vscode.openFile('hasty.vcd');
  await vscode.command('View: Reopen Editor With...');
  await vscode.page
    .locator('.quick-input-list .monaco-list-row', { hasText: 'LCD Capture' })
    .click();
  panel = await vscode.webview('pointable-module');
  await screen().toBe('Row 0: Hi|Row 1: ok');
  await expect.poll(() => readCell(panel, '16x2', 0, 0)).toBe(DOTS.H);
});

test('at 3 V the pulse is too short, and the waveform marks it', async () => {
  await pick(panel, 'Supply', '3 V');
  await panel.locator('note-list li', { hasText: 'first of 4 times' }).getByRole('button').click();
  await screen().toBe('Row 0: H|Row 1: blank');
  await panel
    .locator('wave-form')
    .getByText('Enable pulse width is 300 ns; it needs 450 ns')
    .waitFor();
  expect(await panel.locator('wave-form rect.fault').count()).toBe(2);
});

test('channels are mapped in the panel, and their names stay text', async () => {
  await openFromExplorer('unnamed.csv', 'channel-map');
  expect(await panel.getByRole('status').textContent()).toContain(`"${MARKUP}" and "Channel 1"`);
  await pick(panel, 'Bus', 'SPI');
  await panel.getByText('no channel is known for SCK').waitFor();
  await pick(panel, 'Bus', 'I²C');
  await pick(panel, 'SCL', MARKUP);
  await panel.getByText('no channel is known for SDA').waitFor();
  await pick(panel, 'SDA', 'Channel 1');
  await screen().toBe('Row 0: I2C|Row 1: blank');
  expect(await panel.locator('img').count()).toBe(0);
});

test('the mapping is remembered', async () => {
  await openFromExplorer('unnamed.csv', 'pointable-module');
  await screen().toBe('Row 0: I2C|Row 1: blank');
});

test('a sigrok session follows its file', async () => {
  await openFromExplorer('session.sr', 'pointable-module');
  await screen().toBe('Row 0: SPI|Row 1: blank');
  writeFileSync(join(vscode.folder, 'session.sr'), toSigrok(drive('spi', ['init', 'again'])));
  await screen().toBe('Row 0: again|Row 1: blank');
});

test('a long read can be cancelled', async () => {
  const sample = '0,0\n'.repeat(1e6);
  writeFileSync(
    join(vscode.folder, 'long.csv'),
    `; Samplerate: 1 MHz\nSCL,SDA\n${sample.repeat(40)}`,
  );
  await openFromExplorer('long.csv', 'lcd-preview');
  await vscode.page.locator('.notification-toast').getByRole('button', { name: 'Cancel' }).click();
  await panel.getByText('Reading was cancelled.').waitFor();
});
