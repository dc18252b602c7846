import { printable } from '../core/format';
import type { Terminal } from './terminal';

const INTERVAL_MS = 250;
const CLEAR_LINE = '\r\x1b[K';

/** A line that shows how much of a file has been read, if that takes long. A share of 1 wipes it. */
export function progressOn(
  terminal: Terminal,
  path: string,
): ((share: number) => void) | undefined {
  if (!terminal.showsProgress?.()) return undefined;
  let due = performance.now() + INTERVAL_MS;
  return (share) => {
    if (share >= 1) terminal.error(CLEAR_LINE);
    if (share >= 1 || performance.now() < due) return;
    due = performance.now() + INTERVAL_MS;
    terminal.error(`${CLEAR_LINE}Reading ${printable(path)}: ${Math.floor(100 * share)}%`);
  };
}
