import * as v from 'valibot';
import * as vscode from 'vscode';
import type { Span } from '../../core/source';
import { afterSteps, atTime, clipOf, momentOf, type Point } from '../../core/timeline/moment';
import type {
  Follow,
  FromPreview,
  PreviewState,
  Shown,
  ToPreview,
  Unavailable,
} from '../../protocol';
import { fileNameOf, isScript, sameUri } from '../documents';
import { FROM_PREVIEW } from '../messages';
import { openSubject } from './open-subject';
import { savePicture } from './save-picture';
import { reveal, SourceMark, writerOfCell } from './source-actions';
import type { Services, Subject, View, Viewer } from './subject';
import { transferRows } from './transfer-rows';

export interface Target {
  /** Undefined for the preview of the string at the caret. */
  readonly uri: vscode.Uri | undefined;
  readonly locked: boolean;
  /** The panel is a capture's editor, whose tab is VS Code's to name. */
  readonly isEditor?: boolean;
}

export type Opening = Target & Pick<PreviewState, 'follow' | 'firmwareFollow'>;

/** One preview panel, showing one subject at a time. */
export class Preview implements Viewer {
  private disposed = false;
  private openings = 0;
  private current: Target;
  private subject: Subject | undefined;
  /** What the page is showing. */
  private view: View | undefined;
  /** Set while the user is moving through the timeline. */
  private sought: Point | undefined;
  /** `asked` until the run to play is on view. */
  private playback: 'asked' | 'playing' | undefined;
  private readonly follows: Record<Subject['kind'], Follow>;
  private readonly mark = new SourceMark();

