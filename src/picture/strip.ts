import { DOT_COLUMNS } from '../core/controller/memory';
import type { Look } from '../core/modules/looks';
import { UNLIT } from './glass';
import type { Point } from './layout';
import type { Picture } from './picture';
import { box } from './shapes';

export interface StripOptions {
  /** Pixels from one dot to the next. */
  readonly pitch: number;
  /** Pixels of glass around the cells; one pitch if absent. */
  readonly margin?: number;
  /** Cells in a row; all of them if absent. */
  readonly columns?: number;
}

/** A few cells on a patch of glass, with no module around them. */
export function stripOf(
  cells: readonly (readonly number[])[],
  look: Look,
  options: StripOptions,
): Picture {
  const { pitch, margin = pitch, columns = cells.length } = options;
  const cellRows = Math.max(...cells.map((rows) => rows.length));
  const [lit, unlit]: [Point[], Point[]] = [[], []];
  cells.forEach((rows, cell) => {
    const left = margin + (cell % columns) * (DOT_COLUMNS + 1) * pitch;
    const top = margin + Math.floor(cell / columns) * (cellRows + 1) * pitch;
    for (let y = 0; y < cellRows; y++) {
      for (let x = 0; x < DOT_COLUMNS; x++) {
        ((rows[y] ?? 0) & (0x10 >> x) ? lit : unlit).push({
          x: left + x * pitch,
          y: top + y * pitch,
        });
      }
    }
  });
  const width = 2 * margin + (columns * (DOT_COLUMNS + 1) - 1) * pitch;
  const height = 2 * margin + (Math.ceil(cells.length / columns) * (cellRows + 1) - 1) * pitch;
  // In a thumbnail a gap would only blur the dots.
  const side = pitch < 5 ? pitch : pitch * 0.9;
  const dots = { kind: 'dots', width: side, height: side, fill: look.ink } as const;
  return {
    width,
    height,
    shapes: [
      box({ x: 0, y: 0, width, height }, look.background, Math.min(margin, 3)),
      { ...dots, at: unlit, opacity: UNLIT[look.polarity] },
      { ...dots, at: lit, opacity: 1 },
    ],
  };
}
