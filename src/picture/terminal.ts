import { eastAsianWidth } from 'get-east-asian-width';
import { DOT_COLUMNS } from '../core/controller/memory';
import { type Cell, type Frame, legible, SLOT_SYMBOLS } from '../core/frame';
import type { Look } from '../core/modules/looks';
import { tintsOf } from './glass';
import { channels } from './shapes';

const HALF_BLOCKS = [' ', '▄', '▀', '█'];
const DARK_BLOCK = '▓';

/** The glass as text in a box, then the dots of each glyph on it. Plain unless `look` is given. */
export function toTerminalText(frame: Frame, look?: Look): string {
  // One wide character would push its row out of line, so then every cell gets two columns.
  const cellWidth = Math.max(...frame.cells.flat().map((cell) => displayWidth(cell.text)));
  const rule = '─'.repeat(cellWidth * (frame.cells[0]?.length ?? 0));
  const rows = frame.cells.map((cells) => {
    const text = cells.map((cell) => cellText(cell, cellWidth, look !== undefined)).join('');
    return `│${look ? coloured(text, look, frame.backlight) : text}│`;
  });
  return [`┌${rule}┐`, ...rows, `└${rule}┘`, ...glyphLegend(frame), ''].join('\n');
}

function cellText(cell: Cell, width: number, styled: boolean): string {
  if (cell.dark && cell.text === ' ') return DARK_BLOCK.repeat(width);
  const text = legible(cell.text) + ' '.repeat(width - displayWidth(cell.text));
  if (!styled) return text;
  const underlined = cell.cursor ? `\x1b[4m${text}\x1b[24m` : text;
  return cell.blinks ? `\x1b[7m${underlined}\x1b[27m` : underlined;
}

function coloured(text: string, look: Look, backlight: boolean): string {
  const { ink, background } = tintsOf(look, backlight);
  return `\x1b[38;2;${channels(ink).join(';')};48;2;${channels(background).join(';')}m${text}\x1b[0m`;
}

function displayWidth(text: string): number {
  if (text.length === 1) return eastAsianWidth(text.charCodeAt(0));
  let width = 0;
  for (const character of text.replace(/\p{M}/gu, '')) {
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

/** Two rows of dots to a line, side by side under their symbols. */
function glyphLegend(frame: Frame): string[] {
  const cells = frame.cells.flat();
  const glyphs = SLOT_SYMBOLS.flatMap((symbol) => {
    const showing = cells.filter((cell) => cell.text === symbol);
    return showing.find((cell) => !cell.cursor) ?? showing[0] ?? [];
  });
  if (glyphs.length === 0) return [];
  return Array.from({ length: Math.ceil(frame.dotRows / 2) }, (_, line) =>
    glyphs
      .map(({ text, dots }) => ` ${line === 0 ? text : ' '} ${halfBlocks(dots, 2 * line)}`)
      .join(' ')
      .trimEnd(),
  );
}

function halfBlocks(dots: readonly number[], y: number): string {
  return Array.from({ length: DOT_COLUMNS }, (_, x) => {
    const lit = (row: number): number => ((dots[row] ?? 0) >> (DOT_COLUMNS - 1 - x)) & 1;
    return HALF_BLOCKS[2 * lit(y) + lit(y + 1)];
  }).join('');
}
