import { listChannels } from '../../capture/channels';
import type { Channels, Refusal } from '../../capture/read/read-capture';
import type { CaptureRun } from '../../capture/run-capture';
import { BUS_SIGNALS } from '../../capture/signals';
import { printable } from '../../core/format';
import { formatTime } from '../../core/time';
import type { ChannelMap, PreviewContent, PreviewNote, Unavailable } from '../../protocol';
import { contentOf } from '../preview/content';
import type { CaptureChoices } from './capture-choices';

/** A drop-down of more is of no use, and slow to build. */
const MOST_OFFERED = 256;

export function captureContent(
  run: CaptureRun,
  choices: CaptureChoices,
  problem: string | undefined,
): PreviewContent {
  // There is no text to underline, so the panel lists the problems itself.
  const problems = run.diagnostics.map(({ severity, message, start, end, time }): PreviewNote => ({
    kind: severity === 'warning' ? 'warning' : 'stopped',
    message,
    link:
      severity === 'warning'
        ? { label: 'Show', description: `Show the transfer at ${formatTime(time)}`, start, end }
        : undefined,
  }));
  const remarks = run.remarks.map((message): PreviewNote => ({ kind: 'assumed', message }));
  return {
    ...contentOf(
      'capture',
      { ...run, diagnostics: [] },
      [...problems, ...remarks, problem],
      run.diagnostics,
    ),
    channels: channelMap(run.capture, choices),
    volts: run.rules && (choices.volts ?? 5),
  };
}

export function refusalContent(
  name: string,
  { cause, channels, wiring }: Refusal,
  choices: CaptureChoices,
): Unavailable {
  if (!channels || !wiring) return { reason: `${name} cannot be read: ${cause}.`, canRetry: true };
  return {
    reason: `${name} has the channels ${listChannels(channels)}. Map them below: ${cause}.`,
    channels: channelMap({ channels, wiring }, choices),
  };
}

function channelMap({ channels, wiring }: Channels, { pins, bus }: CaptureChoices): ChannelMap {
  const { needed, optional } = BUS_SIGNALS[wiring.bus];
  const wired = new Set(wiring.channels.values());
  return {
    bus: wiring.bus,
    isChosen: pins !== undefined || bus !== undefined,
    channels: channels
      .map((name, index) => ({ index, name: printable(name.slice(0, 80)) }))
      .filter(({ index }) => index < MOST_OFFERED || wired.has(index)),
    signals: [...needed, ...optional].map((signal) => ({
      signal,
      isNeeded: needed.includes(signal),
      channel: wiring.channels.get(signal) ?? null,
    })),
  };
}
