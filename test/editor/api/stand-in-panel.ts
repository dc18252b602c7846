import * as vscode from 'vscode';

/** A panel whose page is always there. A real one takes the window a third of a second to open. */
export function standInPanel() {
  const disposal = new vscode.EventEmitter<void>();
  const fromPage = new vscode.EventEmitter<unknown>();
  const page = { hasContent: false };
  const panel = {
    visible: true,
    webview: {
      asWebviewUri: (uri: vscode.Uri) => uri,
      onDidReceiveMessage: fromPage.event,
      async postMessage({ type }: { type: string }) {
        page.hasContent ||= type === 'content';
        return true;
      },
    },
    onDidDispose: disposal.event,
    dispose: () => disposal.fire(),
  } as unknown as vscode.WebviewPanel;
  return { panel, page, send: (message: unknown) => fromPage.fire(message) };
}
