import { DOT_COLUMNS } from '../core/controller/memory';
import { type Bitmap, bitmapOf, type Tiling } from './bitmap';

/** RGBA, as in a canvas. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

export interface Threshold {
  /** From 0 to 1: a dot is lit where the picture is darker than this. */
  readonly level: number;
  /** Lights what is brighter instead. */
  readonly inverted: boolean;
}

/** Shrinks a picture to fit, keeping its proportions. What is transparent is never lit. */
export function thresholdPicture(
  picture: Pixels,
  tiling: Tiling,
  { level, inverted }: Threshold,
): Bitmap {
  const [width, height] = [tiling.columns * DOT_COLUMNS, tiling.rows * tiling.height];
  const step = Math.max(1, picture.width / width, picture.height / height);
  const left = Math.floor((width - picture.width / step) / 2);
  const top = Math.floor((height - picture.height / step) / 2);
  return bitmapOf(tiling, (x, y) => {
    let [ink, count] = [0, 0];
    for (let row = Math.round((y - top) * step); row < Math.round((y - top + 1) * step); row++) {
      for (
        let column = Math.round((x - left) * step);
        column < Math.round((x - left + 1) * step);
        column++
      ) {
        ink += inkAt(picture, column, row, inverted);
        count++;
      }
    }
    return ink / count > (inverted ? level : 1 - level);
  });
}

function inkAt({ width, height, data }: Pixels, x: number, y: number, inverted: boolean): number {
  if (x < 0 || y < 0 || x >= width || y >= height) return 0;
  const channel = (index: number): number => (data[4 * (y * width + x) + index] ?? 0) / 255;
  const brightness = 0.299 * channel(0) + 0.587 * channel(1) + 0.114 * channel(2);
  return channel(3) * (inverted ? brightness : 1 - brightness);
}
