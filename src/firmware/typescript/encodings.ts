/** Between a text and a `Buffer`'s bytes. */

import type { Scope } from '../machine/scope';
import { Unsupported } from '../machine/signals';
import { changeText, markedText } from '../machine/text';
import { DOUBLE, type List, numberOf, type Text, type Value } from '../machine/values';

const IS_ONE_BYTE = /^(?:ascii|latin1|binary)$/;

export function encoded({ chars, marks, taint }: Text, encoding: string): Value[] {
  if (encoding === 'hex')
    return (chars.match(/[\da-f]{2}/gi) ?? []).map((pair) =>
      numberOf(parseInt(pair, 16), DOUBLE, taint),
    );
  const isOneByte = IS_ONE_BYTE.test(encoding);
  if (!isOneByte && !/^utf-?8$/.test(encoding)) throw new Unsupported(`the encoding ${encoding}`);
  const utf8 = new TextEncoder();
  return [...chars.matchAll(isOneByte ? /[^]/g : /[^]/gu)].flatMap(({ 0: character, index }) => {
    const codes = isOneByte ? [character.charCodeAt(0)] : [...utf8.encode(character)];
    return codes.map((code) => numberOf(code, DOUBLE, marks[index]?.taint, marks[index]?.spelling));
  });
}

/** A buffer's text. Undefined for any other list. */
export function decoded(
  { items, typed }: List,
  scope: Pick<Scope, 'machine'>,
  encoding = 'utf8',
): Text | undefined {
  if (typed?.name !== 'Buffer') return undefined;
  scope.machine.work(items.length >> 2);
  const bytes = items.filter((item) => item.kind === 'number');
  const text = markedText(bytes.map(({ value }) => String.fromCharCode(value)).join(''), bytes);
  if (IS_ONE_BYTE.test(encoding)) return text;
  if (encoding === 'hex')
    return changeText(text, () =>
      bytes.map(({ value }) => value.toString(16).padStart(2, '0')).join(''),
    );
  if (!/^utf-?8$/.test(encoding)) throw new Unsupported(`the encoding ${encoding}`);
  return changeText(text, () =>
    new TextDecoder().decode(Uint8Array.from(bytes, ({ value }) => value)),
  );
}
