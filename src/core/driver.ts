import { E1, enableOf, type Enables } from './bus/events';
import { type Clock, connect, connectInRhythm, type Link, type Rhythm } from './bus/links';
import type { Register } from './controller/controller';
import { DISPLAY, ENTRY, FUNCTION, OPCODE } from './controller/instructions';
import type { Emulator } from './emulator';
import { LimitError, LIMITS } from './limits';
import { MICROSECOND, MILLISECOND, type Nanoseconds } from './time';

/** `auto` waits for the controller before every strobe; a time is a fixed delay after each byte. */
export type Pace = 'auto' | Nanoseconds;

const POWER_ON_WAIT = 40 * MILLISECOND;
const WAKE_UP = OPCODE.functionSet | FUNCTION.eightBit;

/** The microcontroller's side: keeps the time, and sends bytes over whichever bus is wired. */
export class Driver {
  pace: Pace = 'auto';
  enables: Enables = E1;
  private transferCount = 0;
  private readonly clock: Clock = { now: 0 };
  private readonly ownLink: Link;
  private link: Link;
  private rhythm: Rhythm | undefined;

  constructor(private readonly emulator: Emulator) {
    this.link = this.ownLink = connect(emulator.setup.bus, emulator, this.clock);
  }

  get now(): Nanoseconds {
    return this.clock.now;
  }

  /** The controller that the next transfer goes to, or the first of two. */
  get selected(): number {
    return this.enables & E1 ? 0 : 1;
  }

  /** Keeps to a library's timing from now on, or without one to the bus's own. */
  follow(rhythm: Rhythm | undefined): void {
    if (rhythm === this.rhythm) return;
    const { emulator, clock } = this;
    this.rhythm = rhythm;
    this.link = rhythm
      ? connectInRhythm(emulator.setup.bus, emulator, clock, rhythm)
      : this.ownLink;
  }

  send(register: Register, byte: number): void {
    this.countTransfer();
    this.emulator.announceByte(this.enables, register === 'instruction' ? byte : undefined);
    this.strobe(register, byte);
    if (this.emulator.setup.bus.width === 4) this.strobe(register, (byte << 4) & 0xf0);
    this.pauseAfterByte();
  }

  /** One strobe on DB7-DB4. */
  sendNibble(register: Register, nibble: number): void {
    this.countTransfer();
    this.strobe(register, nibble << 4);
    this.pauseAfterByte();
  }

  writeI2c(bytes: Iterable<number>): void {
    if (!this.link.writeI2c) throw new Error('This bus is not I²C.');
    if (this.pace === 'auto') this.waitUntilReady();
    this.link.writeI2c(this.counted(bytes));
    this.pauseAfterByte();
  }

  switchBacklight(on: boolean): void {
    this.countTransfer();
    const data = Number(on);
    this.emulator.accept({ kind: 'backlight', time: this.now, enables: 0, register: 'data', data });
  }

  readData(): number {
    const byte = this.receive('data');
    this.pauseAfterByte();
    return byte;
  }

  readStatus(): number {
    return this.receive('instruction');
  }

  /** Only the last poll, which finds the flag low, goes on the wire: the others change nothing. */
  pollBusyFlag(): void {
    this.waitUntilReady();
    this.readStatus();
  }

  wait(duration: Nanoseconds): void {
    if (this.clock.now + duration > LIMITS.time) {
      throw new LimitError('The run stops here: it would pass 100 days of simulated time.');
    }
    this.clock.now += duration;
  }

  /** Initialisation by instruction, on every controller. It works from any state. */
  initialise(): void {
    const { bus, module } = this.emulator.setup;
    const functionSet =
      OPCODE.functionSet |
      (bus.width === 8 ? FUNCTION.eightBit : 0) |
      (module.glass.lines === 2 ? FUNCTION.twoLines : 0);
    const { pace } = this;
    this.pace = 'auto';
    this.enables = enableOf(module.glass.controllers) - 1;
    this.wait(Math.max(0, POWER_ON_WAIT - this.now));
    this.link.prepare?.();
    if (bus.needs === 'parallel') this.initialiseParallel(functionSet);
    else this.initialiseSerial(functionSet);
    this.waitUntilReady();
    this.pace = pace;
    this.enables = E1;
  }

  private initialiseParallel(functionSet: number): void {
    for (const pause of [4100 * MICROSECOND, 100 * MICROSECOND, 0]) {
      this.sendNibble('instruction', WAKE_UP >> 4);
      this.wait(pause);
    }
    if (!(functionSet & FUNCTION.eightBit)) this.sendNibble('instruction', functionSet >> 4);
    this.instruct(functionSet);
    this.instruct(OPCODE.displayControl);
    this.instruct(OPCODE.clear);
    this.instruct(OPCODE.entryMode | ENTRY.increment);
    this.instruct(OPCODE.displayControl | DISPLAY.on);
  }

  private initialiseSerial(functionSet: number): void {
    this.instruct(functionSet, 100 * MICROSECOND);
    this.instruct(OPCODE.displayControl | DISPLAY.on, 100 * MICROSECOND);
    this.instruct(OPCODE.clear, 10 * MILLISECOND);
    this.instruct(OPCODE.entryMode | ENTRY.increment, 100 * MICROSECOND);
  }

  private instruct(byte: number, pause: Nanoseconds = 0): void {
    this.send('instruction', byte);
    this.wait(pause);
  }

  private strobe(register: Register, data: number): void {
    if (this.pace === 'auto') this.waitUntilReady();
    this.link.send(this.enables, register, data);
  }

  private receive(register: Register): number {
    this.countTransfer();
    this.emulator.announceByte(this.enables, undefined);
    const first = this.readStrobe(register);
    if (this.emulator.setup.bus.width === 8) return first;
    return (first & 0xf0) | (this.readStrobe(register) >> 4);
  }

  private readStrobe(register: Register): number {
    if (!this.link.receive) throw new Error('This bus is write-only.');
    if (this.pace === 'auto' && register === 'data') this.waitUntilReady();
    return this.link.receive(this.enables, register);
  }

  private waitUntilReady(): void {
    this.clock.now = Math.max(this.clock.now, this.emulator.readyAt(this.enables));
  }

  private pauseAfterByte(): void {
    if (this.pace !== 'auto') this.wait(this.pace);
  }

  private *counted(bytes: Iterable<number>): Iterable<number> {
    for (const byte of bytes) {
      this.countTransfer();
      yield byte;
    }
  }

  private countTransfer(): void {
    if (++this.transferCount > LIMITS.transfers) {
      throw new LimitError('The run stops here: it would pass 1,000,000 transfers.');
    }
  }
}
