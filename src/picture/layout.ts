/** Where the parts of a module fall in a picture, in pixels. */

import { DOT_COLUMNS, NORMAL_FONT } from '../core/controller/memory';
import type { Size } from '../core/modules/geometry';
import type { Face } from './face';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Layout {
  /** Pixels to a millimetre. */
  readonly scale: number;
  /** The board fills the picture. */
  readonly board: Box;
  readonly bezel: Box;
  readonly view: Box;
  /** The first dot of the first cell. */
  readonly firstDot: Box;
  readonly dotPitch: Size;
  readonly cellPitch: Size;
  /** Rows of dots that a cell of this glass has. */
  readonly cellRows: number;
}

/** No sheet gives the bezel. It is this much wider than the window, where the board has room. */
const BEZEL_MM = { side: 3.4, top: 5 };
const BOARD_EDGE_MM = { side: 2, top: 2.4 };

/**
 * Lays the module out with `pitch` pixels from one dot to the next. Pitches are rounded to whole
 * pixels, so that every dot starts on a pixel and all look alike.
 */
export function layoutAt(face: Face, dotRows: number, pitch: number): Layout {
  const { board, view, dot, dotPitch, cellPitch } = face.geometry;
  const scale = pitch / dotPitch.width;
  const pixels = (millimetres: number): number => Math.max(1, Math.round(millimetres * scale));
  const boardBox = { x: 0, y: 0, width: pixels(board.width), height: pixels(board.height) };
  const centred = (width: number, height: number): Box => ({
    x: Math.round((boardBox.width - width) / 2),
    y: Math.round((boardBox.height - height) / 2),
    width,
    height,
  });

  const cellRows = cellRowsOf(face.rows, dotRows);
  const step = { width: pitch, height: pixels(dotPitch.height) };
  const cell = { width: DOT_COLUMNS * step.width, height: cellRows * step.height };
  const cellStep = {
    width: cell.width + pixels(cellPitch.width - DOT_COLUMNS * dotPitch.width),
    height: cell.height + pixels(cellPitch.height - NORMAL_FONT.rows * dotPitch.height),
  };
  const grid = centred(
    (face.columns - 1) * cellStep.width + cell.width,
    (face.rows - 1) * cellStep.height + cell.height,
  );

  // Rounding can grow the grid, and the window must still hold it.
  const viewBox = centred(
    Math.max(pixels(view.width), grid.width + 2 * pitch),
    Math.max(pixels(view.height), grid.height + 2 * pitch),
  );
  const rim = (most: number, room: number, edge: number): number =>
    2 * pixels(Math.min(most, Math.max(1, room / scale / 2 - edge)));
  return {
    scale,
    board: boardBox,
    bezel: centred(
      viewBox.width + rim(BEZEL_MM.side, boardBox.width - viewBox.width, BOARD_EDGE_MM.side),
      viewBox.height + rim(BEZEL_MM.top, boardBox.height - viewBox.height, BOARD_EDGE_MM.top),
    ),
    view: viewBox,
    firstDot: {
      x: grid.x,
      y: grid.y,
      width: (step.width * dot.width) / dotPitch.width,
      height: (step.height * dot.height) / dotPitch.height,
    },
    dotPitch: step,
    cellPitch: cellStep,
    cellRows,
  };
}

/**
 * The largest whole dot pitch at which the board fits in this many pixels. Where that leaves one
 * pixel to a dot, the ends of the board are given up if that lets the window have two.
 */
export function pitchToFit(face: Face, width: number, height: number): number {
  const { board, view, dotPitch } = face.geometry;
  const fitting = (millimetres: number): number =>
    Math.floor(Math.min(width / millimetres, height / board.height) * dotPitch.width);
  return Math.max(1, fitting(board.width), Math.min(2, fitting(view.width + BEZEL_MM.side)));
}

/** Glass with several rows has no taller cells: there the tall font spills into the row below. */
export function cellRowsOf(rows: number, dotRows: number): number {
  return rows === 1 ? dotRows : NORMAL_FONT.rows;
}

/** The cell's column and row under a point, which may lie past the glass. */
export function cellAt({ firstDot, cellPitch, dotPitch }: Layout, { x, y }: Point): Point {
  return {
    x: Math.floor((x - firstDot.x + dotPitch.width / 2) / cellPitch.width),
    y: Math.floor((y - firstDot.y + dotPitch.height / 2) / cellPitch.height),
  };
}

/** The top left of a cell's dot. */
export function dotAt(layout: Layout, cell: Point, dot: Point): Point {
  const { firstDot, cellPitch, dotPitch } = layout;
  return {
    x: firstDot.x + cell.x * cellPitch.width + dot.x * dotPitch.width,
    y: firstDot.y + cell.y * cellPitch.height + dot.y * dotPitch.height,
  };
}
