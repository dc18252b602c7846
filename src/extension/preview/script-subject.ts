import * as vscode from 'vscode';
import type { Span } from '../../core/source';
import { afterLine, endOf } from '../../core/timeline/moment';
import { editModuleLine } from '../../script/edit-module-line';
import { editDocument, editorOf, fileNameOf, rangeIn, sameUri } from '../documents';
import type { LiveRun, LiveRuns } from '../live-runs';
import { withoutLinks } from '../plain-text';
import { defaultModule } from '../module-settings';
import { contentOf } from './content';
import { changeOf } from './pickers';
import { insertCharacter, sourceAt } from './source-actions';
import type { Choice, Subject, View, Viewer } from './subject';

/** A script. It has one run, in which the caret only marks a point. */
export class ScriptSubject implements Subject {
  readonly kind = 'script';
  readonly uri: vscode.Uri;
  private live: LiveRun | undefined;
  private content: View['content'] | undefined;
  private caretLine: number;
  private readonly subscription: vscode.Disposable;

  constructor(
    document: vscode.TextDocument,
    runs: LiveRuns,
    private readonly viewer: Viewer,
  ) {
    this.uri = document.uri;
    this.caretLine = editorOf(this.uri)?.selection.active.line ?? 0;
    // A run that is still under way announces itself.
    this.live = runs.get(document);
    this.subscription = runs.onDidRun((live) => {
      if (!this.includes(live.document.uri)) return;
      this.live = live;
      this.content = undefined;
      this.refresh();
    });
  }

  includes(uri: vscode.Uri): boolean {
    return sameUri(uri, this.uri);
  }

  refresh(): void {
    if (!this.live) return;
    const { shown: run } = this.live;
    const caretLine = this.viewer.follow === 'caret' ? this.caretLine : undefined;
    const rest = caretLine === undefined ? endOf(run) : afterLine(run, caretLine);
    this.viewer.show({ run, content: (this.content ??= describe(this.live)), rest, caretLine });
  }

  moveCaret({ selection }: vscode.TextEditor): boolean {
    const moved = this.caretLine !== selection.active.line;
    this.caretLine = selection.active.line;
    return moved;
  }

  choose(choice: Choice): void {
    if (choice.type === 'pick') void this.editModule(choice);
  }

  async insert(code: number): Promise<void> {
    if (this.live) await insertCharacter(this.uri, code, this.live.shown.setup.rom);
  }

  locate(span: Span): vscode.Location | undefined {
    const sources = this.live?.shown.sources;
    return sources && new vscode.Location(this.uri, rangeIn(sources.locate(span)));
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async editModule({ field, value }: Choice & { type: 'pick' }): Promise<void> {
    const { uri, live } = this;
    const document = await sourceAt(uri);
    if (!document) return;
    const change = live && changeOf(live.shown.setup, field, value);
    const edit = change && editModuleLine(document.getText(), change, defaultModule(uri).words);
    if (edit && !(await editDocument(document, [edit])))
      void vscode.window.showWarningMessage(withoutLinks(`${fileNameOf(uri)} cannot be edited.`));
  }
}

function describe({ document, latest, shown, unfinishedLine }: LiveRun): View['content'] {
  const notes = [
    unfinishedLine === undefined
      ? undefined
      : `Waiting for line ${unfinishedLine + 1} to be finished.`,
    shown.script.module ? undefined : defaultModule(document.uri).problem,
  ];
  return contentOf('script', shown, notes, latest.diagnostics);
}
