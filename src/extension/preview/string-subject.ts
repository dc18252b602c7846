import * as vscode from 'vscode';
import { finalState } from '../../core/run';
import type { Setup } from '../../core/setup';
import type { Span } from '../../core/source';
import { Sources } from '../../core/sources';
import { endOf } from '../../core/timeline/moment';
import { cellsOfString, describeFit } from '../../firmware/strings/cells';
import { type FoundString, stringAt } from '../../firmware/strings/find';
import { runString } from '../../firmware/strings/run-string';
import { toRows } from '../../glyphs/glyph';
import { rangeIn, sameUri, spanOf } from '../documents';
import { stringLanguageOf } from '../languages';
import { lastTextEditor } from '../last-editor';
import { defaultModule } from '../module-settings';
import { contentOf, linkTo } from './content';
import { choicesAfter, chosenSetup } from './pickers';
import { insertCharacter } from './source-actions';
import type { Choice, Services, Subject, Viewer } from './subject';

/** No file has this URI. */
const CHOICES_KEY = 'string';
const HINT = 'Put the caret in a string, or select some text.';
const NOTHING: FoundString = {
  start: 0,
  end: 0,
  language: 'text',
  units: [],
  endedBy: undefined,
  breaksRows: false,
};

interface Picked {
  readonly document: vscode.TextDocument;
  readonly sources: Sources;
  readonly string: FoundString;
}

/** The selection, or the string under the caret, in whichever editor was last used. */
export class StringSubject implements Subject {
  readonly kind = 'string';
  private setup: Setup | undefined;
  private picked: Picked | undefined;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly services: Services,
    private readonly viewer: Viewer,
  ) {
    const refresh = (): void => {
      this.refresh();
    };
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document === lastTextEditor()?.document) refresh();
      }),
      vscode.workspace.onDidChangeConfiguration(refresh),
      services.choices.onDidChange(refresh),
      services.programs.onDidRun(refresh),
      services.runs.onDidRun(refresh),
    );
  }

  get uri(): vscode.Uri | undefined {
    return this.picked?.document.uri;
  }

  includes(uri: vscode.Uri): boolean {
    return sameUri(uri, lastTextEditor()?.document.uri ?? uri);
  }

  refresh(): void {
    const { programs, runs, choices } = this.services;
    this.picked = pick(lastTextEditor(), this.picked);
    const { document, sources = new Sources('', ''), string = NOTHING } = this.picked ?? {};
    const script = document && runs.get(document)?.shown;
    const own = script ?? (document && programs.get(document.uri)?.run);
    const { picks } = choices.get(CHOICES_KEY);
    const setup = chosenSetup(own?.setup ?? defaultModule(document?.uri).setup, picks ?? {});
    const cells = cellsOfString(string, setup.rom);
    const rowsOf = (name: string): readonly number[] =>
      toRows(script?.script.glyphs.get(name)?.rows.map(({ value }) => value) ?? [], 8);
    const cgram =
      cells.glyphs.length > 0
        ? cells.glyphs.slice(0, 8).flatMap(rowsOf)
        : Array.from((own && finalState(own).states[0]?.cgram) ?? []);
    const run = runString(cells, sources, { setup, cgram });
    const notes = cells.remarks.map(({ message, source }) => ({
      kind: 'warning' as const,
      message,
      link: linkTo(run, source),
    }));
    const content = {
      ...contentOf('string', run, notes),
      facts: [string === NOTHING ? HINT : describeFit(cells, setup.module.glass)],
      picked: picks !== undefined,
    };
    this.setup = setup;
    this.viewer.show({ run, content, rest: endOf(run) });
  }

  moveCaret(): boolean {
    return true;
  }

  choose(choice: Choice): void {
    const { choices } = this.services;
    if (this.setup)
      choices.change(CHOICES_KEY, choicesAfter(choices.get(CHOICES_KEY), choice, this.setup));
  }

  async insert(code: number): Promise<void> {
    const uri = lastTextEditor()?.document.uri;
    if (uri && this.setup) await insertCharacter(uri, code, this.setup.rom);
  }

  locate(span: Span): vscode.Location | undefined {
    const { picked } = this;
    return picked && new vscode.Location(picked.document.uri, rangeIn(picked.sources.locate(span)));
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}

/** Between strings the last one stays, for as long as its text does. */
function pick(editor: vscode.TextEditor | undefined, last: Picked | undefined): Picked | undefined {
  if (!editor) return last;
  const { document, selection } = editor;
  const text = document.getText();
  const kept = last?.document === document && last.sources.main.text === text ? last : undefined;
  const options = { encoding: document.encoding };
  const string = stringAt(text, spanOf(document, selection), stringLanguageOf(document), options);
  if (!string && kept) return kept;
  return { document, sources: kept?.sources ?? new Sources('', text), string: string ?? NOTHING };
}
