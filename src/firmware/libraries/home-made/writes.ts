/** How each platform's calls become writes on the I²C bus. */

import { I2C_BYTE_TIME } from '../../../core/bus/links';
import { MICROSECOND, type Nanoseconds } from '../../../core/time';
import type { Call, Which } from '../../machine/call';
import { DOUBLE, numberOf, type Value } from '../../machine/values';
import { i2cBusOf } from './i2c-bus';

export interface Host {
  readonly byteTime: Nanoseconds;
  /** What a write costs besides its bytes. */
  readonly overhead: Nanoseconds;
}

const STANDARD_HZ = 100_000;

/** A system call, and the wake-up after it. */
export const LINUX: Host = { byteTime: I2C_BYTE_TIME, overhead: 100 * MICROSECOND };

/** A speed that is not stated is the standard one, at which fewest drivers are too quick. */
export function hostAt(hertz: number): Host {
  const byteTime = hertz >= 1000 ? (I2C_BYTE_TIME * STANDARD_HZ) / hertz : I2C_BYTE_TIME;
  return { byteTime: Math.round(byteTime), overhead: 0 };
}

/** The bytes of a number, a list or a text, or the first so many that a pointer leads to. */
export function bytesIn(value: Value, count = Infinity): readonly Value[] {
  if (value.kind === 'pointer') return value.items.slice(value.index, value.index + count);
  if (value.kind === 'list') return value.items.slice(0, count);
  if (value.kind !== 'text') return [value];
  return value.marks.slice(0, count).map((mark, at) => ({
    ...numberOf(value.chars.charCodeAt(at), DOUBLE),
    ...mark,
  }));
}

/** Undefined if the source cannot know it. */
export function addressIn(call: Call, which: Which): number | undefined {
  const address = call.value(which);
  return address.kind === 'number' && address.taint === 0 ? address.value : undefined;
}

/** One write of all that these arguments hold. Gives the count of bytes. */
export function writeArguments(
  call: Call,
  host: Host,
  address: Which,
  parts: readonly Which[],
): number {
  const bytes = parts.flatMap((which) => bytesIn(call.value(which)));
  i2cBusOf(call.machine).write(call, host, addressIn(call, address), bytes);
  return bytes.length;
}
