/** The arithmetic of `#if`, once macros are expanded. A name that is left counts as 0. */

import { integerOf } from '../number-literals';
import type { Token } from './lexer';

type Operation = (left: number, right: number) => number | boolean;

/** From the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a * 2 ** b, '>>': (a, b) => Math.floor(a / 2 ** b) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];
const MOST_TOKENS = 500;

export function holds(tokens: readonly Token[]): boolean {
  let at = 0;
  const accept = (text: string): boolean => tokens[at]?.text === text && ++at > 0;

  function choice(): number {
    const test = binary(0);
    if (!accept('?')) return test;
    const whenTrue = choice();
    const whenFalse = accept(':') ? choice() : 0;
    return test ? whenTrue : whenFalse;
  }

  function binary(level: number): number {
    const operations = LEVELS[level];
    if (!operations) return unary();
    let value = binary(level + 1);
    for (let token = tokens[at]; token?.kind === 'symbol'; token = tokens[at]) {
      const operation = operations[token.text];
      if (!operation) break;
      at++;
      value = Number(operation(value, binary(level + 1)));
    }
    return value;
  }

  function unary(): number {
    if (accept('!')) return Number(!unary());
    if (accept('-')) return -unary();
    if (accept('+')) return unary();
    if (accept('~')) return ~unary();
    if (accept('(')) {
      const value = choice();
      accept(')');
      return value;
    }
    const { kind, text = '' } = tokens[at++] ?? {};
    if (kind === 'character') return text.charCodeAt(1);
    return kind === 'number'
      ? Number(integerOf(text) ?? 0)
      : Number(text === 'true' || text === 'HIGH');
  }

  return tokens.length <= MOST_TOKENS && Boolean(choice());
}
