/** An event but for its time, as one number: bits 0-7 data, 8-9 enables, 10 RS, 11-12 kind. */

import type { Register } from '../controller/controller';
import type { BusEvent, Enables } from './events';

const KINDS = ['write', 'read', 'serial', 'backlight'] as const;
const RS = 1 << 10;

/** Bits 13 and up are left for the caller's own flags. */
export function packEvent({ kind, enables, register }: BusEvent, data: number): number {
  const kindBits = kind === 'write' ? 0 : KINDS.indexOf(kind) << 11;
  return data | (enables << 8) | (register === 'data' ? RS : 0) | kindBits;
}

export function kindOf(packed: number): BusEvent['kind'] {
  return KINDS[(packed >> 11) & 0b11] ?? 'write';
}

export function enablesOf(packed: number): Enables {
  return (packed >> 8) & 0b11;
}

export function registerOf(packed: number): Register {
  return packed & RS ? 'data' : 'instruction';
}

export function dataOf(packed: number): number {
  return packed & 0xff;
}
