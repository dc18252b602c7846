// How soon a key reaches the glass in real VS Code.
import { median } from './measure.mjs';

const KEYS = 40;
const PREVIEW_BUTTON = '.editor-actions [aria-label^="Open Preview to the Side"]';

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
