import * as vscode from 'vscode';
import { fileNameOf } from './documents';
import { withoutIcons, withoutLinks } from './plain-text';

export interface Suggestion {
  readonly name: string;
  readonly label: string;
  readonly extension: string;
}

/** Asks where to save, starting in the folder of `source`. */
export async function saveBeside(
  source: vscode.Uri | undefined,
  { name, label, extension }: Suggestion,
  contents: () => string | Uint8Array | PromiseLike<Uint8Array | undefined>,
): Promise<void> {
  const folder =
    !source || source.scheme === 'untitled'
      ? vscode.workspace.workspaceFolders?.[0]?.uri
      : vscode.Uri.joinPath(source, '..');
  const defaultUri = folder && vscode.Uri.joinPath(folder, `${name}.${extension}`);
  const uri = await vscode.window.showSaveDialog({ defaultUri, filters: { [label]: [extension] } });
  const data = uri && (await contents());
  if (!uri || data === undefined) return;
  try {
    await vscode.workspace.fs.writeFile(
      uri,
      typeof data === 'string' ? new TextEncoder().encode(data) : data,
    );
    vscode.window.setStatusBarMessage(`Saved ${withoutIcons(fileNameOf(uri))}`, 3000);
  } catch (error) {
    void vscode.window.showErrorMessage(
      withoutLinks(`${fileNameOf(uri)} could not be saved. ${String(error)}`),
    );
  }
}
