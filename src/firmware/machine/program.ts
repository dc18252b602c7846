/**
 * What a reader makes of source code, and the evaluator runs. Control flow, scopes and calls are
 * the same in every language. What differs, an operator's meaning above all, comes as a function.
 */

import type { Span } from '../../core/source';
import type { Call } from './call';
import type { Machine } from './machine';
import type { Outcome } from './outcome';
import type { Scope } from './scope';
import type { NumberValue, Slot, Text, Type, Value } from './values';

/** A place that is read and written by running code: a property, or a character of a string. */
export interface Accessor {
  get(): Outcome<Value>;
  set(value: Value): Outcome<unknown>;
}

export type Place = Slot | Accessor;

export type Operator = (left: Value, right: Value, scope: Scope) => Outcome<Value>;

export interface Argument {
  readonly value: Expression;
  readonly name?: string | undefined;
  readonly spread?: 'items' | 'names' | undefined;
}

export type Expression = Span &
  (
    | { readonly kind: 'constant'; readonly value: Value }
    /** `owner` is the scope that an assignment to it makes it in. */
    | {
        readonly kind: 'name';
        readonly name: string;
        readonly owner?: 'local' | 'module' | undefined;
      }
    /** `path` is how the source spells the object, if by names alone. */
    | {
        readonly kind: 'member';
        readonly object: Expression;
        readonly name: string;
        readonly path: string | undefined;
      }
    | {
        readonly kind: 'binary';
        readonly operator: string;
        readonly left: Expression;
        readonly right: Expression;
        readonly apply: Operator;
      }
    | {
        readonly kind: 'operation';
        readonly operands: readonly Expression[];
        readonly apply: (operands: Value[], scope: Scope) => Outcome<Value>;
      }
    /** An operation whose result can be assigned to. */
    | {
        readonly kind: 'access';
        readonly operands: readonly Expression[];
        readonly locate: (operands: Value[], scope: Scope) => Outcome<Place>;
      }
    /** The right side is evaluated only if the left does not settle the result. */
    | {
        readonly kind: 'logical';
        readonly operator: 'and' | 'or' | 'otherwise';
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: 'conditional';
        readonly test: Expression;
        readonly whenTrue: Expression;
        readonly whenFalse: Expression;
      }
    | {
        readonly kind: 'assign';
        readonly target: Expression;
        readonly value: Expression;
        readonly combine?: Operator | undefined;
        readonly givesOld?: boolean | undefined;
      }
    | { readonly kind: 'call'; readonly callee: Expression; readonly args: readonly Argument[] }
    | { readonly kind: 'function'; readonly definition: FunctionDefinition }
  );

export interface Declaration extends Span {
  readonly kind: 'declare';
  readonly name: string;
  readonly type?: Expression | undefined;
  readonly value?: Expression | undefined;
  /** Made once, and kept from call to call. */
  readonly lasting?: boolean | undefined;
}

export interface Block extends Span {
  readonly kind: 'block';
  readonly body: readonly Statement[];
  /** Whether it needs a scope of its own. */
  readonly scoped: boolean;
}

export interface Loop extends Span {
  readonly kind: 'loop';
  readonly test: Expression | undefined;
  readonly body: Block;
  readonly step?: Expression | undefined;
  readonly testsAfter?: boolean | undefined;
  /** Runs unless a `break` ends the loop. */
  readonly otherwise?: Block | undefined;
  /** It is known to be the program's main loop. */
  readonly main?: boolean | undefined;
}

export interface Each extends Span {
  readonly kind: 'each';
  readonly items: Expression;
  /** A declaration, or an expression to assign to. */
  readonly target: Declaration | Expression;
  readonly body: Block;
  readonly otherwise?: Block | undefined;
}

export interface If extends Span {
  readonly kind: 'if';
  readonly test: Expression;
  readonly whenTrue: Block;
  readonly whenFalse: Block | undefined;
}

export interface Case extends Block {
  /** Absent for the default. With `upTo`, a range. */
  readonly value: Expression | undefined;
  readonly upTo?: Expression | undefined;
}

