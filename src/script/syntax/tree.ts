import type { Register } from '../../core/controller/controller';
import type { Comment } from '../../core/diagnostics';
import type { Pace } from '../../core/driver';
import type { Span } from '../../core/source';
import type { Nanoseconds } from '../../core/time';
import type { Mistake } from './mistake';

export interface Located<Value> extends Span {
  readonly value: Value;
}

export type Name = Located<string>;

/** Part of a string, or a byte beside one. `characters` still have to be looked up in the ROM. */
export type Piece =
  | (Located<string> & { readonly kind: 'characters' | 'escaped' | 'glyph' })
  | (Located<number> & { readonly kind: 'code' });

export type Selection = 'e1' | 'e2' | 'both';

interface CellOperands {
  readonly column: Located<number>;
  readonly row: Located<number>;
}

/** A statement without its place. Those that stand for one instruction are already its byte. */
export type Command =
  | {
      readonly kind: 'send';
      readonly register: Register;
      readonly bytes: readonly Located<number>[];
      readonly times: number;
    }
  | { readonly kind: 'read'; readonly times: number }
  | { readonly kind: 'status' | 'waitReady' | 'init' }
  | { readonly kind: 'nibble'; readonly register: Register; readonly value: number }
  | { readonly kind: 'i2c'; readonly bytes: readonly Located<number>[] }
  | { readonly kind: 'select'; readonly selection: Located<Selection> }
  | { readonly kind: 'pace'; readonly pace: Pace }
  | { readonly kind: 'wait'; readonly duration: Nanoseconds }
  | ({ readonly kind: 'goto' } & CellOperands)
  | { readonly kind: 'print'; readonly pieces: readonly Piece[] }
  | { readonly kind: 'load'; readonly name: Name; readonly slot: Located<number> | undefined }
  | { readonly kind: 'expectRow'; readonly row: Located<number>; readonly pieces: readonly Piece[] }
  | ({ readonly kind: 'expectCursor' } & CellOperands)
  | { readonly kind: 'expectDisplay'; readonly on: boolean }
  | { readonly kind: 'expectRead'; readonly bytes: readonly Located<number>[] };

/** Its span runs to the closing brace. */
export interface Repeat extends Span {
  readonly kind: 'repeat';
  readonly times: number;
  readonly body: readonly Statement[];
}

export type Statement = (Command & Span) | Repeat;

export type StatementOf<Kind extends Statement['kind']> = Extract<
  Statement,
  { readonly kind: Kind }
>;

export interface ModuleOption {
  readonly name: Name;
  readonly value: Name;
}

export interface ModuleLine extends Span {
  readonly id: Name | undefined;
  readonly options: readonly ModuleOption[];
  /** Where reading stopped. It is reported with the line's other faults, if the line applies. */
  readonly mistake: Mistake | undefined;
}

export interface GlyphDeclaration extends Span {
  readonly name: Name;
  /** As written: 7, 8 or 11 of them, unless the glyph has an error. */
  readonly rows: readonly Located<number>[];
  /** The message of its first error. */
  readonly fault: string | undefined;
}

export interface Script {
  readonly module: ModuleLine | undefined;
  readonly statements: readonly Statement[];
  readonly glyphs: ReadonlyMap<string, GlyphDeclaration>;
  /** The comments that say `lcd-ignore`. */
  readonly directives: readonly Comment[];
}
