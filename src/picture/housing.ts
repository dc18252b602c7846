/** The board and the bezel. Holes and pads are typical, not taken from a drawing. */

import type { Layout, Point } from './layout';
import { box, disc, inset, type Shape } from './shapes';

const BOARD = '#12703f';
const BOARD_EDGE = '#0b4f2c';
const GOLD = '#d9b964';
const HOLE = '#15181a';
const BEZEL = '#17191c';
const BEZEL_EDGE = '#3d4147';
const BLACK = '#000000';

const HOLE_INSET_MM = 2.5;
const PIN_PITCH_MM = 2.54;
const PIN_COUNT = 16;

export function housingShapes(layout: Layout): Shape[] {
  const { board, bezel, view, scale } = layout;
  const line = Math.max(1, Math.round(0.2 * scale));
  return [
    box(board, BOARD_EDGE, 1.2 * scale),
    box(inset(board, line), BOARD, scale),
    ...mountingHoles(layout),
    ...pads(layout),
    box({ ...inset(bezel, -line), y: bezel.y + line }, BLACK, 1.2 * scale, 0.3),
    box(bezel, BEZEL_EDGE, scale),
    box(inset(bezel, line), BEZEL, 0.8 * scale),
    ...ribs(layout, line),
    box(inset(view, -2 * line), BEZEL_EDGE, scale, 0.7),
    box(inset(view, -line), BLACK, 0.8 * scale),
  ];
}

function platedHole(centre: Point, hole: number, ring: number): Shape[] {
  return [disc(centre, ring, GOLD), disc(centre, hole, HOLE)];
}

function mountingHoles({ board, scale }: Layout): Shape[] {
  const margin = HOLE_INSET_MM * scale;
  return [margin, board.width - margin].flatMap((x) =>
    [margin, board.height - margin].flatMap((y) => platedHole({ x, y }, 1.2 * scale, 1.85 * scale)),
  );
}

/** A row along the top edge where there is room for one, else two columns at the left. */
function pads({ board, bezel, scale }: Layout): Shape[] {
  const pitch = PIN_PITCH_MM * scale;
  const inOneRow = bezel.y >= 3.8 * scale;
  if (!inOneRow && bezel.x < 6.5 * scale) return [];
  return Array.from({ length: PIN_COUNT }, (_, pin): Point => {
    if (inOneRow) return { x: 7.5 * scale + pin * pitch, y: Math.min(pitch, bezel.y / 2) };
    return { x: 2.2 * scale + (pin % 2) * pitch, y: board.height / 2 + ((pin >> 1) - 3.5) * pitch };
  }).flatMap((centre) => platedHole(centre, 0.45 * scale, 0.9 * scale));
}

/** The ridges pressed into the metal above and below the window. */
function ribs({ bezel, view, scale }: Layout, line: number): Shape[] {
  const rim = view.y - bezel.y;
  if (rim < 3 * scale) return [];
  const height = 3 * line;
  return [bezel.y, view.y + view.height].flatMap((top) => {
    const rib = { x: view.x, y: Math.round(top + (rim - height) / 2), width: view.width, height };
    return [
      box(rib, BEZEL_EDGE, height / 2, 0.55),
      box({ ...rib, height: 2 * line }, BLACK, line, 0.6),
    ];
  });
}
