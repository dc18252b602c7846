import * as vscode from 'vscode';
import type { Look } from '../../core/modules/looks';
import { stripOf } from '../../picture/strip';
import type { Doc } from '../../script/service/doc';
import { imageMarkdown } from '../images';

const CELLS_IN_A_ROW = 20;

export function markdownOf(doc: Doc, look: Look): vscode.MarkdownString {
  const markdown = new vscode.MarkdownString();
  for (const section of doc) {
    if (section.kind === 'dots') {
      const { length } = section.cells;
      const options = {
        pitch: length === 1 ? 10 : length <= 10 ? 6 : 3,
        columns: Math.min(length, CELLS_IN_A_ROW),
      };
      markdown.appendMarkdown(imageMarkdown(stripOf(section.cells, look, options)));
    } else if (section.kind === 'code') {
      markdown.appendCodeblock(section.text, 'text');
    } else {
      // appendText keeps every space unbreakable, and then long lines would not wrap.
      markdown.appendMarkdown(
        new vscode.MarkdownString().appendText(section.text).value.replaceAll('&nbsp;', ' '),
      );
    }
    markdown.appendMarkdown('\n\n');
  }
  return markdown;
}
