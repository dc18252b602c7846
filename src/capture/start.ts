/** The state that a module is in when its capture begins. */

import { enableOf } from '../core/bus/events';
import { OPCODE, opcodeOf } from '../core/controller/instructions';
import { type ControllerState, powerOnState } from '../core/controller/state';
import type { Setup } from '../core/setup';
import type { CapturedEvent, Traffic } from './decode/traffic';
import { startsMidByte } from './nibble-phase';

const EVENTS_TO_LOOK_AT = 4096;

/**
 * Instruction nibbles that bring a controller to 4 bits: the datasheet's 3, 3, also sent as the
 * bytes 03, 03; or just a 2 before the Function Set, which is enough after power-on.
 */
const WAKE_UP = /33|303|(?<=^.{0,2})22[048c]/;

export interface Start {
  readonly state: ControllerState;
  /** The initialisation was over before the capture began. */
  readonly isLate: boolean;
  /** The edge of a lower nibble whose upper one came before the capture. */
  readonly strayEdge: number | undefined;
  /** Strobes before this edge are the noise of a host that is starting up. */
  readonly firstMeantEdge: number;
}

function firstEvents(traffic: Traffic): CapturedEvent[] {
  const length = Math.min(traffic.length, EVENTS_TO_LOOK_AT);
  return Array.from({ length }, (_, index) => traffic.at(index));
}

/** Whether a host on eight captured wires selects 4-bit mode, and then repeats that in nibbles. */
export function choosesFourBits(traffic: Traffic): boolean {
  return digitsOf(openingOf(firstEvents(traffic))).includes('22');
}

export function startOf(traffic: Traffic, setup: Setup, controller: number): Start {
  const all = firstEvents(traffic);
  const events = all.filter(({ enables }) => enables & enableOf(controller));
  const ready = { ...powerOnState(setup.timing), busyUntil: 0 };
  // The half of a 40x4 that nothing addresses has had the same past as the other.
  const initialisation = findInitialisation(events.length > 0 ? events : all, setup.bus.width);
  if (initialisation)
    return {
      state: ready,
      isLate: false,
      strayEdge: undefined,
      firstMeantEdge: initialisation.edge,
    };
  const state = {
    ...ready,
    eightBit: setup.bus.width === 8,
    twoLines: setup.module.glass.lines === 2,
    functionSet: true,
    displayOn: true,
  };
  const isStray = setup.bus.width === 4 && startsMidByte(events);
  return {
    state,
    isLate: true,
    strayEdge: isStray ? events[0]?.edge : undefined,
    firstMeantEdge: 0,
  };
}

/** The writes before the first text. */
function openingOf(events: readonly CapturedEvent[]): CapturedEvent[] {
  const writes = events.filter(({ kind }) => kind === 'write' || kind === 'serial');
  // Pins that float high while the host starts make a strobe that looks like data.
  const firstText = writes.findIndex(
    ({ register, data, kind }, at) =>
      register === 'data' && !(at === 0 && data === 0xff && kind === 'write'),
  );
  return firstText < 0 ? writes : writes.slice(0, firstText);
}

/** A hex digit for DB7-DB4 of each. */
function digitsOf(events: readonly CapturedEvent[]): string {
  return events.map(({ data }) => (data >> 4).toString(16)).join('');
}

function findInitialisation(
  events: readonly CapturedEvent[],
  width: 4 | 8,
): CapturedEvent | undefined {
  const opening = openingOf(events);
  if (width === 8) return opening.find(({ data }) => opcodeOf(data) === OPCODE.functionSet);
  return opening[digitsOf(opening).search(WAKE_UP)];
}
