import { DDRAM_SIZE } from '../../core/controller/memory';
import type { Span } from '../../core/source';
import { BUDGET } from './limits';
import type { Activity, Machine } from './machine';
import type { Loop } from './program';
import { Stop } from './signals';
import { leaves } from './structure';

/** A loop whose test has not moved for this long is taken never to end, even if no time passes. */
const MOST_UNMOVED_PASSES = 20_000;
const MOST_COUNTED_PASSES = 1000;
/** Short loops that read the clock keep their true timing. */
const PASSES_BEFORE_HURRYING = 8;
/** A busy wait is hurried by this share of the time that it has taken, which bounds the error. */
const HURRY = 1 / 1000;
/** Well inside the limit on transfers, which an endless loop must not be blamed for. */
const MOST_BUS_EVENTS = 300_000;

interface Counts extends Readonly<Activity> {
  readonly time: number;
  readonly inputReads: number;
  readonly busEvents: number;
}

interface Pass {
  /** Its tests read what those of the pass before did, and it did not look at the clock. */
  readonly repeats: boolean;
  readonly asks: boolean;
  readonly changes: boolean;
  readonly draws: boolean;
}

/** Tells after each pass whether a loop is getting anywhere, and moves the clock on if it spins. */
export class LoopWatch {
  private readonly began: number;
  private passes = 0;
  private before: Counts;
  private testedInLastPass: number | undefined;
  /** What the loop's own test last read, and for how many passes it has read that. */
  private ownTest = 0;
  private unmovedPasses = 0;
  private ownTestAsks = false;

  constructor(
    private readonly machine: Machine,
    private readonly loop: Loop | Span,
  ) {
    this.before = countsOf(machine);
    this.began = this.before.time;
  }

  /** The loop's own test, with which a pass begins, has been evaluated. */
  afterTest(): void {
    const { activity, inputs } = this.machine;
    const { loaded, clockReads, inputReads } = this.before;
    const ownTest = (activity.loaded - loaded) | 0;
    if (ownTest !== this.ownTest || activity.clockReads > clockReads) this.unmovedPasses = 0;
    this.ownTest = ownTest;
    this.ownTestAsks = inputs.reads > inputReads;
  }

  /** Stops the run if the loop is stuck. True if it is to be left instead, on a forced path. */
  endsAfterPass(): boolean {
    const { machine, loop } = this;
    machine.current = loop;
    const { repeats, asks, changes, draws } = this.closePass();
    // The same writes again may still change the glass, as they do when it scrolls.
    const isWatched =
      draws && (machine.options.until === 'playing' || (!asks && this.passes < DDRAM_SIZE));
    const { time, busEvents } = this.before;
    const isStuck =
      (repeats && (asks || !changes) && !isWatched) ||
      this.unmovedPasses > MOST_UNMOVED_PASSES ||
      (time - this.began > BUDGET.patience && this.unmovedPasses > this.leastPasses(asks)) ||
      busEvents > MOST_BUS_EVENTS;
    if (!isStuck || machine.route?.isSteering) return isStuck;

    machine.goesOn ||= draws;
    const input = asks ? machine.inputs.latest : undefined;
    const message = input
      ? `This loop waits for ${input.label ?? input.name}, so the run ends here.`
      : 'This loop does not end, so the run ends here.';
    const endless = 'kind' in loop && !this.ownTestAsks ? loop : undefined;
    throw new Stop({ kind: 'stopped', message, source: loop }, endless);
  }

  /** For the main loop, which is not expected to end. */
  isWorthAnotherPass(): boolean {
    const { repeats, changes, draws } = this.closePass();
    return (!repeats || changes || draws) && this.before.busEvents < MOST_BUS_EVENTS;
  }

  /** A loop that is left by a `break` may be counting, which its own test would not show. */
  private leastPasses(asks: boolean): number {
    const { loop } = this;
    return !asks && 'kind' in loop && leaves(loop.body) ? MOST_COUNTED_PASSES : 1;
  }

  private closePass(): Pass {
    const { machine, before } = this;
    const { activity, bench } = machine;
    machine.step();
    this.unmovedPasses++;
    const readClock = activity.clockReads > before.clockReads;
    if (++this.passes > PASSES_BEFORE_HURRYING && readClock && activity.sleeps === before.sleeps) {
      const least = Math.max(activity.clockTick, (bench.now - this.began) * HURRY);
      machine.sleep(before.time + least - bench.now);
    }
    const now = (this.before = countsOf(machine));
    const tested = (now.tested - before.tested) | 0;
    const repeats = !readClock && tested === this.testedInLastPass;
    this.testedInLastPass = tested;
    return {
      repeats,
      asks: now.inputReads > before.inputReads,
      changes: now.changes > before.changes,
      draws: now.busEvents > before.busEvents,
    };
  }
}

function countsOf({ activity, bench, inputs }: Machine): Counts {
  const { changes, sleeps, clockReads, clockTick, loaded, tested } = activity;
  const [time, inputReads, busEvents] = [bench.now, inputs.reads, bench.recording.length];
  return { changes, sleeps, clockReads, clockTick, loaded, tested, time, inputReads, busEvents };
}
