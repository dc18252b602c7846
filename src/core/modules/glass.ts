/** How the cells of the glass are wired to the controllers' lines of DD RAM. */

import { foldAddress, indexOfAddress, lineLength, SECOND_LINE_ADDRESS } from '../controller/memory';
import type { ControllerState } from '../controller/state';

export interface CellPosition {
  readonly column: number;
  readonly row: number;
}

/** A cell, or a place out of sight past the end of its row. */
export interface Place extends CellPosition {
  readonly visible: boolean;
}

/** Cells side by side on the glass that are also side by side in a line of DD RAM. */
export interface Segment extends CellPosition {
  readonly length: number;
  readonly controller: number;
  readonly line: 0 | 1;
  /** How far along that line its first cell is. */
  readonly offset: number;
}

export interface Glass {
  readonly columns: number;
  readonly rows: number;
  readonly controllers: 1 | 2;
  /** The lines that each controller must scan to reach every cell. */
  readonly lines: 1 | 2;
  /** In reading order. */
  readonly segments: readonly Segment[];
}

/** The usual wiring. A 16x1 is really an 8x2 unless it is `linear`. */
export function createGlass(columns: number, rows: number, wiring?: 'linear'): Glass {
  if (columns === 16 && rows === 1 && wiring !== 'linear') {
    const half = { row: 0, length: 8, controller: 0, offset: 0 };
    const segments: Segment[] = [
      { ...half, column: 0, line: 0 },
      { ...half, column: 8, line: 1 },
    ];
    return { columns, rows, controllers: 1, lines: 2, segments };
  }
  // The third and fourth rows continue the first two lines, or get a controller of their own.
  const controllers = columns * rows > 80 ? 2 : 1;
  const segments = Array.from({ length: rows }, (_, row): Segment => {
    const lower = row >= 2;
    return {
      row,
      column: 0,
      length: columns,
      controller: lower ? controllers - 1 : 0,
      line: row % 2 === 0 ? 0 : 1,
      offset: lower && controllers === 1 ? columns : 0,
    };
  });
  return { columns, rows, controllers, lines: rows === 1 ? 1 : 2, segments };
}

/** Whether one row is made of both lines, as on a 16x1 wired as 8x2. */
export function hasSeam(glass: Glass): boolean {
  return glass.segments.length > glass.rows;
}

export function startAddress({ line, offset }: Segment): number {
  return line * SECOND_LINE_ADDRESS + offset;
}

/** The segment that holds a cell, or the row's last for a column past the glass. */
export function segmentAt(glass: Glass, { column, row }: CellPosition): Segment | undefined {
  return glass.segments.findLast((segment) => segment.row === row && segment.column <= column);
}

/** The last column, on the glass or past it, that is still inside the segment's line. */
export function lastColumn(glass: Glass, segment: Segment): number {
  return segment.column + lineLength(glass.lines === 2) - segment.offset - 1;
}

/** The DD RAM index that a segment shows `along` cells from its start; null if not scanned. */
export function indexAt(segment: Segment, along: number, state: ControllerState): number | null {
  if (segment.line === 1 && !state.twoLines) return null;
  const length = lineLength(state.twoLines);
  return segment.line * length + ((segment.offset + along + state.shift) % length);
}

export function codeAt(segment: Segment, along: number, state: ControllerState): number | null {
  const index = indexAt(segment, along, state);
  return index === null ? null : (state.ddram[index] ?? null);
}

/**
 * Where a DD RAM index lies with the display shifted so. Past the end of a segment the column
 * runs on out of sight; the result is undefined if the index's line is not on the glass at all.
 */
export function locate(
  glass: Glass,
  controller: number,
  index: number,
  { twoLines, shift }: Pick<ControllerState, 'twoLines' | 'shift'>,
): Place | undefined {
  const length = lineLength(twoLines);
  const line = index < length ? 0 : 1;
  const position = shift === 0 ? index - line * length : (index + 2 * length - shift) % length;
  let owner: Segment | undefined;
  for (const segment of glass.segments) {
    if (segment.controller === controller && segment.line === line && segment.offset <= position) {
      owner = segment;
    }
  }
  if (!owner) return undefined;
  const along = position - owner.offset;
  return { column: owner.column + along, row: owner.row, visible: along < owner.length };
}

/** The cell with the counter's address, even while the counter points into CG RAM. */
export function cursorCell(
  glass: Glass,
  controller: number,
  state: ControllerState,
): CellPosition | undefined {
  const { address, twoLines } = state;
  if (foldAddress(address, twoLines) !== address) return undefined;
  const place = locate(glass, controller, indexOfAddress(address, twoLines), state);
  return place?.visible ? { column: place.column, row: place.row } : undefined;
}
