import type { Bus } from '../../core/bus/buses';
import { enableOf } from '../../core/bus/events';
import type { Rhythm } from '../../core/bus/links';
import type { Register } from '../../core/controller/controller';
import { OPCODE, opcodeOf, SHIFT } from '../../core/controller/instructions';
import { SECOND_LINE_ADDRESS } from '../../core/controller/memory';
import type { Driver } from '../../core/driver';
import type { CellPosition } from '../../core/modules/glass';
import type { Span } from '../../core/source';
import type { Nanoseconds } from '../../core/time';
import type { Call } from '../machine/call';
import type { Machine } from '../machine/machine';
import type { Taint, Text } from '../machine/values';
import type { Bench } from './bench';
import type { CellSources } from './checks/row-offset';
import { hasSize, nearestModule, type Size } from './choose-setup';
import { Part } from './passage';
import type { Socket } from './socket';
import { type Pen, penFor, type TextOptions } from './write-text';

/** How a library reaches its module. */
export interface Wiring {
  /** Its address or enable pin. Objects that share one drive the same module. */
  readonly identity: string;
  /** Absent if the firmware does not say. */
  readonly bus?: Bus['id'] | undefined;
  /** Without one, the library is taken to wait for the controller. */
  readonly rhythm?: (Rhythm & { readonly perByte: Nanoseconds }) | undefined;
  /** Delivers each transfer in place of the bus, where the firmware has made the strobes itself. */
  readonly carry?: (() => void) | undefined;
}

const SEVERAL =
  'The firmware drives more than one display. The preview shows the first that it uses.';

/**
 * One display object of the firmware's, in any language. A library model starts each call with
 * `enter`, then sends what the real library would. A display that is not shown only takes time.
 */
