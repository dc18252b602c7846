import { FULL_ROW, NORMAL_FONT, TALL_FONT } from '../core/controller/memory';

/** Dots from the top row down, bit 4 leftmost: 8 rows, or 11 for the tall font. */
export type Rows = readonly number[];

export interface Glyph {
  readonly name: string;
  readonly rows: Rows;
}

export function heightFor(rowCount: number): number {
  return rowCount > NORMAL_FONT.rows ? TALL_FONT.rows : NORMAL_FONT.rows;
}

/** Cuts or pads to a height, and drops the three upper bits, which the glass does not show. */
export function toRows(
  bytes: readonly (number | undefined)[],
  height = heightFor(bytes.length),
): Rows {
  return Array.from({ length: height }, (_, row) => (bytes[row] ?? 0) & FULL_ROW);
}

export function sameRows(a: Rows, b: Rows): boolean {
  return a.length === b.length && a.every((row, index) => row === b[index]);
}
