import * as vscode from 'vscode';
import type { FirmwareLoader } from '../../firmware/firmware';
import type { FirmwareRun } from '../../firmware/run';
import type { FirmwareLanguage } from '../../firmware/syntax/languages';
import type { Parsers } from '../../firmware/syntax/parsers';
import type { ChoiceStore } from '../choice-store';
import { firmwareLanguageOf } from '../languages';

import { intBitsSetting, SECTION } from '../settings';
import { pause, runInSlices } from '../slices';
import type { Program } from './program';
import { ProjectFiles } from './project-files';
import { pathOf, uriAt } from './uri-paths';

/** A survey is many runs, so it waits for a pause in typing. */
const SURVEY_DELAY_MS = 400;

/** A file that is open, or that a preview shows. */
interface Tracked {
  readonly uri: vscode.Uri;
  language: FirmwareLanguage;
  isOpen: boolean;
  holds: number;
  /** The files and folders that its program was gathered from. */
  asked: ReadonlySet<string>;
  /** The URI of its program's main file, which is known before the run ends. */
  main: string | undefined;
  program: Program | undefined;
}

/** Runs the program of each open file whenever any of that program's files changes. */
export class LivePrograms implements vscode.Disposable {
  private readonly runEmitter = new vscode.EventEmitter<void>();
  /** Some file has a new program, or has lost its own. */
  readonly onDidRun = this.runEmitter.event;
  private readonly findingEmitter = new vscode.EventEmitter<void>();
  readonly onDidChangeFindings = this.findingEmitter.event;
  private readonly files = new ProjectFiles();
  private loader: FirmwareLoader | undefined;
  private readonly tracked = new Map<string, Tracked>();
  private readonly outdated = new Set<Tracked>();
  /** Files take turns, so that those of one program can share its run. */
  private working: Promise<void> | undefined;
  private readonly subscriptions: vscode.Disposable[] = [];

  constructor(
    private readonly parsers: Parsers,
    private readonly choices: ChoiceStore,
  ) {}

