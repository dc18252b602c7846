import type { Span } from '../../../core/source';
import type { Machine } from '../../machine/machine';
import { constant, operation } from '../../machine/nodes';
import type { Expression } from '../../machine/program';
import { Unsupported } from '../../machine/signals';
import { GUESS, numberOf, type NumberValue, type Value } from '../../machine/values';
import { decodeLiteral } from '../../strings/decode';
import { wrap } from '../arithmetic';
import { arrayOf } from '../memory';
import { numberLiteral } from '../number-literals';
import type { Token } from '../source/lexer';
import { BUILD_DATE, BUILD_TIME } from '../source/predefined';
import type { Reading } from './reading';

export function readLiteral(token: Token, reading: Reading): Expression {
  const { char, int } = reading.target;
  if (token.kind === 'number') {
    const value = numberLiteral(token.text, reading.target);
    if (!value) throw new Unsupported(`the number ${token.text}`);
    return constant(value, token);
  }
  const codes = (token.pieces ?? [token]).flatMap((piece) => codesOf(piece, reading));
  if (token.kind === 'string') {
    const items = [...codes, numberOf(0, char)];
    // Firmware may write to a literal, so each run has its own.
    const make = (machine: Machine): Value => {
      machine.allocate(items.length);
      return arrayOf([...items], char, items.length);
    };
    return operation([], (_, { machine }) => machine.once(make), token);
  }
  const [first = numberOf(0, char)] = codes;
  // Only a NUL inside a string can be said to cut it short.
  if (codes.length <= 1) return constant(first.value === 0 ? numberOf(0, char) : first, token);
  const packed = codes.reduce((value, code) => (value << 8) | (code.value & 0xff), 0);
  return constant(numberOf(wrap(packed, int), int, 0, codes.at(-1)?.spelling), token);
}

function codesOf({ text, written }: Token, reading: Reading): NumberValue[] {
  const { char } = reading.target;
  const taint = written < 0 && (text === BUILD_DATE || text === BUILD_TIME) ? GUESS : 0;
  const literal: Span = { start: written, end: written + text.length };
  return decodeLiteral(text, 'cpp', { encoding: reading.encodingAt(written) }).map(
    ({ code, start, end, typed }) => {
      const spelling = { start: written + start, end: written + end, literal, character: typed };
      return numberOf(wrap(code, char), char, taint, written < 0 ? undefined : spelling);
    },
  );
}
