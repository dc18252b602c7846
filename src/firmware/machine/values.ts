/** The values of every language. What an operator does with them is up to each reader. */

import type { Span } from '../../core/source';
import type { Call } from './call';
import type { Outcome } from './outcome';
import type { Declaration, FunctionDefinition } from './program';
import type { Scope } from './scope';

/** A bit for each input that a value depends on: see `Inputs`. */
export type Taint = number;
/** The value is our guess: memory that was never written, or a result that C leaves undefined. */
export const GUESS: Taint = 1;

/** Where one code of a string or character literal is written. */
export interface Spelling extends Span {
  /** The whole literal with its quotes. The same object for all of its codes. */
  readonly literal: Span;
  /** What was typed. Absent for an escape that gives a number, such as `\xDF`. */
  readonly character?: string | undefined;
}

/** What is known about one character besides its code. A number is its own mark. */
export interface Mark {
  readonly taint: Taint;
  readonly spelling?: Spelling | undefined;
}

export interface NumberType {
  readonly kind: 'numberType';
  /** `bool` and `char` print in ways of their own. */
  readonly name: 'bool' | 'char' | 'integer' | 'float';
  readonly bits: number;
  readonly signed: boolean;
}

export interface PointerType {
  readonly kind: 'pointerType' | 'referenceType';
  readonly to: Type;
}

export interface ArrayType {
  readonly kind: 'arrayType';
  readonly of: Type;
  /** Absent until an initialiser settles it. */
  readonly length: number | undefined;
}

/** `auto`, `void`, a template's parameter or a function: it holds what it is given. */
export interface AnyType {
  readonly kind: 'anyType';
}

export type Type = NumberType | PointerType | ArrayType | AnyType | Class | Unknown;

export interface NumberValue extends Mark {
  readonly kind: 'number';
  readonly value: number;
  readonly type: NumberType;
  /** For an integer that `value` can only come near. */
  readonly exact?: bigint;
}

/** Immutable. In C++ each character is a byte. */
export interface Text {
  readonly kind: 'text';
  readonly chars: string;
  /** One for each UTF-16 unit of `chars`. */
  readonly marks: readonly Mark[];
  readonly taint: Taint;
  /** The NUL inside a C string literal at which this text was cut short. */
  readonly cut?: Spelling | undefined;
}

export interface Nothing {
  readonly kind: 'nothing';
}

/** A place that holds a value. A variable is an array of one, so it can be pointed at. */
export interface Slot {
  readonly items: Value[];
  readonly index: number;
  /** What a stored value is converted to, in a language that has types. */
  readonly type?: Type | undefined;
  /** What the choice of this place depends on. */
  readonly taint?: Taint | undefined;
}

/** C's pointers, and its arrays, which are pointers that know their length. Rows lie end to end. */
export interface Pointer extends Slot {
  readonly kind: 'pointer';
  readonly type: Type;
  readonly length?: number | undefined;
  readonly taint: Taint;
}

export interface List {
  readonly kind: 'list';
  /** `braces` is a C initialiser that has not met its type yet. */
  readonly flavour: 'list' | 'tuple' | 'set' | 'bytes' | 'bytearray' | 'braces';
  readonly items: Value[];
  /** The name of each item of an initialiser or a named tuple that has one. */
  readonly names?: readonly (string | undefined)[] | undefined;
  /** A JavaScript typed array's class, and what it makes of a number that is stored in it. */
  readonly typed?: { readonly name: string; fit(value: number): number } | undefined;
}

export interface Dictionary {
  readonly kind: 'dictionary';
  /** By a string that equal keys share. */
  readonly entries: Map<string, { readonly key: Value; value: Value }>;
}

export interface Class {
  readonly kind: 'class';
  readonly name: string;
  readonly bases: readonly Value[];
  readonly members: Scope;
  /** What each instance is given, in a language that declares it. */
  readonly fields?: readonly Declaration[];
  /** Is called with a new instance as `self`. */
  readonly initialise?: Value | undefined;
}

