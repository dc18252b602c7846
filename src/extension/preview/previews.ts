import * as v from 'valibot';
import * as vscode from 'vscode';
import { columnBeside, PREVIEW_VIEW, tabsOf } from '../columns';
import { isScript, sameUri } from '../documents';
import type { LiveRuns } from '../live-runs';
import { PREVIEW_STATE } from '../messages';
import { isEnabled } from '../settings';
import { loadPage } from '../webview-page';
import { type Opening, Preview } from './preview';

/** All previews: at most one that follows the active editor, and any number of locked ones. */
export class Previews implements vscode.Disposable {
  private readonly all = new Set<Preview>();
  /** Closing a preview that opened by itself must keep it closed. */
  private readonly offered = new WeakSet<vscode.TextDocument>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly runs: LiveRuns,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.window.registerWebviewPanelSerializer(PREVIEW_VIEW, {
        deserializeWebviewPanel: (panel, state: unknown) => {
          this.restore(panel, state);
          return Promise.resolve();
        },
      }),
      vscode.window.onDidChangeActiveTextEditor(() => {
        this.followEditor();
      }),
      // Also fires when a document's language changes.
      vscode.workspace.onDidOpenTextDocument(() => {
        this.followEditor();
      }),
      vscode.workspace.onDidRenameFiles(({ files }) => {
        for (const preview of this.all) {
          const renamed = files.find(({ oldUri }) => sameUri(oldUri, preview.target.uri));
          if (renamed) preview.retarget({ uri: renamed.newUri });
        }
      }),
    );
    this.followEditor();
  }

  /** Shows this document, or else the active one. */
  async open(uri = vscode.window.activeTextEditor?.document.uri): Promise<void> {
    const document = uri && (await vscode.workspace.openTextDocument(uri));
    if (document && isScript(document)) this.show(document.uri);
    else
      void vscode.window.showInformationMessage(
        'Open an .lcd script first, or run "LCD: New Script".',
      );
  }

  /** Locks or unlocks the active preview, or else the one that follows the editor. */
  toggleLock(preview = this.find(({ panel }) => panel.active) ?? this.following): void {
    if (!preview) return;
    const locked = !preview.target.locked;
    if (!locked) this.following?.panel.dispose();
    preview.retarget({ locked });
    this.followEditor();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private get following(): Preview | undefined {
    return this.find(({ target }) => !target.locked);
  }

  private find(test: (preview: Preview) => boolean): Preview | undefined {
    return [...this.all].find(test);
  }

  private show(uri: vscode.Uri): void {
    const existing = this.find(({ target }) => sameUri(target.uri, uri)) ?? this.following;
    if (existing) {
      existing.retarget({ uri });
      // In the editor's own group it would cover the text.
      const covers = existing.panel.viewColumn === vscode.window.activeTextEditor?.viewColumn;
      existing.panel.reveal(covers ? vscode.ViewColumn.Beside : undefined, true);
      return;
    }
    const place = { viewColumn: columnBeside(), preserveFocus: true };
    this.adopt(vscode.window.createWebviewPanel(PREVIEW_VIEW, 'LCD', place), {
      uri,
      locked: false,
    });
  }

  private restore(panel: vscode.WebviewPanel, state: unknown): void {
    if (!v.is(PREVIEW_STATE, state) || (!state.locked && this.following)) {
      panel.dispose();
      return;
    }
    this.adopt(panel, {
      uri: vscode.Uri.parse(state.uri),
      locked: state.locked,
      follow: state.follow,
    });
    this.followEditor();
  }

  private adopt(panel: vscode.WebviewPanel, target: Opening): void {
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media', 'icon.png');
    loadPage(panel.webview, this.extensionUri, 'preview');
    const preview = new Preview(panel, this.runs, target, this.toggleLock.bind(this));
    this.all.add(preview);
    panel.onDidDispose(() => this.all.delete(preview));
  }

  private followEditor(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (!document || !isScript(document)) return;
    const { following } = this;
    const { uri } = document;
    if (following && !sameUri(following.target.uri, uri)) following.retarget({ uri });
    // After a reload, a preview's tab is there before the preview is restored.
    const first = !this.offered.has(document) && tabsOf(PREVIEW_VIEW).length === 0;
    if (first && isEnabled('preview.openAutomatically', uri)) this.show(uri);
    this.offered.add(document);
  }
}
