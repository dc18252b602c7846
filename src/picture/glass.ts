/** The window and its dots. */

import { DOT_COLUMNS, FULL_ROW } from '../core/controller/memory';
import type { Cell, Frame } from '../core/frame';
import type { Colour, Look } from '../core/modules/looks';
import { dotAt, type Layout, type Point } from './layout';
import { box, inset, mix, type Shape } from './shapes';

/** How much of the ink a dot shows that is off, and one in a dark block. */
export const UNLIT = { positive: 0.08, negative: 0.075 } as const;
const DARK_BLOCK = 0.7;
const SHADE_STEPS = 4;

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

/** `blinkPhase` is true while a blinking cell shows its block. */
export function dotShapes(frame: Frame, layout: Layout, look: Look, blinkPhase: boolean): Shape[] {
  const levels = new Map<number, Point[]>();
  frame.cells.forEach((cells, row) => {
    cells.forEach((cell, column) => {
      const above = frame.cells[row - 1]?.[column];
      const off = cell.dark ? DARK_BLOCK : UNLIT[look.polarity];
      for (let y = 0; y < layout.cellRows; y++) {
        const lit = litRow(cell, y, blinkPhase) | litRow(above, y + layout.cellRows, blinkPhase);
        for (let x = 0; x < DOT_COLUMNS; x++) {
          const level = lit & (0x10 >> x) ? 1 : off;
          let points = levels.get(level);
          if (!points) levels.set(level, (points = []));
          points.push(dotAt(layout, { x: column, y: row }, { x, y }));
        }
      }
    });
  });
  const { width, height } = layout.firstDot;
  const fill = tintsOf(look, frame.backlight).ink;
  return Array.from(levels, ([opacity, at]) => ({
    kind: 'dots',
    width,
    height,
    at,
    fill,
    opacity,
  }));
}

function litRow(cell: Cell | undefined, y: number, blinkPhase: boolean): number {
  const row = cell?.dots[y];
  return row === undefined ? 0 : blinkPhase && cell?.blinks ? FULL_ROW : row;
}
