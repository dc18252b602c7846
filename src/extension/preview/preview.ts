import * as v from 'valibot';
import * as vscode from 'vscode';
import type { FromPreview, PickerField, ToPreview } from '../../protocol';
import { editModuleLine } from '../../script/edit-module-line';
import { editDocument, fileNameOf, isScript, sameUri } from '../documents';
import type { LiveRuns } from '../live-runs';
import { FROM_PREVIEW } from '../messages';
import { defaultModule } from '../settings';
import { contentOf } from './content';
import { changeOf } from './pickers';

export interface Target {
  readonly uri: vscode.Uri;
  readonly locked: boolean;
}

/** One preview panel, showing one document at a time. */
export class Preview {
  private disposed = false;

  constructor(
    readonly panel: vscode.WebviewPanel,
    private readonly runs: LiveRuns,
    private current: Target,
    private readonly onToggleLock: (preview: Preview) => void,
  ) {
    const subscriptions = vscode.Disposable.from(
      runs.onDidRun((run) => {
        if (sameUri(run.document.uri, this.target.uri))
          this.post({ type: 'content', content: contentOf(run) });
      }),
      panel.webview.onDidReceiveMessage((message: unknown) => {
        if (v.is(FROM_PREVIEW, message)) void this.receive(message);
      }),
    );
    panel.onDidDispose(() => {
      subscriptions.dispose();
      this.disposed = true;
    });
    this.retarget(current);
  }

  get target(): Target {
    return this.current;
  }

  retarget(change: Partial<Target>): void {
    this.current = { ...this.current, ...change };
    const { uri, locked } = this.current;
    this.panel.title = `${locked ? '[LCD]' : 'LCD'} ${fileNameOf(uri)}`;
    void this.refresh();
  }

  private async receive(message: FromPreview): Promise<void> {
    switch (message.type) {
      case 'ready':
        return this.refresh();
      case 'showProblems':
        return vscode.commands.executeCommand('workbench.actions.view.problems');
      case 'toggleLock':
        this.onToggleLock(this);
        return;
      case 'pick':
        return this.pick(message.field, message.value);
    }
  }

  private async refresh(): Promise<void> {
    const { uri, locked } = this.target;
    this.post({ type: 'state', state: { uri: uri.toString(), locked } });
    const document = await this.openDocument();
    if (uri !== this.target.uri) return;
    // A run that is still under way announces itself.
    const run = document && this.runs.get(document);
    if (run) this.post({ type: 'content', content: contentOf(run) });
    if (!document)
      this.post({
        type: 'unavailable',
        reason: `${fileNameOf(uri)} cannot be opened as a script.`,
      });
  }

  private async pick(field: PickerField, value: string): Promise<void> {
    const document = await this.openDocument();
    const setup = document && this.runs.get(document)?.shown.setup;
    const change = setup && changeOf(setup, field, value);
    if (!change) return;
    const edit = editModuleLine(document.getText(), change, defaultModule(document.uri).words);
    if (await editDocument(document, [edit])) return;
    void vscode.window.showWarningMessage(`${fileNameOf(document.uri)} cannot be edited.`);
    await this.refresh();
  }

  private async openDocument(): Promise<vscode.TextDocument | undefined> {
    try {
      const document = await vscode.workspace.openTextDocument(this.target.uri);
      return isScript(document) ? document : undefined;
    } catch {
      return undefined;
    }
  }

  /** A hidden page is gone, and asks again when it comes back. */
  private post(message: ToPreview): void {
    if (!this.disposed && this.panel.visible) void this.panel.webview.postMessage(message);
  }
}
