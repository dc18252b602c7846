import { NORMAL_FONT, TALL_FONT } from '../../core/controller/memory';
import type { Span } from '../../core/source';

export interface Member extends Span {
  /** Undefined if it is computed. */
  readonly value: number | undefined;
}

/** A length that is written as a number, such as the 8 of `bell[8]`. */
export interface DeclaredSize extends Span {
  readonly value: number;
}

/** The variable or property that holds an array, or the table that it is in. */
export interface Holder extends Span {
  readonly name: string;
  /** It is reached with a dot, as in `self.bell`. A `key` is a string, and is not renamed. */
  readonly kind: 'variable' | 'property' | 'key';
  /** The statement that declares it and nothing else. */
  readonly statement: Span | undefined;
  /** That statement is all that its block has. */
  readonly fillsBlock?: boolean;
  /** Where the object or dictionary that it is a key of starts. */
  readonly group?: number | undefined;
  /** Its type or its constructor says "bytes". */
  readonly byteTyped: boolean;
  /** Outermost first; undefined where it is left out, and `named` where it is no plain number. */
  readonly sizes: readonly (DeclaredSize | 'named' | undefined)[];
}

/** A list whose every element is an array. */
export interface Table {
  readonly elements: readonly Span[];
  readonly index: number;
  readonly isTuple: boolean;
  readonly size: DeclaredSize | 'named' | undefined;
}

/** An array of numbers in a file: perhaps a glyph. Its span is the literal, brackets included. */
export interface SourceArray extends Span {
  readonly name: string;
  /** How its members are written. `bits` are strings such as "01110". */
  readonly notation: 'numbers' | 'art' | 'bits' | 'escapes' | 'hexString';
  readonly members: readonly Member[];
  /** An `#if`, or the end of one string and the start of the next, lies among its members. */
  readonly inPieces?: boolean;
  readonly holder?: Holder;
  /** How it sits in its holder: as all of it, in a nested list, or as eight of a longer run. */
  readonly part: 'whole' | 'element' | 'slice';
  readonly table?: Table;
  /** It is wrapped in `bytes(…)` or the like. */
  readonly byteTyped?: boolean;
  /** It is an argument of a create-character call. */
  readonly passed?: boolean;
  /** Why it cannot be edited, besides a computed member. */
  readonly fault?: string;
}

/** A long run of bytes may be several glyphs end to end. */
export function slicesOf(array: SourceArray): SourceArray[] {
  const { members, name } = array;
  const { rows } = NORMAL_FONT;
  if (members.length <= TALL_FONT.rows || members.length % rows !== 0) return [array];
  return Array.from({ length: members.length / rows }, (_, index) => {
    const slice = members.slice(rows * index, rows * (index + 1));
    const [start, end] = [slice[0]?.start ?? 0, slice.at(-1)?.end ?? 0];
    return {
      ...array,
      name: `${name}[${index}]`,
      members: slice,
      start,
      end,
      part: 'slice',
      table: undefined,
    };
  });
}
