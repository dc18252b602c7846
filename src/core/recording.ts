import type { BusEvent } from './bus/events';
import { dataOf, enablesOf, kindOf, packEvent, registerOf } from './bus/packed-event';
import { Device, type DeviceState } from './device';
import type { Origin } from './origin';
import { lastWhere } from './search';
import type { Setup } from './setup';
import type { Span } from './source';
import type { Nanoseconds } from './time';

/** A power of two. */
const CHUNK_SIZE = 2048;

/** What a step is the first of. A transfer is a byte, or a nibble that stands alone. */
export const STARTS = { transfer: 1 << 13, statement: 1 << 14 } as const;
const UNCERTAIN = 1 << 15;

/** Events are packed in columns, since a million objects would take ten times the memory. */
class Chunk {
  readonly time = new Float64Array(CHUNK_SIZE);
  /** Packed events, with `STARTS` and `UNCERTAIN`. */
  readonly signals = new Uint16Array(CHUNK_SIZE);
  readonly start = new Uint32Array(CHUNK_SIZE);
  readonly end = new Uint32Array(CHUNK_SIZE);
  /** Only captures need it. */
  ready: Uint8Array | undefined = undefined;

  constructor(
    readonly stateBefore: DeviceState,
    readonly transfersBefore: number,
  ) {}
}

export interface Step extends BusEvent {
  readonly source: Span;
  readonly startsTransfer: boolean;
  readonly uncertain: boolean;
}

/** Every event of a run with its source, and enough snapshots to reach any step at once. */
export class Recording {
  private readonly chunks: Chunk[] = [];
  private latest: Chunk | undefined;
  private stepCount = 0;
  private transfers = 0;

  constructor(
    readonly setup: Setup,
    private readonly device: Device,
  ) {}

  get length(): number {
    return this.stepCount;
  }

  get transferCount(): number {
    return this.transfers;
  }

  /** Call it before the device takes the event. `starts` has bits of `STARTS`. */
  append(event: BusEvent, source: Origin, starts: number): void {
    const at = this.stepCount++ & (CHUNK_SIZE - 1);
    if (at === 0 || !this.latest)
      this.chunks.push((this.latest = new Chunk(this.device.snapshot(), this.transfers)));
    if (starts & STARTS.transfer) this.transfers++;
    const chunk = this.latest;
    chunk.time[at] = event.time;
    chunk.signals[at] = packEvent(event, event.data) | (source.uncertain ? UNCERTAIN : 0) | starts;
    chunk.start[at] = source.start;
    chunk.end[at] = source.end;
    if (event.ready) (chunk.ready ??= new Uint8Array(CHUNK_SIZE))[at] = 1;
  }

  step(index: number): Step {
    const chunk = this.chunkOf(index);
    const at = index % CHUNK_SIZE;
    const signals = chunk.signals[at] ?? 0;
    return {
      kind: kindOf(signals),
      time: chunk.time[at] ?? 0,
      enables: enablesOf(signals),
      register: registerOf(signals),
      data: dataOf(signals),
      ready: chunk.ready?.[at] === 1,
      source: { start: chunk.start[at] ?? 0, end: chunk.end[at] ?? 0 },
      startsTransfer: (signals & STARTS.transfer) !== 0,
      uncertain: (signals & UNCERTAIN) !== 0,
    };
  }

  /** The module once this many steps have happened, ready to take the next. */
  stateAfter(steps: number): Device {
    const { timing, module } = this.setup;
    if (steps >= this.stepCount) return new Device(timing, module.glass.controllers, this.device);
    const device = new Device(timing, module.glass.controllers, this.chunkOf(steps).stateBefore);
    for (let index = steps - (steps % CHUNK_SIZE); index < steps; index++) {
      const step = this.step(index);
      device.accept(step, step.uncertain);
    }
    return device;
  }

  /** How many steps have happened by this time. */
  stepsAt(time: Nanoseconds): number {
    return lastWhere(this.stepCount, (index) => this.step(index).time <= time) + 1;
  }

  /** How many transfers have begun within this many steps. */
  transfersIn(steps: number): number {
    if (steps >= this.stepCount) return this.transfers;
    let count = this.chunkOf(steps).transfersBefore;
    for (let index = steps - (steps % CHUNK_SIZE); index < steps; index++)
      count += Number(this.starts(index, STARTS.transfer));
    return count;
  }

  /** How many steps make this many transfers. */
  stepsOf(transfers: number): number {
    if (transfers >= this.transfers) return this.stepCount;
    const chunk = lastWhere(
      this.chunks.length,
      (at) => (this.chunks[at]?.transfersBefore ?? 0) <= transfers,
    );
    let index = chunk * CHUNK_SIZE;
    for (let count = this.chunks[chunk]?.transfersBefore ?? 0; ; index++) {
      if (this.starts(index, STARTS.transfer) && count++ === transfers) return index;
    }
  }

  /** The nearest number of steps, after or before `steps`, that ends a statement or a transfer. */
  boundary(steps: number, unit: keyof typeof STARTS, direction: 1 | -1): number {
    let index = steps + direction;
    while (index > 0 && index < this.stepCount && !this.starts(index, STARTS[unit]))
      index += direction;
    return Math.max(0, Math.min(this.stepCount, index));
  }

  private starts(index: number, bit: number): boolean {
    return ((this.chunkOf(index).signals[index % CHUNK_SIZE] ?? 0) & bit) !== 0;
  }

  private chunkOf(index: number): Chunk {
    const chunk = index < this.stepCount ? this.chunks[Math.floor(index / CHUNK_SIZE)] : undefined;
    if (!chunk) throw new RangeError(`The recording has no step ${index}.`);
    return chunk;
  }
}
