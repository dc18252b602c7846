/** A drawing across one or more cells, and what can be done to it. */

import { DOT_COLUMNS } from '../core/controller/memory';
import type { Rows } from './glyph';

/** Rows of dots, all of one width. */
export type Bitmap = readonly (readonly boolean[])[];

/** Cells across and down, and the rows of dots in each. */
export interface Tiling {
  readonly columns: number;
  readonly rows: number;
  readonly height: number;
}

export function bitmapOf(
  { columns, rows, height }: Tiling,
  dot: (x: number, y: number) => boolean,
): Bitmap {
  return Array.from({ length: rows * height }, (_, y) =>
    Array.from({ length: columns * DOT_COLUMNS }, (_, x) => dot(x, y)),
  );
}

/** `cells` are in reading order. */
export function joinCells(cells: readonly Rows[], tiling: Tiling): Bitmap {
  const { columns, height } = tiling;
  return bitmapOf(tiling, (x, y) => {
    const cell = cells[Math.floor(y / height) * columns + Math.floor(x / DOT_COLUMNS)];
    return ((cell?.[y % height] ?? 0) & (0x10 >> (x % DOT_COLUMNS))) !== 0;
  });
}

export function splitCells(bitmap: Bitmap, { columns, rows, height }: Tiling): Rows[] {
  return Array.from({ length: columns * rows }, (_, cell) => {
    const [left, top] = [(cell % columns) * DOT_COLUMNS, Math.floor(cell / columns) * height];
    return Array.from({ length: height }, (_, y) => {
      let row = 0;
      for (let x = 0; x < DOT_COLUMNS; x++)
        row = (row << 1) | Number(bitmap[top + y]?.[left + x] ?? false);
      return row;
    });
  });
}

export function withDot(bitmap: Bitmap, x: number, y: number, lit: boolean): Bitmap {
  return bitmap.map((row, at) => (at === y ? row.with(x, lit) : row));
}

function rotated<Item>(items: readonly Item[], by: 1 | -1): Item[] {
  return [...items.slice(by), ...items.slice(0, by)];
}

/** What a shift pushes off one edge comes back at the other, so no dot is lost. */
export const TRANSFORMS = {
  left: (bitmap) => bitmap.map((row) => rotated(row, 1)),
  right: (bitmap) => bitmap.map((row) => rotated(row, -1)),
  up: (bitmap) => rotated(bitmap, 1),
  down: (bitmap) => rotated(bitmap, -1),
  mirror: (bitmap) => bitmap.map((row) => row.toReversed()),
  // An empty cursor row stays at the bottom, or the drawing would sink below the text beside it.
  flip: (bitmap) =>
    bitmap.at(-1)?.includes(true) ? bitmap.toReversed() : rotated(bitmap.toReversed(), 1),
  invert: (bitmap) => bitmap.map((row) => row.map((lit) => !lit)),
  clear: (bitmap) => bitmap.map((row) => row.map(() => false)),
} as const satisfies Record<string, (bitmap: Bitmap) => Bitmap>;

export type Transform = keyof typeof TRANSFORMS;
