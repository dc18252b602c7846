/** The wires during one transfer, as plain data to draw. */

import { hexDigits } from '../core/format';
import { BUS_TIMING_NAMES } from '../core/modules/bus-timing';
import { i2cBytes } from './decode/i2c-bytes';
import type { CaptureRun } from './run-capture';
import { BIT, BUS_SIGNALS, ENABLE_BITS, type Signal } from './signals';
import { checkTiming, formatSpan, type Violation } from './timing';
import type { Edge, Trace } from './trace';

/** Places are shares of the width. They follow the order of the edges, and are not to scale. */
export interface Waveform {
  readonly lanes: readonly Lane[];
  /** The stretches between edges with how long each lasts, or on I²C the bytes. */
  readonly gaps: readonly Stretch[];
  readonly marks: readonly Mark[];
}

export interface Lane {
  readonly signal: Signal;
  readonly startsHigh: boolean;
  readonly toggles: readonly number[];
}

export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly label: string;
}

/** A broken figure. */
export interface Mark extends Stretch {
  readonly signals: readonly Signal[];
}

const MOST_EDGES = 480;
/** Enough to hold the pulse before, and the changes that end a hold time. */
const MARGIN_EDGES = 24;
/** A whole row may be one I²C write. */
const EDGES_TO_FIND_START = 8192;
const LONGEST_HOLD = 1000;
const ORDER: readonly Signal[] = [
  'CS',
  'RS',
  'RW',
  'E',
  'E2',
  'D7',
  'D6',
  'D5',
  'D4',
  'D3',
  'D2',
  'D1',
  'D0',
  'SCL',
  'SDA',
  'SCK',
  'MOSI',
];

/** Of the transfer that the last of this many steps belongs to. */
export function waveformOf(run: CaptureRun, steps: number): Waveform | undefined {
  if (steps === 0) return undefined;
  const { recording, capture, rules } = run;
  const edgeOf = (step: number): number => (step < 0 ? 0 : recording.step(step).source.start);
  const firstStep = recording.boundary(steps, 'transfer', -1);
  const last = edgeOf(recording.boundary(steps - 1, 'transfer', 1) - 1);
  const before = Math.max(edgeOf(firstStep - 1), last - MOST_EDGES);
  const around = capture.trace.between(before - MARGIN_EDGES, last + MARGIN_EDGES);

  const violations: Violation[] = [];
  const visit =
    rules &&
    checkTiming(rules, (violation) => {
      if (violation.edge > before && violation.edge <= last && violation.edge >= run.firstMeantEdge)
        violations.push(violation);
    });
  for (const { time, levels, index, line } of around) visit?.(time, levels, index, line);

  const earliest = Math.min(...violations.map(({ from }) => from));
  const end = around.find(({ index }) => index === last)?.time ?? 0;
  const nextPulse = around.find(({ index, levels }) => index > last && levels & ENABLE_BITS)?.index;
  const isHold = ({ index, time }: Edge): boolean =>
    rules !== undefined && index < (nextPulse ?? Infinity) && time - end < LONGEST_HOLD;
  const from = around.findIndex(({ index, time }) => index > before || time >= earliest);
  const edges = around
    .slice(Math.max(1, from))
    .filter(
      (edge) => edge.index <= last || isHold(edge) || violations.some(({ to }) => to >= edge.time),
    );
  const { needed, optional } = BUS_SIGNALS[capture.wiring.bus];
  const signals = ORDER.filter(
    (signal) =>
      [...needed, ...optional].includes(signal) &&
      capture.wiring.channels.has(signal) &&
      (rules?.wired ?? ~0) & BIT[signal],
  );
  const placeOf = layOut(edges);
  const initial = around[Math.max(1, from) - 1]?.levels ?? 0;
  return {
    lanes: signals.map((signal) => ({
      signal,
      startsHigh: (initial & BIT[signal]) !== 0,
      toggles: edges
        .filter(({ levels }, at) => (levels ^ (edges[at - 1]?.levels ?? initial)) & BIT[signal])
        .map(({ time }) => placeOf(time)),
    })),
    gaps: (capture.wiring.bus === 'i2c'
      ? bytesAmong(edges, capture.trace)
      : gapsBetween(edges)
    ).map(({ from, to, label }) => ({ from: placeOf(from), to: placeOf(to), label })),
    marks: violations.map(({ figure, from, to, bits }) => ({
      from: placeOf(Math.min(from, to)),
      to: placeOf(Math.max(from, to)),
      label: `${BUS_TIMING_NAMES[figure]} is ${formatSpan(to - from)}; it needs ${formatSpan(rules?.required[figure] ?? 0)}`,
      signals: signals.filter((signal) => bits & BIT[signal]),
    })),
  };
}

function gapsBetween(edges: readonly Edge[]): Stretch[] {
  return edges.slice(1).map(({ time: to }, at) => {
    const from = edges[at]?.time ?? to;
    return { from, to, label: formatSpan(to - from) };
  });
}

function bytesAmong(edges: readonly Edge[], trace: Trace): Stretch[] {
  const [first, last] = [edges[0], edges.at(-1)];
  if (!first || !last) return [];
  const bytes: Stretch[] = [];
  let now = 0;
  const add = (label: string): void => {
    if (now > first.time) bytes.push({ from: bytes.at(-1)?.to ?? first.time, to: now, label });
  };
  const visit = i2cBytes({
    address(address, isRead) {
      add(`${isRead ? 'from' : 'to'} ${hexDigits(address)}`);
    },
    byte(byte) {
      add(hexDigits(byte));
    },
  });
  for (const { time, levels, index, line } of trace.between(
    first.index - EDGES_TO_FIND_START,
    last.index,
  ))
    visit((now = time), levels, index, line);
  return bytes;
}

/** A setup of 20 ns and a pause of 100 µs must both show, so widths grow with the logarithm. */
function layOut(edges: readonly Edge[]): (time: number) => number {
  const places = new Map<number, number>();
  let place = 0;
  edges.forEach(({ time }, at) => {
    const gap = time - (edges[at - 1]?.time ?? time);
    if (gap > 0) place += 2 + Math.log10(1 + gap);
    places.set(time, place);
  });
  const margin = 0.04;
  return (time) => margin + ((1 - 2 * margin) * (places.get(time) ?? 0)) / (place || 1);
}
