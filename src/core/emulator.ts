import { type BusEvent, type BusTarget, enableOf, type Enables } from './bus/events';
import type { Check, Reporter } from './checks/check';
import { Monitor } from './checks/monitor';
import type { Register } from './controller/controller';
import type { ControllerState } from './controller/state';
import { Device, type DeviceState } from './device';
import { type Action, NOWHERE, type Origin, originOf } from './origin';
import { Recording, STARTS } from './recording';
import type { Setup } from './setup';
import type { Nanoseconds } from './time';

/** A module on the bench: takes bus traffic, records it and checks it. */
export class Emulator implements BusTarget {
  readonly recording: Recording;
  /** The source of the traffic that follows. */
  origin: Origin = NOWHERE;
  /** What the next event will be the first of, besides a transfer. */
  private pending = 0;
  /** Set while the next event would finish a byte. */
  private halfSentTo: Enables | undefined;
  private readonly device: Device;
  private readonly monitors: readonly Monitor[];

  constructor(
    readonly setup: Setup,
    reporter: Reporter,
    extraChecks: readonly Check[] = [],
    /** In place of the state at power-on. */
    start?: DeviceState,
  ) {
    this.device = new Device(setup.timing, setup.module.glass.controllers, start);
    this.recording = new Recording(setup, this.device);
    this.monitors = this.device.controllers.map(
      (controller, index) => new Monitor(controller, index, setup, reporter, extraChecks),
    );
  }

  get states(): readonly ControllerState[] {
    return this.device.states;
  }

  /** A statement starts to run. */
  begin(action: Action): void {
    this.origin = originOf(action);
    this.pending = STARTS.statement;
  }

  accept(event: BusEvent): void {
    const continues = this.pending === 0 && event.enables === this.halfSentTo;
    this.recording.append(event, this.origin, continues ? 0 : STARTS.transfer | this.pending);
    this.pending = 0;
    this.halfSentTo = undefined;
    if (event.kind === 'backlight') this.device.accept(event);
    for (const monitor of this.monitors) {
      if (event.enables & monitor.enable && monitor.deliver(event, this.origin) === 'half')
        this.halfSentTo = event.enables;
    }
  }

  output(time: Nanoseconds, enables: Enables, register: Register): number {
    const controller = this.device.controllers.find((_, index) => enables & enableOf(index));
    return controller?.output(time, register) ?? 0xff;
  }

  /** The host starts a whole byte. The wires alone do not show where one begins. */
  announceByte(enables: Enables, instruction: number | undefined): void {
    for (const monitor of this.monitors) {
      if (enables & monitor.enable) monitor.byteStarts(instruction, this.origin);
    }
  }

  /** When the last of these controllers stops being busy. */
  readyAt(enables: Enables): Nanoseconds {
    let ready = 0;
    for (const { enable, state } of this.monitors)
      if (enables & enable && state.busyUntil > ready) ready = state.busyUntil;
    return ready;
  }

  /** Raises the warnings that only the end of a run can settle. */
  finish(): void {
    for (const monitor of this.monitors) monitor.finish();
  }
}
