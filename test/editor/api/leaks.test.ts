import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as vscode from 'vscode';
import { closeEverything, eventually, openFile } from './helpers';
import { standInPanel } from './stand-in-panel';

const SKETCH = `#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
void setup() { lcd.begin(16, 2); lcd.print("Hi"); }
`;

// The tests are given the extension's own `vscode`, so they can see what it creates. A listener
// or a subject that outlives its preview keeps the preview's panel alive.
suite('previews that are opened and closed a hundred times', () => {
  const { createWebviewPanel, createTextEditorDecorationType } = vscode.window;
  const panels: WeakRef<vscode.WebviewPanel>[] = [];
  let current: ReturnType<typeof standInPanel> | undefined;
  const decorations = new Set<string>();

  setup(() => {
    vscode.window.createWebviewPanel = () => {
      current = standInPanel();
      panels.push(new WeakRef(current.panel));
      return current.panel;
    };
    vscode.window.createTextEditorDecorationType = (options) => {
      const type = createTextEditorDecorationType(options);
      decorations.add(type.key);
      return { key: type.key, dispose: () => decorations.delete(type.key) && type.dispose() };
    };
  });
  teardown(() => {
    Object.assign(vscode.window, { createWebviewPanel, createTextEditorDecorationType });
    return closeEverything();
  });

  async function survivors() {
    // A weak reference holds until the end of the task that read it.
    await new Promise((resume) => setTimeout(resume));
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    return panels.filter((panel) => panel.deref()).length;
  }

  test('leave no panel, listener or decoration behind', async () => {
    const script = (await openFile('leak.lcd', 'init\nprint "Hi"')).document.uri;
    const sketch = (await openFile('leak.ino', SKETCH)).document.uri;
    const ways = [['openPreview', script], ['openPreview', sketch], ['previewString']] as const;
    for (let round = 0; round < 100; round++) {
      const [command, uri] = ways[round % ways.length];
      await vscode.commands.executeCommand(`lcdStudio.${command}`, uri);
      current!.send({ type: 'ready' });
      await eventually(() => current!.page.hasContent, true);
      current!.panel.dispose();
    }
    await eventually(survivors, 1); // the one that this test still holds
    current = undefined;
    await eventually(survivors, 0);
    assert.deepEqual([panels.length, decorations.size], [100, 0]);
  }).timeout(60_000);
});
