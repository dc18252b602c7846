import * as v from 'valibot';
import * as vscode from 'vscode';
import { columnBeside, PREVIEW_VIEW, tabsOf } from '../columns';
import { isScript, sameUri } from '../documents';
import { firmwareLanguageOf } from '../languages';
import { PREVIEW_STATE } from '../messages';
import { isEnabled } from '../settings';
import { loadPage } from '../webview-page';
import { type Opening, Preview } from './preview';
import type { Services } from './subject';

/** All previews: one that follows the active editor, one of the caret's string, and locked ones. */
export class Previews implements vscode.Disposable {
  private readonly all = new Set<Preview>();
  /** Closing a preview that opened by itself must keep it closed. */
  private readonly offered = new WeakSet<vscode.TextDocument>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly services: Services,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.window.onDidChangeActiveTextEditor(() => {
        this.followEditor();
      }),
      // Also fires when a document's language changes.
      vscode.workspace.onDidOpenTextDocument(() => {
        this.followEditor();
      }),
      services.programs.onDidRun(() => {
        this.followEditor();
      }),
      vscode.workspace.onDidRenameFiles(({ files }) => {
        for (const preview of this.all) {
          const { uri } = preview.target;
          const renamed = uri && files.find(({ oldUri }) => sameUri(oldUri, uri));
          if (renamed) preview.retarget({ uri: renamed.newUri });
        }
      }),
    );
    this.followEditor();
  }

  /** Shows this document, or else the active one. */
  async open(uri = vscode.window.activeTextEditor?.document.uri): Promise<void> {
    const document = uri && (await vscode.workspace.openTextDocument(uri));
    const isFirmware =
      document && firmwareLanguageOf(document) && (await this.services.programs.current(uri));
    if (document && (isScript(document) || isFirmware)) this.show(document.uri);
    else
      void vscode.window.showInformationMessage(
        'Open an .lcd script or firmware that drives an LCD. "LCD: Preview String" works in any file.',
      );
  }

  openString(): void {
    this.reveal(this.ofString, undefined);
  }

  /** A capture has no text to sit beside, so its preview is the editor. */
  openCaptureIn(panel: vscode.WebviewPanel, uri: vscode.Uri): void {
    loadPage(panel.webview, this.extensionUri, 'preview');
    // It lives until its panel is closed.
    new Preview(panel, this.services, { uri, locked: true, isEditor: true }, () => undefined);
  }

  /** Locks or unlocks the active preview, or else the one that follows the editor. */
  toggleLock(preview = this.find(({ panel }) => panel.active) ?? this.following): void {
    if (!preview?.target.uri) return;
    const locked = !preview.target.locked;
    if (!locked) this.following?.panel.dispose();
    preview.retarget({ locked });
    this.followEditor();
  }

  restore(panel: vscode.WebviewPanel, state: unknown): void {
    if (
      !v.is(PREVIEW_STATE, state) ||
      (!state.locked && (state.uri ? this.following : this.ofString))
    ) {
      panel.dispose();
      return;
    }
    const { uri, locked, follow, firmwareFollow, choices = [] } = state;
    this.services.choices.restore(choices);
    this.adopt(panel, {
      uri: uri ? vscode.Uri.parse(uri) : undefined,
      locked,
      follow,
      firmwareFollow,
    });
    this.followEditor();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private get following(): Preview | undefined {
    return this.find(({ target }) => !target.locked && target.uri !== undefined);
  }

  private find(test: (preview: Preview) => boolean): Preview | undefined {
    return [...this.all].find(test);
  }

  private get ofString(): Preview | undefined {
    return this.find(({ target }) => !target.uri);
  }

  private show(uri: vscode.Uri): void {
    const showing = this.find((preview) => preview !== this.ofString && preview.includes(uri));
    if (!showing) this.following?.retarget({ uri });
    this.reveal(showing ?? this.following, uri);
  }

  private reveal(existing: Preview | undefined, uri: vscode.Uri | undefined): void {
    if (existing) {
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

  private adopt(panel: vscode.WebviewPanel, target: Opening): void {
    panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media', 'icon.png');
    loadPage(panel.webview, this.extensionUri, 'preview');
    const preview = new Preview(panel, this.services, target, this.toggleLock.bind(this));
    this.all.add(preview);
    panel.onDidDispose(() => {
      this.all.delete(preview);
      // Out of sight, a picked module or a typed input would still change the warnings.
      if (this.all.size === 0) this.services.choices.clear();
    });
  }

  private followEditor(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (!document) return;
    const { following } = this;
    const { uri } = document;
    const drivesLcd = isScript(document) || this.services.programs.get(uri)?.run.drivesLcd;
    if (drivesLcd && following && !following.includes(uri)) following.retarget({ uri });
    if (!isScript(document)) return;
    // After a reload, a preview's tab is there before the preview is restored.
    const first = !this.offered.has(document) && tabsOf(PREVIEW_VIEW).length === 0;
    if (first && isEnabled('preview.openAutomatically', uri)) this.show(uri);
    this.offered.add(document);
  }
}
