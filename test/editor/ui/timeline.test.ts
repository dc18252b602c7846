import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import type { Frame } from 'playwright-core';
import { expect, test } from 'vitest';
import { faceOf } from '../../../src/picture/face';
import { dotAt, layoutAt } from '../../../src/picture/layout';
import { setupOf } from '../../helpers';
import { canvasPixels, DOTS, editorText, readCell, screenText, useVsCode } from './helpers';

const vscode = useVsCode(
  {
    'steps.lcd': 'init\nprint "HL"\nwait 1s\nclear\nprint "end"\n',
    'long.lcd': 'init\nrepeat 99000 { print "0123456789" }\npace manual\nwrite 33',
  },
  // So wide that the preview has the six pixels to a dot of a saved picture.
  { view: { viewport: { width: 2100, height: 1100 } } },
);
let preview: Frame;

const button = (name: string) => preview.getByRole('button', { name, exact: true });
const firstRow = () =>
  expect.poll(async () => (await screenText(preview))[0].slice('Row 0: '.length));
const selection = () =>
  expect.poll(() => vscode.page.locator('[id="status.editor.selection"]').innerText());
const LAYOUT = layoutAt(faceOf(setupOf('16x2')), 8, 6);
const pointOf = (column: number) => ({
  position: dotAt(LAYOUT, { x: column, y: 0 }, { x: 2, y: 4 }),
});

test('scrubbing and stepping show the glass as it was', async () => {
  await vscode.openFile('steps.lcd');
  await vscode.command('LCD: Open Preview to the Side');
  preview = await vscode.webview('lcd-timeline');
  await firstRow().toBe('end');
  expect(await button('End of run').getAttribute('aria-pressed')).toBe('true');

  await preview.getByRole('slider').fill('9');
  await firstRow().toBe('H');
  expect(await readCell(preview, '16x2', 0, 0)).toBe(DOTS.H);
  expect(await button('End of run').getAttribute('aria-pressed')).toBe('false');
  await button('Next transfer').click();
  await firstRow().toBe('HL');
  await button('Next statement').click();
  await firstRow().toBe('blank');
  await button('Previous statement').click();
  await preview.getByText('Line 2 · 10 of 14').waitFor();
});

test('a cell tells its address, and a click goes to the source that wrote it', async () => {
  const canvas = preview.locator('canvas');
  await canvas.hover(pointOf(1));
  await preview.getByText('Column 1, row 0 · address 0x01 · code 0x4C').waitFor();
  await canvas.click(pointOf(1));
  await selection().toMatch('Ln 2, Col 10 (1 selected)');
  await button('End of run').click();
  await firstRow().toBe('end');
  await canvas.click(pointOf(5));
  await selection().toMatch('Ln 4, Col 6 (5 selected)');
});

test('at the caret, it follows the line', async () => {
  await button('At caret').click();
  await firstRow().toBe('blank');
  await vscode.page.locator('.view-line').getByText('wait').click();
  await firstRow().toBe('HL');
  await preview.getByText('After line 3').waitFor();
  await button('End of run').click();
});

test('playback passes through the run, fades the dots, and returns to the end', async () => {
  const { x, y } = dotAt(LAYOUT, { x: 0, y: 0 }, { x: 0, y: 0 });
  const shades = preview.locator('canvas').evaluate(
    async (canvas: HTMLCanvasElement, at) => {
      const seen = new Set();
      for (
        const end = performance.now() + 3000;
        performance.now() < end;
        await new Promise(requestAnimationFrame)
      ) {
        seen.add(canvas.getContext('2d')!.getImageData(at.x, at.y, 1, 1).data[1]);
      }
      return seen.size;
    },
    { x, y },
  );
  await button('Play').click();
  await firstRow().toBe('HL');
  await preview.getByRole('button', { name: 'End of run', pressed: true }).waitFor();
  await firstRow().toBe('end');
  expect(await shades).toBeGreaterThan(4);
});

test('a saved PNG has the pixels of the preview', async () => {
  await button('Save this screen as PNG').click();
  await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  const saved = () => decode(readFileSync(join(vscode.folder, 'steps.png')));
  const shown = await canvasPixels(preview);
  await expect.poll(() => saved().width).toBe(shown.width);
  // Only the smoothing of rounded corners differs.
  const differing = [...saved().data].filter((value, at) => Math.abs(value - shown.data[at]) > 12);
  expect(differing.length / shown.data.length).toBeLessThan(0.005);
});

test('the inspector is folded away, and a ROM character goes to the caret', async () => {
  expect(await preview.getByRole('tab').count()).toBe(0);
  await button('Inspector').click();
  await expect.poll(() => preview.locator('td.visible').count()).toBe(32);
  await preview.getByRole('tab', { name: 'ROM' }).click();
  await vscode.page.locator('.view-line').last().click();
  await vscode.page.keyboard.press('Control+End');
  await preview.getByRole('option', { name: '0xF4' }).click();
  await preview.getByRole('option', { name: '0xDF' }).click();
  await expect.poll(() => editorText(vscode)).toMatch(/\nprint "Ω°"$/);
});

test('the list of transfers reaches both ends of a million', async () => {
  await vscode.openFile('long.lcd');
  await preview.getByRole('tab', { name: 'Transfers' }).click();
  await preview.getByRole('row', { name: /21 dropped/, selected: true }).waitFor();
  await preview.locator('.scroller').evaluate((scroller) => scroller.scrollTo(0, 0));
  await preview.getByRole('row', { name: '"2" to DD RAM 0x02' }).click();
  await firstRow().toBe('012');
});
