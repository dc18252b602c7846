/** A recording read back as whole transfers, each with what it did. */

import { enableOf, type Enables } from '../bus/events';
import type { Outcome, Register } from '../controller/controller';
import { describeInstruction } from '../controller/describe';
import { BUSY_FLAG, OPCODE } from '../controller/instructions';
import { indexOfAddress, isGlyphCode } from '../controller/memory';
import type { Ram } from '../controller/state';
import { deliver, type Device } from '../device';
import { hex, hexDigits, printable } from '../format';
import { legible, rowArt, textOfCode } from '../frame';
import { locate, type Place } from '../modules/glass';
import type { Recording, Step } from '../recording';
import { type Span, spanOver } from '../source';
import type { Task } from '../task';
import type { Nanoseconds } from '../time';

export interface Transfer {
  readonly time: Nanoseconds;
  readonly kind: Step['kind'];
  readonly enables: Enables;
  readonly register: Register;
  readonly outcome: Outcome;
  /** What the controller took or gave. */
  readonly byte: number;
  /** Only four bits were on the wires. */
  readonly nibble: boolean;
  readonly source: Span;
  /** Where the counter pointed before it. */
  readonly address: number;
  readonly target: Ram;
  /** For a write to DD RAM, the character and where it landed. */
  readonly text: { readonly character: string; readonly place: Place | undefined } | undefined;
}

const STEPS_BETWEEN_PAUSES = 4096;

/** The transfers from one step up to another. */
export function* transfersBetween(
  recording: Recording,
  firstStep: number,
  endStep: number,
): Generator<Transfer, void, undefined> {
  const device = recording.stateAfter(firstStep);
  let open: Transfer | undefined;
  for (let index = firstStep; index < endStep; index++) {
    const step = recording.step(index);
    if (open && step.startsTransfer) yield open;
    open = replay(step, step.startsTransfer ? undefined : open, device, recording);
  }
  if (open) yield open;
}

function replay(
  step: Step,
  firstHalf: Transfer | undefined,
  device: Device,
  { setup }: Recording,
): Transfer {
  const { time, kind, enables, register } = step;
  const first = enables === enableOf(1) ? 1 : 0;
  const controller = device.controllers[first];
  if (!controller) throw new RangeError('The recording names a controller that the module lacks.');
  const { state } = controller;
  const { address, target, twoLines, eightBit, holdsNibble, highNibble } = state;
  const pins = kind === 'read' ? controller.output(time, register) : step.data;
  const outcomes = device.controllers.flatMap((each, index) =>
    enables & enableOf(index) ? deliver(step, each) : [],
  );
  const outcome = outcomes.includes('dropped') ? 'dropped' : (outcomes[0] ?? 'done');
  const completes = outcome === 'done' && holdsNibble && (kind === 'read' || kind === 'write');
  const byte = completes ? highNibble | (pins >> 4) : pins;
  const isText =
    kind !== 'read' &&
    kind !== 'backlight' &&
    register === 'data' &&
    target === 'ddram' &&
    outcome === 'done';
  const place = isText
    ? locate(setup.module.glass, first, indexOfAddress(address, twoLines), state)
    : undefined;
  return {
    time,
    kind,
    enables,
    register,
    outcome,
    byte,
    nibble:
      !completes && (kind === 'read' || kind === 'write') && (setup.bus.width === 4 || !eightBit),
    source: firstHalf ? spanOver(firstHalf.source, step.source) : step.source,
    address,
    target,
    text: isText ? { character: legible(textOfCode(byte, state, setup.rom)), place } : undefined,
  };
}

/** Two hex digits, or one for a nibble. */
export function digitsOf({ byte, nibble }: Transfer): string {
  return hexDigits(byte).slice(0, nibble ? 1 : 2);
}

export function meaningOf(transfer: Transfer): string {
  const { kind, register, outcome, byte, nibble, address, target, text } = transfer;
  if (kind === 'backlight') return byte ? 'backlight on' : 'backlight off';
  if (outcome === 'half') return 'upper half of a byte';
  if (outcome === 'dropped' && nibble) return 'half of a byte';
  const where = `${target === 'cgram' ? 'CG' : 'DD'} RAM ${hex(address)}`;
  if (kind === 'read') {
    return register === 'data'
      ? `read of ${where}`
      : `${byte & BUSY_FLAG ? 'busy' : 'ready'}, counter ${hex(byte & ~BUSY_FLAG)}`;
  }
  if (register === 'instruction') return describeInstruction(byte).meaning;
  if (text)
    return `${isGlyphCode(byte) ? 'a glyph' : `"${printable(text.character)}"`} to ${where}`;
  return `${target === 'cgram' ? rowArt(byte) : 'data'} to ${where}`;
}

/** The source of the last write or Clear, within this many steps, to reach a place in DD RAM. */
export function* writerOf(
  recording: Recording,
  steps: number,
  controller: number,
  address: number,
): Task<Span | undefined> {
  for (let end = steps; end > 0;) {
    const start = recording.boundary(Math.max(1, end - STEPS_BETWEEN_PAUSES), 'transfer', -1);
    let source: Span | undefined;
    for (const transfer of transfersBetween(recording, start, end)) {
      const { enables, outcome, kind, register, byte, text } = transfer;
      const clears = kind !== 'read' && register === 'instruction' && byte === OPCODE.clear;
      const reaches = clears || (text !== undefined && transfer.address === address);
      if (reaches && outcome === 'done' && enables & enableOf(controller)) source = transfer.source;
    }
    if (source) return source;
    end = start;
    yield;
  }
  return undefined;
}
