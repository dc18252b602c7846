/** Paints shapes into pixels as a canvas does, for hosts that have no canvas. */

import type { Picture } from './picture';
import { channels, type Shape } from './shapes';

export class Raster {
  /** RGBA, not premultiplied. */
  readonly data: Uint8ClampedArray;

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
      if (shape.kind === 'box') this.fill(shape.x, shape.y, shape, shape.radius, colour);
      else for (const { x, y } of shape.at) this.fill(x, y, shape, 0, colour);
    }
  }

  private fill(
    left: number,
    top: number,
    { width, height, opacity }: Shape,
    radius: number,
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
