import * as vscode from 'vscode';
import { CAPTURE_FORMATS, captureFormatOf } from '../../capture/formats';
import { CAPTURE_VIEW } from '../columns';

/** Opens this file, or the active one, or asks for one. */
export async function openCapture(given: vscode.Uri | undefined): Promise<void> {
  const active = vscode.window.activeTextEditor?.document.uri;
  const known = given ?? (active && captureFormatOf(active.path) ? active : undefined);
  const filters = { 'Logic-analyser captures': [...CAPTURE_FORMATS] };
  const uri = known ?? (await vscode.window.showOpenDialog({ filters }))?.[0];
  if (uri) await vscode.commands.executeCommand('vscode.openWith', uri, CAPTURE_VIEW);
}
