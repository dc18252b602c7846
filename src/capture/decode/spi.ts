import { SpiPort } from '../../core/bus/spi-port';
import type { Task } from '../../core/task';
import { BIT } from '../signals';
import type { Trace } from '../trace';
import type { Traffic } from './traffic';

const EDGES_TO_FIND_PHASE = 512;

export function decodeSpi(trace: Trace, traffic: Traffic): Task<void> {
  const port = new SpiPort(traffic);
  const lastStray = lastStrayEdge(trace);
  return trace.forEach(
    (time, levels, edge) => {
      traffic.edge = edge;
      port.set(Math.round(time), {
        chipSelect: (levels & BIT.CS) !== 0 || edge <= lastStray,
        clock: (levels & BIT.SCK) !== 0,
        data: (levels & BIT.MOSI) !== 0,
        rs: (levels & BIT.RS) !== 0,
      });
    },
    () => traffic.isFull,
  );
}

/** The last clock of a byte that began before the capture, or -1. */
function lastStrayEdge(trace: Trace): number {
  const edges = trace.between(0, EDGES_TO_FIND_PHASE);
  const deselected = edges.find(({ levels }) => levels & BIT.CS)?.index;
  const clocks = edges
    .slice(1, deselected)
    .filter(({ levels, index }) => levels & ~(edges[index - 1]?.levels ?? 0) & BIT.SCK);
  if (deselected !== undefined) return clocks[(clocks.length % 8) - 1]?.index ?? -1;
  // Without chip select, bytes are told apart by the pauses between them.
  const pauseBefore = (phase: number): number => {
    const pauses = clocks.flatMap(({ time }, at) =>
      at > 0 && at % 8 === phase ? time - (clocks[at - 1]?.time ?? 0) : [],
    );
    return pauses.length > 0 ? Math.min(...pauses) : 0;
  };
  const phase = [1, 2, 3, 4, 5, 6, 7].find((each) => pauseBefore(each) > 1.5 * pauseBefore(0));
  return phase === undefined || clocks.length <= 8 ? -1 : (clocks[phase - 1]?.index ?? -1);
}
