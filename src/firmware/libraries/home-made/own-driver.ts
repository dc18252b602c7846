/** Puts the strobes of the firmware's own driver together again, so that bytes can be checked. */

import { type BusEvent, type BusTarget, E1 } from '../../../core/bus/events';
import { FUNCTION, OPCODE, opcodeOf } from '../../../core/controller/instructions';
import type { Span } from '../../../core/source';
import type { Size } from '../../display/choose-setup';
import { Display } from '../../display/display';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import type { Taint } from '../../machine/values';
import { definedSize, inferFromInstruction, sizeKeptBy } from '../unstated-size';
import type { Attachment } from './recognise';
import { TextTracer } from './text-tracer';

const NEVER_FOUR_BITS =
  'The controller is still in 8-bit mode, so it takes each half of this byte for a whole one. ' +
  'Initialise it with the single nibbles 3, 3, 3 and 2.';
const OUT_OF_STEP =
  'The controller holds half of an earlier byte when this one starts, so what follows is ' +
  'scrambled. Each byte needs two strobes of E, the upper nibble first.';

/** What is behind the strobes that are arriving. */
export interface Cause {
  readonly taint: Taint;
  readonly calls: readonly Call[];
}

export class OwnDriver implements BusTarget {
  cause: Cause = { taint: 0, calls: [] };
  private readonly machine: Machine;
  private readonly display: Display;
  private readonly tracer: TextTracer;
  private readonly sendsWholeBytes: boolean;
  /** Strobes that the controller has yet to see. An upper nibble waits here for the lower. */
  private readonly held: BusEvent[] = [];
  private heldTaint: Taint = 0;
  private earlierCalls: readonly Call[] = [];
  private phase: 'waking' | 'running' | 'derailed' = 'waking';
  private isSized = false;
  private hasWritten = false;

  constructor(
    private readonly first: Call,
    bus: Attachment | '4bit' | '8bit',
  ) {
    const machine = (this.machine = first.machine);
    this.sendsWholeBytes = bus === 'i2c' || bus === '8bit';
    const carry = (): void => {
      for (const event of this.held.splice(0)) machine.bench.emulator.accept(event);
    };
    this.display = new Display(machine, { identity: 'own driver', bus, carry });
    this.tracer = new TextTracer(this.display);
    const size = definedSize(machine);
    if (size) this.display.describe(size, first.site);
    this.display.enter(first);
  }

  describe(size: Size, source: Span): void {
    this.isSized = true;
    this.display.describe(size, source);
  }

  output(): number {
    return 0xff;
  }

  accept(event: BusEvent): void {
    const { bench } = this.machine;
    const state = bench.emulator.states[0];
    // Delivered now, it would come before the upper nibble that was sent before it.
    if (event.kind === 'backlight' && this.held.length === 0) bench.emulator.accept(event);
    if (event.kind === 'backlight' || event.kind === 'read' || !state) return;

    const [upper] = this.held;
    this.held.push({ ...event });
    const isLost = !upper && event.time < bench.emulator.readyAt(E1);
    if (upper) this.finishByte(upper, event);
    else if (this.sendsWholeBytes) this.send(event, event.data, this.cause.taint);
    else if (isLost || state.eightBit || state.holdsNibble) this.sendAlone(event, isLost);
    else this.heldTaint = this.cause.taint;
    if (isLost && this.phase === 'running' && !this.sendsWholeBytes) this.derail();
  }

  private finishByte(upper: BusEvent, lower: BusEvent): void {
    if (upper.register !== lower.register) this.complain(OUT_OF_STEP);
    this.send(lower, (upper.data & 0xf0) | (lower.data >> 4), this.heldTaint | this.cause.taint);
  }

  private sendAlone({ register, data }: BusEvent, isLost: boolean): void {
    if (register === 'data' && !isLost) this.complain(NEVER_FOUR_BITS);
    this.display.enter(this.freshCall());
    const strobe = (): void => {
      this.display.instructNibble(data >> 4);
    };
    if (this.phase === 'waking') this.display.reset(strobe);
    else strobe();
  }

  private send({ register }: BusEvent, byte: number, taint: Taint): void {
    const { display, machine } = this;
    const call = this.freshCall();
    if (register === 'data') {
      this.wake();
      if (!this.hasWritten) this.takeSizeFromObject();
      this.hasWritten = true;
      this.tracer.write(byte, taint, this.cause.calls, call);
      return;
    }
    const opcode = opcodeOf(byte);
    const startsAgain =
      opcode === OPCODE.functionSet && byte & FUNCTION.eightBit && !this.sendsWholeBytes;
    // Wake-ups that are sent as whole bytes leave a stray Home, whose wait puts them in step again.
    if (startsAgain) this.phase = 'waking';
    else if (opcode !== OPCODE.home && byte !== 0) this.wake();
    if (!this.isSized && this.phase === 'running') inferFromInstruction(byte, machine);
    display.enter(call);
    const { address, target } = machine.bench.emulator.states[0] ?? {};
    const staysPut = target === 'ddram' && byte === (OPCODE.ddramAddress | (address ?? 0));
    if (this.phase === 'waking')
      display.reset(() => {
        display.instruct(byte);
      });
    else if (staysPut && this.tracer.isUnderWay(this.cause.calls)) display.carryOnAt(address ?? 0);
    else display.instruct(byte, taint);
  }

  private takeSizeFromObject(): void {
    const size = this.isSized ? undefined : sizeKeptBy(this.cause.calls);
    if (size) this.describe(size, this.first.site);
  }

  private wake(): void {
    if (this.phase !== 'waking') return;
    this.phase = 'running';
    this.machine.bench.warnings.recover();
  }

  private complain(message: string): void {
    if (this.phase === 'derailed') return;
    const { site } = this.freshCall();
    this.machine.bench.warnings.warn('half-byte', site, { call: site }, message);
    this.derail();
  }

  private derail(): void {
    this.phase = 'derailed';
    this.machine.bench.warnings.derail();
  }

  /** The outermost call that has begun since the last transfer: a wait belongs just before it. */
  private freshCall(): Call {
    const [{ calls }, earlier] = [this.cause, this.earlierCalls];
    this.earlierCalls = calls;
    const fresh = calls.find((call, at) => call !== earlier[at] && call.site.end > call.site.start);
    return fresh ?? calls.at(-1) ?? this.first;
  }
}
