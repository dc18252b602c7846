import { parseRowArt } from '../core/frame';
import type { Glyph } from './glyph';
import { DRAWINGS } from './library-drawings';

export interface LibraryGlyph extends Glyph {
  readonly category: string;
  readonly keywords: string;
  /** The character that it can stand in for. */
  readonly character: string | undefined;
}

export function libraryGlyphs(): LibraryGlyph[] {
  return Object.entries(DRAWINGS).flatMap(([category, drawings]) =>
    drawings.map(([name, keywords, art, character]) => ({
      name,
      category,
      keywords,
      character,
      rows: art.split(' ').map(parseRowArt),
    })),
  );
}

/** Every word of the query must be in a glyph's name, category or keywords, or be its character. */
export function searchLibrary(query: string): LibraryGlyph[] {
  const words = query.normalize('NFC').toLowerCase().split(/\s+/);
  return libraryGlyphs().filter(({ name, category, keywords, character = '' }) => {
    const text = `${name} ${category} ${keywords} ${character}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
