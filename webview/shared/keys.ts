import type { Point } from '../../src/picture/layout';

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Where an arrow key leads within a grid; undefined for any other key. */
export function arrowMove({ key }: KeyboardEvent, from: Point, size: Point): Point | undefined {
  const move = ARROWS[key];
  const within = (value: number, length: number): number =>
    Math.max(0, Math.min(length - 1, value));
  return move && { x: within(from.x + move.x, size.x), y: within(from.y + move.y, size.y) };
}

/** Whether the event is a text field's. */
export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return (
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLInputElement && ['text', 'search'].includes(target.type))
  );
}
