import type { BusEvent } from './bus/events';
import { Device, type DeviceState } from './device';
import type { Setup } from './setup';
import type { Span } from './source';

/** A power of two. */
const CHUNK_SIZE = 2048;
const KINDS = ['write', 'read', 'serial', 'backlight'] as const;

/** Events are packed in columns, since a million objects would take ten times the memory. */
class Chunk {
  readonly time = new Float64Array(CHUNK_SIZE);
  /** Bits 0-7 data, 8-9 enables, 10 RS, 11-12 kind. */
  readonly signals = new Uint16Array(CHUNK_SIZE);
  readonly start = new Uint32Array(CHUNK_SIZE);
  readonly end = new Uint32Array(CHUNK_SIZE);

  constructor(readonly stateBefore: DeviceState) {}
}

export interface Step extends BusEvent {
  readonly source: Span;
}

/** Every event of a run with its source, and enough snapshots to reach any step at once. */
export class Recording {
  private readonly chunks: Chunk[] = [];
  private latest: Chunk | undefined;
  private stepCount = 0;

  constructor(
    readonly setup: Setup,
    private readonly device: Device,
  ) {}

  get length(): number {
    return this.stepCount;
  }

  /** Call it before the device takes the event. */
  append({ kind, time, enables, register, data }: BusEvent, source: Span): void {
    const at = this.stepCount++ & (CHUNK_SIZE - 1);
    if (at === 0 || !this.latest)
      this.chunks.push((this.latest = new Chunk(this.device.snapshot())));
    const chunk = this.latest;
    const rs = register === 'data' ? 1 : 0;
    chunk.time[at] = time;
    chunk.signals[at] =
      data | (enables << 8) | (rs << 10) | ((kind === 'write' ? 0 : KINDS.indexOf(kind)) << 11);
    chunk.start[at] = source.start;
    chunk.end[at] = source.end;
  }

  step(index: number): Step {
    const chunk = this.chunkOf(index);
    const at = index % CHUNK_SIZE;
    const signals = chunk.signals[at] ?? 0;
    return {
      kind: KINDS[signals >> 11] ?? 'write',
      time: chunk.time[at] ?? 0,
      enables: (signals >> 8) & 0b11,
      register: signals & (1 << 10) ? 'data' : 'instruction',
      data: signals & 0xff,
      source: { start: chunk.start[at] ?? 0, end: chunk.end[at] ?? 0 },
    };
  }

  /** The module once this many steps have happened. */
  stateAfter(steps: number): DeviceState {
    if (steps >= this.stepCount) return this.device.snapshot();
    const { timing, module } = this.setup;
    const device = new Device(timing, module.glass.controllers, this.chunkOf(steps).stateBefore);
    for (let index = steps - (steps % CHUNK_SIZE); index < steps; index++) {
      device.accept(this.step(index));
    }
    return device;
  }

  private chunkOf(index: number): Chunk {
    const chunk = index < this.stepCount ? this.chunks[Math.floor(index / CHUNK_SIZE)] : undefined;
    if (!chunk) throw new RangeError(`The recording has no step ${index}.`);
    return chunk;
  }
}
