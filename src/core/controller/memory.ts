/**
 * Where things are in the controller's two memories.
 *
 * DD RAM (display data) is 80 bytes: one line at addresses 00-4F, or two lines of 40 at 00-27 and
 * 40-67. An *index* is a place in those 80 bytes. CG RAM (character generator) is 64 bytes of
 * glyph rows, which the character codes 0-15 show.
 */

export const DDRAM_SIZE = 80;
export const CGRAM_SIZE = 64;
export const SECOND_LINE_ADDRESS = 0x40;
export const SPACE = 0x20;
/** The addresses 28-3F, which lie between the two lines. */
const LINE_GAP = SECOND_LINE_ADDRESS - DDRAM_SIZE / 2;

export function lineLength(twoLines: boolean): number {
  return twoLines ? DDRAM_SIZE / 2 : DDRAM_SIZE;
}

/** An address in a gap runs on into what follows it: on two lines, 28 acts as 40 and 68 as 00. */
export function indexOfAddress(address: number, twoLines: boolean): number {
  const unfolded = twoLines && address >= SECOND_LINE_ADDRESS ? address - LINE_GAP : address;
  return unfolded < DDRAM_SIZE ? unfolded : unfolded - DDRAM_SIZE;
}

export function addressOfIndex(index: number, twoLines: boolean): number {
  return twoLines && index >= DDRAM_SIZE / 2 ? index + LINE_GAP : index;
}

/** The real address that any 7-bit address acts as. */
export function foldAddress(address: number, twoLines: boolean): number {
  return addressOfIndex(indexOfAddress(address, twoLines), twoLines);
}

export interface Font {
  /** Dot rows of a cell; the last is the cursor's. */
  readonly rows: 8 | 11;
  /** How many glyphs CG RAM holds, and the bytes that each takes. */
  readonly slots: number;
  readonly slotSize: number;
}

export const DOT_COLUMNS = 5;
/** A row with every dot lit. Bit 4 is the leftmost dot. */
export const FULL_ROW = 0x1f;
export const NORMAL_FONT: Font = { rows: 8, slots: 8, slotSize: 8 };
export const TALL_FONT: Font = { rows: 11, slots: 4, slotSize: 16 };

export function isGlyphCode(code: number): boolean {
  return code < 16;
}

export function slotOfCode(code: number, font: Font): number {
  return Math.floor(((code & 7) * 8) / font.slotSize);
}

export function codeOfSlot(slot: number, font: Font): number {
  return (slot * font.slotSize) / 8;
}
