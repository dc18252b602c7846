/** What it costs an Uno to reach the controller's pins. */

import type { Bus } from '../../../core/bus/buses';
import { I2C_BYTE_TIME } from '../../../core/bus/links';
import { MICROSECOND } from '../../../core/time';
import { identityOf } from '../../display/arguments';
import type { Wiring } from '../../display/display';
import type { Call } from '../../machine/call';

export const DIGITAL_WRITE = 4 * MICROSECOND;

/** One I²C write: the address, and so many bytes. */
export function i2cWrite(bytes: number): number {
  return (1 + bytes) * I2C_BYTE_TIME;
}

/** RS, the data pins, a pulse of E made of three writes, and then 100 µs. */
export function pinWiring(call: Call, width: 4 | 8, hasRw: boolean): Wiring {
  return {
    identity: `pin ${identityOf(call, hasRw ? 2 : 1)}`,
    bus: width === 8 ? '8bit' : '4bit',
    rhythm: {
      perByte: (hasRw ? 2 : 1) * DIGITAL_WRITE,
      before: (width + 3) * DIGITAL_WRITE + 2 * MICROSECOND,
      after: 100 * MICROSECOND,
    },
  };
}

/** A whole byte in one I²C write, with E high and then low for each half. */
export function packedWiring(call: Call, bus: Bus['id']): Wiring {
  const perByte = i2cWrite(bus === 'mcp23008' ? 1 : 0);
  return {
    identity: addressIn(call),
    bus,
    rhythm: { perByte, before: 2 * I2C_BYTE_TIME, after: 0 },
  };
}

/** The controller's own I²C: a control byte, and the byte. */
export function nativeWiring(identity: string): Wiring {
  return { identity, bus: 'i2c', rhythm: { perByte: 0, before: i2cWrite(2), after: 0 } };
}

export function addressIn(call: Call): string {
  return `address ${identityOf(call, 0)}`;
}

/** A pin map is taken to fit the board. This only picks the name that the preview gives it. */
export function backpackWithEnableOn(bit: number): Bus['id'] {
  return bit === 4 ? 'mjkdz' : 'pcf8574';
}
