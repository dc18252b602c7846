import * as vscode from 'vscode';
import type { Span, TextEdit } from '../core/source';

export const LANGUAGE_ID = 'lcd';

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
