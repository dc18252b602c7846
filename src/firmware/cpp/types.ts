/** The types that C and the Arduino core name. */

import { ANY, BOOL, type Type } from '../machine/values';
import { BYTE, FLOAT, integerType, LONG, type Target, UNSIGNED_LONG } from './target';

const NAMED: ReadonlyMap<string, (target: Target) => Type> = new Map<
  string,
  (target: Target) => Type
>([
  ['void', () => ANY],
  ['auto', () => ANY],
  ['va_list', () => ANY],
  ['bool', () => BOOL],
  ['boolean', () => BOOL],
  ['_Bool', () => BOOL],
  ['byte', () => BYTE],
  ['prog_uchar', () => BYTE],
  ['float', () => FLOAT],
  ['time_t', () => UNSIGNED_LONG],
  ['ulong', () => UNSIGNED_LONG],
  ['double', ({ double }) => double],
  ['char', ({ char }) => char],
  ['prog_char', ({ char }) => char],
  ['__FlashStringHelper', ({ flashChar }) => flashChar],
  ['int', ({ int }) => int],
  ['signed', ({ int }) => int],
  ['short', () => integerType(16, true)],
  ['long', () => LONG],
  ['unsigned', ({ unsigned }) => unsigned],
  ['ssize_t', ({ int }) => int],
  ['word', ({ unsigned }) => unsigned],
  ['uint', ({ unsigned }) => unsigned],
  ['size_t', ({ unsigned }) => unsigned],
  ['uintptr_t', ({ unsigned }) => unsigned],
]);
const SIZED = /^(u?)int(?:_fast|_least)?(8|16|32|64)_t$/;

export function isBuiltInType(name: string): boolean {
  return NAMED.has(name) || SIZED.test(name) || name === 'String';
}

export function builtInType(name: string, target: Target): Type | undefined {
  const [, unsigned, bits] = SIZED.exec(name) ?? [];
  return bits ? integerType(Number(bits), !unsigned) : NAMED.get(name)?.(target);
}

/** From words such as `unsigned long int`. */
export function typeOfWords(words: readonly string[], target: Target): Type {
  const signed = !words.includes('unsigned');
  const longs = words.filter((word) => word === 'long').length;
  if (words.includes('double')) return target.double;
  if (words.includes('char')) return integerType(8, signed);
  if (words.includes('short')) return integerType(16, signed);
  return integerType(longs > 0 ? LONG.bits * Math.min(longs, 2) : target.int.bits, signed);
}
