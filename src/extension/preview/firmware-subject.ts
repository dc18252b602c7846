import * as vscode from 'vscode';
import type { Span } from '../../core/source';
import { endOf } from '../../core/timeline/moment';
import type { FirmwareRun } from '../../firmware/run';
import { editorOf, fileNameOf, sameUri } from '../documents';
import type { Program } from '../firmware/program';
import { pathOf } from '../firmware/uri-paths';
import { firmwareSettings } from '../module-settings';
import { runInSlices } from '../slices';
import { contentOf, inputsOf, notesOf } from './content';
import { choicesAfter } from './pickers';
import { insertCharacter } from './source-actions';
import type { Choice, Services, Subject, Viewer } from './subject';

const NO_LCD = 'This run makes no call to an LCD that the preview knows.';

/** A program. Following the caret and playing each take a run of their own. */
export class FirmwareSubject implements Subject {
  readonly kind = 'firmware';
  private program: Program | undefined;
  private shown: { readonly program: Program; readonly run: FirmwareRun } | undefined;
  private caret: { readonly uri: vscode.Uri; readonly line: number };
  /** Counts requests for a view, so that an older one gives up. */
  private requests = 0;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly file: vscode.Uri,
    private readonly services: Services,
    private readonly viewer: Viewer,
  ) {
    const { programs } = services;
    this.caret = { uri: file, line: editorOf(file)?.selection.active.line ?? 0 };
    this.subscriptions = vscode.Disposable.from(
      programs.hold(file),
      programs.onDidRun(() => {
        if (programs.get(file) !== this.program) this.refresh();
      }),
    );
  }

  get uri(): vscode.Uri {
    return this.program?.uri ?? this.file;
  }

  includes(uri: vscode.Uri): boolean {
    return sameUri(uri, this.file) || this.program?.includes(uri) === true;
  }

  refresh(): void {
    const request = ++this.requests;
    void this.runAndShow(() => request !== this.requests);
  }

  moveCaret({ document, selection }: vscode.TextEditor): boolean {
    const { uri, line } = this.caret;
    this.caret = { uri: document.uri, line: selection.active.line };
    return line !== this.caret.line || !sameUri(uri, document.uri);
  }

  choose(choice: Choice): void {
    if (!this.shown) return;
    const { choices } = this.services;
    const key = this.shown.program.uri.toString();
    choices.change(key, choicesAfter(choices.get(key), choice, this.shown.run.setup));
  }

  async insert(code: number): Promise<void> {
    if (this.shown) await insertCharacter(this.caret.uri, code, this.shown.run.setup.rom);
  }

  locate(span: Span): vscode.Location | undefined {
    return this.shown?.program.locate(this.shown.run, span);
  }

  dispose(): void {
    this.requests++;
    this.subscriptions.dispose();
  }

  private async runAndShow(isStale: () => boolean): Promise<void> {
    const { programs } = this.services;
    const program = programs.get(this.file) ?? (await programs.current(this.file));
    if (isStale()) return;
    this.program = program;
    if (!program) {
      this.shown = undefined;
      this.viewer.show(`Nothing in ${fileNameOf(this.file)} speaks of an LCD.`);
      return;
    }
    const { uri, line } = this.caret;
    const { isPlaying, follow } = this.viewer;
    const atCaret = !isPlaying && follow === 'caret' && program.includes(uri);
    const task = atCaret ? program.runTo({ path: pathOf(uri), line }) : isPlaying && program.play();
    const run = task ? await runInSlices(task, isStale) : program.run;
    if (!run || isStale()) return;
    programs.report(program, run);
    this.show(program, run, atCaret ? line : undefined);
  }

  private show(program: Program, run: FirmwareRun, line: number | undefined): void {
    this.shown = { program, run };
    const whole = program.run;
    const notes = [
      whole.drivesLcd || run.drivesLcd ? undefined : NO_LCD,
      firmwareSettings(program.uri).problem,
      ...notesOf(run),
    ];
    const diagnostics = program.findings.map(({ diagnostic }) => diagnostic);
    const content = {
      ...contentOf('firmware', run, notes, diagnostics),
      inputs: inputsOf(run, whole),
      picked: this.services.choices.get(program.uri.toString()).picks !== undefined,
    };
    // A line outside any function gives the whole run, which is not "after" that line.
    const isWhole =
      run.recording.length === whole.recording.length &&
      run.duration === whole.duration &&
      run.notes.every(({ kind }) => kind !== 'forced');
    this.viewer.show({ run, content, rest: endOf(run), caretLine: isWhole ? undefined : line });
  }
}
