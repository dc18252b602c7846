/** Plays decoded traffic into the emulator, and tells it what wires can show of the host's intent. */

import { enableOf } from '../core/bus/events';
import type { Reporter } from '../core/checks/check';
import { BUSY_FLAG } from '../core/controller/instructions';
import type { ControllerState } from '../core/controller/state';
import type { DiagnosticCode, Message } from '../core/diagnostics';
import { Emulator } from '../core/emulator';
import { LIMITS } from '../core/limits';
import { type Action, NOWHERE, type Origin } from '../core/origin';
import type { Setup } from '../core/setup';
import type { Task } from '../core/task';
import { MILLISECOND } from '../core/time';
import type { CapturedEvent, Traffic } from './decode/traffic';
import { Findings } from './findings';
import { Knowledge } from './knowledge';
import { type Start, startOf } from './start';

const EVENTS_BETWEEN_PAUSES = 1024;
/** Checks keep something for each statement, so later transfers count as passes of one. */
const MOST_STATEMENTS = 20_000;
/** Characters that are further apart are not one text. */
const PAUSE_BETWEEN_TEXTS = 50 * MILLISECOND;

/** What the capture has shown of one controller. */
interface Watch {
  readonly enable: number;
  readonly state: ControllerState;
  readonly start: Start;
  /** The latest strobe. */
  latest: CapturedEvent | undefined;
  readonly known: Knowledge;
}

export class Replay implements Reporter {
  readonly emulator: Emulator;
  readonly starts: readonly Start[];
  readonly findings = new Findings((code, { start }) =>
    this.watches.every(({ latest, known }) => !latest || known.proves(code, start)),
  );
  readonly reads: number[] = [];
  selected = 0;
  /** Set if the limit on transfers ended the replay. */
  stoppedAt: CapturedEvent | undefined;
  private readonly watches: readonly Watch[];
  private action: Action = NOWHERE.action;
  private previous: CapturedEvent | undefined;
  private actionCount = 0;
  private textLength = 0;
  /** Whether it is a mistake depends on where the text ends. */
  private overflow: Parameters<Findings['report']> | undefined;

  constructor(
    private readonly traffic: Traffic,
    private readonly setup: Setup,
    private readonly resolution: number,
  ) {
    const starts = Array.from({ length: setup.module.glass.controllers }, (_, index) =>
      startOf(traffic, setup, index),
    );
    this.starts = starts;
    this.emulator = new Emulator(setup, this, [], {
      states: starts.map(({ state }) => state),
      backlight: true,
    });
    this.watches = starts.map((start, index) => ({
      enable: enableOf(index),
      state: this.emulator.states[index] ?? start.state,
      start,
      latest: undefined,
      known: new Knowledge(start.isLate),
    }));
  }

  /** `isWhole` unless the traffic is cut short, which leaves the end-of-run warnings open. */
  *play(lastEdge: number, isWhole: boolean): Task<void> {
    const { traffic, emulator } = this;
    for (let index = 0; index < traffic.length; index++) {
      const event = traffic.at(index);
      if (event.edge > lastEdge) break;
      const isPastLimit =
        emulator.recording.transferCount >= LIMITS.transfers &&
        !this.watchOf(event)?.state.holdsNibble;
      if (isPastLimit || (traffic.isFull && index === traffic.length - 1)) {
        this.stoppedAt = event;
        return;
      }
      this.send(event, index);
      if (index % EVENTS_BETWEEN_PAUSES === 0) yield;
    }
    if (!isWhole) return;
    this.endText();
    yield;
    emulator.finish();
  }

  report(code: DiagnosticCode, origin: Origin, message: Message): void {
    if (code === 'row-overflow') this.overflow ??= [code, origin, message];
    else this.findings.report(code, origin, message);
  }

  private watchOf({ enables }: CapturedEvent): Watch | undefined {
    return this.watches[enables === enableOf(1) ? 1 : 0];
  }

