import * as vscode from 'vscode';
import type { CaptureFormat } from '../../capture/formats';
import type { Capture } from '../../capture/read/read-capture';
import type { CaptureRun } from '../../capture/run-capture';
import { type Waveform, waveformOf } from '../../capture/waveform';
import { lastWhere } from '../../core/search';
import { busesFor } from '../../core/setup';
import type { Span } from '../../core/source';
import { afterSteps, endOf, type Point } from '../../core/timeline/moment';
import type { CaptureChoice, Unavailable } from '../../protocol';
import { diagnosticOf } from '../diagnostics';
import { fileNameOf, sameUri } from '../documents';
import { choicesAfter, chosenSetup } from '../preview/pickers';
import type { Choice, Subject, View, Viewer } from '../preview/subject';
import { defaultModule } from '../module-settings';
import { type CaptureChoices, recallChoices, rememberChoices, withPin } from './capture-choices';
import { captureContent, refusalContent } from './capture-content';
import { loadCapture } from './load-capture';

/** An analyser writes a file in many pieces. */
const SETTLE_MS = 300;

/** A logic analyser's file. It is read again when it changes, or its channels are mapped anew. */
export class CaptureSubject implements Subject {
  readonly kind = 'capture';
  private choices: CaptureChoices;
  private capture: Capture | undefined;
  private channels: readonly string[] = [];
  private run: CaptureRun | undefined;
  private view: View | Unavailable;
  /** Counts loads, so that an older one gives up. */
  private loads = 0;
  private settling: ReturnType<typeof setTimeout> | undefined;
  private readonly problems = vscode.languages.createDiagnosticCollection();
  private readonly watcher: vscode.FileSystemWatcher;

  constructor(
    readonly uri: vscode.Uri,
    private readonly format: CaptureFormat,
    private readonly memory: vscode.Memento,
    private readonly viewer: Viewer,
  ) {
    this.choices = recallChoices(memory, uri);
    this.view = { reason: `Reading ${fileNameOf(uri)}…` };
    // The file's own name could hold the characters of a pattern.
    const folder = new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*');
    this.watcher = vscode.workspace.createFileSystemWatcher(folder);
    this.watcher.onDidChange(this.onFileChange);
    this.watcher.onDidCreate(this.onFileChange);
    void this.load();
  }

  /** No text editor moves it. */
  includes(): boolean {
    return false;
  }

  refresh(): void {
    this.viewer.show(this.view);
  }

  moveCaret(): boolean {
    return false;
  }

  choose(choice: Choice): void {
    if (!this.run) return;
    const { picks } = choicesAfter(this.choices, choice, this.run.setup);
    if (picks) this.change({ picks });
  }

  configure(choice: CaptureChoice): void {
    if (choice.type !== 'volts') this.capture = undefined;
    switch (choice.type) {
      case 'volts':
        this.change({ volts: choice.volts });
        break;
      case 'bus':
        this.change(choice.bus ? { bus: choice.bus } : { bus: undefined, pins: undefined });
        break;
      case 'wire': {
        const channel = choice.channel === null ? '' : (this.channels[choice.channel] ?? '');
        const { view } = this;
        // The bus on show must not give way to another while its signals are being mapped.
        const bus = ('run' in view ? view.content : view).channels?.bus;
        this.change({ bus, pins: withPin(this.choices.pins, choice.signal, channel) });
        break;
      }
      case 'reload':
        void this.load();
    }
  }

  insert(): Promise<void> {
    vscode.window.setStatusBarMessage('A capture has no text to insert into.', 3000);
    return Promise.resolve();
  }

  locate(): undefined {
    return undefined;
  }

  pointOf({ start }: Span): Point | undefined {
    if (!this.run) return undefined;
    const { recording } = this.run;
    const step = lastWhere(recording.length, (at) => recording.step(at).source.start <= start);
    return afterSteps(this.run, recording.boundary(Math.max(0, step), 'transfer', 1));
  }

  waveformAt({ steps }: Point): Waveform | undefined {
    return this.run && waveformOf(this.run, steps);
  }

  dispose(): void {
    this.loads++;
    clearTimeout(this.settling);
    this.watcher.dispose();
    this.problems.dispose();
  }

  private readonly onFileChange = (changed: vscode.Uri): void => {
    if (!sameUri(changed, this.uri)) return;
    clearTimeout(this.settling);
    this.settling = setTimeout(() => {
      this.configure({ type: 'reload' });
    }, SETTLE_MS);
  };

  private change(change: CaptureChoices): void {
    this.choices = { ...this.choices, ...change };
    rememberChoices(this.memory, this.uri, this.choices);
    void this.load();
  }

  private async load(): Promise<void> {
    const { uri, format, choices, capture: known } = this;
    const load = ++this.loads;
    const isStale = (): boolean => load !== this.loads;
    const { setup: fallback, problem } = defaultModule(uri);
    const { picks = {}, volts } = choices;
    // The setting's bus is for scripts. A capture's is on its wires.
    const [bus = fallback.bus] = busesFor(fallback.module, fallback.controller);
    const picked = chosenSetup({ ...fallback, bus }, picks);
    const options = { volts, [picks.module ? 'override' : 'fallback']: picked };
    const result = await loadCapture({ uri, format, choices, options, known, isStale });
    if (isStale()) return;
    const run = result && 'capture' in result ? result : undefined;
    this.run = run;
    this.capture = run?.capture;
    if (!result) {
      this.view = { reason: 'Reading was cancelled.', canRetry: true };
    } else if ('cause' in result) {
      this.channels = result.channels ?? [];
      this.view = refusalContent(fileNameOf(uri), result, choices);
      // A module that cannot be on this bus would otherwise shut the capture for good.
      if (!result.channels) this.choices = { ...choices, picks: undefined };
    } else {
      this.channels = result.capture.channels;
      this.view = {
        run: result,
        content: captureContent(result, choices, problem),
        rest: endOf(result),
      };
    }
    this.problems.set(
      uri,
      run?.diagnostics.map((found) =>
        diagnosticOf(new vscode.Range(found.line, 0, found.line + 1, 0), found),
      ),
    );
    this.refresh();
  }
}
