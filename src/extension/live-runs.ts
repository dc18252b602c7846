import * as vscode from 'vscode';
import { isUnfinished } from '../script/unfinished';
import { runScript, type ScriptRun } from '../script/run-script';
import { isScript } from './documents';
import { defaultModule } from './module-settings';
import { SECTION } from './settings';
import { runInSlices } from './slices';

export interface LiveRun {
  readonly document: vscode.TextDocument;
  /** Of the text as it stands. */
  readonly latest: ScriptRun;
  /** What to show: an earlier run while the line being typed does not make sense yet. */
  readonly shown: ScriptRun;
  readonly unfinishedLine: number | undefined;
}

/** Runs each open script whenever it changes. */
export class LiveRuns implements vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<LiveRun>();
  readonly onDidRun = this.emitter.event;
  private readonly results = new WeakMap<vscode.TextDocument, LiveRun>();
  /** The newest request for each document. An older one gives up. */
  private readonly requests = new WeakMap<vscode.TextDocument, Promise<void>>();
  private readonly subscriptions: vscode.Disposable[] = [];

  start(): void {
    const { workspace } = vscode;
    const runAll = (): void => {
      for (const document of workspace.textDocuments) this.request(document);
    };
    this.subscriptions.push(
      workspace.onDidOpenTextDocument((document) => {
        this.request(document);
      }),
      workspace.onDidCloseTextDocument((document) => {
        this.requests.delete(document);
        this.results.delete(document);
      }),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.request(document, lineBeingTyped(contentChanges));
      }),
      workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration(SECTION)) runAll();
      }),
    );
    runAll();
  }

  get(document: vscode.TextDocument): LiveRun | undefined {
    return this.results.get(document);
  }

  /** Waits for the run of the text as it stands. */
  async current(document: vscode.TextDocument): Promise<ScriptRun | undefined> {
    let awaited: Promise<void> | undefined;
    while (awaited !== this.requests.get(document)) await (awaited = this.requests.get(document));
    return this.get(document)?.latest;
  }

  dispose(): void {
    vscode.Disposable.from(this.emitter, ...this.subscriptions).dispose();
  }

  private request(document: vscode.TextDocument, typedLine?: number): void {
    if (!isScript(document)) return;
    const isStale = (): boolean => this.requests.get(document) !== request;
    const request = Promise.resolve().then(() => this.run(document, typedLine, isStale));
    this.requests.set(document, request);
  }

  private async run(
    document: vscode.TextDocument,
    typedLine: number | undefined,
    isStale: () => boolean,
  ): Promise<void> {
    const fallback = defaultModule(document.uri).setup;
    const latest = await runInSlices(runScript(document.getText(), { fallback }), isStale);
    if (!latest || isStale()) return;

    const unfinished = typedLine !== undefined && isUnfinished(latest, typedLine);
    const held = unfinished ? this.get(document)?.shown : undefined;
    const result = { document, latest, shown: held ?? latest, unfinishedLine: held && typedLine };
    this.results.set(document, result);
    this.emitter.fire(result);
  }
}

function lineBeingTyped(
  changes: readonly vscode.TextDocumentContentChangeEvent[],
): number | undefined {
  const [first] = changes;
  const withinLines = changes.every(
    ({ range, text }) => range.isSingleLine && !text.includes('\n'),
  );
  return withinLines ? first?.range.start.line : undefined;
}
