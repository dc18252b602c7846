import { BIT } from './signals';
import type { Trace } from './trace';

const EDGES_LOOKED_AT = 4096;
const FEWEST_PULSES = 8;
/** Times that are all multiples of more than this come from a slow analyser, whatever else they show. */
const COARSEST_ROUND_TIME = 200;

/**
 * Whether a file's round times are exact, and not an analyser's samples. An analyser's clock runs
 * free of the host's, so it sees the same pulse of E as a sample longer now and then.
 */
export function hasExactTimes(trace: Trace): boolean {
  const { period } = trace.grid;
  const widths: number[] = [];
  let rise: number | undefined;
  for (const { time, levels } of trace.between(0, EDGES_LOOKED_AT)) {
    if (rise !== undefined && !(levels & BIT.E)) widths.push(time - rise);
    rise = levels & BIT.E ? (rise ?? time) : undefined;
  }
  const distinct = [...new Set(widths)].sort((a, b) => a - b);
  const jitters = distinct.some(
    (width, at) => width - (distinct[at - 1] ?? -Infinity) < 1.5 * period,
  );
  return period <= COARSEST_ROUND_TIME && widths.length >= FEWEST_PULSES && !jitters;
}
