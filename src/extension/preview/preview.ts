import * as v from 'valibot';
import * as vscode from 'vscode';
import { afterSteps, atTime, clipOf, type Point } from '../../core/timeline/moment';
import type { Follow, FromPreview, ToPreview } from '../../protocol';
import { fileNameOf, isScript, sameUri } from '../documents';
import type { LiveRun, LiveRuns } from '../live-runs';
import { FROM_PREVIEW } from '../messages';
import { contentOf } from './content';
import { Playhead } from './playhead';
import { savePicture } from './save-picture';
import { insertCharacter, pickSetting, revealWriter, SourceMark } from './source-actions';
import { transferRows } from './transfer-rows';

interface Target {
  readonly uri: vscode.Uri;
  readonly locked: boolean;
}

export interface Opening extends Target {
  readonly follow?: Follow | undefined;
}

/** One preview panel, showing one document at a time. */
export class Preview {
  private disposed = false;
  private current: Target;
  /** What the page is showing. */
  private live: LiveRun | undefined;
  private readonly playhead: Playhead;
  private readonly mark = new SourceMark();

  constructor(
    readonly panel: vscode.WebviewPanel,
    private readonly runs: LiveRuns,
    { follow = 'end', ...target }: Opening,
    private readonly onToggleLock: (preview: Preview) => void,
  ) {
    this.current = target;
    this.playhead = new Playhead(follow);
    const subscriptions = vscode.Disposable.from(
      this.mark,
      runs.onDidRun((run) => {
        if (sameUri(run.document.uri, this.target.uri)) this.show(run);
      }),
      vscode.window.onDidChangeTextEditorSelection((event) => {
        this.followCaret(event);
      }),
      panel.webview.onDidReceiveMessage((message: unknown) => {
        if (v.is(FROM_PREVIEW, message)) void this.receive(message);
      }),
    );
    panel.onDidDispose(() => {
      subscriptions.dispose();
      this.disposed = true;
    });
    this.retarget(target);
  }

  get target(): Target {
    return this.current;
  }

  retarget(change: Partial<Target>): void {
    this.current = { ...this.current, ...change };
    const { uri, locked } = this.current;
    this.panel.title = `${locked ? '[LCD]' : 'LCD'} ${fileNameOf(uri)}`;
    const editor = vscode.window.visibleTextEditors.find(({ document }) =>
      sameUri(document.uri, uri),
    );
    this.playhead.caretLine = editor?.selection.active.line ?? this.playhead.caretLine;
    void this.refresh();
  }

  private async receive(message: FromPreview): Promise<void> {
    if (message.type === 'ready') return this.refresh();
    if (!this.live) return;
    const { playhead } = this;
    const { shown: run } = this.live;
    const { recording } = run;
    // VS Code lets go of a document that no editor shows, though a locked preview may still.
    const document = async (): Promise<vscode.TextDocument> =>
      vscode.workspace.openTextDocument(this.target.uri);
    switch (message.type) {
      case 'showProblems':
        return vscode.commands.executeCommand('workbench.actions.view.problems');
      case 'toggleLock':
        this.onToggleLock(this);
        break;
      case 'pick':
        return pickSetting(await document(), run, message.field, message.value);
      case 'insert':
        return insertCharacter(await document(), run, message.code);
      case 'revealCell':
        return revealWriter(
          await document(),
          run,
          playhead.shownIn(run).moment,
          message.column,
          message.row,
        );
      case 'save':
        return savePicture(
          this.target.uri,
          message.format,
          run,
          playhead.shownIn(run).moment.frame,
        );
      case 'follow':
        playhead.follow = message.follow;
        this.postState();
        this.seek(undefined);
        break;
      case 'seek':
        this.seek(afterSteps(run, recording.stepsOf(message.transfers)));
        break;
      case 'seekTime':
        this.seek(atTime(run, Math.min(message.time, run.duration)));
        break;
      case 'step':
        this.seek(
          afterSteps(
            run,
            recording.boundary(playhead.pointIn(run).steps, message.unit, message.direction),
          ),
        );
        break;
      case 'clip':
        this.post({ type: 'clip', id: message.id, moments: clipOf(run, message.range) });
        break;
      case 'transfers':
        this.post({ type: 'transfers', page: message.page, rows: transferRows(run, message.page) });
    }
  }

  private async refresh(): Promise<void> {
    const { uri } = this.target;
    this.postState();
    const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
    if (uri !== this.target.uri) return;
    if (!document || !isScript(document)) {
      this.live = undefined;
      this.post({
        type: 'unavailable',
        reason: `${fileNameOf(uri)} cannot be opened as a script.`,
      });
      return;
    }
    // A run that is still under way announces itself.
    const run = this.runs.get(document);
    if (run) this.show(run);
  }

  private show(live: LiveRun): void {
    // A point in one run means nothing in another.
    if (live.shown !== this.live?.shown && this.playhead.sought) {
      this.playhead.sought = undefined;
      this.mark.show(undefined, null);
    }
    this.live = live;
    if (this.isShowing)
      this.post({
        type: 'content',
        content: contentOf(live),
        shown: this.playhead.shownIn(live.shown),
      });
  }

  private seek(point: Point | undefined): void {
    this.playhead.sought = point;
    if (!this.live || !this.isShowing) return;
    const shown = this.playhead.shownIn(this.live.shown);
    this.post({ type: 'shown', shown });
    this.mark.show(this.live.document, point ? shown.moment.source : null);
  }

  private followCaret({ textEditor, kind }: vscode.TextEditorSelectionChangeEvent): void {
    const { playhead } = this;
    const { line } = textEditor.selection.active;
    if (!sameUri(textEditor.document.uri, this.target.uri) || line === playhead.caretLine) return;
    playhead.caretLine = line;
    // A jump to a cell's source must not take the timeline from where the user put it.
    const byHand =
      kind === vscode.TextEditorSelectionChangeKind.Keyboard ||
      kind === vscode.TextEditorSelectionChangeKind.Mouse;
    if (playhead.follow === 'caret' && (byHand || !playhead.sought)) this.seek(undefined);
  }

  /** A hidden page is gone, and asks again when it comes back. */
  private get isShowing(): boolean {
    return !this.disposed && this.panel.visible;
  }

  private postState(): void {
    const { uri, locked } = this.target;
    this.post({
      type: 'state',
      state: { uri: uri.toString(), locked, follow: this.playhead.follow },
    });
  }

  private post(message: ToPreview): void {
    if (this.isShowing) void this.panel.webview.postMessage(message);
  }
}
