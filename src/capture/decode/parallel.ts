import { ParallelPort } from '../../core/bus/parallel-port';
import type { Task } from '../../core/task';
import { BIT } from '../signals';
import type { Trace } from '../trace';
import type { Traffic } from './traffic';

/** `enables` has a bit for each controller that the module has. */
export function decodeParallel(
  trace: Trace,
  width: 4 | 8,
  enables: number,
  traffic: Traffic,
): Task<void> {
  const port = new ParallelPort(traffic, width);
  return trace.forEach(
    (time, levels, edge) => {
      traffic.edge = edge;
      port.set(Math.round(time), {
        rs: (levels & BIT.RS) !== 0,
        rw: (levels & BIT.RW) !== 0,
        enables: (levels / BIT.E) & enables,
        data: levels & 0xff,
      });
    },
    () => traffic.isFull,
  );
}
