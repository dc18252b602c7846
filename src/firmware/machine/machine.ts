import { LimitError, LIMITS } from '../../core/limits';
import type { Span } from '../../core/source';
import type { Sources } from '../../core/sources';

import type { Nanoseconds } from '../../core/time';
import type { Bench } from '../display/bench';
import type { FirmwareOptions, Note } from '../run';
import type { Call } from './call';
import { Inputs } from './inputs';
import { BUDGET, checkSize } from './limits';
import { andThen, mapInOrder, type Outcome } from './outcome';
import { read } from './places';
import type { Language, Statement } from './program';
import type { Route } from './route';
import { Scope } from './scope';
import { Stop } from './signals';
import { type Slot, type Taint, taintOf, type Value } from './values';

const STEPS_BETWEEN_PAUSES = 1024;
const MOST_NOTES = 100;

/** Running counts, by which a loop tells whether it is getting anywhere. */
export interface Activity {
  /** Stores that changed something. */
  changes: number;
  sleeps: number;
  clockReads: number;
  /** The resolution of the clock that was read last. */
  clockTick: Nanoseconds;
  /** Checksums of the values that have been read from variables: all, and those read by tests. */
  loaded: number;
  tested: number;
}

/** The microcontroller during one run: what is true of it whichever statement is running. */
export class Machine {
  readonly inputs: Inputs;
  /** Holds the language's own names, and those that nothing declares. */
  readonly builtins: Scope = new Scope(this);
  readonly notes: Note[] = [];
  /** The statement that is running. */
  current: Span = { start: 0, end: 0 };
  /** What the branches that led to it depend on. */
  control: Taint = 0;
  steps = 0;
  depth = 0;
  /** How often inputs had been read when calls were last nested half as deep as they may be. */
  readsAtHalfDepth = 0;
  /** The first `depth` are the calls under way, outermost first. */
  readonly calls: Call[] = [];
  /** Calls of an unknown library that, by their names, take time. */
  unknownWaits = 0;
  /** The variable that the last function to return gave a reference to. */
  returned: Slot | undefined;
  /** When the firmware's own clock began to count. */
  clockStart: Nanoseconds = 0;
  /** How many `try` statements are under way. */
  tries = 0;
  /** Set while the run is to stop at a line. */
  route: Route | undefined;
  /** A loop that an earlier run found never to end, and so to be the main loop. */
  mainLoop: Span | undefined;
  inMainLoop = false;
  /** The main loop has passes left. */
  goesOn = false;

  readonly activity: Activity = {
    changes: 0,
    sleeps: 0,
    clockReads: 0,
    clockTick: 0,
    loaded: 0,
    tested: 0,
  };
  /** The blocks that have been entered. */
  readonly visited = new Set<Statement>();
  /** Variables that outlive the call that declares them. */
  readonly lasting = new Map<Statement, Slot>();

  private nextPause = STEPS_BETWEEN_PAUSES;
  private allocated = 0;
  private readonly kept = new Map<object, unknown>();

  constructor(
    readonly language: Language,
    readonly sources: Sources,
    readonly bench: Bench,
    readonly options: FirmwareOptions,
  ) {
    this.inputs = new Inputs(language, options.inputs);
  }

  /** Whether it is time to let the host do other work. Asking makes it so no longer. */
  get shouldPause(): boolean {
    if (this.steps < this.nextPause) return false;
    this.nextPause = this.steps + STEPS_BETWEEN_PAUSES;
    return true;
  }

  /** The one value that `make` gives in this run: a model's state, or its class. */
  once<Kept>(make: (machine: Machine) => Kept): Kept {
    if (!this.kept.has(make)) this.kept.set(make, make(this));
    return this.kept.get(make) as Kept;
  }

  step(): void {
    this.bench.wait(this.language.statementTime);
    this.work(1);
  }

  /** Counts work that takes no simulated time, such as a model's own loops. */
  work(steps: number): void {
    if ((this.steps += steps) <= BUDGET.steps) return;
    this.stop('The preview stops here, after 1,500,000 steps with no end in sight.');
  }

  allocate(elements: number): void {
    checkSize(elements);
    this.nextPause -= elements >> 4;
    if ((this.allocated += elements) > BUDGET.totalSize)
      throw new LimitError('The run stops here: it has made more than 20,000,000 elements.');
  }

  /** The firmware waits on purpose. */
  sleep(duration: Nanoseconds): void {
    if (!(duration > 0)) return;
    if (this.bench.now + duration > LIMITS.time / 2)
      this.stop('The preview stops here, after 50 days of simulated time.');
    this.activity.sleeps++;
    this.bench.wait(Math.round(duration));
  }

  /** The time in whole ticks. */
  readClock(tick: Nanoseconds): number {
    this.activity.clockReads++;
    this.activity.clockTick = tick;
    return Math.floor((this.bench.now - this.clockStart) / tick);
  }

  stop(message: string, source: Span = this.current): never {
    throw new Stop({ kind: 'stopped', message, source });
  }

  /** Once for each place. */
  note(kind: Note['kind'], message: string, source: Span | undefined): void {
    const { notes } = this;
    const isSame = (note: Note): boolean =>
      note.kind === kind &&
      (source ? note.source?.start === source.start : note.message === message);
    if (notes.length < MOST_NOTES && !notes.some(isSame))
      notes.push({ kind, message, source: source && { start: source.start, end: source.end } });
  }

  isTrue(value: Value): boolean {
    return this.language.isTrue(this.inputs.known(value));
  }

  /** Like `isTrue`, for a test that picks a branch. Whoever asks restores `control` after it. */
  decide(test: Value): boolean {
    const value = this.inputs.known(test);
    this.control |= taintOf(value);
    return this.language.isTrue(value);
  }

  itemsOf(value: Value, scope: Scope): Outcome<Value[]> {
    if (value.kind === 'list') return value.items;
    return andThen(this.language.items(value, scope), (places) => {
      const all = [];
      for (const place of places) checkSize(all.push(place));
      this.allocate(all.length);
      return mapInOrder(all, read);
    });
  }

  /** The source text, on one line. */
  spell(span: Span): string {
    return this.sources.textOf(span).slice(0, 200).replace(/\s+/g, ' ');
  }
}
