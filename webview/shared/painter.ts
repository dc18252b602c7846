import type { Layout } from '../../src/picture/layout';
import type { ModulePicture } from '../../src/picture/picture';
import { Raster } from '../../src/picture/raster';
import type { Shape } from '../../src/picture/shapes';

/**
 * Paints a module at one canvas pixel to one device pixel: its backdrop once, and then its dots
 * frame after frame. Without a GPU, thousands of `fillRect` calls would miss frames, so the dots
 * are blended into pixels here.
 */
export class Painter {
  readonly layout: Layout;
  private readonly context: CanvasRenderingContext2D | null;
  private readonly backdrop: Uint8ClampedArray | undefined;
  private readonly raster: Raster;

  constructor(canvas: HTMLCanvasElement, { width, height, shapes, layout }: ModulePicture) {
    this.layout = layout;
    Object.assign(canvas, { width, height });
    canvas.style.width = `${width / devicePixelRatio}px`;
    canvas.style.height = `${height / devicePixelRatio}px`;
    this.context = canvas.getContext('2d', { willReadFrequently: true });
    if (this.context) fill(this.context, shapes);
    this.backdrop = this.context?.getImageData(0, 0, width, height).data;
    this.raster = new Raster(width, height);
  }

  paint(dots: readonly Shape[]): void {
    const { raster, backdrop } = this;
    const { x, y, width, height } = this.layout.view;
    if (!backdrop) return;
    const rowSize = 4 * raster.width;
    raster.data.set(backdrop.subarray(y * rowSize, (y + height) * rowSize), y * rowSize);
    raster.paint(dots);
    this.context?.putImageData(new ImageData(raster.data, raster.width), 0, 0, x, y, width, height);
  }
}

function fill(context: CanvasRenderingContext2D, shapes: readonly Shape[]): void {
  for (const shape of shapes) {
    context.fillStyle = shape.fill;
    context.globalAlpha = shape.opacity;
    if (shape.kind === 'dots') {
      for (const { x, y } of shape.at) context.fillRect(x, y, shape.width, shape.height);
    } else {
      context.beginPath();
      context.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius);
      context.fill();
    }
  }
}
