/** Bytes written inside a string. `offset` is where the string's contents start in the file. */

import type { Member } from './source-array';

const BYTE =
  /\\x([\da-fA-F]{2}|[\da-fA-F](?![\da-fA-F]))|\\([0-7]{1,3})|\\([abfnrtv\\'"])|([ -[\]-~])/gy;
const LETTER_ESCAPES: Readonly<Record<string, number>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
};

/** `\x04\x0e\n`. Undefined if anything in it is no byte. */
export function byteStringMembers(contents: string, offset: number): Member[] | undefined {
  const members = Array.from(contents.matchAll(BYTE), (match): Member => {
    const [text, hex, octal, letter, plain = ''] = match;
    const start = offset + match.index;
    const character = letter ?? plain;
    const value = hex
      ? parseInt(hex, 16)
      : octal
        ? parseInt(octal, 8)
        : (LETTER_ESCAPES[letter ?? ''] ?? character.charCodeAt(0));
    return { value, start, end: start + text.length };
  });
  return members.at(-1)?.end === offset + contents.length ? members : undefined;
}

/** `040e0e` or `04 0e 0e`. */
export function hexStringMembers(contents: string, offset: number): Member[] | undefined {
  if (!/^(?:[\da-f]{2} ?)+$/i.test(contents)) return undefined;
  return Array.from(contents.matchAll(/[\da-f]{2}/gi), ({ 0: digits, index }) => ({
    value: parseInt(digits, 16),
    start: offset + index,
    end: offset + index + 2,
  }));
}

/** Makes one string of adjacent ones. Offsets are lost. */
export function withStringsJoined(text: string): string {
  return text.replace(/["'](?:\s(?:(?:\/\/|#).{0,200}[\r\n])?)+b?["']/g, '');
}
