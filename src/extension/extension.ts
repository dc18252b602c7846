import * as vscode from 'vscode';
import { Parsers } from '../firmware/syntax/parsers';
import { openCapture, registerCaptureEditor } from './capture/capture-editors';
import { ChoiceStore } from './choice-store';
import { DESIGNER_VIEW } from './columns';
import { Designers } from './designer/designers';
import { publishDiagnostics } from './diagnostics';
import { FIRST_SCRIPT, openExample } from './examples';
import { exportFirmware } from './export-firmware';
import { LivePrograms } from './firmware/live-programs';
import { registerFirmwareFeatures } from './firmware/providers';
import { GlyphIndex } from './glyphs/glyph-index';
import { Gutter } from './glyphs/gutter';
import { registerGlyphProviders } from './glyphs/providers';
import { registerLanguageFeatures } from './language/providers';
import { TestExplorer } from './language/test-explorer';
import { trackLastTextEditor } from './last-editor';
import { LiveRuns } from './live-runs';

import { Previews } from './preview/previews';

export function activate({
  extensionUri,
  subscriptions,
  workspaceState,
}: vscode.ExtensionContext): void {
  const runs = new LiveRuns();
  const parsers = new Parsers((name) =>
    vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'dist', 'wasm', name)),
  );
  const choices = new ChoiceStore();
  const programs = new LivePrograms(parsers, choices);
  const index = new GlyphIndex(parsers);
  const services = { runs, programs, choices, memory: workspaceState };
  const previews = new Previews(extensionUri, services);
  const designers = new Designers(extensionUri, { index, runs });

  const showExample = async (name: unknown): Promise<void> => {
    const uri = await openExample(extensionUri, name);
    if (uri) await previews.open(uri);
  };
  const commands: Record<string, (...args: unknown[]) => unknown> = {
    openPreview: (uri) => previews.open(asUri(uri)),
    openCapture: (uri) => openCapture(asUri(uri)),
    previewString: () => {
      previews.openString();
    },
    togglePreviewLock: () => {
      previews.toggleLock();
    },
    newScript: () => showExample(FIRST_SCRIPT),
    openExample: showExample,
    exportFirmware: (uri, target) => exportFirmware(runs, asUri(uri), target),
    editGlyph: (uri, key) =>
      designers.editGlyph(asUri(uri), typeof key === 'string' ? key : undefined),
    newGlyph: () => designers.newGlyph(),
  };

  subscriptions.push(
    runs,
    programs,
    choices,
    index,
    previews,
    new Gutter(index),
    trackLastTextEditor(),
    publishDiagnostics(runs),
    registerLanguageFeatures(runs),
    registerFirmwareFeatures(programs),
    new TestExplorer(runs),
    registerGlyphProviders(index),
    registerCaptureEditor(extensionUri, services),
    vscode.window.registerCustomEditorProvider(DESIGNER_VIEW, designers),
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`lcdStudio.${name}`, run),
    ),
  );
  runs.start();
  programs.start();
}

function asUri(argument: unknown): vscode.Uri | undefined {
  return argument instanceof vscode.Uri ? argument : undefined;
}
