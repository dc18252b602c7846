import * as vscode from 'vscode';
import { showText } from './columns';
import { LANGUAGE_ID } from './documents';

/** Opens the first example as an untitled script. */
export async function newScript(extensionUri: vscode.Uri): Promise<vscode.Uri> {
  const example = vscode.Uri.joinPath(extensionUri, 'media', 'examples', 'hello.lcd');
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(example));
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE_ID, content });
  await showText(document);
  return document.uri;
}
