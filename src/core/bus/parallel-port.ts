import type { Register } from '../controller/controller';
import type { Nanoseconds } from '../time';
import type { BusTarget, Enables } from './events';

export interface ParallelPins {
  readonly rs: boolean;
  readonly rw: boolean;
  readonly enables: Enables;
  /** DB7-DB0. With four wires, only the upper half counts. */
  readonly data: number;
}

/** DB3-DB0 have pull-ups, so they read as 1 when they are not wired. */
export function onFourWires(data: number): number {
  return data | 0x0f;
}

/** The module's parallel connector: turns changing pin levels into strobes. */
export class ParallelPort {
  private pins: ParallelPins = { rs: false, rw: false, enables: 0, data: 0 };

  constructor(
    private readonly target: BusTarget,
    private readonly dataWires: 4 | 8,
  ) {}

  /** A pin that changes together with the fall of E counts with its old level. */
  set(time: Nanoseconds, pins: ParallelPins): void {
    const { rw, data, enables } = this.pins;
    const fallen = enables & ~pins.enables;
    if (fallen) {
      this.target.accept({
        kind: rw ? 'read' : 'write',
        time,
        enables: fallen,
        register: this.register,
        data: this.dataWires === 4 ? onFourWires(data) : data,
      });
    }
    this.pins = pins;
  }

  private get register(): Register {
    return this.pins.rs ? 'data' : 'instruction';
  }
}
