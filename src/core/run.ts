import type { DeviceState } from './device';
import type { Diagnostic } from './diagnostics';
import { type Frame, frameOf } from './frame';
import type { Recording } from './recording';
import type { Setup } from './setup';
import type { Sources } from './sources';
import type { Nanoseconds } from './time';

/** What comes of running a source, whatever its language. */
export interface Run {
  /** The files that its spans lie in. */
  readonly sources: Sources;
  readonly setup: Setup;
  readonly recording: Recording;
  readonly diagnostics: readonly Diagnostic[];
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
