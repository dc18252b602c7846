import { addressOfIndex, FULL_ROW, isGlyphCode, slotOfCode } from './controller/memory';
import { type ControllerState, fontOf, isUncertain, slotRows } from './controller/state';
import type { DeviceState } from './device';
import { type CellPosition, codeAt, cursorCell, indexAt, type Segment } from './modules/glass';
import type { Rom } from './roms/rom';
import type { Setup } from './setup';
import type { Nanoseconds } from './time';

export const SLOT_SYMBOLS: readonly string[] = ['⓪', '①', '②', '③', '④', '⑤', '⑥', '⑦'];

export interface Cell {
  /** The DD RAM code behind the cell, display on or off; null if the cell is not scanned. */
  readonly code: number | null;
  readonly address: number | null;
  readonly controller: number;
  /** What a reader sees there. */
  readonly text: string;
  /** Lit dots from the top row down, bit 4 leftmost. The cursor is drawn, the blink is not. */
  readonly dots: readonly number[];
  readonly cursor: boolean;
  readonly blinks: boolean;
  /** Shows the dark block of a controller that has had no Function Set. */
  readonly dark: boolean;
  /** What it shows depends on an input or a guess. */
  readonly uncertain: boolean;
}

/** What the glass shows at one moment. Plain data: every picture is made from it. */
export interface Frame {
  readonly cells: readonly (readonly Cell[])[];
  /** Rows of dots in every cell: 8, or 11 with the tall font. */
  readonly dotRows: number;
  readonly backlight: boolean;
  readonly blinkPhase: Nanoseconds;
}

export function frameOf(setup: Setup, { states, backlight }: DeviceState): Frame {
  const { glass } = setup.module;
  const dotRows = Math.max(...states.map((state) => fontOf(state).rows));
  const cells = Array.from({ length: glass.rows }, (): Cell[] => []);
  states.forEach((state, controller) => {
    const cursor = cursorCell(glass, controller, state);
    for (const segment of glass.segments) {
      if (segment.controller !== controller) continue;
      cells[segment.row]?.push(...cellsOf(segment, state, { cursor, dotRows, rom: setup.rom }));
    }
  });
  return { cells, dotRows, backlight, blinkPhase: setup.timing.blink };
}

export function textOfCode(code: number, state: ControllerState, rom: Rom): string {
  if (!isGlyphCode(code)) return rom.characterAt(code);
  return SLOT_SYMBOLS[slotOfCode(code, fontOf(state))] ?? '';
}

/** For people: A00's sound mark serves as its degree sign, but most fonts hardly show it. */
export function legible(text: string): string {
  return text.replaceAll('ﾟ', '°');
}

export function textRows(frame: Frame): string[] {
  return frame.cells.map((row) => row.map((cell) => cell.text).join(''));
}

/** A row of five dots as people draw it: `..#..`. */
export function rowArt(row: number): string {
  return (row & FULL_ROW).toString(2).padStart(5, '0').replaceAll('0', '.').replaceAll('1', '#');
}

export function parseRowArt(art: string): number {
  return parseInt(art.replaceAll('#', '1').replaceAll('.', '0'), 2);
}

/** A string for each row of dots on the glass, five characters a cell. */
export function dotArt(frame: Frame): string[] {
  return frame.cells.flatMap((row) =>
    Array.from({ length: frame.dotRows }, (_, y) =>
      row.map((cell) => rowArt(cell.dots[y] ?? 0)).join(''),
    ),
  );
}

function cellsOf(
  segment: Segment,
  state: ControllerState,
  { cursor, dotRows, rom }: { cursor: CellPosition | undefined; dotRows: number; rom: Rom },
): Cell[] {
  const font = fontOf(state);
  return Array.from({ length: segment.length }, (_, along) => {
    const index = indexAt(segment, along, state);
    const code = codeAt(segment, along, state);
    const shown = code !== null && state.displayOn;
    const underCounter =
      shown && cursor?.row === segment.row && cursor.column === segment.column + along;
    const dots = new Array<number>(dotRows).fill(0);
    if (shown) {
      const pattern = isGlyphCode(code)
        ? slotRows(state, slotOfCode(code, font))
        : rom.dotsAt(code);
      for (let y = 0; y < font.rows; y++) dots[y] = (pattern[y] ?? 0) & FULL_ROW;
      if (underCounter && state.cursorOn) dots[font.rows - 1] = FULL_ROW;
    }
    return {
      code,
      address: index === null ? null : addressOfIndex(index, state.twoLines),
      controller: segment.controller,
      text: shown ? textOfCode(code, state, rom) : ' ',
      dots,
      cursor: underCounter && state.cursorOn,
      blinks: underCounter && state.blinkOn,
      dark: code !== null && !state.functionSet,
      uncertain: shown && index !== null && isUncertain(state, index),
    };
  });
}
