/**
 * One HD44780-compatible controller.
 *
 *               ┌────────────┐
 *       RS ────▶│            │   RS   register select: low instruction or status, high data
 *      R/W ────▶│ controller │   R/W  low write, high read
 *        E ────▶│            │   E    enable: a read is driven while it is high, and
 *   DB7-DB4 ◀──▶│            │        every access takes effect as it falls
 *   DB3-DB0 ◀──▶│            │   DB   data; 4-bit mode uses DB7-DB4, high half first
 *               └────────────┘
 *
 * Not emulated: the scan of the glass, a failed power-on reset, and the nanosecond setup and hold
 * times around E.
 */

import type { Nanoseconds } from '../time';
import { executeInstruction, finishRead, writeData } from './execute';
import { BUSY_FLAG, OPCODE } from './instructions';
import type { Timing } from './models';
import { type ControllerState, copyState, type MutableState, powerOnState } from './state';

/** The level of RS. Reading the instruction register gives the busy flag and the address. */
export type Register = 'instruction' | 'data';

/** `dropped`: the controller was busy. `half`: it holds the first nibble of a byte. */
export type Outcome = 'dropped' | 'half' | 'done';

export class Controller {
  /** No pin: a tag that stays with the bytes written while it is set. */
  dataIsUncertain = false;
  private readonly current: MutableState;

  constructor(
    private readonly timing: Timing,
    resumeFrom?: ControllerState,
  ) {
    this.current = resumeFrom ? copyState(resumeFrom) : powerOnState(timing);
  }

  get state(): ControllerState {
    return this.current;
  }

  /** The levels that the controller drives onto DB7-DB0 while R/W and E are high. */
  output(time: Nanoseconds, register: Register): number {
    const state = this.current;
    const byte = register === 'data' ? state.dataRegister : this.status(time);
    if (state.eightBit) return byte;
    return (state.holdsNibble ? byte << 4 : byte) & 0xf0;
  }

  /** E falls with R/W low and these levels on DB7-DB0. */
  write(time: Nanoseconds, register: Register, pins: number): Outcome {
    const state = this.current;
    if (state.eightBit) return this.writeByte(time, register, pins);
    if (time < state.busyUntil) return 'dropped';
    if (this.takeNibble(pins)) return 'half';
    return this.writeByte(time, register, state.highNibble | (pins >> 4));
  }

  /** E falls with R/W high. */
  read(time: Nanoseconds, register: Register): Outcome {
    const state = this.current;
    if (register === 'data' && time < state.busyUntil) return 'dropped';
    if (!state.eightBit && this.takeNibble(this.output(time, register))) return 'half';
    if (register === 'data') {
      this.startDataAccess(time);
      finishRead(state);
    }
    return 'done';
  }

  /** A whole byte, as the serial interfaces deliver it whatever DL says. */
  writeByte(time: Nanoseconds, register: Register, byte: number): Outcome {
    const state = this.current;
    if (time < state.busyUntil) return 'dropped';
    if (register === 'data') {
      this.startDataAccess(time);
      writeData(state, byte, this.dataIsUncertain);
    } else {
      const slow = byte >= OPCODE.clear && byte < OPCODE.entryMode;
      state.busyUntil = time + (slow ? this.timing.clearOrHome : this.timing.instruction);
      state.addressMovesAt = time;
      executeInstruction(state, byte);
    }
    return 'done';
  }

  /** Cuts short whatever it is busy with: the datasheet's times are maxima. */
  finishBy(time: Nanoseconds): void {
    const state = this.current;
    state.busyUntil = Math.min(state.busyUntil, time);
    state.addressMovesAt = Math.min(state.addressMovesAt, time + this.timing.addressUpdate);
  }

  private status(time: Nanoseconds): number {
    const { busyUntil, addressMovesAt, previousAddress, address } = this.current;
    return (time < busyUntil ? BUSY_FLAG : 0) | (time < addressMovesAt ? previousAddress : address);
  }

  /** Toggles the nibble phase, and tells whether this was the first half. */
  private takeNibble(pins: number): boolean {
    const state = this.current;
    state.holdsNibble = !state.holdsNibble;
    if (state.holdsNibble) state.highNibble = pins & 0xf0;
    return state.holdsNibble;
  }

  private startDataAccess(time: Nanoseconds): void {
    const state = this.current;
    state.busyUntil = time + this.timing.data;
    state.addressMovesAt = state.busyUntil + this.timing.addressUpdate;
    state.previousAddress = state.address;
  }
}
