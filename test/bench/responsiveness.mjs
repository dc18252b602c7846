// How soon the extension answers in real VS Code: when it starts, and when a key is pressed.
import { until } from '../editor/window.mjs';
import { median } from './measure.mjs';

const WINDOWS = 3;
const KEYS = 40;
const PREVIEW_BUTTON = '.editor-actions [aria-label^="Open Preview to the Side"]';

/**
 * VS Code's own figure for loading the code and calling `activate`, on opening `file` in a new
 * window that has settled. `folder` has a notes.txt; a script there would activate it amid VS Code's own start.
 */
export async function activationTime(vscode, folder, file) {
  const { page } = vscode;
  const row = page.locator('.runtime-extensions-editor .monaco-list-row', {
    hasText: 'Character LCD Studio',
  });
  const times = [];
  const address = new URL(page.url());
  address.searchParams.set('folder', folder);
  while (times.length < WINDOWS) {
    await vscode.command('View: Close All Editors');
    await page.goto(address.href);
    // Any first file activates VS Code's own extensions, whose loading would count as ours.
    await vscode.openFile('notes.txt');
    await page.waitForTimeout(10_000);
    await vscode.openFile(file);
    await page.locator(PREVIEW_BUTTON).waitFor();
    await vscode.command('Developer: Show Running Extensions');
    times.push(await until(async () => Number(/(\d+)ms/.exec(await row.textContent())[1])));
    await page.keyboard.press('Escape'); // it opens as a modal editor
    await row.waitFor({ state: 'detached' });
  }
  return median(times);
}

/** From a key's event in the editor to the end of the frame that paints its dots in the preview. */
export async function keystrokeTime(vscode, file, line, column) {
  const { page } = vscode;
  await vscode.command('View: Close All Editors');
  await vscode.openFile(file);
  await page.locator(PREVIEW_BUTTON).click();
  const preview = await vscode.webview('pointable-module');
  await vscode.openFile(file);
  await vscode.quickPick(`:${line}:${column}`, `line ${line}`);
  await page.waitForTimeout(3000);
  await page.evaluate(() => {
    const note = ({ timeStamp }) => (window.pressedAt = performance.timeOrigin + timeStamp);
    window.addEventListener('keydown', note, true);
  });
  await preview.evaluate(() => {
    const { putImageData } = CanvasRenderingContext2D.prototype;
    const frameEnd = new MessageChannel();
    frameEnd.port1.onmessage = () =>
      (window.paintedAt ??= performance.timeOrigin + performance.now());
    CanvasRenderingContext2D.prototype.putImageData = function (...area) {
      putImageData.apply(this, area);
      requestAnimationFrame(() => frameEnd.port2.postMessage(0));
    };
  });
  const times = [];
  for (let key = 0; key < KEYS; key++) {
    await preview.evaluate(() => (window.paintedAt = undefined));
    await page.keyboard.press(key % 2 ? 'Backspace' : '8');
    await page.waitForTimeout(300);
    const painted = await (await preview.waitForFunction(() => window.paintedAt)).jsonValue();
    times.push(painted - (await page.evaluate(() => window.pressedAt)));
  }
  await vscode.command('File: Save All Files');
  return median(times.slice(KEYS / 4));
}
