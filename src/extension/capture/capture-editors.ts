import * as vscode from 'vscode';
import { CAPTURE_FORMATS, captureFormatOf } from '../../capture/formats';
import { Preview } from '../preview/preview';
import type { Services } from '../preview/subject';
import { loadPage } from '../webview-page';

const CAPTURE_VIEW = 'lcdStudio.capture';

/** A capture has no text to sit beside, so its preview is the editor. */
export function registerCaptureEditor(
  extensionUri: vscode.Uri,
  services: Services,
): vscode.Disposable {
  return vscode.window.registerCustomEditorProvider(CAPTURE_VIEW, {
    openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
    resolveCustomEditor({ uri }, panel) {
      loadPage(panel.webview, extensionUri, 'preview');
      // It lives until its panel is closed.
      new Preview(panel, services, { uri, locked: true, isEditor: true }, () => undefined);
    },
  } satisfies vscode.CustomReadonlyEditorProvider);
}

/** Opens this file, or the active one, or asks for one. */
export async function openCapture(given: vscode.Uri | undefined): Promise<void> {
  const active = vscode.window.activeTextEditor?.document.uri;
  const known = given ?? (active && captureFormatOf(active.path) ? active : undefined);
  const filters = { 'Logic-analyser captures': [...CAPTURE_FORMATS] };
  const uri = known ?? (await vscode.window.showOpenDialog({ filters }))?.[0];
  if (uri) await vscode.commands.executeCommand('vscode.openWith', uri, CAPTURE_VIEW);
}
