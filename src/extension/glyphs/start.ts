import type * as vscode from 'vscode';
import type { Parsers } from '../../firmware/syntax/parsers';
import { GlyphIndex } from './glyph-index';
import { Gutter } from './gutter';
import { registerGlyphProviders } from './providers';

export function startGlyphs(
  subscriptions: vscode.ExtensionContext['subscriptions'],
  parsers: Parsers,
): GlyphIndex {
  const index = new GlyphIndex(parsers);
  subscriptions.push(index, new Gutter(index), registerGlyphProviders(index));
  return index;
}
