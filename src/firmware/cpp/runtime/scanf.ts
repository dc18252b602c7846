/** Reading numbers and words out of a text: `sscanf`, and the end pointer of `strtol`. */

import type { Call } from '../../machine/call';
import { sliceText } from '../../machine/text';
import type { Text, Value } from '../../machine/values';
import { numberAs } from '../arithmetic';
import { targetOf } from '../language';
import { advanced, charactersOf, storeItems, storeText } from '../memory';
import { BYTE } from '../target';

const DIRECTIVE = /%(\*?)(\d*)[hlL]*(\[\^?\]?[^\]]*\]|[^])|\s+|[^]/g;
const BASES: Readonly<Record<string, number>> = { d: 10, u: 10, x: 16, X: 16, o: 8, i: 0 };

export interface Scanned {
  readonly value: number;
  /** Of the characters that it took. Zero if there is no number. */
  readonly length: number;
}

/** With a base of 0, the prefix decides. */
export function scanInteger(chars: string, given: number): Scanned {
  const { 0: lead = '', 1: sign } = /^\s*([-+]?)/.exec(chars) ?? [];
  const isHex = (given === 0 || given === 16) && /^0x[\da-f]/i.test(chars.slice(lead.length));
  const base = isHex ? 16 : given || (chars[lead.length] === '0' ? 8 : 10);
  const start = lead.length + (isHex ? 2 : 0);
  let end = start;
  while (parseInt(chars.charAt(end), 36) < base) end++;
  if (end === start) return { value: 0, length: 0 };
  return { value: parseInt(chars.slice(start, end), base) * (sign === '-' ? -1 : 1), length: end };
}

export function scanReal(chars: string): Scanned {
  const [digits = ''] = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i.exec(chars) ?? [];
  return { value: Number(digits), length: digits.length };
}

/** Sets the call's second argument to where the number ends, as `strtol` does. */
export function markingEnd({ value, length }: Scanned, call: Call): number {
  const [text, end] = call.values;
  if (text?.kind === 'pointer' && end?.kind === 'pointer')
    storeItems(end, [advanced(text, length)], call.machine);
  return value;
}

/** Gives how many values it stored. */
export function sscanf(source: Text, format: string, call: Call): number {
  const { machine } = call;
  const { board, double } = targetOf(call);
  let [at, stored] = [0, 0];
  const skipSpace = (): void => {
    while (/\s/.test(source.chars.charAt(at))) at++;
  };
  for (const [directive, ignored, width, kind] of format.matchAll(DIRECTIVE)) {
    if (kind === undefined || kind === '%') {
      if (directive.trim() === '') skipSpace();
      else if (source.chars[at++] !== (kind ?? directive)) break;
      continue;
    }
    if (kind !== 'c' && !kind.startsWith('[')) skipSpace();
    if (at >= source.chars.length) return stored || -1;
    const field = source.chars.slice(at, at + (Number(width) || (kind === 'c' ? 1 : Infinity)));
    const base = BASES[kind];
    const isReal = /^[efg]$/i.test(kind);
    // An Uno's library is built without floats.
    if (isReal && board === 'avr') break;
    const number = isReal
      ? scanReal(field)
      : base === undefined
        ? undefined
        : scanInteger(field, base);
    const length = number?.length ?? wordLength(field, kind);
    if (length === 0) break;
    const word = sliceText(source, at, (at += length));
    if (ignored) continue;
    const target: Value = call.value(2 + stored++);
    if (target.kind !== 'pointer') continue;
    if (number) {
      const type = target.type.kind === 'numberType' ? target.type : double;
      storeItems(target, [numberAs(type, number.value, word.taint)], machine);
    } else if (kind === 'c') storeItems(target, charactersOf(word, BYTE).slice(0, -1), machine);
    else storeText(target, word, machine);
  }
  return stored;
}

/** For `%c`, `%s` and a set such as `%[^,]`. */
function wordLength(field: string, kind: string): number {
  if (kind === 'c') return field.length;
  const isNegated = kind.startsWith('[^');
  const ranges = [...kind.slice(isNegated ? 2 : 1, -1).matchAll(/([^])(?:-([^]))?/g)];
  const belongs = (character: string): boolean =>
    kind === 's'
      ? /\S/.test(character)
      : ranges.some(([, low = '', high = low]) => low <= character && character <= high) !==
        isNegated;
  let length = 0;
  while (length < field.length && belongs(field.charAt(length))) length++;
  return length;
}
