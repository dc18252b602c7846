import { BIT } from '../signals';
import type { EdgeVisitor } from '../trace';

export interface I2cListener {
  address(address: number, isRead: boolean, isAcknowledged: boolean): void;
  /** At the clock of its acknowledge, which is when an expander latches it. */
  byte(byte: number, time: number, edge: number): void;
}

/** Turns SCL and SDA into bytes. A transaction that began before the capture is left out. */
export function i2cBytes(listener: I2cListener): EdgeVisitor {
  let before = 0;
  let expects: 'start' | 'address' | 'data' = 'start';
  let bitCount = 0;
  let byte = 0;
  return (time, levels, edge) => {
    const clockWasHigh = (before & BIT.SCL) !== 0 || edge === 0;
    const data = levels & BIT.SDA ? 1 : 0;
    before = levels;
    if (!(levels & BIT.SCL)) return;
    if (clockWasHigh) {
      // A capture that is triggered by SDA's fall has the start just behind it.
      expects = data ? 'start' : 'address';
      bitCount = 0;
    } else if (expects !== 'start' && bitCount++ < 8) {
      byte = ((byte << 1) | data) & 0xff;
    } else if (expects !== 'start') {
      if (expects === 'address') listener.address(byte >> 1, (byte & 1) === 1, data === 0);
      else listener.byte(byte, time, edge);
      expects = 'data';
      bitCount = 0;
    }
  };
}
