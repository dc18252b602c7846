import * as vscode from 'vscode';

let last: vscode.TextEditor | undefined;

/** While a webview has the focus, VS Code has no active text editor. */
export function trackLastTextEditor(): vscode.Disposable {
  last = vscode.window.activeTextEditor;
  return vscode.window.onDidChangeActiveTextEditor((editor) => {
    last = editor ?? last;
  });
}

/** The visible editor that had the caret most recently. */
export function lastTextEditor(): vscode.TextEditor | undefined {
  const inColumns = vscode.window.visibleTextEditors.filter(
    ({ viewColumn }) => viewColumn !== undefined,
  );
  return inColumns.find(({ document }) => document === last?.document) ?? inColumns[0];
}
