import { MILLISECOND, type Nanoseconds } from '../core/time';
import type { Face } from './face';

/** A datasheet's response time is from 10 to 90 %, which is this many time constants. */
const TIME_CONSTANTS = Math.log(9);
/** Nearer than this, no eye and no 8-bit colour can tell the difference. */
const ARRIVED = 1 / 200;

/** Liquid crystal takes its time: follows each dot's level as it chases what it is driven to. */
export class Smear {
  levels: Float32Array;
  /** No dot is still on its way. */
  settled = true;

  constructor(start: Float32Array) {
    this.levels = start.slice();
  }

  advance(targets: Float32Array, elapsed: Nanoseconds, { riseMs, fallMs }: Face['response']): void {
    if (targets.length !== this.levels.length) this.levels = targets.slice();
    const share = (milliseconds: number): number =>
      1 - Math.exp((-TIME_CONSTANTS * elapsed) / (milliseconds * MILLISECOND));
    const [rise, fall] = [share(riseMs), share(fallMs)];
    const { levels } = this;
    this.settled = true;
    targets.forEach((target, dot) => {
      const level = levels[dot] ?? target;
      const next = level + (target - level) * (target > level ? rise : fall);
      const arrived = Math.abs(target - next) < ARRIVED;
      levels[dot] = arrived ? target : next;
      this.settled &&= arrived;
    });
  }
}
