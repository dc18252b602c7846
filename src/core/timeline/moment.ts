import { type Frame, frameOf } from '../frame';
import type { Run } from '../run';
import type { LineIndex, Span } from '../source';
import type { Nanoseconds } from '../time';
import type { FirstRuns } from './first-runs';
import { inspect, type Inspection } from './inspection';

/** A point in a run. */
export interface Point {
  readonly steps: number;
  readonly time: Nanoseconds;
}

/** Everything that is shown of a point in a run, as plain data. */
export interface Moment extends Point {
  readonly transfers: number;
  readonly frame: Frame;
  /** Left empty in a clip that nobody inspects, since it is half of the data. */
  readonly controllers: readonly Inspection[];
  /** Of the latest step, with its line counted from 0, and its file unless that is the main one. */
  readonly source: (Span & { readonly line: number; readonly path: string | undefined }) | null;
}

export function endOf({ recording, duration }: Run): Point {
  return { steps: recording.length, time: duration };
}

export function afterSteps({ recording }: Run, steps: number): Point {
  return { steps, time: steps > 0 ? recording.step(steps - 1).time : 0 };
}

export function atTime({ recording }: Run, time: Nanoseconds): Point {
  return { steps: recording.stepsAt(time), time };
}

/** Once a line, counted from 0, has first run. */
export function afterLine(
  { firstRuns, lines }: { firstRuns: FirstRuns; lines: LineIndex },
  line: number,
): Point {
  const latest = firstRuns.before(lines.startOf(line + 1));
  return { steps: latest?.endStep ?? 0, time: latest?.endTime ?? 0 };
}

export function momentOf(
  { recording, setup, sources }: Run,
  { steps, time }: Point,
  inspecting = true,
): Moment {
  const device = recording.stateAfter(steps);
  const source = steps > 0 ? recording.step(steps - 1).source : null;
  return {
    steps,
    time,
    transfers: recording.transfersIn(steps),
    frame: frameOf(setup, device),
    controllers: inspecting
      ? device.states.map((state, index) => inspect(setup, index, state, time))
      : [],
    source: source && placed(source, sources),
  };
}

function placed(span: Span, sources: Run['sources']): Moment['source'] {
  const { line, file } = sources.locate(span);
  return { ...span, line, path: file === sources.main ? undefined : file.path };
}

/** A stretch of a run, sampled at even times. */
export interface ClipRange {
  readonly from: Nanoseconds;
  readonly interval: Nanoseconds;
  readonly count: number;
  readonly inspecting: boolean;
}

/** The first sample, and each later one at which something has been sent. */
export function clipOf(run: Run, { from, interval, count, inspecting }: ClipRange): Moment[] {
  const points = Array.from({ length: count }, (_, sample) =>
    atTime(run, from + sample * interval),
  );
  return points
    .filter((point, sample) => point.steps !== points[sample - 1]?.steps)
    .map((point) => momentOf(run, point, inspecting));
}
