import type { ControllerState, Ram } from '../controller/state';
import type { DiagnosticCode, Message } from '../diagnostics';
import type { Place } from '../modules/glass';
import type { Origin } from '../origin';
import type { Setup } from '../setup';
import type { Span } from '../source';
import type { Nanoseconds } from '../time';

/**
 * A byte that a controller has just acted on, with what it found before it did. The object is
 * used again for the next, so a check that keeps it copies it.
 */
export interface Access {
  readonly byte: number;
  readonly time: Nanoseconds;
  readonly origin: Origin;
  readonly address: number;
  readonly target: Ram;
  readonly shift: number;
  readonly twoLines: boolean;
  readonly dataRegisterFresh: boolean;
  /** The DD RAM index of `address`. */
  readonly index: number;
  /** What DD RAM held there. */
  readonly replaced: number;
  /** Where a write to DD RAM lies once any shift that it brings is done. */
  readonly place: Place | undefined;
}

export interface CheckContext {
  readonly setup: Setup;
  readonly controller: number;
  /** Always the present state: in a hook, the state after the access. */
  readonly state: ControllerState;
  readonly report: (code: DiagnosticCode, origin: Origin, message: Message) => void;
}

/** Watches one controller for one kind of mistake. Status reads are never shown to it. */
export interface Hooks {
  /** `instruction` is the byte, if it is one that the host is about to write with RS low. */
  readonly byteStarts?: (instruction: number | undefined, origin: Origin) => void;
  readonly dropped?: (tooEarlyBy: Nanoseconds, origin: Origin) => void;
  readonly instruction?: (access: Access) => void;
  readonly write?: (access: Access) => void;
  readonly read?: (access: Access) => void;
  /** The glass has been as it is until `time`. Called every few milliseconds, and at the end. */
  readonly elapse?: (time: Nanoseconds) => void;
  readonly finish?: () => void;
}

export type Check = (context: CheckContext) => Hooks;

/** Takes what the checks find. `Diagnostics` keeps it all; firmware is more choosy. */
export interface Reporter {
  report(code: DiagnosticCode, origin: Origin, message: Message, statement: Span): void;
}
