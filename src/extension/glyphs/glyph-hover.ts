import type * as vscode from 'vscode';
import { hexDigits } from '../../core/format';
import type { FoundGlyph } from '../../glyphs/find/glyph-file';
import { dots, text } from '../../script/service/doc';
import { markdownOf } from '../language/markdown';
import { defaultModule } from '../module-settings';

/** More would pass the length at which VS Code cuts a hover short. */
const MOST_IN_HOVER = 40;

export function describeGlyphs(
  glyphs: readonly FoundGlyph[],
  uri: vscode.Uri,
): vscode.MarkdownString {
  const [only] = glyphs.length === 1 ? glyphs : [];
  const caption = only
    ? `${only.name}: ${only.rows.map(hexDigits).join(' ')}`
    : `${glyphs.length} glyphs`;
  const doc = [dots(...glyphs.slice(0, MOST_IN_HOVER).map(({ rows }) => rows)), text(caption)];
  return markdownOf(
    only?.readOnly ? [...doc, text(only.readOnly)] : doc,
    defaultModule(uri).setup.look,
  );
}
