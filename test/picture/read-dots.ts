import { faceOf } from '../../src/picture/face';
import { dotAt, layoutAt } from '../../src/picture/layout';
import { channels } from '../../src/picture/shapes';
import type { Pixels } from '../../src/glyphs/threshold';
import { range, setupOf } from '../helpers';

/** Reads a picture of a module back as `#` and `.`: a dot is lit if it is nearer the ink's colour. */
export function readDots({ width, data }: Pixels, words: string) {
  const face = faceOf(setupOf(words));
  const layout = range(1, 40)
    .map((pitch) => layoutAt(face, 8, pitch))
    .find(({ board }) => board.width === width);
  if (!layout) throw new Error(`A picture ${width} pixels wide is no ${words}.`);
  const dot = (across: number, down: number) => {
    const { x, y } = dotAt(
      layout,
      { x: Math.floor(across / 5), y: down >> 3 },
      { x: across % 5, y: down & 7 },
    );
    const distance = (colour: `#${string}`) =>
      Math.hypot(...channels(colour).map((value, at) => value - data[4 * (y * width + x) + at]));
    return distance(face.look.ink) < distance(face.look.background) ? '#' : '.';
  };
  return range(0, 8 * face.rows).map((down) =>
    range(0, 5 * face.columns)
      .map((across) => dot(across, down))
      .join(''),
  );
}
