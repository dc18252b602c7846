import { E1, E2 } from '../../core/bus/events';
import type { Diagnostics } from '../../core/diagnostics';
import { Driver } from '../../core/driver';
import { Emulator } from '../../core/emulator';
import type { Recording } from '../../core/recording';
import type { Setup } from '../../core/setup';
import type { Sources } from '../../core/sources';
import type { Nanoseconds } from '../../core/time';
import type { Taint } from '../machine/values';
import { leftover } from './checks/leftover';
import { Warnings } from './checks/warnings';
import { chooseSetup, type Claim, isSameWiring, type Size, type Wishes } from './choose-setup';
import { Socket } from './socket';

/** The firmware turns out to drive another module than the run began with, so it starts again. */
export class Rewired extends Error {
  constructor(readonly setup: Setup) {
    super('The firmware drives another module.');
  }
}

/** The module, the clock and the checks of one run of firmware. */
export class Bench {
  readonly warnings: Warnings;
  readonly reads: number[] = [];
  /** Whether the firmware has made a display object or called a driver. */
  drivesLcd = false;
  /** All that the cells' contents and places have depended on. */
  onGlass: Taint = 0;
  emulator: Emulator;
  driver: Driver;
  private claim: Claim = {};
  private isSettled = false;
  private readonly sockets = new Map<string, Socket>();

  constructor(
    sources: Sources,
    diagnostics: Diagnostics,
    private readonly wishes: Wishes,
  ) {
    this.warnings = new Warnings(sources, diagnostics, () => this.emulator.readyAt(E1 | E2));
    this.emulator = new Emulator(chooseSetup(wishes, {}), this.warnings, [leftover]);
    this.driver = new Driver(this.emulator);
  }

  get setup(): Setup {
    return this.emulator.setup;
  }

  get recording(): Recording {
    return this.emulator.recording;
  }

  get now(): Nanoseconds {
    return this.driver.now;
  }

  get selected(): number {
    return this.driver.selected;
  }

  /** The user has picked the module, so the firmware's size does not count. */
  get isChosen(): boolean {
    return this.wishes.chosen !== undefined;
  }

  wait(duration: Nanoseconds): void {
    this.driver.wait(duration);
  }

  /** The controller at this address or enable pin. Undefined if the module has none left. */
  socketFor(identity: string): Socket | undefined {
    const { sockets } = this;
    const controllers = this.wishes.chosen?.module.glass.controllers ?? 1;
    if (!sockets.has(identity) && sockets.size < controllers)
      sockets.set(identity, new Socket(sockets.size));
    return sockets.get(identity);
  }

  /** Later claims win until the first text is written. Before any traffic, one costs no restart. */
  describe(claim: Claim): void {
    if (this.isSettled) return;
    this.claim = { size: claim.size ?? this.claim.size, bus: claim.bus ?? this.claim.bus };
    const setup = chooseSetup(this.wishes, this.claim);
    if (this.recording.length > 0 || isSameWiring(setup, this.setup)) return;
    const { now } = this;
    this.emulator = new Emulator(setup, this.warnings, [leftover]);
    this.driver = new Driver(this.emulator);
    this.driver.wait(now);
  }

  /** Text is about to be written. May throw `Rewired`. */
  settle(): void {
    if (this.isSettled) return;
    this.isSettled = true;
    this.restartUnless(this.claim);
  }

  /** For a driver that never states a size, and gives it away late. May throw `Rewired`. */
  infer(size: Size): void {
    this.restartUnless({ ...this.claim, size });
  }

  /** The run is over. May throw `Rewired`. `completed` asks for the end-of-run warnings. */
  finish(completed: boolean): void {
    this.settle();
    for (const socket of this.sockets.values()) socket.rowOffsets.finish(this.warnings);
    if (completed) this.emulator.finish();
  }

  private restartUnless(claim: Claim): void {
    const setup = chooseSetup(this.wishes, claim);
    if (!isSameWiring(setup, this.setup)) throw new Rewired(setup);
  }
}
