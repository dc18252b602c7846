import * as vscode from 'vscode';

export const PREVIEW_VIEW = 'lcdStudio.preview';
export const CAPTURE_VIEW = 'lcdStudio.capture';
export const DESIGNER_VIEW = 'lcdStudio.glyphDesigner';

/** The tabs of one of our views. VS Code puts a prefix on a plain webview's type. */
export function tabsOf(view: string): vscode.Tab[] {
  return vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .filter(
      ({ input }) =>
        (input instanceof vscode.TabInputWebview || input instanceof vscode.TabInputCustom) &&
        input.viewType.endsWith(view),
    );
}

/** Beside the editor, sharing a column with our other views so that three do not crowd the window. */
export function columnBeside(): vscode.ViewColumn {
  const columns = [...tabsOf(PREVIEW_VIEW), ...tabsOf(DESIGNER_VIEW)].map(
    ({ group }) => group.viewColumn,
  );
  return (
    columns.find((column) => column !== vscode.window.activeTextEditor?.viewColumn) ??
    vscode.ViewColumn.Beside
  );
}

/** Shows text where it is already, or else in a column that no view of ours is using. */
export function showText(
  document: vscode.TextDocument,
  options: vscode.TextDocumentShowOptions = {},
): Thenable<vscode.TextEditor> {
  const { visibleTextEditors, activeTextEditor } = vscode.window;
  const editor =
    visibleTextEditors.find((visible) => visible.document === document) ?? activeTextEditor;
  const ours = [...tabsOf(PREVIEW_VIEW), ...tabsOf(DESIGNER_VIEW)].map(({ group }) => group);
  const free =
    vscode.window.tabGroups.all.find((group) => !ours.includes(group))?.viewColumn ??
    vscode.ViewColumn.Beside;
  return vscode.window.showTextDocument(document, {
    viewColumn: editor?.viewColumn ?? free,
    ...options,
  });
}
