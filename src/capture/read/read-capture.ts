import { LimitError } from '../../core/limits';
import type { Task } from '../../core/task';
import { masksOf, matchChannels, type Wiring } from '../channels';
import { CaptureError, Damage, MissingRate } from '../errors';
import { hasExactTimes } from '../jitter';
import type { CaptureFormat } from '../formats';
import { type BusKind, ENABLE_BITS, type Pins } from '../signals';
import { Trace } from '../trace';
import type { ByteSource, CaptureFile } from './capture-file';
import { openCsv } from './csv';
import { openSigrok } from './sigrok';
import { openVcd } from './vcd';

export interface ReadOptions {
  readonly pins?: Pins | undefined;
  /** The bus to take if the channels would do for several. */
  readonly bus?: BusKind | undefined;
  /** Takes `bus` even if its channels are missing. */
  readonly isBusCertain?: boolean;
  /** Nanoseconds between samples, in place of what the file says or implies. */
  readonly period?: number | undefined;
  readonly progress?: ((share: number) => void) | undefined;
}

export interface Channels {
  readonly channels: readonly string[];
  readonly wiring: Wiring;
}

/** Why a capture is shown only in part. */
export interface Stop {
  readonly code: 'truncated' | 'limit';
  readonly cause: string;
  readonly line?: number;
}

/** A capture's bus as it was recorded, before any module is put on it. */
export interface Capture extends Channels {
  readonly trace: Trace;
  /** A time between two edges is off by less than this many nanoseconds. */
  readonly resolution: number;
  /** False if the resolution is only the coarsest that the times allow. */
  readonly statesRate: boolean;
  readonly stop: Stop | undefined;
}

/** With the channels if it is their mapping that is at fault. */
export interface Refusal extends Partial<Channels> {
  readonly cause: string;
  readonly lacksRate?: boolean;
}

const OPENERS: Readonly<
  Record<CaptureFormat, (source: ByteSource, period?: number) => Task<CaptureFile>>
> = {
  sr: openSigrok,
  vcd: openVcd,
  csv: openCsv,
};

export function* readCapture(
  source: ByteSource,
  format: CaptureFormat,
  options: ReadOptions = {},
): Task<Capture | Refusal> {
  if (source.size === 0) return { cause: 'it is empty' };
  try {
    const file = yield* OPENERS[format](source, options.period);
    const { channels } = file;
    if (channels.length === 0) return { cause: 'it has no logic channels' };
    const wiring = matchChannels(channels, options.pins ?? {}, options.bus, options.isBusCertain);
    if (wiring.problem) return { cause: wiring.problem, channels, wiring };
    const trace = new Trace(file.tick);
    const stop = yield* readSamples(file, wiring, trace, options);
    if (trace.length === 0) return { cause: stop?.cause ?? 'it has no samples' };
    const period =
      options.period ??
      file.period ??
      (format === 'vcd' && hasExactTimes(trace) ? file.tick : undefined);
    const { grid } = trace;
    const resolution = period === undefined ? grid.period : withRounding(period, grid.step);
    return { channels, wiring, trace, resolution, statesRate: period !== undefined, stop };
  } catch (error) {
    if (error instanceof MissingRate) return { cause: error.message, lacksRate: true };
    if (error instanceof CaptureError || error instanceof Damage) return { cause: error.message };
    throw error;
  }
}

function* readSamples(
  file: CaptureFile,
  wiring: Wiring,
  trace: Trace,
  { progress = () => undefined }: ReadOptions,
): Task<Stop | undefined> {
  const masks = masksOf(wiring, file.channels.length);
  try {
    // E is the one input of a controller that has no pull-up.
    yield* file.read({ masks, pulledUp: ~ENABLE_BITS, trace, progress });
    return undefined;
  } catch (error) {
    if (error instanceof Damage)
      return { code: 'truncated', cause: error.message, line: error.line };
    if (error instanceof LimitError) return { code: 'limit', cause: error.message };
    throw error;
  }
}

/** Samples that fall between the steps of the file's times are off by one more. */
function withRounding(period: number, step: number): number {
  const steps = period / step;
  return Math.abs(steps - Math.round(steps)) < 1e-6 && steps >= 0.5 ? period : period + step;
}
