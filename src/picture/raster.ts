/** Paints shapes into pixels as a canvas does. */

import type { Picture } from './picture';
import { channels, type Dots, type RoundedBox, type Shape } from './shapes';

export class Raster {
  /** RGBA, not premultiplied. */
  readonly data: Uint8ClampedArray<ArrayBuffer>;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.data = new Uint8ClampedArray(4 * width * height);
  }

  static of({ width, height, shapes }: Picture): Raster {
    const raster = new Raster(width, height);
    raster.paint(shapes);
    return raster;
  }

  paint(shapes: readonly Shape[]): void {
    for (const shape of shapes) {
      const colour = channels(shape.fill);
      if (shape.kind === 'box') this.fill(shape, colour);
      else this.stamp(shape, colour);
    }
  }

  /** Dots start on whole pixels and lie on the opaque glass, which saves most of the arithmetic. */
  private stamp(
    { at, width, height, opacity }: Dots,
    [red = 0, green = 0, blue = 0]: readonly number[],
  ): void {
    const { data } = this;
    for (let down = 0; down < height; down++) {
      for (let across = 0; across < width; across++) {
        const alpha = opacity * Math.min(1, height - down) * Math.min(1, width - across);
        const offset = down * this.width + across;
        for (const { x, y } of at) {
          const pixel = 4 * (y * this.width + x + offset);
          data[pixel] = (data[pixel] ?? 0) * (1 - alpha) + red * alpha;
          data[pixel + 1] = (data[pixel + 1] ?? 0) * (1 - alpha) + green * alpha;
          data[pixel + 2] = (data[pixel + 2] ?? 0) * (1 - alpha) + blue * alpha;
        }
      }
    }
  }

  private fill(
    { x: left, y: top, width, height, opacity, radius }: RoundedBox,
    colour: readonly number[],
  ): void {
    const [right, bottom] = [left + width, top + height];
    const [firstX, endX] = [Math.max(0, Math.floor(left)), Math.min(this.width, right)];
    for (let y = Math.max(0, Math.floor(top)); y < Math.min(this.height, bottom); y++) {
      const down = Math.min(y + 1, bottom) - Math.max(y, top);
      const intoCornerY = Math.max(top + radius - y - 0.5, y + 0.5 - bottom + radius);
      for (let x = firstX; x < endX; x++) {
        let coverage = down * (Math.min(x + 1, right) - Math.max(x, left));
        const intoCornerX = Math.max(left + radius - x - 0.5, x + 0.5 - right + radius);
        if (radius > 0 && intoCornerX > 0 && intoCornerY > 0) {
          coverage = Math.min(coverage, radius + 0.5 - Math.hypot(intoCornerX, intoCornerY));
        }
        if (coverage > 0) this.blend(4 * (y * this.width + x), colour, coverage * opacity);
      }
    }
  }

  private blend(at: number, colour: readonly number[], alpha: number): void {
    const { data } = this;
    const below = ((data[at + 3] ?? 0) / 255) * (1 - alpha);
    const total = alpha + below;
    for (let channel = 0; channel < 3; channel++) {
      data[at + channel] =
        ((colour[channel] ?? 0) * alpha + (data[at + channel] ?? 0) * below) / total;
    }
    data[at + 3] = total * 255;
  }
}
