// `npm run bench:editor`: the figures that need real VS Code, with the packaged extension.

import { installCodeServer, VSIX } from '../../.ci/code-server.mjs';
import { createWorkspace, openWindow, pick } from '../editor/window.mjs';
import { activationTimes } from './activation.mjs';
import { keystrokeTime } from './keystroke.mjs';
import { largeCaptureCost } from './large-capture.mjs';
import { median, report } from './measure.mjs';

const glyphs = Array.from(
  { length: 24 },
  (_, n) => `byte icon${n}[8] = {${Array(8).fill('B00100')}};`,
);
const folder = createWorkspace({
  'hello.lcd': 'init\nprint "Hello"\n',
  'hello/hello.ino': `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
void setup() {
  lcd.begin(16, 2);
  lcd.print("Hello");
}
void loop() {
  lcd.setCursor(0, 1);
  lcd.print(millis() / 1000);
}
`,

  'icons.ino': glyphs.join('\n'),
  // Every cell changes twenty times a second, so no dot is ever at rest.
  'busy.lcd': `module 40x4\ninit\nselect both\nprint "${'Wm#8'.repeat(20)}"\nrepeat 400 {\nwait 50ms\nshift display left\n}`,
  'long.lcd': 'init\nrepeat 99000 { print "0123456789" }',
});
installCodeServer();
const vscode = await openWindow({
  folder,
  vsix: VSIX,
  view: { viewport: { width: 1600, height: 1000 } },
  // With no GPU, each blink of the editor's own caret costs the whole window a frame.
  settings: { 'editor.cursorBlinking': 'solid' },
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

await vscode.command('File: Save All Files');
await vscode.command('View: Close All Editors');
await vscode.openFile('busy.lcd');
await vscode.command('LCD: Open Preview to the Side');
const preview = await vscode.webview('pointable-module');

/** Paints of the glass in a second. */
const activity = () =>
  preview.evaluate(async () => {
    const seconds = 4;
    const { putImageData } = CanvasRenderingContext2D.prototype;
    let paints = 0;
    CanvasRenderingContext2D.prototype.putImageData = function (...area) {
      paints++;
      putImageData.apply(this, area);
    };
    await new Promise((resume) => setTimeout(resume, 1000 * seconds));
    CanvasRenderingContext2D.prototype.putImageData = putImageData;
    return paints / seconds;
  });

await page.waitForTimeout(10_000); // until VS Code has finished starting its own extensions

await preview.getByRole('button', { name: 'Play', exact: true }).click();
await page.waitForTimeout(1000);
report('Playback on the 40x4', await activity(), 'fps', { atLeast: 58 });
await preview.getByRole('button', { name: 'Pause' }).click();

// Chromium's own count of the time spent in scripts, for the whole window.
const devtools = await page.context().newCDPSession(page);
await devtools.send('Performance.enable');
const scriptTime = async () =>
  (await devtools.send('Performance.getMetrics')).metrics.find(
    ({ name }) => name === 'ScriptDuration',
  ).value;
await page.waitForTimeout(2000);
const before = await scriptTime();
report('A still preview, paints', await activity(), '/s', { under: 0.1 });
report(
  'A still preview, script time of the whole window',
  ((await scriptTime()) - before) * 250,
  'ms/s',
  { under: 5 },
);

await vscode.openFile('long.lcd');
await preview.getByText('990,008').waitFor();
await preview.getByRole('button', { name: 'Inspector' }).click();
await preview.getByRole('tab', { name: 'Transfers' }).click();
await page.waitForTimeout(2000);
const scrolling = await preview.locator('.scroller').evaluate(async (scroller) => {
  const start = performance.now();
  for (let frame = 0; frame < 180; frame++) {
    scroller.scrollTop = (frame / 180) * scroller.scrollHeight;
    await new Promise(requestAnimationFrame);
  }
  return 180_000 / (performance.now() - start);
});
report('Scrolling through a million transfers', scrolling, 'fps', { atLeast: 55 });

for (const [kind, file, line, column] of [
  ['a script', 'hello.lcd', 2, 8],
  ['a sketch', 'hello.ino', 5, 14],
]) {
  const keystroke = await keystrokeTime(vscode, file, line, column);
  report(`Keystroke to painted dots, ${kind}`, keystroke, 'ms', { under: 100 });
}

await vscode.close();

const { activation, firstWarning } = await activationTimes();
report('Activation, with loading the code', activation, 'ms', { under: 50 });
report('From opening the first sketch to its warning', firstWarning, 'ms', { under: 2000 });

for (const format of ['sr', 'vcd', 'csv']) {
  const { ms, mb, idleMb } = await largeCaptureCost(`bench.${format}`, 100e6);
  report(`100 MB .${format}, click to glass`, ms, 'ms', { under: 5000 });
  report(`100 MB .${format}, above the idle host's ${idleMb.toFixed()} MB`, mb - idleMb, 'MB', {
    under: 300,
  });
}
