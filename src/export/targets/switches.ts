import { DISPLAY } from '../../core/controller/instructions';

/** A library's pair of methods for one bit of a mode that it remembers. */
export type Switch = readonly [bit: number, on: string, off: string];

export const CURSOR_SWITCHES: readonly Switch[] = [
  [DISPLAY.cursor, 'cursor', 'noCursor'],
  [DISPLAY.blink, 'blink', 'noBlink'],
];

/**
 * The methods that take a mode from one value to another. Each sends the whole mode, so where no
 * bit changes, that of the last set bit will do.
 */
export function methodsFor(switches: readonly Switch[], from: number, to: number): string[] {
  const changed = switches.filter(([bit]) => (from ^ to) & bit);
  const unchanged = switches.filter(([bit], index) => index === 0 || to & bit).slice(-1);
  return (changed.length > 0 ? changed : unchanged).map(([bit, on, off]) => (to & bit ? on : off));
}
