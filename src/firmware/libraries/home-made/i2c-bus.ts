/** The firmware's I²C writes, of which those to a display are passed on and the rest ignored. */

import { BACKPACKS, connectBackpack } from '../../../core/bus/backpacks';
import { type BusTarget, E1, type I2cDevice } from '../../../core/bus/events';
import { I2cPort } from '../../../core/bus/i2c-port';
import type { Nanoseconds } from '../../../core/time';
import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { GUESS, type Taint, type Value } from '../../machine/values';
import { OwnDriver } from './own-driver';
import { type Attachment, mayBeDisplay, recognise } from './recognise';
import type { Host } from './writes';

/** Enough for any initialisation to give itself away. */
const MOST_REMEMBERED = 32;

interface Write {
  readonly bytes: readonly number[];
  readonly taint: Taint;
  /** The calls that led to it, outermost first. */
  readonly calls: readonly Call[];
  /** When the address has been sent. */
  readonly start: Nanoseconds;
  readonly byteTime: Nanoseconds;
}

interface Attached {
  readonly address: number | undefined;
  readonly driver: OwnDriver;
  readonly device: I2cDevice;
}

const createBus = (machine: Machine): I2cBus => new I2cBus(machine);

export function i2cBusOf(machine: Machine): I2cBus {
  return machine.once(createBus);
}

class I2cBus {
  private attached: Attached | undefined;
  private readonly histories = new Map<number | undefined, Write[]>();
  private unknowns = 0;

  constructor(private readonly machine: Machine) {}

  get driver(): OwnDriver | undefined {
    return this.attached?.driver;
  }

  drives(address: number | undefined): boolean {
    return this.attached !== undefined && this.attached.address === address;
  }

  write(call: Call, host: Host, address: number | undefined, values: readonly Value[]): void {
    const { machine, attached } = this;
    const { bench } = machine;
    if (attached ? address !== attached.address : bench.drivesLcd || !mayBeDisplay(address)) return;
    machine.work(values.length);
    if (attached) this.allowForUnknownWaits();
    const write = {
      bytes: values.map((value) => (value.kind === 'number' ? value.value & 0xff : 0)),
      taint: values.reduce(
        (all, value) => all | (value.kind === 'number' ? value.taint : GUESS),
        0,
      ),
      calls: [...machine.calls.slice(0, machine.depth), call],
      start: bench.now + host.overhead + host.byteTime,
      byteTime: host.byteTime,
    };
    bench.wait(write.start + values.length * host.byteTime - bench.now);
    if (attached) deliver(write, attached, 0);
    else this.remember(write, address, call);
  }

  /** A delay that polls a timer, or lies in an unknown library, is taken to be long enough. */
  private allowForUnknownWaits(): void {
    const { bench, inputs, unknownWaits } = this.machine;
    const unknowns = inputs.reads + unknownWaits;
    if (unknowns !== this.unknowns) bench.wait(Math.max(0, bench.emulator.readyAt(E1) - bench.now));
    this.unknowns = unknowns;
  }

  private remember(write: Write, address: number | undefined, call: Call): void {
    const history = [...(this.histories.get(address) ?? []), write].slice(-MOST_REMEMBERED);
    this.histories.set(address, history);
    const bus = recognise(
      address,
      history.map(({ bytes }) => bytes.slice(0, MOST_REMEMBERED)),
    );
    if (!bus) return;
    const { bench } = this.machine;
    const driver = new OwnDriver(call, bus);
    this.attached = { address, driver, device: deviceOn(bus, driver) };
    // A board takes longer to boot than a module does to reset.
    const boot = Math.max(0, bench.emulator.readyAt(E1) - (history[0]?.start ?? 0));
    bench.wait(boot);
    for (const earlier of history) deliver(earlier, this.attached, boot);
  }
}

function deviceOn(bus: Attachment, target: BusTarget): I2cDevice {
  return bus === 'i2c' ? new I2cPort(target) : connectBackpack(BACKPACKS[bus], target);
}

function deliver(write: Write, { driver, device }: Attached, delay: Nanoseconds): void {
  const { bytes, start, byteTime } = write;
  driver.cause = write;
  device.start();
  bytes.forEach((byte, at) => {
    device.receive(delay + start + (at + 1) * byteTime, byte);
  });
}
