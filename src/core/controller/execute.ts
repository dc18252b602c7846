/** What each instruction and data access does to the state. Time is the controller's business. */

import { DISPLAY, ENTRY, FUNCTION, OPCODE, opcodeOf, SHIFT } from './instructions';
import {
  addressOfIndex,
  CGRAM_SIZE,
  DDRAM_SIZE,
  foldAddress,
  indexOfAddress,
  SPACE,
} from './memory';
import type { MutableState, Ram } from './state';

export function executeInstruction(state: MutableState, byte: number): void {
  state.instructionRegister = byte;
  switch (opcodeOf(byte)) {
    case OPCODE.clear:
      state.ddram.fill(SPACE);
      state.uncertain.fill(0, 0, DDRAM_SIZE);
      state.increment = true;
      returnHome(state);
      break;
    case OPCODE.home:
      returnHome(state);
      break;
    case OPCODE.entryMode:
      state.increment = (byte & ENTRY.increment) !== 0;
      state.shiftOnWrite = (byte & ENTRY.shift) !== 0;
      break;
    case OPCODE.displayControl:
      state.displayOn = (byte & DISPLAY.on) !== 0;
      state.cursorOn = (byte & DISPLAY.cursor) !== 0;
      state.blinkOn = (byte & DISPLAY.blink) !== 0;
      break;
    case OPCODE.shift:
      if (byte & SHIFT.display) shiftDisplay(state, !(byte & SHIFT.right));
      else shiftCursor(state, (byte & SHIFT.right) !== 0);
      break;
    case OPCODE.functionSet:
      setFunction(state, byte);
      break;
    case OPCODE.cgramAddress:
      setAddress(state, 'cgram', byte - OPCODE.cgramAddress);
      break;
    case OPCODE.ddramAddress:
      setAddress(state, 'ddram', foldAddress(byte - OPCODE.ddramAddress, state.twoLines));
      break;
  }
}

export function writeData(state: MutableState, byte: number, uncertain: boolean): void {
  state.dataRegister = byte;
  state.dataRegisterFresh = false;
  if (state.target === 'cgram') {
    state.cgram[state.address] = byte;
    state.uncertain[DDRAM_SIZE + state.address] = uncertain ? 1 : 0;
    state.cgramWritten |= 1 << (state.address >> 3);
  } else {
    const index = indexOfAddress(state.address, state.twoLines);
    state.ddram[index] = byte;
    state.uncertain[index] = uncertain ? 1 : 0;
    if (state.shiftOnWrite) shiftDisplay(state, state.increment);
  }
  moveCounter(state, state.increment);
}

/** The host has taken DR, stale or not. The next byte is fetched in its place. */
export function finishRead(state: MutableState): void {
  moveCounter(state, state.increment);
  fetchData(state);
}

function returnHome(state: MutableState): void {
  state.target = 'ddram';
  state.address = 0;
  state.shift = 0;
  state.dataRegisterFresh = false;
}

function setFunction(state: MutableState, byte: number): void {
  state.eightBit = (byte & FUNCTION.eightBit) !== 0;
  state.twoLines = (byte & FUNCTION.twoLines) !== 0;
  state.tallFont = (byte & FUNCTION.tallFont) !== 0;
  state.functionSet = true;
  if (state.target === 'ddram') state.address = foldAddress(state.address, state.twoLines);
}

function setAddress(state: MutableState, target: Ram, address: number): void {
  state.target = target;
  state.address = address;
  fetchData(state);
}

function shiftCursor(state: MutableState, right: boolean): void {
  moveCounter(state, right);
  if (state.target === 'ddram') fetchData(state);
  else state.dataRegisterFresh = false;
}

function shiftDisplay(state: MutableState, left: boolean): void {
  state.shift = wrap(state.shift, left, DDRAM_SIZE);
}

function moveCounter(state: MutableState, up: boolean): void {
  const { address, twoLines } = state;
  state.address =
    state.target === 'cgram'
      ? wrap(address, up, CGRAM_SIZE)
      : addressOfIndex(wrap(indexOfAddress(address, twoLines), up, DDRAM_SIZE), twoLines);
}

function fetchData(state: MutableState): void {
  const { address, twoLines } = state;
  const byte =
    state.target === 'cgram'
      ? state.cgram[address]
      : state.ddram[indexOfAddress(address, twoLines)];
  state.dataRegister = byte ?? 0;
  state.dataRegisterFresh = true;
}

function wrap(value: number, up: boolean, size: number): number {
  if (up) return value === size - 1 ? 0 : value + 1;
  return value === 0 ? size - 1 : value - 1;
}
