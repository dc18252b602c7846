import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Frame } from 'playwright-core';
import { expect, test } from 'vitest';
import { pick, until } from '../window.mjs';
import { editorText, useVsCode } from './helpers';

const sketch = (rows: string) =>
  `byte bell[8] = {${rows}}; // not 0xdf\nint pins[] = {2, 3, 4, 5, 6, 7, 8, 9};\n`;
const BELL = '4, 0x0e, B01110, 14, 31, 0, 4, 0';
const vscode = useVsCode(
  {
    'bell.ino': sketch(BELL),
    'icons.py': 'icons = {"<b>x</b>": [0b100, 0b1110, 0b1110, n, 0b11111, 0, 0b100, 0]}\n',
  },
  { view: { viewport: { width: 1700, height: 1000 }, hasTouch: true } },
);
let designer: Frame;

const text = () => expect.poll(() => editorText(vscode));
const dot = (x: number, y: number) => designer.locator(`#dot-${x}-${y}`);
const button = (name: string) => designer.getByRole('button', { name, exact: true });
const tab = (name: string) => designer.getByRole('tab', { name }).click();
const gridRows = () =>
  expect.poll(() =>
    designer
      .getByRole('row')
      .evaluateAll((rows) =>
        rows
          .map((row) =>
            [...row.children].map((cell) => (cell.ariaSelected === 'true' ? '#' : '.')).join(''),
          )
          .join(' '),
      ),
  );

async function drag(...points: [number, number][]) {
  const { mouse } = vscode.page;
  for (const [index, [x, y]] of points.entries()) {
    const box = (await dot(x, y).boundingBox())!;
    await mouse.move(box.x + box.width / 2, box.y + box.height / 2);
    if (index === 0) await mouse.down();
  }
  await mouse.up();
}

async function undoTo(expected: string) {
  await designer.getByRole('grid').press('Control+z');
  await text().toBe(expected);
}

test('a glyph has a picture in the gutter, a hover and a lens, and pins have none', async () => {
  const { page } = vscode;
  await vscode.openFile('bell.ino');
  const lenses = page.locator('.codelens-decoration a');
  await expect.poll(() => lenses.allTextContents(), { timeout: 40_000 }).toEqual(['Edit glyph']);
  const icons = page.locator('.glyph-margin-widgets > div');
  await expect
    .poll(() =>
      icons.evaluateAll((all) =>
        all.map((icon) => getComputedStyle(icon).backgroundImage.slice(0, 23)),
      ),
    )
    .toEqual(['url("data:image/svg+xml']);
  // Until the line is coloured it is one span, whose middle is not the name.
  await until(async () => {
    await page.mouse.move(0, 0);
    await page.locator('.view-line').getByText('bell', { exact: true }).hover({ timeout: 5000 });
    await page.locator('.monaco-hover img').waitFor({ timeout: 5000 });
  }, 40_000);
  await page.keyboard.press('Escape');
  await lenses.click();
  designer = await vscode.webview('glyph-grid');
  await gridRows().toBe('..#.. .###. .###. .###. ##### ..... ..#.. .....');
});

test('a drag rewrites the array as one undo step', async () => {
  await drag([0, 0], [0, 2]);
  await text().toBe(sketch('20, 0x1e, B11110, 14, 31, 0, 4, 0'));
  await drag([4, 4], [2, 4]);
  await text().toBe(sketch('20, 0x1e, B11110, 14, 24, 0, 4, 0'));
  await undoTo(sketch('20, 0x1e, B11110, 14, 31, 0, 4, 0'));
  await undoTo(sketch(BELL));
  await gridRows().toBe('..#.. .###. .###. .###. ##### ..... ..#.. .....');
});

test('the keyboard and touch draw too, and save is the document’s', async () => {
  await dot(0, 7).tap();
  await text().toBe(sketch('4, 0x0e, B01110, 14, 31, 0, 4, 16'));
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowRight', 'ArrowLeft', 'Space'])
    await designer.getByRole('grid').press(key);
  const drawn = sketch('4, 0x0e, B01110, 14, 31, 0, 4, 20');
  await text().toBe(drawn);
  await designer.getByRole('grid').press('Control+s');
  await expect.poll(() => readFileSync(join(vscode.folder, 'bell.ino'), 'utf8')).toBe(drawn);
});

