import type { BusEvent } from '../core/bus/events';

const STROBES_TO_WEIGH = 256;
/** Gaps that differ by a smaller share than this may do so only through the sampling. */
const TELLING_GROWTH = 0.02;

/** Whether the first strobe on a 4-bit bus is the lower half of a byte. */
export function startsMidByte(strobes: readonly BusEvent[]): boolean {
  // RS and R/W change only between bytes.
  const [first] = strobes;
  const change = strobes.findIndex(
    ({ register, kind }) => register !== first?.register || kind !== first.kind,
  );
  if (change > 0) return change % 2 === 1;
  const opening = strobes.slice(0, STROBES_TO_WEIGH);
  const byGaps = leanOfGaps(opening);
  // Behind a backpack, the nibbles come at an even pace.
  const isEvenText = first?.register === 'data' && Math.abs(byGaps) < TELLING_GROWTH;
  return ((isEvenText && leanOfText(opening)) || byGaps) < 0;
}

/** Positive if the gaps after the second, fourth... strobe are the longer, as between bytes. */
function leanOfGaps(strobes: readonly BusEvent[]): number {
  const gaps = strobes.slice(1).map(({ time }, at) => Math.max(1, time - (strobes[at]?.time ?? 0)));
  let lean = 0;
  for (let at = 1; at < gaps.length; at++) {
    const growth = Math.log((gaps[at] ?? 1) / (gaps[at - 1] ?? 1));
    lean += Math.max(-1, Math.min(1, at % 2 === 1 ? growth : -growth));
  }
  return lean / Math.max(1, gaps.length - 1);
}

/** Positive if the first, third... strobe are the likelier upper halves of ASCII. */
function leanOfText(strobes: readonly BusEvent[]): number {
  return strobes.reduce(
    (lean, { data }, at) => (data >= 0x20 && data < 0x80 ? lean : lean + (at % 2 === 0 ? -1 : 1)),
    0,
  );
}