export interface Switch extends Span {
  readonly kind: 'switch';
  readonly subject: Expression;
  readonly cases: readonly Case[];
}

export interface Handler {
  readonly catches: (error: Value, scope: Scope) => Outcome<boolean>;
  readonly name: string | undefined;
  readonly body: Block;
}

export interface Try extends Span {
  readonly kind: 'try';
  readonly body: Block;
  readonly handlers: readonly Handler[];
  readonly otherwise?: Block | undefined;
  readonly cleanup?: Block | undefined;
}

export type Statement =
  | Declaration
  | Block
  | Loop
  | Each
  | If
  | Switch
  | Try
  | (Span &
      (
        | { readonly kind: 'expression'; readonly expression: Expression }
        /** Declarations that run when their name is first used, so their order does not matter. */
        | { readonly kind: 'hoisted'; readonly declarations: readonly Declaration[] }
        | { readonly kind: 'return'; readonly value: Expression | undefined }
        | { readonly kind: 'break' | 'continue' }
        | { readonly kind: 'goto' | 'label'; readonly label: string }
        | { readonly kind: 'skipped'; readonly reason: string }
      ));

export interface Parameter {
  readonly name: string;
  readonly type?: Expression | undefined;
  readonly fallback?: Expression | undefined;
  /** Takes the arguments that are left over. */
  readonly rest?: 'items' | 'names' | undefined;
}

export interface FunctionDefinition extends Span {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly returns?: Expression | undefined;
  /** A reader may put off parsing it until it is needed. */
  readonly body: () => Outcome<Block>;
}

export interface Program {
  readonly language: Language;
  readonly body: Block;
  /** Whether statements stand outside functions, and not just declarations. */
  readonly runsTopLevel: boolean;
  /** Whether the platform runs a main loop, so that none need be looked for. */
  readonly hasMainLoop: boolean;
  /** The functions that the platform calls. */
  readonly entries: readonly string[];
  /** Grows as bodies are read. */
  readonly functions: readonly FunctionDefinition[];
  /** What could not be read outside any function. */
  readonly skipped: readonly (Span & { readonly reason: string })[];
}

/** What the evaluator and the library models ask of a language. */
export interface Language {
  /** Simulated time that a statement takes. */
  readonly statementTime: number;
  /** A method's object comes as its first argument. */
  readonly passesSelf: boolean;
  /** Methods that lay a value out. An unknown that one is called on is an input of that kind. */
  readonly formatters?: ReadonlyMap<string, 'number' | 'text'>;
  /** What an unknown of this name reads, as a user would type it, if that is not simply 0. */
  usualValue?(name: string): string | undefined;
  /** The value of a name that the program does not declare. */
  builtin(name: string, machine: Machine): Value | undefined;
  /** A number of the kind that the language's literals have. */
  number(value: number, fractional: boolean, taint: number): NumberValue;
  isTrue(value: Value): boolean;
  /** Whether a `case` matches, where more than equal numbers and texts can. */
  matchesCase?(subject: Value, label: Value): boolean;
  /** Whether an argument counts as left out, so that its parameter takes its default. */
  isOmitted?(argument: Value): boolean;
  /** What printing it shows. */
  text(value: Value, scope: Scope): Outcome<Text>;
  /** What a loop over it visits. Never an iterator, which would be taken for a `Job`. */
  items(value: Value, scope: Scope): Outcome<Iterable<Place>>;
  /** `declared` is the type of the variable that the object was reached through. */
  member(object: Value, name: string, scope: Scope, declared?: Type): Outcome<Place>;
  /** Makes a variable. `from` is where its value was, for a language that has references. */
  declare(
    type: Type | undefined,
    value: Value | undefined,
    from: Slot | undefined,
    scope: Scope,
  ): Outcome<Slot>;
  store(slot: Slot, value: Value, scope: Scope): Outcome<unknown>;
  /** The scope in which a function's parameters are declared. It may take `self` from the call. */
  enter(outer: Scope, call: Call): Scope;
  /** Calls what is neither a function nor unknown. */
  call(callee: Value, call: Call): Outcome<Value>;
}
