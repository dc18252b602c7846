import * as vscode from 'vscode';
import { publishDiagnostics } from './diagnostics';
import { LiveRuns } from './live-runs';
import { newScript } from './new-script';
import { Previews } from './preview/previews';

export function activate({ extensionUri, subscriptions }: vscode.ExtensionContext): void {
  const runs = new LiveRuns();
  const previews = new Previews(extensionUri, runs);
  subscriptions.push(
    runs,
    previews,
    publishDiagnostics(runs),
    vscode.commands.registerCommand('lcdStudio.openPreview', (uri: unknown) =>
      previews.open(uri instanceof vscode.Uri ? uri : undefined),
    ),
    vscode.commands.registerCommand('lcdStudio.togglePreviewLock', () => {
      previews.toggleLock();
    }),
    vscode.commands.registerCommand('lcdStudio.newScript', async () => {
      await previews.open(await newScript(extensionUri));
    }),
  );
  runs.start();
}
