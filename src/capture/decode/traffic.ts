import type { BusEvent, BusTarget } from '../../core/bus/events';
import { LIMITS } from '../../core/limits';

const KINDS = ['write', 'read', 'serial', 'backlight'] as const;

const PAGE_SIZE = 8192;

class Page {
  readonly times = new Float64Array(PAGE_SIZE);
  readonly edges = new Uint32Array(PAGE_SIZE);
  /** Bits 0-7 data, 8-9 enables, 10 RS, 11-12 kind. */
  readonly signals = new Uint16Array(PAGE_SIZE);
}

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
  private readonly pages: Page[] = [];

  /** It holds more than any run could take. */
  get isFull(): boolean {
    return this.length > 2 * LIMITS.transfers + 1;
  }

  accept({ kind, time, enables, register, data }: BusEvent): void {
    if (this.isFull) return;
    const page = (this.pages[Math.floor(this.length / PAGE_SIZE)] ??= new Page());
    const at = this.length++ % PAGE_SIZE;
    const byte = kind === 'read' ? (this.answer ?? data) : data;
    page.times[at] = time;
    page.edges[at] = this.edge;
    page.signals[at] =
      byte | (enables << 8) | (register === 'data' ? 1 << 10 : 0) | (KINDS.indexOf(kind) << 11);
  }

  /** The wires already hold the real module's answers. */
  output(): number {
    return 0xff;
  }

  at(index: number): CapturedEvent {
    const page = this.pages[Math.floor(index / PAGE_SIZE)];
    const at = index % PAGE_SIZE;
    const signals = page?.signals[at] ?? 0;
    return {
      kind: KINDS[signals >> 11] ?? 'write',
      time: page?.times[at] ?? 0,
      enables: (signals >> 8) & 0b11,
      register: signals & (1 << 10) ? 'data' : 'instruction',
      data: signals & 0xff,
      edge: page?.edges[at] ?? 0,
    };
  }
}