  start(): void {
    const { workspace } = vscode;
    this.subscriptions.push(
      workspace.onDidOpenTextDocument((document) => {
        this.track(document);
      }),
      workspace.onDidCloseTextDocument(({ uri }) => {
        this.release(uri, (file) => (file.isOpen = false));
      }),
      this.files.onDidChange((key) => {
        this.renew(({ asked }) => asked.has(key));
      }),
      this.choices.onDidChange((key) => {
        this.renew(({ main }) => main === key);
      }),
      workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration(SECTION)) this.renew(() => true);
      }),
      workspace.onDidChangeWorkspaceFolders(() => {
        this.renew(() => true);
      }),
    );
    for (const document of workspace.textDocuments) this.track(document);
  }

  /** Each tracked file whose program speaks of an LCD. */
  get all(): { readonly uri: vscode.Uri; readonly program: Program }[] {
    return [...this.tracked.values()].flatMap(({ uri, program }) =>
      program ? { uri, program } : [],
    );
  }

  get(uri: vscode.Uri): Program | undefined {
    return this.tracked.get(uri.toString())?.program;
  }

  /** Waits for the program as its text stands. */
  async current(uri: vscode.Uri): Promise<Program | undefined> {
    while (this.working && this.tracked.has(uri.toString())) await this.working;
    return this.get(uri);
  }

  /** Keeps an open file's program live after VS Code lets go of the document. */
  hold(uri: vscode.Uri): vscode.Disposable {
    const held = this.tracked.get(uri.toString());
    if (held) held.holds++;
    return new vscode.Disposable(() => {
      if (held) this.release(uri, (file) => file.holds--);
    });
  }

  /** Adds what a further run of a program has found. */
  report(program: Program, run: FirmwareRun): void {
    if (program.addFindings(run)) this.findingEmitter.fire();
  }

  dispose(): void {
    this.tracked.clear();
    this.outdated.clear();
    const { runEmitter, findingEmitter, files, subscriptions } = this;
    vscode.Disposable.from(runEmitter, findingEmitter, files, ...subscriptions).dispose();
  }

  private track(document: vscode.TextDocument): void {
    const { uri } = document;
    const language = firmwareLanguageOf(document);
    // The committed side of a diff would list every problem a second time.
    if (!language || uri.scheme === 'git') return;
    const fresh = { uri, holds: 0, asked: new Set<string>(), main: undefined, program: undefined };
    const file = Object.assign(this.tracked.get(uri.toString()) ?? fresh, {
      language,
      isOpen: true,
    });
    this.tracked.set(uri.toString(), file);
    // Going to a source in another file of a program must not start that program again.
    const sibling = [...this.tracked.values()].find(
      (other) => other !== file && !this.outdated.has(other) && other.program?.includes(uri),
    );
    if (sibling && !this.working) {
      Object.assign(file, { program: sibling.program, main: sibling.main, asked: sibling.asked });
      this.runEmitter.fire();
    } else {
      this.renew((other) => other === file);
    }
  }

  private release(uri: vscode.Uri, letGo: (file: Tracked) => void): void {
    const file = this.tracked.get(uri.toString());
    if (!file) return;
    letGo(file);
    if (file.isOpen || file.holds > 0) return;
    this.tracked.delete(uri.toString());
    this.outdated.delete(file);
    if (file.program) this.announce();
  }

  private renew(isAffected: (file: Tracked) => boolean): void {
    for (const file of this.tracked.values()) if (isAffected(file)) this.outdated.add(file);
    if (this.outdated.size > 0) this.working ??= Promise.resolve().then(() => this.work());
  }

  private async work(): Promise<void> {
    for (let file = this.next(); file; file = this.next()) {
      this.outdated.delete(file);
      try {
        await this.run(file);
      } catch (error) {
        // A fault of ours must not stop other files, or interrupt typing. The last picture stays.
        console.error(error);
      }
    }
    this.working = undefined;
  }

  private next(): Tracked | undefined {
    const active = this.tracked.get(vscode.window.activeTextEditor?.document.uri.toString() ?? '');
    return active && this.outdated.has(active) ? active : [...this.outdated][0];
  }

  private async run(file: Tracked): Promise<void> {
    const { uri, language } = file;
    const isStale = (): boolean =>
      this.outdated.has(file) || this.tracked.get(uri.toString()) !== file;
    const asked = (file.asked = new Set([uri.toString()]));
    const intBits = intBitsSetting(uri);
    const workspace = this.files.around(uri, asked);
    this.loader ??= await this.createLoader();
    const firmware = await this.loader.load(pathOf(uri), language, workspace, { intBits });
    let program: Program | undefined;
    if (firmware) {
      const main = uriAt(firmware.main, uri);
      file.main = main.toString();
      const choices = this.choices.get(file.main);
      const { Program } = await import('./program');
      program = await runInSlices(Program.start(firmware, main, choices), isStale);
    }
    if (isStale() || program === file.program) return;
    file.program = program;
    if (program) this.share(program, asked);
    this.announce();
    if (program?.run.drivesLcd)
      setTimeout(
        () => void this.survey(program, () => isStale() || file.program !== program),
        SURVEY_DELAY_MS,
      );
  }

  private async createLoader(): Promise<FirmwareLoader> {
    // Loading it straight after this file would hold the host for too long.
    await pause();
    return new (await import('../../firmware/firmware')).FirmwareLoader(this.parsers);
  }

  private async survey(program: Program, isStale: () => boolean): Promise<void> {
    const run = await runInSlices(program.survey(), isStale);
    if (run && !isStale()) this.report(program, run);
  }

  /** A program's other open files need no run of their own. */
  private share(program: Program, asked: ReadonlySet<string>): void {
    for (const other of this.tracked.values()) {
      if (other.program?.uri.toString() !== program.uri.toString()) continue;
      if (!program.includes(other.uri)) continue;
      Object.assign(other, { program, asked });
      this.outdated.delete(other);
    }
  }

  private announce(): void {
    this.runEmitter.fire();
    this.findingEmitter.fire();
  }
}
