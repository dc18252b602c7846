import * as vscode from 'vscode';
import type { Parsers } from '../../firmware/syntax/parsers';
import { GlyphFinder } from '../../glyphs/find/finder';
import type { GlyphFile, GlyphLanguage } from '../../glyphs/find/glyph-file';
import { isScript } from '../documents';
import { firmwareLanguageOf } from '../languages';
import { runInSlices } from '../slices';

export function glyphLanguageOf(document: vscode.TextDocument): GlyphLanguage {
  return isScript(document) ? 'lcd' : (firmwareLanguageOf(document) ?? 'other');
}

interface Entry {
  readonly finder: GlyphFinder;
  /** Set while a designer is open: see `GlyphFinder.search`. */
  keep: Set<string> | undefined;
  search: { readonly version: number; readonly result: Promise<GlyphFile | undefined> } | undefined;
}

/** The glyphs of each document, searched for when someone asks, once for each version. */
export class GlyphIndex implements vscode.Disposable {
  private readonly emitter = new vscode.EventEmitter<vscode.TextDocument>();
  /** A document's glyphs may have changed. */
  readonly onDidChange = this.emitter.event;
  private readonly entries = new Map<vscode.TextDocument, Entry>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly parsers: Parsers) {
    this.subscriptions = vscode.Disposable.from(
      this.emitter,
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && this.entries.has(document)) this.emitter.fire(document);
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.entries.get(document)?.finder.dispose();
        this.entries.delete(document);
      }),
    );
  }

  /** Of the text as it is when the promise settles; undefined once the document is closed. */
  async glyphsOf(document: vscode.TextDocument): Promise<GlyphFile | undefined> {
    while (!document.isClosed) {
      const entry = this.entryOf(document);
      const search =
        entry.search?.version === document.version
          ? entry.search
          : this.startSearch(document, entry);
      const file = await search.result;
      if (file && entry.search === search && search.version === document.version) return file;
    }
    return undefined;
  }

  /** Makes these arrays count as glyphs, and every other array findable, until `release`. */
  keep(document: vscode.TextDocument, keys: readonly string[]): void {
    const entry = this.entryOf(document);
    if (entry.keep && keys.every((key) => entry.keep?.has(key))) return;
    this.setKept(document, new Set([...(entry.keep ?? []), ...keys]));
  }

  release(document: vscode.TextDocument): void {
    if (this.entries.get(document)?.keep) this.setKept(document, undefined);
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const { finder } of this.entries.values()) finder.dispose();
  }

  private setKept(document: vscode.TextDocument, keep: Set<string> | undefined): void {
    Object.assign(this.entryOf(document), { keep, search: undefined });
    this.emitter.fire(document);
  }

  private entryOf(document: vscode.TextDocument): Entry {
    let entry = this.entries.get(document);
    if (!entry) {
      entry = {
        finder: new GlyphFinder(glyphLanguageOf(document), this.parsers),
        keep: undefined,
        search: undefined,
      };
      this.entries.set(document, entry);
    }
    return entry;
  }

  private startSearch(document: vscode.TextDocument, entry: Entry): NonNullable<Entry['search']> {
    const { finder, keep } = entry;
    const isStale = (): boolean => entry.search !== search || this.entries.get(document) !== entry;
    const result = finder
      .search(document.getText(), keep)
      .then((task) => runInSlices(task, isStale));
    const search = { version: document.version, result };
    return (entry.search = search);
  }
}
