import * as vscode from 'vscode';
import type { ScriptRun } from '../../script/run-script';
import { type TestResult, testResults } from '../../script/service/tests';
import { fileNameOf, rangeOf, SCRIPT_FILES } from '../documents';
import type { LiveRuns } from '../live-runs';
import { withoutIcons } from '../plain-text';

const MOST_FILES = 1000;
const MOST_TESTS_IN_A_FILE = 1000;

/** Lists each script that has an `expect`, with a test for each of them. */
export class TestExplorer implements vscode.Disposable {
  /** Made for the first such script, since its mere existence shows the Testing view. */
  private controller: vscode.TestController | undefined;
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly runs: LiveRuns) {
    const watcher = vscode.workspace.createFileSystemWatcher(SCRIPT_FILES);
    const remove = (uri: vscode.Uri): void => this.controller?.items.delete(uri.toString());
    this.subscriptions = vscode.Disposable.from(
      watcher,
      watcher.onDidCreate((uri) => this.discover(uri)),
      watcher.onDidChange((uri) => this.discover(uri)),
      watcher.onDidDelete(remove),
      runs.onDidRun(({ document, latest }) => this.list(document, latest)),
      vscode.workspace.onDidCloseTextDocument(({ uri, isUntitled }) => {
        if (isUntitled) remove(uri);
      }),
    );
    void this.discoverAll();
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.controller?.dispose();
  }

  private async discoverAll(): Promise<void> {
    for (const uri of await vscode.workspace.findFiles(
      SCRIPT_FILES,
      '**/node_modules/**',
      MOST_FILES,
    ))
      await this.discover(uri);
  }

  /** Opening a script runs it, which lists it. Only those that mention `expect` are worth that. */
  private async discover(uri: vscode.Uri): Promise<void> {
    try {
      // Without its zeros, UTF-16 reads as ASCII too.
      const text = new TextDecoder()
        .decode(await vscode.workspace.fs.readFile(uri))
        .replaceAll('\0', '');
      if (/\bexpect\b/i.test(text) || this.controller?.items.get(uri.toString()))
        await vscode.workspace.openTextDocument(uri);
    } catch {
      // It has gone again, or it is not text: either way it has no tests.
    }
  }

  private list(document: vscode.TextDocument, run: ScriptRun): Map<vscode.TestItem, TestResult> {
    const { uri } = document;
    const results =
      uri.scheme === 'git' || !/expect/i.test(run.text)
        ? []
        : testResults(run).slice(0, MOST_TESTS_IN_A_FILE);
    if (results.length === 0) {
      this.controller?.items.delete(uri.toString());
      return new Map();
    }
    const controller = (this.controller ??= this.createController());
    const file =
      controller.items.get(uri.toString()) ??
      controller.createTestItem(uri.toString(), fileNameOf(uri), uri);
    const tests = results.map((result, index) => {
      const test =
        file.children.get(String(index)) ?? controller.createTestItem(String(index), '', uri);

      return [
        Object.assign(test, {
          label: withoutIcons(result.label),
          range: rangeOf(document, result),
        }),
        result,
      ] as const;
    });
    file.children.replace(tests.map(([test]) => test));
    if (!controller.items.get(file.id)) controller.items.add(file);
    return new Map(tests);
  }

  private createController(): vscode.TestController {
    const controller = vscode.tests.createTestController('lcdStudio', 'LCD scripts');
    controller.createRunProfile('Run', vscode.TestRunProfileKind.Run, async (request, token) => {
      const testRun = controller.createTestRun(request);
      const asked = request.include ?? Array.from(controller.items, ([, file]) => file);
      const isWanted = (test: vscode.TestItem): boolean =>
        [test, test.parent].some((item) => item && asked.includes(item)) &&
        ![test, test.parent].some((item) => item && request.exclude?.includes(item));
      try {
        for (const file of new Set(asked.map((item) => item.parent ?? item))) {
          if (!token.isCancellationRequested) await this.runFile(file, isWanted, testRun);
        }
      } finally {
        testRun.end();
      }
    });
    return controller;
  }

  private async runFile(
    file: vscode.TestItem,
    isWanted: (test: vscode.TestItem) => boolean,
    testRun: vscode.TestRun,
  ): Promise<void> {
    const document = file.uri && (await vscode.workspace.openTextDocument(file.uri));
    const run = document && (await this.runs.current(document));
    if (!run) return;
    const messageOf = ({
      message,
      detail,
      start,
      end,
    }: ScriptRun['diagnostics'][number]): vscode.TestMessage =>
      Object.assign(
        detail?.kind === 'mismatch'
          ? vscode.TestMessage.diff(message, detail.expected, detail.actual)
          : new vscode.TestMessage(message),
        {
          location: new vscode.Location(document.uri, rangeOf(document, { start, end })),
        },
      );
    for (const [test, { outcome, diagnostic }] of this.list(document, run)) {
      if (!isWanted(test)) continue;
      if (outcome === 'passed' || outcome === 'skipped') testRun[outcome](test);
      else testRun[outcome](test, diagnostic ? messageOf(diagnostic) : []);
    }
    // A line that was skipped may be why an expectation holds, so the file must not look sound.
    const errors = run.diagnostics.filter(
      ({ severity, code }) => severity === 'error' && code !== 'expect-failed',
    );
    if (errors.length > 0) testRun.errored(file, errors.slice(0, 10).map(messageOf));
  }
}
