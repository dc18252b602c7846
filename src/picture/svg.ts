import type { Picture } from './picture';
import type { Dots, Shape } from './shapes';

/** `text` is what the picture says, for those who cannot see it. */
export function toSvg({ width, height, shapes }: Picture, text: string): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeXml(text)}</title>`,
    ...shapes.map(elementOf),
    '</svg>\n',
  ].join('\n');
}

function elementOf(shape: Shape): string {
  const opacity = shape.opacity < 1 ? ` fill-opacity="${short(shape.opacity)}"` : '';
  const paint = `fill="${shape.fill}"${opacity}`;
  if (shape.kind === 'dots') return `<path d="${pathOf(shape)}" ${paint}/>`;
  const { x, y, width, height, radius } = shape;
  const size = `width="${short(width)}" height="${short(height)}" rx="${short(radius)}"`;
  return `<rect x="${short(x)}" y="${short(y)}" ${size} ${paint}/>`;
}

export function pathOf({ width, height, at }: Dots): string {
  const outline = `h${short(width)}v${short(height)}h-${short(width)}z`;
  return at.map(({ x, y }) => `M${x} ${y}${outline}`).join('');
}

function short(value: number): number {
  return Math.round(value * 1000) / 1000;
}

function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
