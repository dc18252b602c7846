import * as vscode from 'vscode';
import { mentionsLcd } from '../../firmware/syntax/mentions-lcd';
import type { FoundGlyph } from '../../glyphs/find/glyph-file';
import { toRows } from '../../glyphs/glyph';
import { columnBeside, DESIGNER_VIEW, showText } from '../columns';
import { LANGUAGE_ID } from '../documents';
import { glyphsAt } from '../glyphs/providers';
import { loadPage } from '../webview-page';
import { applyChange } from './apply-change';
import { Designer, type Services } from './designer';

const BLANK_SCRIPT = `// Glyphs
// Draw in the designer. Its Export tab
// gives C, Python or TypeScript.

glyph icon {
${'  .....\n'.repeat(8)}}
`;

/**
 * The glyph designer: a custom text editor, so that undo, redo and save are the document's own. It
 * opens any file, but is declared only for scripts and sketches, since VS Code shows an editor
 * switcher on every file that matches.
 */
export class Designers implements vscode.CustomTextEditorProvider {
  private readonly open = new Map<vscode.TextDocument, Designer>();

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly services: Services,
  ) {}

  resolveCustomTextEditor(document: vscode.TextDocument, panel: vscode.WebviewPanel): void {
    loadPage(panel.webview, this.extensionUri, 'designer');
    const designer = new Designer(document, panel, this.services);
    this.open.set(document, designer);
    panel.onDidDispose(() => {
      if (this.open.get(document) === designer) this.open.delete(document);
    });
  }

  /** With no key, opens the array at the caret, whether or not it looks like a glyph. */
  async editGlyph(uri: vscode.Uri | undefined, key: string | undefined): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const document = uri ? await vscode.workspace.openTextDocument(uri) : editor?.document;
    if (!document) return this.newGlyph();
    if (key !== undefined || editor?.document !== document) return this.show(document, key);

    const { index } = this.services;
    index.keep(document, []);
    const file = await index.glyphsOf(document);
    const chosen = file && selectedArray(editor, file.everyArray());
    const problem = problemWith(chosen, editor.selection.isEmpty && Boolean(file?.glyphs.length));
    if (!problem) return this.show(document, chosen?.key);
    if (!this.open.has(document)) index.release(document);
    void vscode.window.showInformationMessage(problem);
  }

  /** Adds to the active file if that has to do with an LCD, and else starts an untitled script. */
  async newGlyph(): Promise<void> {
    const { index } = this.services;
    const inDesigner = [...this.open.values()].find(({ panel }) => panel.active)?.document;
    const active = vscode.window.activeTextEditor?.document ?? inDesigner;
    const file = active && (await index.glyphsOf(active));
    const suits =
      file &&
      file.language !== 'other' &&
      (file.language === 'lcd' || file.glyphs.length > 0 || mentionsLcd(file.text));
    if (suits) {
      const { keys } = await applyChange(active, index, {
        kind: 'paint',
        cells: [{ name: 'icon', to: toRows([]) }],
      });
      if (keys.length > 0) return this.show(active, keys[0]);
    }
    const document = await vscode.workspace.openTextDocument({
      language: LANGUAGE_ID,
      content: BLANK_SCRIPT,
    });
    await showText(document);
    return this.show(document, 'icon');
  }

  private async show(document: vscode.TextDocument, key: string | undefined): Promise<void> {
    if (key !== undefined) this.services.index.keep(document, [key]);
    const column = this.open.get(document)?.panel.viewColumn ?? columnBeside();
    await vscode.commands.executeCommand('vscode.openWith', document.uri, DESIGNER_VIEW, column);
    if (key !== undefined) this.open.get(document)?.select(key);
  }
}

function selectedArray(
  { document, selection }: vscode.TextEditor,
  arrays: readonly FoundGlyph[],
): FoundGlyph | undefined {
  const [start, end] = [document.offsetAt(selection.start), document.offsetAt(selection.end)];
  const touched = arrays.filter(({ array }) => array.start <= end && start <= array.end);
  return (
    touched.sort((a, b) => b.array.members.length - a.array.members.length)[0] ??
    glyphsAt(document, selection.active, arrays)[0] ??
    arrays.find(({ anchor }) => document.positionAt(anchor).line === selection.active.line)
  );
}

function problemWith(chosen: FoundGlyph | undefined, anyGlyphWillDo: boolean): string | undefined {
  if (!chosen)
    return anyGlyphWillDo
      ? undefined
      : 'Select an array of numbers first, or run "LCD: New Glyph".';
  const { length } = chosen.array.members;
  return length > 11 ? `A glyph has at most 11 rows. This array has ${length}.` : undefined;
}
