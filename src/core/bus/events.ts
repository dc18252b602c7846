import type { Register } from '../controller/controller';
import type { Nanoseconds } from '../time';

/** A bit for each enable line. Only a 40x4 has the second. */
export type Enables = number;
export const E1: Enables = 0b01;
export const E2: Enables = 0b10;

export function enableOf(controller: number): Enables {
  return 1 << controller;
}

/** What reaches a module, once the bus in front of it has been decoded. */
export interface BusEvent {
  /**
   * `write` and `read` are one pulse of E, `serial` is one byte from I²C or SPI, and `backlight`
   * switches the light to `data`.
   */
  readonly kind: 'write' | 'read' | 'serial' | 'backlight';
  readonly time: Nanoseconds;
  readonly enables: Enables;
  readonly register: Register;
  /** DB7-DB0 as the host drives them. */
  readonly data: number;
  /** A real controller was ready by now, or may have been, whatever the datasheet allows it. */
  readonly ready?: boolean;
}

export interface BusTarget {
  /** It must not keep the event. */
  accept(event: BusEvent): void;
  /** DB7-DB0 as the enabled controller drives them during a read. */
  output(time: Nanoseconds, enables: Enables, register: Register): number;
}

/** A device on I²C. Addressing is left to the caller: these are the bytes that are meant for it. */
export interface I2cDevice {
  /** A write begins, and the device has acknowledged its address. */
  start(): void;
  receive(time: Nanoseconds, byte: number): void;
}
