/** The hover and the CodeLens of a glyph. */

import * as vscode from 'vscode';

import type { FoundGlyph } from '../../glyphs/find/glyph-file';

import { LANGUAGE_ID } from '../documents';

import { FIRMWARE_DOCUMENTS } from '../languages';
import { isEnabled, SECTION } from '../settings';
import type { GlyphIndex } from './glyph-index';

export function registerGlyphProviders(index: GlyphIndex): vscode.Disposable {
  const lensesChanged = new vscode.EventEmitter<void>();
  return vscode.Disposable.from(
    lensesChanged,
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration(SECTION)) lensesChanged.fire();
    }),
    vscode.languages.registerCodeLensProvider([LANGUAGE_ID, ...FIRMWARE_DOCUMENTS], {
      onDidChangeCodeLenses: lensesChanged.event,
      async provideCodeLenses(document) {
        if (!isEnabled('glyphs.codeLens', document.uri)) return [];
        return lensesOf(document, (await index.glyphsOf(document))?.glyphs ?? []);
      },
    }),
    // A script's own hover covers its glyphs.
    vscode.languages.registerHoverProvider(FIRMWARE_DOCUMENTS, {
      async provideHover(document, position) {
        const glyphs = glyphsAt(document, position, (await index.glyphsOf(document))?.glyphs ?? []);
        if (glyphs.length === 0) return undefined;
        const { describeGlyphs } = await import('./glyph-hover');
        return new vscode.Hover(describeGlyphs(glyphs, document.uri));
      },
    }),
  );
}

/** The array at a position, or else those that the word there names. */
export function glyphsAt(
  document: vscode.TextDocument,
  position: vscode.Position,
  glyphs: readonly FoundGlyph[],
): FoundGlyph[] {
  const offset = document.offsetAt(position);
  const inside = glyphs.find(({ array }) => array.start <= offset && offset <= array.end);
  if (inside) return [inside];
  const wordRange = document.getWordRangeAtPosition(position);
  const word = wordRange && document.getText(wordRange);
  const named = glyphs.filter(({ array }) => word !== undefined && array.holder?.name === word);
  const declaredHere = named.filter(
    ({ array: { holder } }) => holder && holder.start <= offset && offset <= holder.end,
  );
  return declaredHere.length > 0 ? declaredHere : named;
}

function lensesOf(document: vscode.TextDocument, glyphs: readonly FoundGlyph[]): vscode.CodeLens[] {
  const lines = glyphs.map(({ anchor }) => document.positionAt(anchor).line);
  return glyphs.map(({ anchor, key }, at) => {
    const position = document.positionAt(anchor);
    const first = lines.indexOf(position.line);
    const shared = first !== at || lines[at + 1] === position.line;
    return new vscode.CodeLens(new vscode.Range(position, position), {
      title: shared ? `Edit glyph ${at - first + 1}` : 'Edit glyph',
      command: 'lcdStudio.editGlyph',
      arguments: [document.uri, key],
    });
  });
}
