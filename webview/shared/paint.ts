import type { Picture } from '../../src/picture/picture';
import type { Shape } from '../../src/picture/shapes';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Paints once what stays the same from frame to frame. */
export function prepare({ width, height, shapes }: Picture): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (context) fill(context, shapes);
  return canvas;
}

/** Paints at one canvas pixel to one device pixel. */
export function paint(
  canvas: HTMLCanvasElement,
  backdrop: OffscreenCanvas,
  shapes: readonly Shape[],
): void {
  const { width, height } = backdrop;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.style.width = `${width / devicePixelRatio}px`;
  canvas.style.height = `${height / devicePixelRatio}px`;

  const context = canvas.getContext('2d');
  if (!context) return;
  context.clearRect(0, 0, width, height);
  context.globalAlpha = 1;
  context.drawImage(backdrop, 0, 0);
  fill(context, shapes);
}

function fill(context: Context, shapes: readonly Shape[]): void {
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
