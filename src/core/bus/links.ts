/** The host's end of each bus: what it does on the wires to move data, and how long that takes. */

import type { Register } from '../controller/controller';
import { MICROSECOND, type Nanoseconds } from '../time';
import {
  type Backpack,
  BACKPACKS,
  connectBackpack,
  MCP23008_BYTE_MODE,
  MCP23008_REGISTER,
  portLevels,
} from './backpacks';
import type { Bus } from './buses';
import type { BusTarget, Enables, I2cDevice } from './events';
import { controlByte, I2cPort } from './i2c-port';
import { onFourWires } from './parallel-port';
import { SpiPort } from './spi-port';

const STROBE_TIME = 1 * MICROSECOND;
const SPI_BIT_TIME = 1 * MICROSECOND;
/** Eight bits and the acknowledge at 100 kHz. */
export const I2C_BYTE_TIME = 90 * MICROSECOND;

export interface Clock {
  now: Nanoseconds;
}

/** Optional members are absent where the bus cannot do that. */
export interface Link {
  /** One strobe or serial byte. A 4-bit bus carries the upper half of `data`. */
  send(enables: Enables, register: Register, data: number): void;
  /** One read strobe. */
  receive?(enables: Enables, register: Register): number;
  /** One I²C write: the bytes after the address. */
  writeI2c?(bytes: Iterable<number>): void;
  /** Configures what stands between the host and the controller. */
  prepare?(): void;
}

export function connect(bus: Bus, target: BusTarget, clock: Clock): Link {
  switch (bus.id) {
    case '8bit':
    case '4bit':
      return parallelLink(bus.width, target, clock);
    case 'i2c':
      return i2cLink(target, clock);
    case 'spi':
      return spiLink(target, clock);
    default:
      return backpackLink(BACKPACKS[bus.id], target, clock);
  }
}

/** How long a library's own code takes over a strobe, or over a serial byte. */
export interface Rhythm {
  /** Until the controller takes it. */
  readonly before: Nanoseconds;
  readonly after: Nanoseconds;
}

/** Leaves out any backpack: all that the controller sees of one is the rhythm of its strobes. */
export function connectInRhythm(bus: Bus, target: BusTarget, clock: Clock, rhythm: Rhythm): Link {
  const { before, after } = rhythm;
  const link =
    bus.needs === 'parallel' ? parallelLink(bus.width, target, clock, before) : undefined;
  return {
    ...link,
    send(enables, register, data) {
      if (link) link.send(enables, register, data);
      else target.accept({ kind: 'serial', time: (clock.now += before), enables, register, data });
      clock.now += after;
    },
  };
}

function parallelLink(
  width: 4 | 8,
  target: BusTarget,
  clock: Clock,
  strobeTime = STROBE_TIME,
): Link {
  // One object for every write: a million of them would be most of a run's garbage.
  const write = {
    kind: 'write' as const,
    time: 0,
    enables: 0,
    register: 'data' as Register,
    data: 0,
  };
  return {
    send(enables, register, pins) {
      write.time = clock.now += strobeTime;
      write.enables = enables;
      write.register = register;
      write.data = width === 4 ? onFourWires(pins) : pins;
      target.accept(write);
    },
    receive(enables, register) {
      const time = (clock.now += strobeTime);
      const data = target.output(time, enables, register);
      target.accept({ kind: 'read', time, enables, register, data });
      return data;
    },
  };
}

function i2cWriter(device: I2cDevice, clock: Clock): (bytes: Iterable<number>) => void {
  return (bytes) => {
    clock.now += I2C_BYTE_TIME; // the address
    device.start();
    for (const byte of bytes) device.receive((clock.now += I2C_BYTE_TIME), byte);
  };
}

function i2cLink(target: BusTarget, clock: Clock): Link {
  const writeI2c = i2cWriter(new I2cPort(target), clock);
  return {
    writeI2c,
    send(_enables, register, data) {
      writeI2c([controlByte(register), data]);
    },
  };
}

function backpackLink(backpack: Backpack, target: BusTarget, clock: Clock): Link {
  const writeI2c = i2cWriter(connectBackpack(backpack, target), clock);
  const hasRegisters = backpack.chip === 'MCP23008';
  const setPort = (levels: number): void => {
    writeI2c(hasRegisters ? [MCP23008_REGISTER.gpio, levels] : [levels]);
  };
  return {
    writeI2c,
    send(_enables, register, data) {
      const levels = portLevels(backpack, register, data >> 4);
      setPort(levels | (1 << backpack.e));
      setPort(levels);
    },
    prepare() {
      if (!hasRegisters) return;
      writeI2c([MCP23008_REGISTER.iocon, MCP23008_BYTE_MODE]);
      writeI2c([MCP23008_REGISTER.iodir, 0]);
    },
  };
}

function spiLink(target: BusTarget, clock: Clock): Link {
  const port = new SpiPort(target);
  return {
    send(_enables, register, byte) {
      const rs = register === 'data';
      for (let mask = 0x80; mask > 0; mask >>= 1) {
        const data = (byte & mask) !== 0;
        port.set(clock.now, { chipSelect: false, clock: false, data, rs });
        port.set((clock.now += SPI_BIT_TIME), { chipSelect: false, clock: true, data, rs });
      }
      port.set(clock.now, { chipSelect: true, clock: true, data: false, rs });
    },
  };
}
