import type { Colour } from '../core/modules/looks';
import type { Box, Point } from './layout';

interface Paint {
  readonly fill: Colour;
  readonly opacity: number;
}

/** A circle is a square box with half its side as radius. */
export interface RoundedBox extends Box, Paint {
  readonly kind: 'box';
  readonly radius: number;
}

/** Many boxes of one size. */
export interface Dots extends Paint {
  readonly kind: 'dots';
  readonly width: number;
  readonly height: number;
  readonly at: readonly Point[];
}

/** Flat shapes in painting order: few enough kinds that every renderer draws them alike. */
export type Shape = RoundedBox | Dots;

export function box(area: Box, fill: Colour, radius = 0, opacity = 1): RoundedBox {
  const { x, y, width, height } = area;
  return { kind: 'box', x, y, width, height, radius, fill, opacity };
}

export function disc({ x, y }: Point, radius: number, fill: Colour): RoundedBox {
  return box({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, fill, radius);
}

export function inset({ x, y, width, height }: Box, by: number): Box {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

export function channels(colour: Colour): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

export function mix(from: Colour, to: Colour, amount: number): Colour {
  const target = channels(to);
  const mixed = channels(from).map((value, at) => value + ((target[at] ?? 0) - value) * amount);
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}
