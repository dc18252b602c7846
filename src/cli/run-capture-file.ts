import { listChannels, parsePins } from '../capture/channels';
import type { CaptureFormat } from '../capture/formats';
import { periodOfRate } from '../capture/read/capture-file';
import type { ReadOptions, Refusal } from '../capture/read/read-capture';
import { type CaptureRun, runCapture } from '../capture/run-capture';
import { BUS_SIGNALS } from '../capture/signals';
import { runToEnd } from '../core/task';
import { streamCapture } from '../disk/stream-capture';
import type { CaptureFlags } from './capture-flags';
import { progressOn } from './progress';
import type { FileOptions } from './run-file';
import type { Terminal } from './terminal';
import { UsageError } from './usage-error';

export function runCaptureFile(
  path: string,
  format: CaptureFormat,
  options: FileOptions,
  terminal: Terminal,
): CaptureRun {
  const { override, line, capture: flags = {} } = options;
  const progress = progressOn(terminal, path);
  if (line !== undefined && format === 'sr') throw new UsageError(`--at: ${path} has no lines`);
  const bus = override?.bus.overI2c ? 'i2c' : override?.bus.id === 'spi' ? 'spi' : undefined;
  const reading = { ...readOptionsOf(flags), bus, progress } as const;

  try {
    const capture = runToEnd(streamCapture(path, format, reading));
    const volts = flags.volts === '3' ? 3 : 5;
    const { i2cAddress } = flags;
    const run =
      'cause' in capture
        ? capture
        : runToEnd(runCapture(capture, { override, volts, i2cAddress, untilLine: line }));
    if ('cause' in run) throw new UsageError(explain(path, run));
    return run;
  } finally {
    progress?.(1);
  }
}

function readOptionsOf({ pins: words, sampleRate }: CaptureFlags): ReadOptions {
  const pins = words === undefined ? undefined : parsePins(words);
  if (typeof pins === 'string') throw new UsageError(`--pins: ${pins}`);
  const period = sampleRate === undefined ? undefined : periodOfRate(sampleRate);
  if (sampleRate !== undefined && period === undefined)
    throw new UsageError('--sample-rate: write it as 24MHz');
  return { pins, period };
}

function explain(path: string, { cause, channels, wiring, lacksRate }: Refusal): string {
  const remedy = lacksRate ? '; give one with --sample-rate' : '';
  if (!channels || !wiring) return `cannot read ${path}: ${cause}${remedy}`;
  const example = BUS_SIGNALS[wiring.bus].needed.map((signal) => `${signal}=CHANNEL`).join(',');
  return `cannot decode ${path}: ${cause}. Its channels are ${listChannels(channels)}. Map them with --pins "${example}"`;
}
