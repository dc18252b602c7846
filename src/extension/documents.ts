import * as vscode from 'vscode';
import type { Span, TextEdit } from '../core/source';
import type { Location } from '../core/sources';

export const LANGUAGE_ID = 'lcd';
export const SCRIPT_FILES = '**/*.lcd';

export function isScript(document: vscode.TextDocument): boolean {
  return document.languageId === LANGUAGE_ID;
}

export function sameUri(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

export function fileNameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function rangeOf(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

export function spanOf(document: vscode.TextDocument, { start, end }: vscode.Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

/** For a file that need not be open. */
export function rangeIn({ file, line, column, end }: Location): vscode.Range {
  const last = file.lines.positionAt(end);
  return new vscode.Range(line, column, last.line, last.column);
}

/** Undefined if it is gone. Asked for a closed untitled document, VS Code would make a new one. */
export async function reopen(uri: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  const { window, workspace } = vscode;
  const isInTab = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputText && sameUri(input.uri, uri);
  const isGone =
    uri.scheme === 'untitled' &&
    !workspace.textDocuments.some((document) => sameUri(document.uri, uri)) &&
    !window.tabGroups.all.some(({ tabs }) => tabs.some(isInTab));
  return isGone ? undefined : workspace.openTextDocument(uri).then(undefined, () => undefined);
}

export function editorOf(uri: vscode.Uri): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find(
    (editor) => editor && sameUri(editor.document.uri, uri),
  );
}

export function textEditOf(document: vscode.TextDocument, edit: TextEdit): vscode.TextEdit {
  return vscode.TextEdit.replace(rangeOf(document, edit), edit.text);
}

export function workspaceEditOf(
  document: vscode.TextDocument,
  edits: readonly TextEdit[],
): vscode.WorkspaceEdit {
  const workspaceEdit = new vscode.WorkspaceEdit();
  workspaceEdit.set(
    document.uri,
    edits.map((edit) => textEditOf(document, edit)),
  );
  return workspaceEdit;
}

/** One undo step. */
export function editDocument(
  document: vscode.TextDocument,
  edits: readonly TextEdit[],
): Thenable<boolean> {
  return vscode.workspace.applyEdit(workspaceEditOf(document, edits));
}
