/** What a preview does to its source: edits it, and points into it. */

import * as vscode from 'vscode';
import type { Run } from '../../core/run';
import type { Span } from '../../core/source';
import type { Moment } from '../../core/timeline/moment';
import { writerOf } from '../../core/timeline/transfers';
import type { PickerField } from '../../protocol';
import { editModuleLine } from '../../script/edit-module-line';
import { insertCode } from '../../script/service/spell-code';
import { showText } from '../columns';
import { editDocument, fileNameOf, rangeOf } from '../documents';
import { defaultModule } from '../settings';
import { runInSlices } from '../slices';
import { changeOf } from './pickers';

export async function pickSetting(
  document: vscode.TextDocument,
  { setup }: Run,
  field: PickerField,
  value: string,
): Promise<void> {
  const change = changeOf(setup, field, value);
  const edit =
    change && editModuleLine(document.getText(), change, defaultModule(document.uri).words);
  if (edit && !(await editDocument(document, [edit])))
    void vscode.window.showWarningMessage(`${fileNameOf(document.uri)} cannot be edited.`);
}

export async function insertCharacter(
  document: vscode.TextDocument,
  { setup }: Run,
  code: number,
): Promise<void> {
  const editor = await showText(document, { preserveFocus: true });
  const edit = insertCode(
    document.getText(),
    document.offsetAt(editor.selection.active),
    code,
    setup.rom,
  );
  if (!(await editDocument(document, [edit]))) return;
  // Counted from the end of the line, which a CRLF in the edit would not throw out.
  const { line } = document.positionAt(edit.start);
  const caret = edit.text.includes('\n')
    ? document.lineAt(line + 1).range.end.translate(0, -1)
    : document.positionAt(edit.caret);
  editor.selection = new vscode.Selection(caret, caret);
}

export async function revealWriter(
  document: vscode.TextDocument,
  { recording }: Run,
  { frame, steps }: Moment,
  column: number,
  row: number,
): Promise<void> {
  const { controller = 0, address = null } = frame.cells[row]?.[column] ?? {};
  const { version } = document;
  const source =
    address === null
      ? undefined
      : await runInSlices(
          writerOf(recording, steps, controller, address),
          () => document.version !== version,
        );
  if (source) await showText(document, { selection: rangeOf(document, source) });
  else vscode.window.setStatusBarMessage('Nothing has written that cell.', 3000);
}

/** Marks the text that made the latest transfer, while the user moves through the timeline. */
export class SourceMark implements vscode.Disposable {
  private readonly type = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
    outline: '1px solid',
    outlineColor: new vscode.ThemeColor('focusBorder'),
    overviewRulerColor: new vscode.ThemeColor('focusBorder'),
  });

  show(document: vscode.TextDocument | undefined, span: Span | null): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const range = span && editor.document === document ? rangeOf(document, span) : undefined;
      editor.setDecorations(this.type, range ? [range] : []);
      if (range) editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  dispose(): void {
    this.type.dispose();
  }
}
