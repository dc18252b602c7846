import * as vscode from 'vscode';
import { LANGUAGE_ID } from './documents';

/** Opens the first example as an untitled script. */
export async function newScript(extensionUri: vscode.Uri): Promise<vscode.Uri> {
  const example = vscode.Uri.joinPath(extensionUri, 'media', 'examples', 'hello.lcd');
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(example));
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE_ID, content });
  // With a preview in front, the active group is the preview's own.
  const viewColumn = vscode.window.activeTextEditor?.viewColumn ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(document, viewColumn);
  return document.uri;
}
