/**
 * Backpacks: an I²C port expander wired to the module's 4-bit bus and backlight.
 *
 * Not emulated: reading the expander, and its pins as inputs. They start as outputs with E low.
 */

import type { Register } from '../controller/controller';
import type { Nanoseconds } from '../time';
import { type BusTarget, E1, type I2cDevice } from './events';
import { ParallelPort } from './parallel-port';

/** The expander bit of each signal. `d4` is the lowest of four in a row. */
export interface Backpack {
  readonly chip: 'PCF8574' | 'MCP23008';
  readonly rs: number;
  /** Absent where R/W is tied to ground. */
  readonly rw?: number;
  readonly e: number;
  readonly d4: number;
  readonly backlight: number;
  readonly backlightOnLevel: 0 | 1;
}

export const BACKPACKS = {
  pcf8574: { chip: 'PCF8574', rs: 0, rw: 1, e: 2, d4: 4, backlight: 3, backlightOnLevel: 1 },
  mjkdz: { chip: 'PCF8574', rs: 6, rw: 5, e: 4, d4: 0, backlight: 7, backlightOnLevel: 0 },
  mcp23008: { chip: 'MCP23008', rs: 1, e: 2, d4: 3, backlight: 7, backlightOnLevel: 1 },
} as const satisfies Record<string, Backpack>;

export const MCP23008_REGISTER = { iodir: 0x00, iocon: 0x05, gpio: 0x09, olat: 0x0a } as const;
/** IOCON.SEQOP: the register pointer stays where it is. */
export const MCP23008_BYTE_MODE = 0x20;

/** The expander's port for writing a nibble, with E low and the backlight on. */
export function portLevels(backpack: Backpack, register: Register, nibble: number): number {
  const rs = register === 'data' ? 1 << backpack.rs : 0;
  return rs | (nibble << backpack.d4) | (backpack.backlightOnLevel << backpack.backlight);
}

export function connectBackpack(backpack: Backpack, target: BusTarget): I2cDevice {
  const port = wirePort(backpack, target);
  return backpack.chip === 'PCF8574' ? pcf8574(port) : mcp23008(port);
}

type Port = (time: Nanoseconds, levels: number) => void;

function wirePort(backpack: Backpack, target: BusTarget): Port {
  const connector = new ParallelPort(target, 4);
  let lit = true;
  return (time, levels) => {
    const high = (bit: number | undefined): boolean =>
      bit !== undefined && (levels & (1 << bit)) !== 0;
    connector.set(time, {
      rs: high(backpack.rs),
      rw: high(backpack.rw),
      enables: high(backpack.e) ? E1 : 0,
      data: ((levels >> backpack.d4) & 0x0f) << 4,
    });
    if (lit !== (high(backpack.backlight) === (backpack.backlightOnLevel === 1))) {
      lit = !lit;
      target.accept({ kind: 'backlight', time, enables: 0, register: 'data', data: Number(lit) });
    }
  };
}

/** Latches every byte onto its port. */
function pcf8574(port: Port): I2cDevice {
  return { start: () => undefined, receive: port };
}

/** A write names a register, then fills it and the ones after it. */
function mcp23008(port: Port): I2cDevice {
  const { iocon, gpio, olat } = MCP23008_REGISTER;
  let pointer: number | undefined;
  let byteMode = false;
  return {
    start() {
      pointer = undefined;
    },
    receive(time, byte) {
      if (pointer === undefined) {
        pointer = byte;
        return;
      }
      if (pointer === gpio || pointer === olat) port(time, byte);
      if (pointer === iocon) byteMode = (byte & MCP23008_BYTE_MODE) !== 0;
      if (!byteMode) pointer = pointer >= olat ? 0 : pointer + 1;
    },
  };
}
