/** Cells as string literals that send just those codes. */

import { isGlyphCode } from '../core/controller/memory';
import type { Rom } from '../core/roms/rom';
import { escapeOf } from '../firmware/strings/spell';
import type { Cell } from './steps';

export interface Literal {
  readonly source: string;
  /** How it reads on the glass, if escapes hide that. */
  readonly reading: string | undefined;
}

/** Libraries and readers take 10 and 13 for line ends. Codes 2 and 5 show the same glyphs. */
const LINE_ENDS = [10, 13];

/** In C, glyph codes must be sent apart, since one of them is NUL: see `splitAtGlyphs`. */
export function literalOf(
  cells: readonly Cell[],
  rom: Rom,
  language: 'cpp' | 'python' | 'typescript',
): Literal {
  const isPlain = ({ code }: Cell): boolean =>
    code < 0x7f && code >= 0x20 && rom.characterAt(code) === String.fromCharCode(code);
  const spell = (cell: Cell): string =>
    isPlain(cell)
      ? String.fromCharCode(cell.code).replace(/["\\]/, '\\$&')
      : escapeOf(LINE_ENDS.includes(cell.code) ? cell.code & 7 : cell.code, language);
  const spelled = cells.map(spell).join('');
  const withoutTrigraphs = spelled.replace(/\?\?(?=[=/'()!<>-])/g, '?\\?');
  return {
    source: `"${language === 'cpp' ? withoutTrigraphs : spelled}"`,
    reading: cells.every(isPlain)
      ? undefined
      : `"${cells.map((cell) => read(cell, rom)).join('')}"`,
  };
}

/** Runs of text, and each glyph code alone. */
export function splitAtGlyphs(cells: readonly Cell[]): (Cell[] | Cell)[] {
  const parts: (Cell[] | Cell)[] = [];
  for (const cell of cells) {
    const latest = parts.at(-1);
    if (isGlyphCode(cell.code)) parts.push(cell);
    else if (Array.isArray(latest)) latest.push(cell);
    else parts.push([cell]);
  }
  return parts;
}

function read({ code, glyph, typed }: Cell, rom: Rom): string {
  return isGlyphCode(code) ? `{${glyph ?? code}}` : (typed ?? rom.characterAt(code));
}
