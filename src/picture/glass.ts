/** The window and its dots. */

import { DOT_COLUMNS, FULL_ROW } from '../core/controller/memory';
import type { Cell, Frame } from '../core/frame';
import type { Colour, Look } from '../core/modules/looks';
import { cellRowsOf, dotAt, type Layout, type Point } from './layout';
import { box, type Dots, inset, mix, type Shape } from './shapes';

/** How much of the ink a dot shows that is off, and one in a dark block. */
export const UNLIT = { positive: 0.08, negative: 0.075 } as const;
const DARK_BLOCK = 0.68;
const SHADE_STEPS = 4;
/** Dots are painted in groups of one shade. */
const LEVEL_STEPS = 32;

export interface Tints {
  readonly background: Colour;
  readonly ink: Colour;
}

export function tintsOf(look: Look, backlight: boolean): Tints {
  if (backlight || !look.backlit) return look;
  if (look.polarity === 'positive') {
    return { background: mix(look.background, '#39423a', 0.62), ink: look.ink };
  }
  const background = mix(look.background, '#000000', 0.72);
  return { background, ink: mix(background, look.ink, 0.12) };
}

/** The empty window, a little darker under the bezel's edge. */
export function windowShapes({ view, scale }: Layout, { background }: Tints): Shape[] {
  return Array.from({ length: SHADE_STEPS + 1 }, (_, step) => {
    const shade = 0.22 * (1 - step / SHADE_STEPS) ** 2;
    return box(inset(view, step * 0.22 * scale), mix(background, '#000000', shade), 0.6 * scale);
  });
}

/**
 * How far each dot is driven, from 0 to 1: cell by cell in reading order, and row by row within a
 * cell. `blinkPhase` is true while a blinking cell shows its block.
 */
export function dotLevels({ cells, dotRows }: Frame, blinkPhase: boolean): Float32Array {
  const cellRows = cellRowsOf(cells.length, dotRows);
  const levels = new Float32Array(cells.length * (cells[0]?.length ?? 0) * cellRows * DOT_COLUMNS);
  let dot = 0;
  cells.forEach((row, rowIndex) => {
    row.forEach((cell, column) => {
      const above = cells[rowIndex - 1]?.[column];
      for (let y = 0; y < cellRows; y++) {
        const lit = litRow(cell, y, blinkPhase) | litRow(above, y + cellRows, blinkPhase);
        for (let x = 0; x < DOT_COLUMNS; x++)
          levels[dot++] = lit & (0x10 >> x) ? 1 : cell.dark ? DARK_BLOCK : 0;
      }
    });
  });
  return levels;
}

/** The faint grid of every dot. */
export function unlitDots(frame: Frame, layout: Layout, look: Look): Shape[] {
  return dotShapes(dotLevels(frame, false).fill(1), frame, layout, look).map((dots) => ({
    ...dots,
    opacity: UNLIT[look.polarity],
  }));
}

/** The dots that are driven at all, to go over the faint grid. */
export function dotShapes(levels: Float32Array, frame: Frame, layout: Layout, look: Look): Shape[] {
  const columns = frame.cells[0]?.length ?? 0;
  const dotsInCell = layout.cellRows * DOT_COLUMNS;
  const groups = Array.from({ length: LEVEL_STEPS }, (): Point[] => []);
  levels.forEach((level, index) => {
    const step = Math.round(level * LEVEL_STEPS);
    if (step === 0) return;
    const cell = Math.floor(index / dotsInCell);
    const dot = index % dotsInCell;
    groups[step - 1]?.push(
      dotAt(
        layout,
        { x: cell % columns, y: Math.floor(cell / columns) },
        { x: dot % DOT_COLUMNS, y: Math.floor(dot / DOT_COLUMNS) },
      ),
    );
  });
  const { width, height } = layout.firstDot;
  const fill = tintsOf(look, frame.backlight).ink;
  return groups
    .map((at, group): Dots => ({
      kind: 'dots',
      width,
      height,
      at,
      fill,
      opacity: (group + 1) / LEVEL_STEPS,
    }))
    .filter(({ at }) => at.length > 0);
}

function litRow(cell: Cell | undefined, y: number, blinkPhase: boolean): number {
  const row = cell?.dots[y];
  return row === undefined ? 0 : blinkPhase && cell?.blinks ? FULL_ROW : row;
}
