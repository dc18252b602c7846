import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeEverything, eventually, openFile, replaceAll, tabs } from './helpers';

const { executeCommand } = vscode.commands;
const COMMAND = 'lcdStudio.exportFirmware';

const shown = () => vscode.window.activeTextEditor!.document;

suite('Export as Firmware', () => {
  teardown(closeEverything);

  test('asks for a target, and opens the unsaved text as an untitled sketch', async () => {
    await replaceAll(await openFile('export.lcd', 'init'), 'init\nprint "Hi"');
    const exporting = executeCommand(COMMAND);
    await eventually(async () => {
      await executeCommand('workbench.action.acceptSelectedQuickOpenItem');
      return shown().languageId;
    }, 'cpp');
    await exporting;
    assert.ok(shown().isUntitled);
    assert.match(shown().getText(), /lcd\.print\("Hi"\);/);
  });

  test('gives each target its language', async () => {
    const { uri } = (await openFile('targets.lcd', 'init\nprint "Hi"')).document;
    for (const [target, language] of Object.entries({
      c: 'c',
      python: 'python',
      ts: 'typescript',
    })) {
      await executeCommand(COMMAND, uri, target);
      assert.equal(shown().languageId, language);
      assert.match(shown().getText(), /\("Hi"\)/);
    }
  });

  test('selects what cannot be exported, and opens nothing', async () => {
    const editor = await openFile('reads.lcd', 'init\nstatus\n');
    await executeCommand(COMMAND, undefined, 'arduino');
    await eventually(() => editor.document.getText(editor.selection), 'status');
    assert.equal(tabs().length, 1);
  });
});
