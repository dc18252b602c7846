import assert from 'node:assert/strict';
import * as vscode from 'vscode';

/** Waits until `read` gives `expected`. */
export async function eventually<T>(read: () => T | Thenable<T>, expected: T) {
  for (const deadline = Date.now() + 15_000; ;) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resume) => setTimeout(resume, 25));
    }
  }
}

export async function openFile(name: string, text: string) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  return vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One, preview: false });
}

export function replaceAll(editor: vscode.TextEditor, text: string) {
  return editor.edit((edit) =>
    edit.replace(new vscode.Range(0, 0, editor.document.lineCount, 0), text),
  );
}

export const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);

export async function closeEverything() {
  const { executeCommand } = vscode.commands;
  while (tabs().length > 0) {
    // A preview's group is locked, so it stays, and may keep the focus, when it is empty.
    if (!vscode.window.tabGroups.activeTabGroup.activeTab)
      await executeCommand('workbench.action.focusNextGroup');
    await executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await executeCommand('workbench.action.closeAllGroups');
}

export const setSetting = (name: string, value: unknown) =>
  vscode.workspace
    .getConfiguration('lcdStudio')
    .update(name, value, vscode.ConfigurationTarget.Workspace);
