/** What libraries in every language have copied from Arduino's LiquidCrystal. */

import { SECOND_LINE_ADDRESS } from '../../core/controller/memory';
import type { CellPosition } from '../../core/modules/glass';
import type { Size } from '../display/choose-setup';

export const USUAL_SIZE: Size = { columns: 16, rows: 2 };
export const ROW_OFFSETS_20: readonly number[] = rowOffsetsFor(20);

export function rowOffsetsFor(columns: number): number[] {
  return [0, SECOND_LINE_ADDRESS, columns, SECOND_LINE_ADDRESS + columns];
}

/** Several libraries test `row > rows` where they mean `>=`, so one row too many gets through. */
export function looselyClamped({ column, row }: CellPosition, rows: number): CellPosition {
  return { column, row: row > rows ? Math.max(0, rows - 1) : row };
}

/** Each keeps its own copy of an instruction's bits, and changes one at a time. */
export function withBit(bits: number, bit: number, on: boolean): number {
  return on ? bits | bit : bits & ~bit;
}