  private send(event: CapturedEvent, index: number): void {
    const { emulator } = this;
    const watch = this.watchOf(event);
    if (!watch || event.kind === 'backlight') {
      emulator.origin = { action: this.action, start: event.edge, end: event.edge };
      emulator.accept(event);
      return;
    }
    const { state, start, latest } = watch;
    if (event.edge === start.strayEdge) return;
    const { kind, time, enables, register, data, edge } = event;
    for (const each of this.watches) if (each.enable & enables) each.latest = event;
    const isLower = state.holdsNibble && kind !== 'serial';
    // No driver changes RS or R/W within a byte, so the controller has lost count.
    const isOutOfStep =
      isLower && latest !== undefined && (latest.register !== register || latest.kind !== kind);
    const isNoise = edge < start.firstMeantEdge || (isLower && this.wakesUp(index));
    if (isNoise || isOutOfStep || (!isLower && !this.continuesText(event)))
      this.begin(event, isNoise);
    const isText = register === 'data' && kind !== 'read';
    emulator.origin = {
      action: this.action,
      start: edge,
      end: edge,
      uncertain: isText && !watch.known.hasAddress,
    };
    const isWrongWidth =
      isText && kind === 'write' && state.eightBit !== (this.setup.bus.width === 8);
    if (isOutOfStep || isWrongWidth) emulator.announceByte(enables, undefined);

    const early = emulator.readyAt(enables) - time;
    const followsNoise = latest !== undefined && latest.edge < start.firstMeantEdge;
    const isPoll = kind === 'read' && register === 'instruction';
    // The real busy flag outranks the datasheet, and the sampling gets the benefit of the doubt.
    const ready =
      early > 0 &&
      (isPoll ? !isLower && !(data & BUSY_FLAG) : early < this.resolution || followsNoise);
    emulator.accept({ kind, time, enables, register, data, ready });

    const isDone = !state.holdsNibble && (isPoll || ready || early <= 0);
    if (isDone && kind === 'read')
      this.reads.push(isLower ? ((latest?.data ?? 0) & 0xf0) | (data >> 4) : data);
    if (isDone && isText) this.textLength++;
    for (const each of this.watches) {
      if (each.enable & enables && isDone && register === 'instruction' && !isPoll)
        each.known.learn(each.state.instructionRegister, edge);
    }
    this.selected = this.watches.indexOf(watch);
    if (!isPoll) this.previous = event;
  }

  /** Polls between the characters of a text do not end it. */
  private continuesText({ kind, register, enables, time }: CapturedEvent): boolean {
    const { previous } = this;
    if (previous?.register !== 'data' || previous.kind === 'read' || this.action.intent === 'reset')
      return false;
    const isPart = (register === 'data') === (kind !== 'read');
    return isPart && enables === previous.enables && time - previous.time < PAUSE_BETWEEN_TEXTS;
  }

  /** The datasheet's sequence, whose first nibble finishes any byte that a reset cut in two. */
  private wakesUp(index: number): boolean {
    const { traffic } = this;
    for (let ahead = 0; ahead < 3; ahead++) {
      const { register, data } = traffic.at(index + ahead);
      if (register !== 'instruction' || data >> 4 !== 3) return false;
    }
    return traffic.at(index + 1).time - traffic.at(index).time > MILLISECOND;
  }

  private begin({ edge }: CapturedEvent, isNoise: boolean): void {
    this.endText();
    const whole = { start: edge, end: edge };
    const statement = ++this.actionCount > MOST_STATEMENTS ? this.action.statement : whole;
    this.action = { statement, intent: isNoise ? 'reset' : 'raw', whole };
    this.emulator.begin(this.action);
  }

  /** A host that sends whole rows in one go knows the order in which they come. */
  private endText(): void {
    if (this.overflow && this.textLength % this.setup.module.glass.columns !== 0)
      this.findings.report(...this.overflow);
    this.overflow = undefined;
    this.textLength = 0;
  }
}
