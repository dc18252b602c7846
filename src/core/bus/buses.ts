import type { HostInterface } from '../controller/models';

/** A way of wiring a module to its host. */
export interface Bus {
  readonly id: '8bit' | '4bit' | 'pcf8574' | 'mjkdz' | 'mcp23008' | 'i2c' | 'spi';
  readonly description: string;
  /** What the controller must have. */
  readonly needs: HostInterface;
  /** Bits that reach the controller at a time. */
  readonly width: 4 | 8;
  /** The host is on the module's own pins, so it can read and can raise a second enable. */
  readonly direct: boolean;
  readonly overI2c: boolean;
}

const DIRECT = { needs: 'parallel', direct: true, overI2c: false } as const;
const BACKPACK = { needs: 'parallel', width: 4, direct: false, overI2c: true } as const;
const SERIAL = { width: 8, direct: false } as const;

/** A module's default is the first that it supports. */
export const BUSES: readonly Bus[] = [
  { id: '8bit', description: 'eight data wires', ...DIRECT, width: 8 },
  { id: '4bit', description: 'four data wires, DB7-DB4', ...DIRECT, width: 4 },
  { id: 'pcf8574', description: 'the usual PCF8574 backpack', ...BACKPACK },
  { id: 'mjkdz', description: 'the mjkdz PCF8574 backpack', ...BACKPACK },
  { id: 'mcp23008', description: 'the Adafruit 292 backpack', ...BACKPACK },
  { id: 'i2c', description: "the controller's own I²C", ...SERIAL, needs: 'i2c', overI2c: true },
  { id: 'spi', description: "the controller's own SPI", ...SERIAL, needs: 'spi', overI2c: false },
];
