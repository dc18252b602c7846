import * as vscode from 'vscode';

export const SECTION = 'lcdStudio';

export function isEnabled(
  setting: 'inlayHints' | 'preview.openAutomatically' | 'glyphs.gutter' | 'glyphs.codeLens',
  uri: vscode.Uri,
): boolean {
  return vscode.workspace.getConfiguration(SECTION, uri).get(setting) === true;
}

/** Undefined leaves it to the includes. */
export function intBitsSetting(uri: vscode.Uri): 16 | 32 | undefined {
  const value = vscode.workspace.getConfiguration(SECTION, uri).get('firmware.intBits');
  return ([16, 32] as const).find((bits) => bits === Number(value));
}
