// As on vscode.dev: the web worker host. The folder is not trusted, and its names are not ASCII.
import type { Frame } from 'playwright-core';
import { expect, test } from 'vitest';
import { DOTS, readCell, screenText, useVsCode } from './helpers';

const EXTENSION = 'lcd-studio.lcd-studio';
const FOLDER = 'мой проект #1/液晶 100%';

const vscode = useVsCode(
  {
    [`${FOLDER}/привет.lcd`]: 'init\nprint "Hi"\n',
    [`${FOLDER}/温度.ino`]: `#include <LiquidCrystal.h>
#include "τα λόγια.h"
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
void setup() { lcd.begin(16, 2); lcd.print(WORD); }
void loop() {}
`,
    [`${FOLDER}/τα λόγια.h`]: '#define WORD "Low"\n',
  },
  {
    restricted: true,
    settings: {
      'remote.extensionKind': { [EXTENSION]: ['web'] },
      'security.workspace.trust.startupPrompt': 'never',
    },
  },
);
let preview: Frame;
const firstRow = () => expect.poll(async () => (await screenText(preview))[0]);

/** VS Code leaves this mark in the host that activates an extension. */
async function workersRunningUs() {
  const marks = await Promise.all(
    vscode.page
      .workers()
      .map((worker) =>
        worker
          .evaluate(
            (name) => performance.getEntriesByName(name).length,
            `code/extHost/didActivateExtension/${EXTENSION}`,
          )
          .catch(() => 0),
      ),
  );
  return marks.filter((count) => count > 0).length;
}

test('a script is previewed from a web worker, in Restricted Mode', async () => {
  await vscode.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
  await vscode.openFile('привет.lcd');
  await vscode.command('LCD: Open Preview to the Side');
  preview = await vscode.webview('pointable-module');
  await expect.poll(() => readCell(preview, '16x2', 0, 0)).toBe(DOTS.H);
  await expect.poll(workersRunningUs).toBe(1);
});

test('tree-sitter loads there, and a sketch finds its header', async () => {
  await vscode.openFile('温度.ino');
  await firstRow().toBe('Row 0: Low');
  await expect.poll(() => readCell(preview, '16x2', 0, 0)).toBe(DOTS.L);
  await vscode.page.locator('.editor-actions [aria-label^="Open Preview to the Side"]').waitFor();
});

test('an untitled script is previewed', async () => {
  await vscode.command('LCD: New Script');
  await firstRow().toBe('Row 0: Hello, world!');
});