export interface Instance {
  readonly kind: 'instance';
  class: Class;
  readonly fields: Map<string, Slot>;
  /** What a class of ours keeps: see `defineClass`. */
  state?: unknown;
}

export interface Closure {
  readonly kind: 'closure';
  readonly definition: FunctionDefinition;
  readonly scope: Scope;
  /** By parameter, where defaults are worked out once and not for each call. */
  readonly defaults?: ReadonlyMap<string, Value>;
}

export interface Native {
  readonly kind: 'native';
  readonly run: (call: Call) => Outcome<Value>;
}

export interface Bound {
  readonly kind: 'bound';
  readonly method: Value;
  readonly self: Value;
}

export interface Property {
  readonly kind: 'property';
  readonly get: Value | undefined;
  readonly set: Value | undefined;
}

/** Whatever an unknown library gives. It becomes an input once it is used as a number or a text. */
export interface Unknown {
  readonly kind: 'unknown';
  readonly name: string;
  readonly source: Span;
  /** How the source spells it, if that is not `name`. */
  readonly label?: string | undefined;
  /** The variable through which its members were first reached. */
  alias?: string;
  fields?: Map<string, Slot> | undefined;
}

export type Value =
  | NumberValue
  | Text
  | Nothing
  | Pointer
  | List
  | Dictionary
  | Instance
  | Closure
  | Native
  | Bound
  | Property
  | Type;

export const NOTHING: Nothing = { kind: 'nothing' };
export const ANY: AnyType = { kind: 'anyType' };

export function numberType(name: NumberType['name'], bits: number, signed = true): NumberType {
  return { kind: 'numberType', name, bits, signed };
}

export const BOOL = numberType('bool', 8, false);
export const DOUBLE = numberType('float', 64);

export function numberOf(
  value: number,
  type: NumberType,
  taint: Taint = 0,
  spelling?: Spelling,
): NumberValue {
  return { kind: 'number', value, type, taint, spelling };
}

export function wideNumberOf(exact: bigint, type: NumberType, taint: Taint): NumberValue {
  const number = numberOf(Number(exact), type, taint);
  return Number.isSafeInteger(number.value) ? number : { ...number, exact };
}

export function exactOf({ exact, value }: NumberValue): bigint {
  return exact ?? (Number.isFinite(value) ? BigInt(Math.trunc(value)) : 0n);
}

const [FALSE, TRUE] = [numberOf(0, BOOL), numberOf(1, BOOL)];

export function boolOf(truth: boolean, taint: Taint = 0): NumberValue {
  if (taint) return numberOf(Number(truth), BOOL, taint);
  return truth ? TRUE : FALSE;
}

export function listOf(items: Value[], flavour: List['flavour'] = 'list'): List {
  return { kind: 'list', flavour, items };
}

export function instanceOf(type: Class, state?: unknown): Instance {
  return { kind: 'instance', class: type, fields: new Map(), state };
}

export function slotOf(value: Value, type?: Type): Slot {
  return { items: [value], index: 0, type };
}

export function valueIn({ items, index }: Slot): Value {
  return items[index] ?? NOTHING;
}

export function taintOf(value: Value): Taint {
  return value.kind === 'number' || value.kind === 'text' || value.kind === 'pointer'
    ? value.taint
    : 0;
}

export function tainted(value: Value, taint: Taint): Value {
  if (taint === 0) return value;
  switch (value.kind) {
    case 'number':
    case 'pointer':
      return { ...value, taint: value.taint | taint };
    case 'text':
      return taintedText(value, taint);
    default:
      return value;
  }
}

function taintedText(text: Text, taint: Taint): Text {
  const marks = text.marks.map((mark) => ({ taint: mark.taint | taint, spelling: mark.spelling }));
  return { ...text, marks, taint: text.taint | taint };
}
