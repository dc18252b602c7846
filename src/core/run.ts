import type { DeviceState } from './device';
import type { Diagnostic } from './diagnostics';
import { type Frame, frameOf } from './frame';
import type { Recording } from './recording';
import type { Setup } from './setup';
import type { LineIndex } from './source';
import type { Nanoseconds } from './time';
import type { FirstRuns } from './timeline/first-runs';

/** What comes of running a source, whatever its language. */
export interface Run {
  readonly text: string;
  readonly setup: Setup;
  readonly recording: Recording;
  readonly firstRuns: FirstRuns;
  readonly diagnostics: readonly Diagnostic[];
  readonly lines: LineIndex;
  /** The controller that the host would address next. */
  readonly selected: number;
  readonly reads: readonly number[];
  readonly duration: Nanoseconds;
}

export function finalState({ recording }: Run): DeviceState {
  return recording.stateAfter(recording.length);
}

export function finalFrame(run: Run): Frame {
  return frameOf(run.setup, finalState(run));
}