test('typing shows at once, and a stroke lands rightly though the text moves under it', async () => {
  const { page } = vscode;
  await page.locator('.view-line').first().click();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(sketch(BELL.replace('31', '17')));
  await gridRows().toMatch(/^(\S+ ){4}#\.\.\.# /);

  await page.keyboard.press('Control+Home');
  const typing = page.keyboard.type(' '.repeat(12), { delay: 15 });
  await designer.locator('glyph-tools').evaluate((tools) => {
    for (const detail of ['invert', 'mirror', 'invert', 'left'])
      tools.dispatchEvent(new CustomEvent('transform', { detail }));
  });
  await typing;
  await text().toBe(' '.repeat(12) + sketch('8, 0x1c, B11100, 28, 3, 0, 8, 0'));
});

test('what is pasted is drawn, and what cannot be read changes nothing', async () => {
  const paste = async (clipboard: string) => {
    await vscode.page.evaluate((words) => navigator.clipboard.writeText(words), clipboard);
    await designer.getByRole('grid').press('Control+v');
  };
  await dot(0, 0).click();
  await paste('{1, 2, 3, 4, 5, 6, 7, 8}');
  await text().toContain('{1, 0x02, B00011, 4, 5, 6, 7, 8}');
  await paste('<img src=x>');
  await designer.getByRole('alert').getByText('"<img" is neither').waitFor();
  await text().toContain('{1, 0x02, B00011, 4, 5, 6, 7, 8}');
});

test('any array opens on command', async () => {
  await vscode.page.locator('.view-line').getByText('pins').click();
  await vscode.command('LCD: Edit as Glyph');
  await gridRows().toBe('...#. ...## ..#.. ..#.# ..##. ..### .#... .#..#');
  await vscode.command('File: Save All Files');
});

test('a computed array opens read-only, says why, and its name stays text', async () => {
  await vscode.command('View: Close All Editors');
  await vscode.openFile('icons.py');
  await vscode.page.locator('.codelens-decoration a').click();
  designer = await vscode.webview('[role=alert]');
  expect(await designer.getByRole('alert').textContent()).toMatch(
    '<b>x</b> is read-only. Row 3, "n", is computed',
  );
  expect(await button('Invert').isDisabled()).toBe(true);
});

test('New Glyph needs no file, and a drawing across two cells makes the second glyph', async () => {
  await vscode.command('View: Close All Editors');
  await vscode.command('LCD: New Glyph');
  designer = await vscode.webview('[aria-readonly=false]');
  await expect.poll(() => designer.locator('[role=grid]:focus').count()).toBe(1);
  await pick(designer, 'Cells', '2x1');
  await designer.getByText('Takes 2 of 8 slots').waitFor();
  await drag([3, 0], [6, 0]);
  await text().toMatch(/glyph icon {\n {2}\.\.\.##\n[^]*glyph icon_2 {\n {2}##\.\.\.\n/);
  const name = designer.getByRole('textbox', { name: 'Name' });
  await name.pressSequentially('x');
  await name.press('Control+z');
  await expect.poll(() => name.inputValue()).toBe('icon');
  await name.fill('left');
  await name.press('Enter');
  await text().toMatch(/glyph left {/);
});

test('a run of glyphs plays, and the frame before shows through', async () => {
  await pick(designer, 'Cells', '1x1');
  await tab('Animate');
  await designer.getByText('Onion skin').click();
  await expect
    .poll(() => designer.locator('.ghost').evaluateAll((all) => all.map(({ id }) => id)))
    .toEqual(['dot-0-0', 'dot-1-0']);
  const shown = () =>
    designer
      .locator('lcd-module canvas')
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const first = await shown();
  await button('Play').click();
  await expect.poll(shown).not.toBe(first);
  await expect.poll(shown).toBe(first);
  await button('Pause').click();
});

test('a glyph starts from the ROM, the library or a picture', async () => {
  await tab('ROM');
  await designer.getByRole('option', { name: '0x4C L' }).click();
  await gridRows().toBe('#.... #.... #.... #.... #.... #.... ##### .....');
  await tab('Library');
  await designer.getByRole('searchbox').fill('backslash');
  await designer.getByRole('option', { name: 'backslash' }).click();
  await gridRows().toMatch('#.... .#... ..#.. ...#. ....#');

  await tab('Import');
  const chooser = designer.locator('input[type=file]');
  await chooser.setInputFiles({
    name: 'no.png',
    mimeType: 'image/png',
    buffer: Buffer.from('text'),
  });
  await designer.getByRole('alert').getByText('"no.png" is not').waitFor();
  const png = await vscode.page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 50, height: 80 });
    canvas.getContext('2d')!.fillRect(10, 0, 20, 20);
    return canvas.toDataURL().split(',')[1];
  });
  await chooser.setInputFiles({
    name: 'a.png',
    mimeType: 'image/png',
    buffer: Buffer.from(png, 'base64'),
  });
  await button('Use this picture').click();
  await gridRows().toBe(`.##.. .##..${' .....'.repeat(6)}`);
});

test('an export is shown live, and goes to the clipboard, a file or the caret', async () => {
  const { page } = vscode;
  await tab('Export');
  await pick(designer, 'Language', 'Python');
  await pick(designer, 'Rows', 'Decimal');
  // The choices outlast a visit to another tab.
  await tab('Library');
  await tab('Export');
  await dot(4, 7).click();
  const code = 'left = bytearray([12, 12, 0, 0, 0, 0, 0, 1])';
  await designer.getByText(code).waitFor();
  await button('Copy').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(code);
  await button('Save…').click();
  await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await expect.poll(() => readFileSync(join(vscode.folder, 'glyphs.py'), 'utf8')).toContain(code);
  await button('Insert at caret').click();
  await text().toContain(code);
});
