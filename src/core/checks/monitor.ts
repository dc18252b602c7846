import { type BusEvent, enableOf, type Enables } from '../bus/events';
import type { Controller, Outcome } from '../controller/controller';
import { indexOfAddress } from '../controller/memory';
import type { ControllerState } from '../controller/state';
import { deliver } from '../device';
import { explain, type Explanation } from '../diagnostics';
import { type Glass, locate, type Place } from '../modules/glass';
import { NOWHERE, type Origin } from '../origin';
import type { Setup } from '../setup';
import { MILLISECOND, type Nanoseconds } from '../time';
import { invalidAddress, staleRead, textInCgram } from './addressing';
import { busy, halfByte } from './bus';
import type { Access, Check, CheckContext, Hooks, Reporter } from './check';
import { homeRestriction } from './home-restriction';
import { notInitialised } from './not-initialised';
import { offScreen } from './off-screen';
import { rowOverflow } from './row-overflow';
import { undefinedGlyph } from './undefined-glyph';

const CHECKS: readonly Check[] = [
  busy,
  halfByte,
  notInitialised,
  invalidAddress,
  staleRead,
  textInCgram,
  homeRestriction,
  offScreen,
  rowOverflow,
  undefinedGlyph,
];

const TICK: Nanoseconds = 10 * MILLISECOND;

type HookLists = { readonly [Name in keyof Hooks]-?: readonly NonNullable<Hooks[Name]>[] };

/** Stands between the bus and one controller, and shows the checks what happens. */
export class Monitor {
  readonly enable: Enables;
  readonly state: ControllerState;
  private readonly hooks: HookLists;
  private readonly glass: Glass;
  private nextTick: Nanoseconds = 0;
  /** By DD RAM index, with the display unshifted. A new place for each write would be much of a run's garbage. */
  private readonly usualPlaces: (Place | undefined)[] = [];
  private readonly access: { -readonly [Field in keyof Access]: Access[Field] } = {
    byte: 0,
    time: 0,
    origin: NOWHERE,
    address: 0,
    target: 'ddram',
    shift: 0,
    twoLines: false,
    dataRegisterFresh: false,
    index: 0,
    replaced: 0,
    place: undefined,
  };

  constructor(
    private readonly controller: Controller,
    private readonly index: number,
    setup: Setup,
    reporter: Reporter,
    extraChecks: readonly Check[],
  ) {
    this.enable = enableOf(index);
    this.state = controller.state;
    this.glass = setup.module.glass;
    const which = setup.module.glass.controllers > 1 ? `E${index + 1}: ` : '';
    this.hooks = listHooks([...CHECKS, ...extraChecks], {
      setup,
      controller: index,
      state: controller.state,
      report(code, origin, message) {
        const { intent, statement } = origin.action;
        if (intent === 'reset') return;
        const named = (): Explanation => {
          const explanation = explain(message);
          return { ...explanation, message: which + explanation.message };
        };
        reporter.report(code, origin, named, statement);
      },
    });
  }

  byteStarts(instruction: number | undefined, origin: Origin): void {
    for (const hook of this.hooks.byteStarts) hook(instruction, origin);
  }

  deliver(event: BusEvent, origin: Origin): Outcome {
    const { state, hooks } = this;
    const { time } = event;
    if (time >= this.nextTick) {
      this.nextTick = time + TICK;
      for (const hook of hooks.elapse) hook(time);
    }
    const { address, target, shift, twoLines, dataRegister, dataRegisterFresh } = state;
    const index = indexOfAddress(address, twoLines);
    const replaced = state.ddram[index] ?? 0;
    const outcome = deliver(event, this.controller, origin.uncertain);
    if (outcome === 'dropped')
      for (const hook of hooks.dropped) hook(state.busyUntil - time, origin);
    const isRead = event.kind === 'read';
    const isData = event.register === 'data';
    if (outcome !== 'done' || (isRead && !isData)) return outcome;

    const { access } = this;
    access.byte = isRead ? dataRegister : isData ? state.dataRegister : state.instructionRegister;
    access.time = time;
    access.origin = origin;
    access.address = address;
    access.target = target;
    access.shift = shift;
    access.twoLines = twoLines;
    access.dataRegisterFresh = dataRegisterFresh;
    access.index = index;
    access.replaced = replaced;
    access.place = isData && !isRead && target === 'ddram' ? this.placeOf(index) : undefined;
    for (const hook of isRead ? hooks.read : isData ? hooks.write : hooks.instruction) hook(access);
    return outcome;
  }

  finish(): void {
    for (const hook of this.hooks.elapse) hook(Infinity);
    for (const hook of this.hooks.finish) hook();
  }

  private placeOf(index: number): Place | undefined {
    const { glass, state } = this;
    return state.shift === 0 && state.twoLines
      ? (this.usualPlaces[index] ??= locate(glass, this.index, index, state))
      : locate(glass, this.index, index, state);
  }
}

function listHooks(kinds: readonly Check[], context: CheckContext): HookLists {
  const checks = kinds.map((check) => check(context));
  const all = <Name extends keyof Hooks>(name: Name): NonNullable<Hooks[Name]>[] =>
    checks.map((hooks) => hooks[name]).filter((hook) => hook !== undefined);
  return {
    byteStarts: all('byteStarts'),
    dropped: all('dropped'),
    instruction: all('instruction'),
    write: all('write'),
    read: all('read'),
    elapse: all('elapse'),
    finish: all('finish'),
  };
}