  constructor(
    readonly panel: vscode.WebviewPanel,
    private readonly services: Services,
    { follow = 'end', firmwareFollow = 'caret', ...target }: Opening,
    private readonly onToggleLock: (preview: Preview) => void,
  ) {
    this.current = target;
    this.follows = { script: follow, firmware: firmwareFollow, string: 'caret', capture: 'end' };
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    const subscriptions = vscode.Disposable.from(
      this.mark,
      services.choices.onDidChange(() => {
        this.postState();
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
        this.followCaret(textEditor, kind === Keyboard || kind === Mouse);
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor) this.followCaret(editor, false);
      }),
      // Fires when a document's language changes.
      vscode.workspace.onDidOpenTextDocument((document) => {
        const { subject, target } = this;
        const isOurs =
          subject && target.uri && !target.isEditor && sameUri(document.uri, target.uri);
        if (isOurs && isScript(document) !== (subject.kind === 'script')) void this.open();
      }),
      panel.webview.onDidReceiveMessage((message: unknown) => {
        if (v.is(FROM_PREVIEW, message)) void this.receive(message);
      }),
    );
    panel.onDidDispose(() => {
      this.disposed = true;
      subscriptions.dispose();
      this.subject?.dispose();
    });
    this.retarget(target);
  }

  get target(): Target {
    return this.current;
  }

  get follow(): Follow {
    return this.follows[this.subject?.kind ?? 'script'];
  }

  get isPlaying(): boolean {
    return this.playback !== undefined;
  }

  includes(uri: vscode.Uri): boolean {
    return this.subject?.includes(uri) ?? uri.toString() === this.target.uri?.toString();
  }

  retarget(change: Partial<Target>): void {
    this.current = { ...this.current, ...change };
    if ('uri' in change) void this.open();
    this.postState();
  }

  show(given: View | Unavailable | string): void {
    const view = typeof given === 'string' ? { reason: given } : given;
    const before = this.view;
    this.view = 'run' in view ? view : undefined;
    // A point in one run means nothing in another.
    if (this.view?.run !== before?.run) this.sought = undefined;
    if (!this.sought) this.mark.show(undefined);
    this.entitle();
    if (!('run' in view)) this.post({ type: 'unavailable', ...view });
    else if (view.content === before?.content)
      this.post({ type: 'shown', shown: this.shown(view) });
    else this.post({ type: 'content', content: view.content, shown: this.shown(view) });
    if (this.playback === 'asked') {
      this.playback = 'playing';
      this.post({ type: 'play' });
    }
  }

  private async open(): Promise<void> {
    const { uri, isEditor = false } = this.target;
    const opening = ++this.openings;
    this.subject?.dispose();
    this.subject = this.playback = undefined;
    const create = await openSubject(uri, this.services, isEditor);
    if (opening !== this.openings || this.disposed) return;
    this.subject = create?.(this);
    this.subject?.refresh();
    if (uri && !create) this.show(`${fileNameOf(uri)} cannot be opened as a script or firmware.`);
  }

  private async receive(message: FromPreview): Promise<void> {
    if (message.type === 'ready') {
      this.postState();
      return this.resume();
    }
    const { view, subject } = this;
    const { type } = message;
    if (type === 'wire' || type === 'bus' || type === 'volts' || type === 'reload')
      subject?.configure?.(message);
    if (!view || !subject) return;
    const { run } = view;
    const { recording } = run;
    switch (message.type) {
      case 'showProblems':
        return vscode.commands.executeCommand('workbench.actions.view.problems');
      case 'toggleLock':
        this.onToggleLock(this);
        break;
      case 'pick':
      case 'input':
      case 'reset':
        subject.choose(message);
        break;
      case 'insert':
        return subject.insert(message.code);
      case 'reveal':
        return this.goTo(view, message);
      case 'revealCell': {
        const isStale = (): boolean => this.view?.run !== run;
        const source = await writerOfCell(run, this.shown(view).moment, message, isStale);
        if (!source) return;
        // Following the caret to the cell's source would take the cell off the glass.
        if (subject.kind === 'firmware' && this.follow === 'caret') this.sought ??= view.rest;
        this.post({ type: 'shown', shown: this.shown(view) });
        return this.goTo(view, source);
      }
      case 'save':
        return savePicture(subject.uri, message.format, run, this.shown(view).moment.frame);
      case 'play':
        this.playback = 'asked';
        subject.refresh();
        break;
      case 'follow':
        this.follows[subject.kind] = message.follow ?? this.follow;
        this.postState();
        this.rest();
        break;
      case 'seek':
        this.seek(view, afterSteps(run, recording.stepsOf(message.transfers)));
        break;
      case 'seekTime':
        this.seek(view, atTime(run, Math.min(message.time, run.duration)));
        break;
      case 'step': {
        const { steps } = this.sought ?? view.rest;
        this.seek(
          view,
          afterSteps(run, recording.boundary(steps, message.unit, message.direction)),
        );
        break;
      }
      case 'clip':
        this.post({ type: 'clip', id: message.id, moments: clipOf(run, message.range) });
        break;
      case 'transfers':
        this.post({ type: 'transfers', page: message.page, rows: transferRows(run, message.page) });
    }
  }

  /** Gives a page that has been hidden what it would be showing. */
  private async resume(): Promise<void> {
    const { view, subject } = this;
    if (view) this.post({ type: 'content', content: view.content, shown: this.shown(view) });
    if (!subject) await this.open();
    else if (!view || this.playback) this.rest();
  }

  private shown({ run, rest, caretLine }: View): Shown {
    const because = this.sought ? 'sought' : this.follow;
    const point = this.sought ?? rest;
    const waveform = this.subject?.waveformAt?.(point);
    return { moment: momentOf(run, point), because, caretLine, waveform };
  }

  private async goTo(view: View, span: Span): Promise<void> {
    const point = this.subject?.pointOf?.(span);
    if (point) this.seek(view, point);
    else await reveal(this.subject?.locate(span));
  }

  private seek(view: View, point: Point): void {
    this.sought = point;
    this.playback = undefined;
    const shown = this.shown(view);
    this.post({ type: 'shown', shown });
    this.mark.show(shown.moment.source ? this.subject?.locate(shown.moment.source) : undefined);
  }

  private rest(): void {
    this.sought = this.playback = undefined;
    this.subject?.refresh();
  }

  private followCaret(editor: vscode.TextEditor, byHand: boolean): void {
    const { subject } = this;
    if (!subject?.includes(editor.document.uri) || !subject.moveCaret(editor)) return;
    // A jump to a cell's source must not take the timeline from where the user put it.
    if (this.follow === 'caret' && !this.playback && (byHand || !this.sought)) this.rest();
  }

  private entitle(): void {
    const { uri, locked, isEditor } = this.target;
    if (isEditor) return;
    const name = uri ? fileNameOf(this.subject?.uri ?? uri) : 'String';
    this.panel.title = `${locked ? '[LCD]' : 'LCD'} ${name}`;
  }

  private postState(): void {
    const { uri, locked } = this.target;
    const { script: follow, firmware: firmwareFollow } = this.follows;
    const choices = this.services.choices.saved;
    const state = { uri: uri?.toString() ?? '', locked, follow, firmwareFollow, choices };
    this.entitle();
    this.post({ type: 'state', state });
  }

  /** A hidden page is gone, and asks again when it comes back. */
  private post(message: ToPreview): void {
    if (!this.disposed && this.panel.visible) void this.panel.webview.postMessage(message);
  }
}
