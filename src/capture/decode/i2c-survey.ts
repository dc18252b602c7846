/** Which device on an I²C bus is the display, and what kind it is. */

import { type Backpack, BACKPACKS, MCP23008_REGISTER } from '../../core/bus/backpacks';
import type { Task } from '../../core/task';
import type { Trace } from '../trace';
import { i2cBytes } from './i2c-bytes';

type I2cBusId = keyof typeof BACKPACKS | 'i2c';

export interface I2cDeviceSeen {
  readonly address: number;
  isAcknowledged: boolean;
  /** The first writes to it. */
  readonly writes: number[][];
  byteCount: number;
}

const MOST_BYTES_KEPT = 1024;
export const AIP31068_ADDRESS = 0x3e;

/** Every address that is written to. It stops early once a backpack is beyond doubt. */
export function* surveyI2c(trace: Trace, wanted: number | undefined): Task<I2cDeviceSeen[]> {
  const devices = new Map<number, I2cDeviceSeen>();
  let device: I2cDeviceSeen | undefined;
  let write: number[] | undefined;
  let isSure = false;
  const visit = i2cBytes({
    address(address, isRead, isAcknowledged) {
      device = write = undefined;
      if (isRead) return;
      device = devices.get(address) ?? { address, isAcknowledged, writes: [], byteCount: 0 };
      device.isAcknowledged ||= isAcknowledged;
      devices.set(address, device);
    },
    byte(byte) {
      if (!device || device.byteCount >= MOST_BYTES_KEPT) return;
      if (!write) device.writes.push((write = []));
      write.push(byte);
      if (++device.byteCount < MOST_BYTES_KEPT || !device.isAcknowledged) return;
      isSure ||=
        wanted === undefined
          ? mayBeDisplay(device) && (findDisplay([device])?.bus ?? 'i2c') !== 'i2c'
          : device.address === wanted;
    },
  });
  yield* trace.forEach(visit, () => isSure);
  return [...devices.values()].sort((a, b) => a.address - b.address);
}

/**
 * Expanders and native controllers answer only at 20-27 and 38-3F, and a sensor's bytes can pass
 * for strobes. Where nothing answers, the host may just have the address wrong.
 */
export function mayBeDisplay({ address, isAcknowledged }: I2cDeviceSeen): boolean {
  const block = address & ~7;
  return block === 0x20 || block === 0x38 || !isAcknowledged;
}

export interface I2cDisplay {
  readonly device: I2cDeviceSeen;
  readonly bus: I2cBusId;
}

/** The device whose traffic is most like a display's, on one of these buses. */
export function findDisplay(
  devices: readonly I2cDeviceSeen[],
  buses: readonly I2cBusId[] = ['mcp23008', 'pcf8574', 'mjkdz', 'i2c'],
): I2cDisplay | undefined {
  let best: I2cDisplay | undefined;
  let bestScore = 0;
  for (const device of devices) {
    for (const bus of buses) {
      const score = bus === 'i2c' ? nativeScore(device) : strobeScore(device, BACKPACKS[bus]);
      if (score > bestScore) [best, bestScore] = [{ device, bus }, score];
    }
  }
  return best;
}

function isNative({ address, writes }: I2cDeviceSeen): boolean {
  const framed = writes.filter((write) => write.length > 1 && ((write[0] ?? 0) & 0x3f) === 0);
  return address >= 0x3c && address <= 0x3f && framed.length > 0.8 * writes.length;
}

/** Below any backpack's, since an OLED has the same addresses and control bytes. */
function nativeScore(device: I2cDeviceSeen): number {
  if (!isNative(device)) return 0;
  return device.address === AIP31068_ADDRESS ? 0.5 : 0.25;
}

/** How many times E pulses in a write while the other pins hold still. */
function strobeScore(device: I2cDeviceSeen, { chip, e, rw }: Backpack): number {
  const { gpio, olat } = MCP23008_REGISTER;
  const { writes } = device;
  const hasRegisters = chip === 'MCP23008';
  if (isNative(device) || (hasRegisters && writes.some(([first = 0]) => first > olat))) return 0;
  const levels = writes.flatMap((write) => {
    if (!hasRegisters) return write;
    return write[0] === gpio || write[0] === olat ? write.slice(1) : [];
  });
  const falls = levels.flatMap((now, at) => {
    const before = levels[at - 1] ?? 0;
    const isRead = rw !== undefined && before & (1 << rw);
    return before & ~now & (1 << e) && !isRead ? [(before ^ now) === 1 << e] : [];
  });
  const clean = falls.filter(Boolean).length;
  // Some drivers drop the data together with E, which still makes a pulse in every few bytes.
  const isRegular = falls.length >= 8 && falls.length >= levels.length / 3.2;
  if (clean >= 2 && clean >= falls.length / 2) return clean;
  return isRegular ? 0.1 + falls.length / levels.length / 10 : 0;
}
