import type { Nanoseconds } from '../time';
import { type BusTarget, E1 } from './events';

export interface SpiPins {
  /** Low selects the controller. */
  readonly chipSelect: boolean;
  readonly clock: boolean;
  readonly data: boolean;
  readonly rs: boolean;
}

/** The RW1063's write-only 4-line SPI: mode 3, MSB first, RS taken at the eighth rising edge. */
export class SpiPort {
  private clock = true;
  private bitCount = 0;
  private byte = 0;

  constructor(private readonly target: BusTarget) {}

  set(time: Nanoseconds, pins: SpiPins): void {
    const rising = pins.clock && !this.clock;
    this.clock = pins.clock;
    if (pins.chipSelect) this.bitCount = 0;
    if (pins.chipSelect || !rising) return;

    this.byte = ((this.byte << 1) | Number(pins.data)) & 0xff;
    this.bitCount = (this.bitCount + 1) % 8;
    if (this.bitCount === 0) {
      const register = pins.rs ? 'data' : 'instruction';
      this.target.accept({ kind: 'serial', time, enables: E1, register, data: this.byte });
    }
  }
}
