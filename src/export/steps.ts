/** What a script does, with its text encoded and its glyphs given slots, but in no language yet. */

import { DISPLAY, ENTRY, FUNCTION, OPCODE } from '../core/controller/instructions';
import { type Font, TALL_FONT } from '../core/controller/memory';
import { type ControllerState, fontOf } from '../core/controller/state';
import type { Nanoseconds } from '../core/time';
import type { GlyphDeclaration, Repeat, Statement } from '../script/syntax/tree';

/** A controller's modes, each as the instruction that would set it. */
export interface Modes {
  readonly entry: number;
  readonly control: number;
  /** Without DL, which is the wiring's business. */
  readonly functionSet: number;
}

export interface Registers extends Modes {
  /** The Address Set that would put the counter where it is. */
  readonly counter: number;
}

export interface Cell {
  readonly code: number;
  /** The name that the script wrote for it. */
  readonly glyph?: string | undefined;
  /** The character that the script wrote for it, which the ROM may know by another. */
  readonly typed?: string;
}

export interface Transfer {
  readonly before: Registers;
  after: Registers;
}

/** For one controller. */
export type Step = { readonly controller: number } & (
  | { readonly kind: 'init'; readonly after: Registers }
  | ({ readonly kind: 'instruction'; readonly byte: number } & Transfer)
  | ({ readonly kind: 'data'; readonly cells: Cell[] } & Transfer)
  | {
      readonly kind: 'load';
      readonly glyph: GlyphDeclaration;
      readonly slot: number;
      readonly font: Font;
    }
);

export interface Wait {
  readonly kind: 'wait';
  readonly duration: Nanoseconds;
  /** What each controller shows meanwhile. */
  readonly registers: readonly Registers[];
}

/** One execution of one statement. */
export type Execution =
  | { readonly statement: Statement; readonly steps: readonly (Step | Wait)[] }
  | { readonly statement: Repeat; readonly passes: readonly (readonly Execution[])[] };

export interface Trace {
  readonly executions: readonly Execution[];
  readonly final: readonly Registers[];
  /** The glyphs that are loaded, and the most rows that each is loaded with. */
  readonly heights: ReadonlyMap<GlyphDeclaration, number>;
}

export function registersOf(state: ControllerState): Registers {
  const bit = (isSet: boolean, mask: number): number => (isSet ? mask : 0);
  return {
    counter: (state.target === 'cgram' ? OPCODE.cgramAddress : OPCODE.ddramAddress) | state.address,
    entry:
      OPCODE.entryMode |
      bit(state.increment, ENTRY.increment) |
      bit(state.shiftOnWrite, ENTRY.shift),
    control:
      OPCODE.displayControl |
      bit(state.displayOn, DISPLAY.on) |
      bit(state.cursorOn, DISPLAY.cursor) |
      bit(state.blinkOn, DISPLAY.blink),
    functionSet:
      OPCODE.functionSet |
      bit(state.twoLines, FUNCTION.twoLines) |
      bit(fontOf(state) === TALL_FONT, FUNCTION.tallFont),
  };
}

export function isInCgram(counter: number): boolean {
  return counter < OPCODE.ddramAddress;
}

export function showsCursor({ control }: Modes): boolean {
  return (control & DISPLAY.on) !== 0 && (control & (DISPLAY.cursor | DISPLAY.blink)) !== 0;
}
