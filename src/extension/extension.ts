/** Any C, Python or TypeScript file activates the extension, so this loads only the parts that it needs. */

import * as vscode from 'vscode';
import { openCapture } from './capture/open-capture';
import { CAPTURE_VIEW, DESIGNER_VIEW, PREVIEW_VIEW } from './columns';
import { isScript, SCRIPT_FILES } from './documents';
import { FIRST_SCRIPT, openExample } from './examples';

import { firmwareLanguageOf } from './languages';
import { trackLastTextEditor } from './last-editor';
import { Parts } from './parts';
import { isEnabled } from './settings';

/** Settles when the open documents have their features. */
export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const { workspace } = vscode;
  const parts = new Parts(context);
  context.subscriptions.push(
    trackLastTextEditor(),
    ...registerCommands(parts, context.extensionUri),
    ...registerViews(parts),
    awaitScriptFiles(parts),
    workspace.onDidOpenTextDocument((document) => serve(document, parts)),
  );
  await Promise.all(workspace.textDocuments.map((document) => serve(document, parts)));
}

async function serve(document: vscode.TextDocument, parts: Parts): Promise<void> {
  if (isScript(document)) {
    await Promise.all([parts.runs(), parts.glyphs()]);
    if (isEnabled('preview.openAutomatically', document.uri)) await parts.previews();
  } else if (firmwareLanguageOf(document)) {
    await Promise.all([parts.programs(), parts.glyphs()]);
  }
}

/** A script that is not open may have tests to list. */
function awaitScriptFiles(parts: Parts): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(SCRIPT_FILES, false, true, true);
  watcher.onDidCreate(parts.runs);
  void vscode.workspace
    .findFiles(SCRIPT_FILES, '**/node_modules/**', 1)
    .then(([script]) => script && parts.runs());
  return watcher;
}

function registerCommands(parts: Parts, extensionUri: vscode.Uri): vscode.Disposable[] {
  const showExample = async (name: unknown): Promise<void> => {
    const uri = await openExample(extensionUri, name);
    if (uri) await (await parts.previews()).open(uri);
  };
  const commands: Record<string, (...args: unknown[]) => unknown> = {
    openPreview: async (uri) => (await parts.previews()).open(asUri(uri)),
    openCapture: (uri) => openCapture(asUri(uri)),
    async previewString() {
      (await parts.previews()).openString();
    },
    async togglePreviewLock() {
      (await parts.previews()).toggleLock();
    },
    newScript: () => showExample(FIRST_SCRIPT),
    openExample: showExample,
    async exportFirmware(uri, target) {
      const { exportFirmware } = await import('./export-firmware');
      await exportFirmware(await parts.runs(), asUri(uri), target);
    },
    editGlyph: async (uri, key) =>
      (await parts.designers()).editGlyph(asUri(uri), typeof key === 'string' ? key : undefined),
    newGlyph: async () => (await parts.designers()).newGlyph(),
  };
  return Object.entries(commands).map(([name, run]) =>
    vscode.commands.registerCommand(`lcdStudio.${name}`, run),
  );
}

function registerViews(parts: Parts): vscode.Disposable[] {
  const { window } = vscode;
  return [
    window.registerWebviewPanelSerializer(PREVIEW_VIEW, {
      async deserializeWebviewPanel(panel, state: unknown) {
        (await parts.previews()).restore(panel, state);
      },
    }),
    window.registerCustomEditorProvider(CAPTURE_VIEW, {
      openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
      async resolveCustomEditor({ uri }, panel) {
        (await parts.previews()).openCaptureIn(panel, uri);
      },
    } satisfies vscode.CustomReadonlyEditorProvider),
    window.registerCustomEditorProvider(DESIGNER_VIEW, {
      async resolveCustomTextEditor(document, panel) {
        (await parts.designers()).resolveCustomTextEditor(document, panel);
      },
    } satisfies vscode.CustomTextEditorProvider),
  ];
}

function asUri(argument: unknown): vscode.Uri | undefined {
  return argument instanceof vscode.Uri ? argument : undefined;
}
