import { BACKPACKS, connectBackpack } from '../../core/bus/backpacks';
import { I2cPort } from '../../core/bus/i2c-port';
import type { Task } from '../../core/task';
import type { Trace } from '../trace';
import { i2cBytes } from './i2c-bytes';
import type { I2cDisplay } from './i2c-survey';
import type { Traffic } from './traffic';

/** A write that the display refuses is lost. If it never answers at all, every write is shown. */
export function decodeI2c(trace: Trace, { device, bus }: I2cDisplay, traffic: Traffic): Task<void> {
  const backpack = bus === 'i2c' ? undefined : BACKPACKS[bus];
  const target = backpack ? connectBackpack(backpack, traffic) : new I2cPort(traffic);
  let role: 'write' | 'read' | undefined;
  const visit = i2cBytes({
    address(address, isRead, isAcknowledged) {
      const isOurs = address === device.address && (isAcknowledged || !device.isAcknowledged);
      role = isOurs ? (isRead ? 'read' : 'write') : undefined;
      if (role === 'write') target.start();
    },
    byte(byte, time, edge) {
      traffic.edge = edge;
      if (role === 'write') target.receive(Math.round(time), byte);
      else if (role === 'read' && backpack) traffic.answer = ((byte >> backpack.d4) & 0x0f) << 4;
    },
  });
  return trace.forEach(visit, () => traffic.isFull);
}
