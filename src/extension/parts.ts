import * as vscode from 'vscode';
import { Parsers } from '../firmware/syntax/parsers';
import { ChoiceStore } from './choice-store';

/** The extension's parts. Each is loaded and started the first time that it is asked for. */
export class Parts {
  private readonly choices: ChoiceStore;
  private readonly parsers = new Parsers((name) =>
    vscode.workspace.fs.readFile(
      vscode.Uri.joinPath(this.context.extensionUri, 'dist', 'wasm', name),
    ),
  );

  constructor(private readonly context: vscode.ExtensionContext) {
    this.choices = this.keep(new ChoiceStore());
  }

  readonly runs = once(async () => {
    const { startScripts } = await import('./language/start');
    return startScripts(this.context.subscriptions);
  });

  readonly programs = once(async () => {
    const { startFirmware } = await import('./firmware/start');
    return startFirmware(this.context.subscriptions, this.parsers, this.choices);
  });

  readonly glyphs = once(async () => {
    const { startGlyphs } = await import('./glyphs/start');
    return startGlyphs(this.context.subscriptions, this.parsers);
  });

  readonly previews = once(async () => {
    const { Previews } = await import('./preview/previews');
    const { extensionUri, workspaceState: memory } = this.context;
    const [runs, programs] = await Promise.all([this.runs(), this.programs()]);
    return this.keep(new Previews(extensionUri, { runs, programs, choices: this.choices, memory }));
  });

  readonly designers = once(async () => {
    const { Designers } = await import('./designer/designers');
    const [index, runs] = await Promise.all([this.glyphs(), this.runs()]);
    return new Designers(this.context.extensionUri, { index, runs });
  });

  private keep<Part extends vscode.Disposable>(part: Part): Part {
    this.context.subscriptions.push(part);
    return part;
  }
}

function once<Part>(start: () => Promise<Part>): () => Promise<Part> {
  let started: Promise<Part> | undefined;
  return () => (started ??= start());
}
