import type { Nanoseconds } from '../time';
import {
  CGRAM_SIZE,
  DDRAM_SIZE,
  type Font,
  isGlyphCode,
  NORMAL_FONT,
  slotOfCode,
  SPACE,
  TALL_FONT,
} from './memory';
import type { Timing } from './models';

export type Ram = 'ddram' | 'cgram';

/** Everything that a controller remembers. Only the controller changes it. */
export interface MutableState {
  ddram: Uint8Array;
  cgram: Uint8Array;
  /** A bit for each eight bytes of CG RAM, set once any of them is written. */
  cgramWritten: number;
  /** 1 for each byte of DD RAM, then of CG RAM, that came from an input or a guess. */
  uncertain: Uint8Array;

  /** IR: the latest instruction. */
  instructionRegister: number;
  /** DR: the latest byte written, or the one that the next read returns. */
  dataRegister: number;
  /** DR holds the byte under the counter, so a read is not stale. */
  dataRegisterFresh: boolean;

  /** AC: the address counter, and the memory that it points into. */
  address: number;
  target: Ram;
  /** After a data access, status reads show the old address until tADD has passed. */
  previousAddress: number;
  addressMovesAt: Nanoseconds;
  busyUntil: Nanoseconds;

  /** I/D and S. */
  increment: boolean;
  shiftOnWrite: boolean;
  /** D, C and B. */
  displayOn: boolean;
  cursorOn: boolean;
  blinkOn: boolean;
  /** DL, N and F, and whether an instruction has ever set them. */
  eightBit: boolean;
  twoLines: boolean;
  tallFont: boolean;
  functionSet: boolean;

  /** Cells that the display has moved left, modulo 80. */
  shift: number;
  /** In 4-bit mode, the first half of a byte has arrived and waits in `highNibble`. */
  holdsNibble: boolean;
  highNibble: number;
}

export type ControllerState = Readonly<Omit<MutableState, Ram | 'uncertain'>> &
  Readonly<Record<Ram | 'uncertain', ArrayLike<number> & Iterable<number>>>;

/** Real CG RAM wakes up holding noise. Ours is always the same noise. */
const CGRAM_NOISE = Uint8Array.from(
  { length: CGRAM_SIZE },
  (_, address) => Math.imul((address + 3) ** 2, 0x9e3779b1) >>> 27,
);

/** The state that the internal reset circuit leaves. */
export function powerOnState(timing: Timing): MutableState {
  return {
    ddram: new Uint8Array(DDRAM_SIZE).fill(SPACE),
    cgram: CGRAM_NOISE.slice(),
    cgramWritten: 0,
    uncertain: new Uint8Array(DDRAM_SIZE + CGRAM_SIZE),
    instructionRegister: 0,
    dataRegister: 0,
    dataRegisterFresh: false,
    address: 0,
    target: 'ddram',
    previousAddress: 0,
    addressMovesAt: 0,
    busyUntil: timing.powerOn,
    increment: true,
    shiftOnWrite: false,
    displayOn: false,
    cursorOn: false,
    blinkOn: false,
    eightBit: true,
    twoLines: false,
    tallFont: false,
    functionSet: false,
    shift: 0,
    holdsNibble: false,
    highNibble: 0,
  };
}

export function copyState(state: ControllerState): MutableState {
  return {
    ...state,
    ddram: new Uint8Array(state.ddram),
    cgram: new Uint8Array(state.cgram),
    uncertain: new Uint8Array(state.uncertain),
  };
}

/** F has no effect in 2-line mode. */
export function fontOf(state: ControllerState): Font {
  return state.tallFont && !state.twoLines ? TALL_FONT : NORMAL_FONT;
}

export function isSlotWritten(state: ControllerState, slot: number): boolean {
  const blocks = fontOf(state).slotSize / 8;
  return ((state.cgramWritten >> (slot * blocks)) & ((1 << blocks) - 1)) !== 0;
}

/** Whether the code at a DD RAM index, or the glyph that it shows, came from an input or a guess. */
export function isUncertain(state: ControllerState, index: number): boolean {
  if (state.uncertain[index]) return true;
  const code = state.ddram[index] ?? SPACE;
  if (!isGlyphCode(code)) return false;
  const font = fontOf(state);
  const first = DDRAM_SIZE + slotOfCode(code, font) * font.slotSize;
  for (let row = 0; row < font.rows; row++) if (state.uncertain[first + row]) return true;
  return false;
}

/** The bytes of a CG RAM glyph, with the three upper bits that the glass does not show. */
export function slotRows(state: ControllerState, slot: number): number[] {
  const { rows, slotSize } = fontOf(state);
  const bytes: number[] = [];
  for (let row = 0; row < rows; row++) bytes.push(state.cgram[slot * slotSize + row] ?? 0);
  return bytes;
}
