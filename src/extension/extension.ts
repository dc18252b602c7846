import * as vscode from 'vscode';
import { DESIGNER_VIEW } from './columns';
import { Designers } from './designer/designers';
import { publishDiagnostics } from './diagnostics';
import { GlyphIndex } from './glyphs/glyph-index';
import { Gutter } from './glyphs/gutter';
import { registerGlyphProviders } from './glyphs/providers';
import { registerLanguageFeatures } from './language/providers';
import { TestExplorer } from './language/test-explorer';
import { trackLastTextEditor } from './last-editor';
import { LiveRuns } from './live-runs';
import { newScript } from './new-script';
import { Previews } from './preview/previews';

export function activate({ extensionUri, subscriptions }: vscode.ExtensionContext): void {
  const runs = new LiveRuns();
  const index = new GlyphIndex(extensionUri);
  const previews = new Previews(extensionUri, runs);
  const designers = new Designers(extensionUri, { index, runs });

  const commands: Record<string, (...args: unknown[]) => unknown> = {
    openPreview: (uri) => previews.open(asUri(uri)),
    togglePreviewLock: () => {
      previews.toggleLock();
    },
    newScript: async () => previews.open(await newScript(extensionUri)),
    editGlyph: (uri, key) =>
      designers.editGlyph(asUri(uri), typeof key === 'string' ? key : undefined),
    newGlyph: () => designers.newGlyph(),
  };

  subscriptions.push(
    runs,
    index,
    previews,
    new Gutter(index),
    trackLastTextEditor(),
    publishDiagnostics(runs),
    registerLanguageFeatures(runs),
    new TestExplorer(runs),
    registerGlyphProviders(index),
    vscode.window.registerCustomEditorProvider(DESIGNER_VIEW, designers),
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`lcdStudio.${name}`, run),
    ),
  );
  runs.start();
}

function asUri(argument: unknown): vscode.Uri | undefined {
  return argument instanceof vscode.Uri ? argument : undefined;
}
