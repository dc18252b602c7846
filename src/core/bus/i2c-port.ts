import type { Register } from '../controller/controller';
import type { Nanoseconds } from '../time';
import { type BusTarget, E1, type I2cDevice } from './events';

/** Co: only one byte follows this control byte, and then another control byte. */
const CONTINUATION = 0x80;
const REGISTER_SELECT = 0x40;

export function controlByte(register: Register): number {
  return register === 'data' ? REGISTER_SELECT : 0;
}

/** The write-only I²C interface of an RW1063 or AiP31068. */
export class I2cPort implements I2cDevice {
  private control: number | undefined;

  constructor(private readonly target: BusTarget) {}

  start(): void {
    this.control = undefined;
  }

  receive(time: Nanoseconds, byte: number): void {
    if (this.control === undefined) {
      this.control = byte;
      return;
    }
    const register = this.control & REGISTER_SELECT ? 'data' : 'instruction';
    this.target.accept({ kind: 'serial', time, enables: E1, register, data: byte });
    if (this.control & CONTINUATION) this.control = undefined;
  }
}
