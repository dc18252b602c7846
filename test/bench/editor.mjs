// `npm run bench:editor`: the figures that need real VS Code, with the packaged extension.
import { installCodeServer, VSIX } from '../../.ci/code-server.mjs';
import { createWorkspace, openWindow, pick } from '../editor/window.mjs';
import { median, report } from './measure.mjs';

const glyphs = Array.from(
  { length: 24 },
  (_, n) => `byte icon${n}[8] = {${Array(8).fill('B00100')}};`,
);
const folder = createWorkspace({ 'icons.ino': glyphs.join('\n') });
installCodeServer();
const vscode = await openWindow({
  folder,
  vsix: VSIX,
  view: { viewport: { width: 1600, height: 1000 } },
});
const { page } = vscode;

await vscode.openFile('icons.ino');
await page.locator('.codelens-decoration a').first().click();
const designer = await vscode.webview('glyph-grid');
await pick(designer, 'Cells', '4x2');
// The work of an event's handlers, plus that of the frame after it: style, layout and paint.
await designer.evaluate(() => {
  window.strokes = [];
  for (const type of ['pointerdown', 'pointerup']) {
    let start;
    window.addEventListener(type, () => (start = performance.now()), true);
    window.addEventListener(type, () => {
      const handling = performance.now() - start;
      requestAnimationFrame(() => {
        const frameStart = performance.now();
        const channel = new MessageChannel();
        channel.port1.onmessage = () =>
          window.strokes.push([type, handling + performance.now() - frameStart]);
        channel.port2.postMessage(0);
      });
    });
  }
});
for (let dot = 0; dot < 42; dot++) {
  await designer.locator(`#dot-${dot % 20}-${dot % 16}`).click({ delay: 60 });
  await page.waitForTimeout(200);
}
const strokes = (await designer.evaluate(() => window.strokes)).slice(42);
const slowest = Math.max(
  ...['pointerdown', 'pointerup'].map((type) =>
    median(strokes.filter(([kind]) => kind === type).map(([, ms]) => ms)),
  ),
);
report('Stroke to repainted grid, 4x2 cells', slowest, 'ms', { under: 16 });

await vscode.close();
