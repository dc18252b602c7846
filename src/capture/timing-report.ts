import { listOf } from '../core/format';
import { BUS_TIMING_NAMES, type SupplyVolts } from '../core/modules/bus-timing';
import type { Task } from '../core/task';
import type { Finding } from './findings';
import type { Capture } from './read/read-capture';
import { checkTiming, type Figure, formatSpan, type TimingRules, type Violation } from './timing';

const REMEDIES: Readonly<Record<Figure, string>> = {
  enableCycle: 'Leave more time from one pulse of E to the next.',
  enablePulse: 'Keep E high for longer.',
  addressSetup: 'Set RS and R/W earlier, before E rises.',
  addressHold: 'Keep RS and R/W steady for longer after E falls.',
  dataSetup: 'Set the data lines earlier, before E falls.',
  dataHold: 'Keep the data lines steady for longer after E falls.',
};

/** A hold time ends within this many edges of its pulse. */
const EDGES_OF_HOLD = 64;

interface Tally {
  readonly first: Violation;
  shortest: number;
  count: number;
}

export interface TimingReport {
  readonly findings: readonly Finding[];
  readonly notes: readonly string[];
}

/** One finding for each figure that is broken between these edges, at its first breach. */
export function* reportTiming(
  capture: Capture,
  rules: TimingRules,
  supply: { readonly moduleId: string; readonly volts: SupplyVolts },
  edges: { readonly first: number; readonly last: number },
): Task<TimingReport> {
  const tallies = new Map<Figure, Tally>();
  const doubted = new Set<Figure>();
  const count = (violation: Violation): void => {
    const { figure, from, to, edge } = violation;
    if (edge < edges.first || edge > edges.last) return;
    const tally = tallies.get(figure) ?? { first: violation, shortest: Infinity, count: 0 };
    tally.shortest = Math.min(tally.shortest, to - from);
    if (tally.count++ === 0) tallies.set(figure, tally);
  };
  const { trace, resolution, statesRate } = capture;
  yield* trace.forEach(
    checkTiming(rules, count, (figure) => doubted.add(figure)),
    (next) => next > edges.last + EDGES_OF_HOLD,
  );

  const findings = [...tallies].map(([figure, { first, shortest, count }]): Finding => {
    const measured = formatSpan(first.to - first.from);
    const least =
      formatSpan(shortest) === measured ? '' : ` The shortest is ${formatSpan(shortest)}.`;
    const message =
      `${BUS_TIMING_NAMES[figure]} is ${measured}, but the ${supply.moduleId} needs ` +
      `${formatSpan(rules.required[figure])} at ${supply.volts} V.${least} ${REMEDIES[figure]}`;
    return { code: 'timing', edge: first.edge, count, message };
  });
  const unproven = [...doubted].filter((figure) => !tallies.has(figure));
  const sampling = statesRate
    ? `Samples are ${formatSpan(resolution)} apart`
    : `The file states no sample rate, and its times allow samples ${formatSpan(resolution)} apart`;
  const names = listOf(
    unproven.map((figure) => BUS_TIMING_NAMES[figure].toLowerCase()),
    'and',
  );
  const notes: string[] = [];
  const missesPulses =
    resolution > rules.required.enablePulse && (statesRate || unproven.length > 0);
  if (missesPulses)
    notes.push(
      `${sampling}: too coarse to check bus timing, and a shorter pulse of E can be missed.`,
    );
  else if (unproven.length > 0)
    notes.push(
      `${sampling}: too coarse to prove that the ${names} ${unproven.length > 1 ? 'are' : 'is'} too short.`,
    );
  return { findings, notes };
}
