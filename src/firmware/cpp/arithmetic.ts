/** C's arithmetic: promotion, the usual conversions, and wrapping at each type's width. */

import {
  boolOf,
  DOUBLE,
  exactOf,
  GUESS,
  wideNumberOf,
  numberOf,
  type NumberType,
  type NumberValue,
  type Taint,
} from '../machine/values';
import type { Target } from './target';

export function wrap(value: number, { name, bits, signed }: NumberType): number {
  if (name === 'float') return bits === 32 ? Math.fround(value) : value;
  if (name === 'bool') return Number(value !== 0);
  if (bits > 32) return Number(wrapWide(exactOf(numberOf(value, DOUBLE)), bits, signed));
  const spare = 32 - bits;
  return signed ? (value << spare) >> spare : (value << spare) >>> spare;
}

function wrapWide(value: bigint, bits: number, signed: boolean): bigint {
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

function wideAs(type: NumberType, value: bigint, taint: Taint): NumberValue {
  return wideNumberOf(wrapWide(value, type.bits, type.signed), type, taint);
}

export function numberAs(type: NumberType, value: number, taint: Taint = 0): NumberValue {
  return numberOf(wrap(value, type), type, taint);
}

/** A character keeps its place in the source for as long as it keeps its code. */
export function convertNumber(number: NumberValue, type: NumberType): NumberValue {
  if (number.type === type) return number;
  const isWide = type.name === 'integer' && (type.bits > 32 || number.exact !== undefined);
  if (isWide) return wideAs(type, exactOf(number), number.taint);
  const value = wrap(number.value, type);
  const isSameCode = ((value ^ number.value) & 0xff) === 0;
  return numberOf(value, type, number.taint, isSameCode ? number.spelling : undefined);
}

export function promoted(type: NumberType, { int }: Target): NumberType {
  return type.bits < int.bits ? int : type;
}

export function commonType(first: NumberType, second: NumberType, target: Target): NumberType {
  const [a, b] = [promoted(first, target), promoted(second, target)];
  if (a === b) return a;
  if ((a.name === 'float') !== (b.name === 'float')) return a.name === 'float' ? a : b;
  if (a.bits !== b.bits) return a.bits > b.bits ? a : b;
  return a.signed ? b : a;
}

export const COMPARISONS: Readonly<Record<string, <Side>(a: Side, b: Side) => boolean>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

interface Operation {
  readonly narrow: (a: number, b: number, type: NumberType) => number;
  /** For 64 bits, which a double cannot work in. */
  readonly wide: (a: bigint, b: bigint) => bigint;
}

const OPERATIONS: Readonly<Record<string, Operation>> = {
  '+': { narrow: (a, b) => a + b, wide: (a, b) => a + b },
  '-': { narrow: (a, b) => a - b, wide: (a, b) => a - b },
  '*': {
    narrow: (a, b, { name }) => (name === 'float' ? a * b : Math.imul(a, b)),
    wide: (a, b) => a * b,
  },
  '/': { narrow: (a, b) => a / b, wide: (a, b) => a / b },
  '%': { narrow: (a, b) => a % b, wide: (a, b) => a % b },
  '&': { narrow: (a, b) => a & b, wide: (a, b) => a & b },
  '|': { narrow: (a, b) => a | b, wide: (a, b) => a | b },
  '^': { narrow: (a, b) => a ^ b, wide: (a, b) => a ^ b },
  '<<': { narrow: (a, b) => (b < 32 ? a << b : 0), wide: (a, b) => a << (b & 63n) },
  '>>': { narrow: (a, b) => Math.floor(a / 2 ** b), wide: (a, b) => a >> (b & 63n) },
};

export type Arithmetic = (left: NumberValue, right: NumberValue) => NumberValue;

export function arithmetic(operator: string, target: Target): Arithmetic | undefined {
  const [compare, operation] = [COMPARISONS[operator], OPERATIONS[operator]];
  const shifts = operator === '<<' || operator === '>>';
  const divides = operator === '/' || operator === '%';
  if (compare) {
    return (left, right) => {
      const type = commonType(left.type, right.type, target);
      const truth = compare(wrap(left.value, type), wrap(right.value, type));
      return boolOf(truth, left.taint | right.taint);
    };
  }
  if (!operation) return undefined;
  return (left, right) => {
    const type = shifts ? promoted(left.type, target) : commonType(left.type, right.type, target);
    const [a, b] = [wrap(left.value, type), shifts ? right.value : wrap(right.value, type)];
    const taint = left.taint | right.taint;
    const isWhole = type.name !== 'float';
    // C leaves this undefined. An AVR's division gives all ones, and leaves the dividend over.
    if (isWhole && divides && b === 0)
      return numberAs(type, operator === '/' ? -1 : a, taint | GUESS);
    if (!isWhole || type.bits <= 32) return numberAs(type, operation.narrow(a, b, type), taint);
    const [first, second] = [
      convertNumber(left, type),
      shifts ? right : convertNumber(right, type),
    ];
    return wideAs(type, operation.wide(exactOf(first), exactOf(second)), taint);
  };
}
