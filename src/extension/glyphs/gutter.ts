import * as vscode from 'vscode';
import { LOOK } from '../../core/modules/looks';
import type { Rows } from '../../glyphs/glyph';
import { stripOf } from '../../picture/strip';
import { imageUri } from '../images';
import { isEnabled, SECTION } from '../settings';
import { type GlyphIndex, glyphLanguageOf } from './glyph-index';

/** Each picture is a decoration type, and thousands of those slow the editor down. */
const MOST_PICTURES = 300;

/** Shows each glyph beside its line. */
export class Gutter implements vscode.Disposable {
  /** By the glyph's rows. */
  private readonly types = new Map<string, vscode.TextEditorDecorationType>();
  private readonly shown = new WeakMap<vscode.TextEditor, ReadonlySet<string>>();
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly index: GlyphIndex) {
    const updateAll = (): void => {
      for (const editor of vscode.window.visibleTextEditors) void this.update(editor);
    };
    this.subscriptions = vscode.Disposable.from(
      index.onDidChange(updateAll),
      vscode.window.onDidChangeVisibleTextEditors(updateAll),
      vscode.workspace.onDidOpenTextDocument(updateAll),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration(SECTION)) updateAll();
      }),
    );
    updateAll();
  }

  dispose(): void {
    vscode.Disposable.from(this.subscriptions, ...this.types.values()).dispose();
  }

  private async update(editor: vscode.TextEditor): Promise<void> {
    const { document } = editor;
    const wanted =
      glyphLanguageOf(document) !== 'other' && isEnabled('glyphs.gutter', document.uri);
    const file = wanted ? await this.index.glyphsOf(document) : undefined;
    const places = new Map<string, vscode.Range[]>();
    let previousLine = -1;
    for (const { anchor, rows } of file?.glyphs.slice(0, MOST_PICTURES) ?? []) {
      const position = document.positionAt(anchor);
      // A line has room for one picture.
      if (position.line === previousLine) continue;
      previousLine = position.line;
      const key = this.typeFor(rows);
      places.set(key, [...(places.get(key) ?? []), new vscode.Range(position, position)]);
    }
    for (const key of new Set([...(this.shown.get(editor) ?? []), ...places.keys()])) {
      const type = this.types.get(key);
      if (type) editor.setDecorations(type, places.get(key) ?? []);
    }
    this.shown.set(editor, new Set(places.keys()));
    this.disposeUnused();
  }

  private typeFor(rows: Rows): string {
    const key = rows.join();
    if (!this.types.has(key)) {
      const picture = stripOf([rows], LOOK.yellowGreen, { pitch: 2, margin: 1 });
      const options = { gutterIconPath: imageUri(picture), gutterIconSize: 'contain' };
      this.types.set(key, vscode.window.createTextEditorDecorationType(options));
    }
    return key;
  }

  private disposeUnused(): void {
    for (const [key, type] of this.types) {
      if (vscode.window.visibleTextEditors.some((editor) => this.shown.get(editor)?.has(key)))
        continue;
      type.dispose();
      this.types.delete(key);
    }
  }
}
