import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeEverything, eventually, openFile, replaceAll, setSetting, tabs } from './helpers';
import { standInPanel } from './stand-in-panel';

const { executeCommand } = vscode.commands;

const problems = ({ document }: vscode.TextEditor) =>
  vscode.languages
    .getDiagnostics(document.uri)
    .map(
      ({ severity, code, range }) =>
        `${vscode.DiagnosticSeverity[severity]} ${code} ${document.getText(range)}`,
    );

const previews = () =>
  tabs()
    .filter(({ input }) => input instanceof vscode.TabInputWebview)
    .map(({ label, group }) => `${label} in ${group.viewColumn}`);

teardown(closeEverything);

suite('diagnostics', () => {
  test('underline the exact text, and follow edits', async () => {
    const editor = await openFile('ü a.lcd', 'init\r\nprnt "x"\r\nprint "😀 0123456789ABCDEF"\r\n');
    await eventually(
      () => problems(editor),
      ['Error syntax prnt', 'Warning not-in-rom 😀', 'Warning off-screen EF'],
    );
    await replaceAll(editor, 'init');
    await eventually(() => problems(editor), []);
  });

  test('use the default module, and follow the setting', async () => {
    const editor = await openFile('rows.lcd', 'init\ngoto 0, 3');
    await eventually(() => problems(editor), ['Error out-of-range 3']);
    await setSetting('defaultModule', '20x4 bus=4bit');
    await eventually(() => problems(editor), []);
    await setSetting('defaultModule', undefined);
  });

  test('of a long run give way to a newer edit', async () => {
    const editor = await openFile('long.lcd', 'repeat 9999999 { cmd 0x14 }');
    await eventually(() => problems(editor), ['Error limit cmd 0x14']);
    await replaceAll(editor, 'repeat 9999999 { cmd 0x10 }');
    await replaceAll(editor, 'oops');
    await new Promise((resume) => setTimeout(resume, 1500));
    assert.deepEqual(problems(editor), ['Error syntax oops']);
  });

  test('go when the file is no longer a script', async () => {
    const editor = await openFile('notes.lcd', 'oops');
    await eventually(() => problems(editor), ['Error syntax oops']);
    await vscode.languages.setTextDocumentLanguage(editor.document, 'plaintext');
    await eventually(() => problems(editor), []);
  });
});

suite('the preview', () => {
  test('opens beside the editor once, and follows scripts only', async () => {
    await openFile('a.lcd', 'init');
    await executeCommand('lcdStudio.openPreview');
    await executeCommand('lcdStudio.openPreview');
    await eventually(previews, ['LCD a.lcd in 2']);
    await openFile('b.lcd', 'init');
    await openFile('c.txt', 'text');
    await eventually(previews, ['LCD b.lcd in 2']);
  });

  test('stays with its file while it is locked', async () => {
    await openFile('a.lcd', 'init');
    await executeCommand('lcdStudio.openPreview');
    await executeCommand('lcdStudio.togglePreviewLock');
    await openFile('b.lcd', 'init');
    await executeCommand('lcdStudio.openPreview');
    await eventually(previews, ['[LCD] a.lcd in 2', 'LCD b.lcd in 2']);
  });

  test('does not bring back an untitled script that was closed', async () => {
    const { createWebviewPanel } = vscode.window;
    const { panel, page, send } = standInPanel();
    vscode.window.createWebviewPanel = () => panel;
    try {
      await vscode.commands.executeCommand('lcdStudio.newScript');
      send({ type: 'ready' });
      await eventually(() => page.hasContent, true);
      await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      const untitled = () =>
        vscode.workspace.textDocuments.filter(({ isUntitled }) => isUntitled).length;
      await eventually(untitled, 0);
      send({ type: 'pick', field: 'module', value: '20x4' });
      await new Promise((resume) => setTimeout(resume, 1000));
      assert.equal(untitled(), 0);
    } finally {
      panel.dispose();
      Object.assign(vscode.window, { createWebviewPanel });
    }
  });

  test('opens by itself if the setting says so', async () => {
    await setSetting('preview.openAutomatically', true);
    await openFile('auto.lcd', 'init');
    await eventually(previews, ['LCD auto.lcd in 2']);
    await setSetting('preview.openAutomatically', undefined);
  });

  test('comes with a new script', async () => {
    await executeCommand('lcdStudio.newScript');
    await eventually(previews, ['LCD Untitled-1 in 2']);
    const editor = vscode.window.activeTextEditor!;
    assert.equal(editor.document.languageId, 'lcd');
    assert.match(editor.document.getText(), /Hello, world!/);
    assert.deepEqual(problems(editor), []);
  });
});
