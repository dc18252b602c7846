import { hex } from '../../src/core/format';
import type { Rom } from '../../src/core/roms/rom';
import { toRows } from '../../src/glyphs/glyph';
import type { GalleryItem } from './glyph-gallery';

export interface RomItem extends GalleryItem {
  readonly code: number;
}

/** The 240 codes that are not CG RAM. */
export function romItems(rom: Rom, height: number): RomItem[] {
  return Array.from({ length: 240 }, (_, index) => {
    const code = index + 16;
    return {
      code,
      label: `${hex(code)} ${rom.characterAt(code)}`.trim(),
      rows: toRows(rom.dotsAt(code), height),
    };
  });
}
