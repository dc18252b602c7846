import type { Picture } from '../../src/picture/picture';

/** Paints at one canvas pixel to one device pixel. */
export function paint(canvas: HTMLCanvasElement, { width, height, shapes }: Picture): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.style.width = `${width / devicePixelRatio}px`;
  canvas.style.height = `${height / devicePixelRatio}px`;

  const context = canvas.getContext('2d');
  if (!context) return;
  context.clearRect(0, 0, width, height);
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