export class Display {
  private readonly bench: Bench;
  private socket: Socket | undefined;
  private site: Span = { start: 0, end: 0 };
  private isResetting = false;
  private size: Size | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly wiring: Wiring,
  ) {
    this.bench = machine.bench;
    // Until some display is used, the first to be made says what the blank glass looks like.
    if (!this.bench.drivesLcd) this.bench.describe({ bus: wiring.bus });
    this.bench.drivesLcd = true;
  }

  enter({ site }: Call): void {
    const { bench } = this;
    this.site = site;
    if (!this.socket) {
      this.socket = bench.socketFor(this.wiring.identity);
      if (this.socket) bench.describe({ size: this.size, bus: this.wiring.bus });
      else this.machine.note('assumed', SEVERAL, undefined);
    }
    if (this.socket) bench.emulator.begin(new Part('raw', site, this.socket.stretch));
  }

  /** The size that a constructor or `begin` states. */
  describe(size: Size, source: Span): void {
    if (!(size.columns > 0 && size.rows > 0)) return;
    const { bench } = this;
    this.size = size;
    if (this.socket ?? bench.recording.length === 0) bench.describe({ size });
    const nearest = nearestModule(size);
    if (bench.isChosen || hasSize(nearest, size)) return;
    const message = `No module is ${size.columns}x${size.rows}, so the preview shows a ${nearest.id}.`;
    this.machine.note('assumed', message, source);
  }

  /** Runs the library's own initialisation, which is never warned of. */
  reset(steps: () => void): void {
    this.isResetting = true;
    steps();
    this.isResetting = false;
    this.bench.warnings.recover();
  }

  /** The datasheet's initialisation, for a driver whose own is not known. */
  initialise(): void {
    this.reset(() => {
      this.driverFor(0)?.initialise();
      this.socket?.moved(0);
    });
  }

  wait(duration: Nanoseconds): void {
    if (duration > 0) this.bench.wait(duration);
  }

  instruct(byte: number, taint: Taint = 0): void {
    const { socket, bench } = this;
    const opcode = opcodeOf(byte);
    const depends = taint | this.machine.control;
    if (opcode >= OPCODE.cgramAddress || opcode === OPCODE.clear || opcode === OPCODE.home) {
      socket?.moved(depends);
    } else if (socket && opcode === OPCODE.shift) {
      if (byte & SHIFT.display) bench.onGlass |= depends;
      else socket.moved(socket.stretch.taint | depends);
    }
    if (socket) socket.writesGlyphRows ||= opcode === OPCODE.cgramAddress;
    this.send('instruction', byte, taint);
  }

  /** One strobe on DB7-DB4. */
  instructNibble(nibble: number): void {
    const driver = this.driverFor(0);
    if (driver && this.wiring.carry) this.wiring.carry();
    else driver?.sendNibble('instruction', nibble);
  }

  /** A data write that is the library's own doing, and no text of the firmware's. */
  sendData(byte: number): void {
    this.send('data', byte, 0);
  }

  /** Sets the address in the middle of a text, which goes on unbroken if the counter is there. */
  carryOnAt(address: number): void {
    const { socket, bench } = this;
    const state = socket && bench.emulator.states[socket.controller];
    const byte = (OPCODE.ddramAddress | address) & 0xff;
    const startsRow = (address % SECOND_LINE_ADDRESS) % bench.setup.module.glass.columns === 0;
    if (state?.target === 'ddram' && state.address === address && !startsRow)
      this.send('instruction', byte, 0);
    else this.instruct(byte, socket?.stretch.taint);
  }

  /** Sets the address that the library takes to be this cell's. */
  moveTo(cell: CellPosition, address: number, sources: CellSources, taint: Taint): void {
    const { socket, site, machine } = this;
    this.instruct((OPCODE.ddramAddress | address) & 0xff, taint);
    socket?.rowOffsets.check({ cell, address, sources, call: site }, socket.stretch, machine);
  }

  /** Fills the slot's low three bits, and leaves the counter in CG RAM. */
  loadGlyph(slot: Numbered, rows: readonly Numbered[], beforeRow?: () => void): void {
    const { socket } = this;
    socket?.glyphSlots.check(slot, rows, this.site, this.bench.warnings);
    this.instruct(OPCODE.cgramAddress | ((slot.value & 7) << 3), slot.taint);
    for (const { value, taint, source } of rows) {
      beforeRow?.();
      this.bench.onGlass |= socket ? taint | slot.taint : 0;
      this.send('data', value & 0xff, taint | slot.taint, source);
    }
    if (socket) socket.writesGlyphRows = false;
  }

  /** Data writes, one for each character. `source` is the argument that gave them. */
  write(text: Text, source: Span, options: TextOptions = {}): void {
    const { socket, machine, site } = this;
    const pen = this.pen(text, source, options);
    for (let index = 0; index < text.chars.length; index++) {
      options.before?.();
      pen(index);
      options.after?.();
    }
    if (text.cut) socket?.characters.checkCut(text, text.cut, site, socket.controller, machine);
  }

  /** For a library that decides character by character what it sends. */
  pen(text: Text, source: Span, options: TextOptions = {}): Pen {
    const { socket, machine, site } = this;
    machine.work(text.chars.length);
    if (!socket)
      return () => {
        this.wait(this.byteTime);
      };
    const send = (code: number): void => {
      this.transmit(this.ready(socket), 'data', code);
    };
    return penFor(text, { machine, socket, call: site, source, send }, options);
  }

  read(register: Register): number {
    const driver = this.driverFor(0);
    if (!driver) return 0;
    const byte = register === 'data' ? driver.readData() : driver.readStatus();
    this.bench.reads.push(byte);
    return byte;
  }

  setBacklight(on: boolean): void {
    const { socket } = this;
    if (!socket || socket.isLit === on) return;
    socket.isLit = on;
    this.driverFor(0)?.switchBacklight(on);
  }

  private get byteTime(): Nanoseconds {
    const { rhythm, bus } = this.wiring;
    const strobes = bus === '8bit' || bus === 'i2c' ? 1 : 2;
    return rhythm ? rhythm.perByte + strobes * (rhythm.before + rhythm.after) : 0;
  }

  private send(register: Register, byte: number, taint: Taint, source?: Span): void {
    this.machine.work(1);
    const driver = this.driverFor(taint, source);
    if (driver) this.transmit(driver, register, byte);
    else this.wait(this.byteTime);
  }

  private transmit(driver: Driver, register: Register, byte: number): void {
    if (this.wiring.carry) this.wiring.carry();
    else driver.send(register, byte);
  }

  /** Ready for a transfer that is not text. */
  private driverFor(taint: Taint, { start, end }: Span = this.site): Driver | undefined {
    const { socket } = this;
    if (!socket) return undefined;
    const action = new Part(this.isResetting ? 'reset' : 'raw', this.site, socket.stretch);
    action.isGuess = taint !== 0;
    const uncertain = (taint | this.machine.control) !== 0;
    this.bench.emulator.origin = { action, start, end, uncertain };
    return this.ready(socket);
  }

  private ready({ controller }: Socket): Driver {
    const { driver } = this.bench;
    const { rhythm } = this.wiring;
    driver.follow(rhythm);
    driver.pace = rhythm ? 0 : 'auto';
    driver.enables = enableOf(controller);
    driver.wait(rhythm?.perByte ?? 0);
    return driver;
  }
}

/** A number that the firmware gave. */
export interface Numbered {
  readonly value: number;
  readonly taint: Taint;
  readonly source: Span;
}
