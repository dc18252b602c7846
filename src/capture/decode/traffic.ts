import type { BusEvent, BusTarget } from '../../core/bus/events';
import { LIMITS } from '../../core/limits';

const KINDS = ['write', 'read', 'serial', 'backlight'] as const;

/** An event with the edge of the trace that completed it. */
export interface CapturedEvent extends BusEvent {
  readonly edge: number;
}

/** What the ports decode, kept in columns so that the replay can look ahead. */
export class Traffic implements BusTarget {
  length = 0;
  /** The edge that is being decoded. */
  edge = 0;
  /** What the host got from a read, where the port does not show it. */
  answer: number | undefined;
  private times = new Float64Array(1024);
  private edges = new Uint32Array(1024);
  /** Bits 0-7 data, 8-9 enables, 10 RS, 11-12 kind. */
  private signals = new Uint16Array(1024);

  /** It holds more than any run could take. */
  get isFull(): boolean {
    return this.length > 2 * LIMITS.transfers + 1;
  }

  accept({ kind, time, enables, register, data }: BusEvent): void {
    if (this.isFull) return;
    if (this.length === this.times.length) this.grow();
    const at = this.length++;
    const byte = kind === 'read' ? (this.answer ?? data) : data;
    this.times[at] = time;
    this.edges[at] = this.edge;
    this.signals[at] =
      byte | (enables << 8) | (register === 'data' ? 1 << 10 : 0) | (KINDS.indexOf(kind) << 11);
  }

  /** The wires already hold the real module's answers. */
  output(): number {
    return 0xff;
  }

  at(index: number): CapturedEvent {
    const signals = this.signals[index] ?? 0;
    return {
      kind: KINDS[signals >> 11] ?? 'write',
      time: this.times[index] ?? 0,
      enables: (signals >> 8) & 0b11,
      register: signals & (1 << 10) ? 'data' : 'instruction',
      data: signals & 0xff,
      edge: this.edges[index] ?? 0,
    };
  }

  private grow(): void {
    const { times, edges, signals, length } = this;
    (this.times = new Float64Array(2 * length)).set(times);
    (this.edges = new Uint32Array(2 * length)).set(edges);
    (this.signals = new Uint16Array(2 * length)).set(signals);
  }
}
