/** Timers and coroutines on simulated time: JavaScript's event loop, and Python's asyncio. */

import type { Span } from '../../core/source';
import type { Nanoseconds } from '../../core/time';
import { BUDGET } from './limits';
import type { Machine } from './machine';
import { type Job, type Outcome, settle } from './outcome';
import { Stop, Thrown } from './signals';
import { NOTHING, type Value } from './values';

export type Work = () => Outcome<unknown>;

const STEPS_FOR_A_CALLBACK = 16;

export interface Timer {
  due: Nanoseconds;
  readonly work: Work;
  /** The call that set it. */
  readonly site: Span;
  readonly interval: Nanoseconds | undefined;
  /** One from the same call has led to its being set. */
  isRenewal: boolean;
  hasFired: boolean;
}

/** A result that will come: what a promise or a task holds. */
export class Future {
  result: Value | Thrown | undefined;
  private readonly waiting: Work[] = [];

  constructor(private readonly scheduler: Scheduler) {}

  settle(result: Value | Thrown): void {
    if (this.result) return;
    this.result = result;
    for (const work of this.waiting.splice(0)) this.scheduler.soon(work);
  }

  whenSettled(work: Work): void {
    if (this.result) this.scheduler.soon(work);
    else this.waiting.push(work);
  }
}

export function schedulerOf(machine: Machine): Scheduler {
  return machine.once(createScheduler);
}

const createScheduler = (machine: Machine): Scheduler => new Scheduler(machine);

class Scheduler {
  private readonly ready: Work[] = [];
  private readonly timers = new Set<Timer>();
  /** Set by a coroutine just before it yields, if it yields to wait and not to pause. */
  private awaited: Future | undefined;
  private coroutines = 0;
  private firing: Timer | undefined;

  constructor(private readonly machine: Machine) {}

  soon(work: Work): void {
    this.machine.work(STEPS_FOR_A_CALLBACK);
    this.ready.push(work);
  }

  /** One that repeats is a main loop, whose first pass is its first firing. */
  later(delay: Nanoseconds, site: Span, work: Work, repeats = false): Timer {
    const wait = delay > 0 ? Math.round(delay) : 0;
    const interval = repeats ? wait : undefined;
    const timer = {
      due: this.machine.bench.now + wait,
      work,
      site,
      interval,
      isRenewal: this.firing?.site === site,
      hasFired: false,
    };
    this.machine.work(this.timers.add(timer).size >> 4);
    return timer;
  }

  cancel(timer: Timer): void {
    this.timers.delete(timer);
  }

  after(delay: Nanoseconds, site: Span, value: Value = NOTHING): Future {
    const future = new Future(this);
    this.later(delay, site, () => {
      future.settle(value);
    });
    return future;
  }

  /** Runs a job until it first waits. The rest of it runs when what it waits for has come. */
  *start(job: Job<Value>): Job<Future> {
    const future = new Future(this);
    yield* this.resume(job, future, 0);
    return future;
  }

  *wait(future: Future): Job<Value> {
    if (this.coroutines === 0) yield* this.run(future);
    else {
      this.awaited = future;
      yield;
    }
    if (future.result instanceof Thrown) throw future.result;
    return future.result ?? NOTHING;
  }

  /** The event loop, until nothing is left to do or `goal` has come. */
  *run(goal?: Future): Job<void> {
    const { machine, ready, timers } = this;
    const end = machine.bench.now + BUDGET.patience;

    while (!goal?.result) {
      machine.step();
      if (machine.shouldPause) yield;
      const timer = ready.length > 0 ? undefined : this.nextTimer();
      if (timer) {
        this.stopBefore(timer, timer.due > end && (timer.hasFired || timer.isRenewal));
        machine.sleep(timer.due - machine.bench.now);
        timer.hasFired = true;
        if (timer.interval === undefined) timers.delete(timer);
        else timer.due = machine.bench.now + timer.interval;
      }
      const work = timer?.work ?? ready.shift();
      if (!work) return;
      this.firing = timer;
      yield* settle(work());
    }
  }

  private nextTimer(): Timer | undefined {
    let next: Timer | undefined;
    for (const timer of this.timers) if (!next || timer.due < next.due) next = timer;
    return next;
  }

  /** Ends the run once as many passes have been made as were asked for. */
  private stopBefore(timer: Timer, isPastPatience: boolean): void {
    const { machine } = this;
    const { until = 'loop' } = machine.options;
    // A timeout that sets itself again is a main loop too, which an earlier attempt has found.
    const renews = timer.site === machine.mainLoop;
    const repeating = [...this.timers].filter(({ interval }) => interval !== undefined);
    const isDone =
      until === 'setup' || machine.route?.callsDirectly
        ? renews || timer.interval !== undefined
        : until === 'loop' &&
          !machine.inMainLoop &&
          (renews || (repeating.length > 0 && repeating.every(({ hasFired }) => hasFired)));
    if (!isDone && !isPastPatience) return;
    machine.goesOn = true;
    throw new Stop(undefined, isDone || repeating.length > 0 ? undefined : timer.site);
  }

  /** `tries` is how many `try` statements of its own the coroutine is inside. */
  private *resume(job: Job<Value>, future: Future, tries: number): Job<void> {
    const { machine } = this;
    const outer = { depth: machine.depth, control: machine.control, tries: machine.tries };
    machine.tries = tries;
    this.coroutines++;
    try {
      for (let step = job.next(); ; step = job.next()) {
        if (step.done) {
          future.settle(step.value);
          return;
        }
        const { awaited } = this;
        if (awaited) {
          const inside = machine.tries;
          this.awaited = undefined;
          awaited.whenSettled(() => this.resume(job, future, inside));
          return;
        }
        yield;
      }
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      future.settle(error);
    } finally {
      this.coroutines--;
      Object.assign(machine, outer);
    }
  }
}
