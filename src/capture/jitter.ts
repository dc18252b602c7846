import { BIT } from './signals';
import type { Trace } from './trace';

const EDGES_LOOKED_AT = 4096;
const FEWEST_PULSES = 8;
/** What people and test benches count in. Other periods, such as 125 ns, are an analyser's. */
const ROUND_TIMES = [5, 10, 20, 25, 50, 100, 200];

/**
 * Whether a file's round times are exact, and not an analyser's samples. An analyser's clock runs
 * free of the host's, so it sees the same pulse or cycle of E as a sample longer now and then.
 */
export function hasExactTimes(trace: Trace): boolean {
  const { period } = trace.grid;
  if (!ROUND_TIMES.includes(period)) return false;
  const widths: number[] = [];
  const cycles: number[] = [];
  let rise: number | undefined;
  let wasHigh = true;
  for (const { time, levels } of trace.between(0, EDGES_LOOKED_AT)) {
    const isHigh = (levels & BIT.E) !== 0;
    if (isHigh !== wasHigh && rise !== undefined) (isHigh ? cycles : widths).push(time - rise);
    if (isHigh && !wasHigh) rise = time;
    wasHigh = isHigh;
  }
  return widths.length >= FEWEST_PULSES && !jitters(widths, period) && !jitters(cycles, period);
}

function jitters(times: readonly number[], period: number): boolean {
  const distinct = [...new Set(times)].sort((a, b) => a - b);
  return distinct.some((time, at) => time - (distinct[at - 1] ?? -Infinity) < 1.5 * period);
}
