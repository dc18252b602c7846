import type { BusEvent, BusTarget } from '../../core/bus/events';
import { dataOf, enablesOf, kindOf, packEvent, registerOf } from '../../core/bus/packed-event';
import { LIMITS } from '../../core/limits';

const PAGE_SIZE = 8192;

class Page {
  readonly times = new Float64Array(PAGE_SIZE);
  readonly edges = new Uint32Array(PAGE_SIZE);
  /** Packed events. */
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

  accept(event: BusEvent): void {
    if (this.isFull) return;
    const page = (this.pages[Math.floor(this.length / PAGE_SIZE)] ??= new Page());
    const at = this.length++ % PAGE_SIZE;
    const byte = event.kind === 'read' ? (this.answer ?? event.data) : event.data;
    page.times[at] = event.time;
    page.edges[at] = this.edge;
    page.signals[at] = packEvent(event, byte);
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
      kind: kindOf(signals),
      time: page?.times[at] ?? 0,
      enables: enablesOf(signals),
      register: registerOf(signals),
      data: dataOf(signals),
      edge: page?.edges[at] ?? 0,
    };
  }
}
