/** What a preview does to its source: edits it, and points into it. */

import * as vscode from 'vscode';
import type { CellPosition } from '../../core/modules/glass';
import type { Rom } from '../../core/roms/rom';
import type { Run } from '../../core/run';
import type { Span } from '../../core/source';
import type { Moment } from '../../core/timeline/moment';
import { writerOf } from '../../core/timeline/transfers';
import { insertIntoString } from '../../firmware/strings/spell';
import { insertCode } from '../../script/service/spell-code';
import { showText } from '../columns';
import { editDocument, fileNameOf, reopen, sameUri } from '../documents';
import { stringLanguageOf } from '../languages';
import { withoutIcons } from '../plain-text';
import { runInSlices } from '../slices';

export async function insertCharacter(uri: vscode.Uri, code: number, rom: Rom): Promise<void> {
  const document = await sourceAt(uri);
  if (!document) return;
  const editor = await showText(document, { preserveFocus: true });
  const [text, offset] = [document.getText(), document.offsetAt(editor.selection.active)];
  const language = stringLanguageOf(document);
  const edit =
    language === 'lcd'
      ? insertCode(text, offset, code, rom)
      : insertIntoString(text, offset, code, { language, rom });
  if (!(await editDocument(document, [edit]))) return;
  // Counted from the end of the line, which a CRLF in the edit would not throw out.
  const { line } = document.positionAt(edit.start);
  const caret = edit.text.includes('\n')
    ? document.lineAt(line + 1).range.end.translate(0, -1)
    : document.positionAt(edit.caret);
  editor.selection = new vscode.Selection(caret, caret);
}

export async function writerOfCell(
  { recording }: Run,
  { frame, steps }: Moment,
  { column, row }: CellPosition,
  isStale: () => boolean,
): Promise<Span | undefined> {
  const { controller = 0, address = null } = frame.cells[row]?.[column] ?? {};
  const source =
    address === null
      ? undefined
      : await runInSlices(writerOf(recording, steps, controller, address), isStale);
  if (!source) vscode.window.setStatusBarMessage('Nothing has written that cell.', 3000);
  return source;
}

export async function reveal(location: vscode.Location | undefined): Promise<void> {
  const document = location && (await sourceAt(location.uri));
  if (document) await showText(document, { selection: location.range });
}

/** VS Code lets go of a document that no editor shows, though a preview may still. */
export async function sourceAt(uri: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  const document = await reopen(uri);
  if (!document)
    vscode.window.setStatusBarMessage(`${withoutIcons(fileNameOf(uri))} is gone.`, 3000);
  return document;
}

/** Marks the text that made the latest transfer, while the user moves through the timeline. */
export class SourceMark implements vscode.Disposable {
  private readonly type = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
    outline: '1px solid',
    outlineColor: new vscode.ThemeColor('focusBorder'),
    overviewRulerColor: new vscode.ThemeColor('focusBorder'),
  });
  private isShowing = false;

  show(location: vscode.Location | undefined): void {
    if (!location && !this.isShowing) return;
    this.isShowing = location !== undefined;
    for (const editor of vscode.window.visibleTextEditors) {
      const range = location && sameUri(editor.document.uri, location.uri) && location.range;
      editor.setDecorations(this.type, range ? [range] : []);
      if (range) editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  dispose(): void {
    this.type.dispose();
  }
}
