/** The state that a module is in when its capture begins. */

import { enableOf } from '../core/bus/events';
import { OPCODE, opcodeOf } from '../core/controller/instructions';
import { type ControllerState, powerOnState } from '../core/controller/state';
import type { Setup } from '../core/setup';
import type { CapturedEvent, Traffic } from './decode/traffic';

const EVENTS_TO_LOOK_AT = 4096;
const STROBES_TO_FIND_PHASE = 256;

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

export function startOf(traffic: Traffic, setup: Setup, controller: number): Start {
  const events = Array.from({ length: Math.min(traffic.length, EVENTS_TO_LOOK_AT) }, (_, index) =>
    traffic.at(index),
  ).filter(({ enables }) => enables & enableOf(controller));
  const ready = { ...powerOnState(setup.timing), busyUntil: 0 };
  const initialisation = findInitialisation(events, setup.bus.width);
  if (initialisation || traffic.length === 0)
    return {
      state: ready,
      isLate: false,
      strayEdge: undefined,
      firstMeantEdge: initialisation?.edge ?? 0,
    };
  const state = {
    ...ready,
    eightBit: setup.bus.width === 8,
    twoLines: setup.module.glass.lines === 2,
    functionSet: true,
    displayOn: true,
  };
  const isStray = setup.bus.width === 4 && startsMidByte(events.slice(0, STROBES_TO_FIND_PHASE));
  return {
    state,
    isLate: true,
    strayEdge: isStray ? events[0]?.edge : undefined,
    firstMeantEdge: 0,
  };
}

function findInitialisation(
  events: readonly CapturedEvent[],
  width: 4 | 8,
): CapturedEvent | undefined {
  const writes = events.filter(({ kind }) => kind !== 'read');
  // Pins that float high while the host starts make a strobe that looks like data.
  const isText = ({ register, data, kind }: CapturedEvent, at: number): boolean =>
    register === 'data' && !(at === 0 && data === 0xff && kind === 'write');
  const firstText = writes.findIndex(isText);
  const opening = firstText < 0 ? writes : writes.slice(0, firstText);
  if (width === 8) return opening.find(({ data }) => opcodeOf(data) === OPCODE.functionSet);
  return opening[
    opening
      .map(({ data }) => (data >> 4).toString(16))
      .join('')
      .search(WAKE_UP)
  ];
}

function startsMidByte(strobes: readonly CapturedEvent[]): boolean {
  // RS and R/W change only between bytes.
  const [first] = strobes;
  const change = strobes.findIndex(
    ({ register, kind }) => register !== first?.register || kind !== first.kind,
  );
  if (change > 0) return change % 2 === 1;
  // The gap between two bytes is longer than the gap within one.
  const gaps = strobes.slice(1).map(({ time }, at) => Math.max(1, time - (strobes[at]?.time ?? 0)));
  let lean = 0;
  for (let at = 1; at < gaps.length; at++) {
    const growth = Math.log((gaps[at] ?? 1) / (gaps[at - 1] ?? 1));
    lean += Math.max(-1, Math.min(1, at % 2 === 1 ? growth : -growth));
  }
  return lean < 0;
}
