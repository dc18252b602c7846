import type { Picture } from './picture';
import type { Shape } from './shapes';

/** `text` is what the picture says, for those who cannot see it. */
export function toSvg({ layout, shapes }: Picture, text: string): string {
  const { width, height } = layout.board;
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
  const [width, height] = [short(shape.width), short(shape.height)];
  if (shape.kind === 'box') {
    const place = `x="${short(shape.x)}" y="${short(shape.y)}"`;
    return `<rect ${place} width="${width}" height="${height}" rx="${short(shape.radius)}" ${paint}/>`;
  }
  const outline = `h${width}v${height}h-${width}z`;
  return `<path d="${shape.at.map(({ x, y }) => `M${x} ${y}${outline}`).join('')}" ${paint}/>`;
}

function short(value: number): number {
  return Math.round(value * 1000) / 1000;
}

function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
