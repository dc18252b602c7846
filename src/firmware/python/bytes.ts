/** Bytes are a list of numbers, each of which keeps its place in a literal. */

import { markedText, textOf } from '../machine/text';
import { type List, listOf, numberOf, type Text, type Value } from '../machine/values';
import { INT } from './numbers';

const UTF8 = new TextEncoder();

export function isBytes(value: Value): value is List & { readonly flavour: 'bytes' | 'bytearray' } {
  return value.kind === 'list' && (value.flavour === 'bytes' || value.flavour === 'bytearray');
}

/** Bytes, each as one character. */
export function charsOf({ items }: List): string {
  return items.map((item) => String.fromCharCode(item.kind === 'number' ? item.value : 0)).join('');
}

export function bytesOf({ chars, marks }: Text, encoding: string): List {
  let at = 0;
  const items = Array.from(chars).flatMap((character) => {
    const { taint = 0, spelling } = marks[at] ?? {};
    const codes = /utf/i.test(encoding) ? UTF8.encode(character) : [character.charCodeAt(0) & 0xff];
    at += character.length;
    return Array.from(codes, (code) => numberOf(code, INT, taint, spelling));
  });
  return listOf(items, 'bytes');
}

export function decoded(bytes: List, encoding: string): Text {
  const chars = charsOf(bytes);
  const isPlain = !/utf/i.test(encoding) || !/[\x80-\xff]/.test(chars);
  if (isPlain)
    return markedText(
      chars,
      bytes.items.map((item) => (item.kind === 'number' ? item : { taint: 0 })),
    );
  return textOf(new TextDecoder().decode(Uint8Array.from(chars, (each) => each.charCodeAt(0))));
}
