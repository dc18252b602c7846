import * as vscode from 'vscode';
import { FORMATS } from '../../glyphs/export/export';
import type { FromDesigner } from '../../protocol';
import { lastTextEditor } from '../last-editor';
import { saveBeside } from '../save-file';

export async function deliverExport(
  { destination, format, text }: FromDesigner & { type: 'export' },
  source: vscode.TextDocument,
): Promise<void> {
  if (destination === 'clipboard') {
    await vscode.env.clipboard.writeText(text);
    vscode.window.setStatusBarMessage('Glyphs copied', 3000);
  } else if (destination === 'file') {
    const { label, extension } = FORMATS[format];
    await saveBeside(source.uri, { name: 'glyphs', label, extension }, () => text);
  } else {
    const editor = lastTextEditor();
    const inserted = await editor?.edit((edit) => {
      edit.insert(editor.selection.active, text);
    });
    if (!inserted)
      void vscode.window.showInformationMessage('Put the caret in a file first, then insert.');
  }
}
