/** Python's numbers: integers of any size, floor division, and floats that always show a point. */

import { fixed } from '../machine/format';
import { checkSize } from '../machine/limits';
import type { Scope } from '../machine/scope';
import {
  BOOL,
  DOUBLE,
  exactOf,
  numberOf,
  numberType,
  type NumberValue,
  type Taint,
  wideNumberOf,
} from '../machine/values';
import { raise } from './errors';

export const INT = numberType('integer', Infinity);

export function int(value: number, taint: Taint = 0): NumberValue {
  return numberOf(value + 0, INT, taint);
}

export function float(value: number, taint: Taint = 0): NumberValue {
  return numberOf(value, DOUBLE, taint);
}

export function isFloat({ type }: NumberValue): boolean {
  return type.name === 'float';
}

interface Operation {
  readonly narrow: (a: number, b: number) => number;
  readonly wide?: (a: bigint, b: bigint) => bigint;
  /** JavaScript does it in 32 bits, so larger numbers take the wide way. */
  readonly isBitwise?: true;
}

const remainder = (a: number, b: number): number =>
  a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b;
const wideRemainder = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;

const OPERATIONS: Readonly<Record<string, Operation>> = {
  '+': { narrow: (a, b) => a + b, wide: (a, b) => a + b },
  '-': { narrow: (a, b) => a - b, wide: (a, b) => a - b },
  '*': { narrow: (a, b) => a * b, wide: (a, b) => a * b },
  '/': { narrow: (a, b) => a / b },
  '//': {
    narrow: (a, b) => Math.round((a - remainder(a, b)) / b),
    wide: (a, b) => (a - wideRemainder(a, b)) / b,
  },
  '%': { narrow: remainder, wide: wideRemainder },
  '**': { narrow: (a, b) => a ** b, wide: (a, b) => a ** b },
  '<<': { narrow: (a, b) => a * 2 ** b, wide: (a, b) => a << b },
  '>>': { narrow: (a, b) => Math.floor(a / 2 ** b), wide: (a, b) => a >> b },
  '&': { narrow: (a, b) => a & b, wide: (a, b) => a & b, isBitwise: true },
  '|': { narrow: (a, b) => a | b, wide: (a, b) => a | b, isBitwise: true },
  '^': { narrow: (a, b) => a ^ b, wide: (a, b) => a ^ b, isBitwise: true },
};

/** An integer counts against the limit on size at this many elements a bit: its arithmetic is slow. */
const COST_OF_A_BIT = 10;

export function calculate(
  operator: string,
  left: NumberValue,
  right: NumberValue,
  scope: Scope,
): NumberValue {
  const operation = OPERATIONS[operator] ?? raise('TypeError', `${operator} on numbers`, scope);
  const [a, b, taint] = [left.value, right.value, left.taint | right.taint];
  if (b === 0 && /^[/%]/.test(operator)) raise('ZeroDivisionError', 'division by zero', scope);
  const { narrow, wide, isBitwise } = operation;
  const value = narrow(a, b);
  if (!wide || isFloat(left) || isFloat(right) || (b < 0 && operator === '**'))
    return float(value, taint);
  const most = isBitwise ? 2 ** 31 - 1 : Number.MAX_SAFE_INTEGER;
  if (Math.max(Math.abs(a), Math.abs(b), Math.abs(value)) <= most)
    return isBitwise && left.type === BOOL && right.type === BOOL
      ? numberOf(value, BOOL, taint)
      : int(value, taint);
  const [first, second] = [exactOf(left), exactOf(right)];
  const bits = (each: bigint): number => each.toString(16).length * 4;
  const size =
    operator === '**' ? bits(first) * b : bits(first) + (operator === '<<' ? b : bits(second));
  checkSize(size * COST_OF_A_BIT);
  scope.machine.work(size >> 6);
  return wideNumberOf(wide(first, second), INT, taint);
}

/** A half goes to the even neighbour. */
export function rounded(value: number, decimals: number): number {
  if (!Number.isFinite(value)) return value;
  if (decimals < 0) return rounded(value / 10 ** -decimals, 0) * 10 ** -decimals;
  return Math.sign(value) * Number(fixed(Math.abs(value), Math.min(decimals, 60)));
}

export function numberRepr(number: NumberValue): string {
  const { value, type } = number;
  if (type.name === 'bool') return value ? 'True' : 'False';
  if (!isFloat(number)) return String(exactOf(number));
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'inf').toLowerCase();
  const size = Math.abs(value);
  if (size >= 1e16 || (size > 0 && size < 1e-4))
    return value.toExponential().replace(/(?<=e[-+])\d$/, '0$&');
  return Number.isInteger(value) ? `${Object.is(value, -0) ? '-' : ''}${value}.0` : String(value);
}
