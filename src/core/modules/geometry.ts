import { DOT_COLUMNS, NORMAL_FONT } from '../controller/memory';
import type { Glass } from './glass';

/** In millimetres. */
export interface Size {
  readonly width: number;
  readonly height: number;
  /** Absent if a datasheet gives the figure for this very module. */
  readonly basis?: 'derived' | 'borrowed';
}

export interface Geometry {
  readonly board: Size;
  /** The window in the bezel. */
  readonly view: Size;
  readonly dot: Size;
  readonly dotPitch: Size;
  readonly cellPitch: Size;
}

export function size(width: number, height: number): Size {
  return { width, height };
}

export function derived(width: number, height: number): Size {
  // Down to a hundredth, so that what was worked out to fit still fits.
  const trim = (millimetres: number): number => Math.floor(millimetres * 100 + 1e-6) / 100;
  return { width: trim(width), height: trim(height), basis: 'derived' };
}

export function borrowed(geometry: Geometry): Geometry {
  const mark = (figure: Size): Size => ({ ...figure, basis: 'borrowed' });
  const { board, view, dot, dotPitch, cellPitch } = geometry;
  return {
    board: mark(board),
    view: mark(view),
    dot: mark(dot),
    dotPitch: mark(dotPitch),
    cellPitch: mark(cellPitch),
  };
}

/** One character, its cursor row included. */
export function cellSize({ dot, dotPitch }: Pick<Geometry, 'dot' | 'dotPitch'>): Size {
  return size(
    dotPitch.width * (DOT_COLUMNS - 1) + dot.width,
    dotPitch.height * (NORMAL_FONT.rows - 1) + dot.height,
  );
}

/** The same dots and margins around another number of cells. One row keeps the board of two. */
export function resized(geometry: Geometry, from: Glass, to: Glass): Geometry {
  const wider = (to.columns - from.columns) * geometry.cellPitch.width;
  const taller = (Math.max(to.rows, 2) - from.rows) * geometry.cellPitch.height;
  const grow = ({ width, height }: Size): Size => derived(width + wider, height + taller);
  return { ...borrowed(geometry), board: grow(geometry.board), view: grow(geometry.view) };
}
