/** Strings that remember, for each character, where it was written and what it depends on. */

import { checkSize } from './limits';
import type { Mark, Spelling, Taint, Text } from './values';

const PLAIN: Mark = { taint: 0 };

export function markedText(chars: string, marks: readonly Mark[], cut?: Spelling): Text {
  let taint = 0;
  for (const mark of marks) taint |= mark.taint;
  return { kind: 'text', chars, marks, taint, cut };
}

/** Text that no literal spells, such as a number's digits. */
export function textOf(chars: string, taint: Taint = 0): Text {
  checkSize(chars.length);
  const marks = new Array<Mark>(chars.length).fill(taint ? { taint } : PLAIN);
  return { kind: 'text', chars, marks, taint, cut: undefined };
}

export const EMPTY: Text = textOf('');

export function sliceText({ chars, marks }: Text, start: number, end?: number): Text {
  return markedText(chars.slice(start, end), marks.slice(start, end));
}

export function joinTexts(parts: readonly Text[], separator: Text = EMPTY): Text {
  const pieces = separator.chars
    ? parts.flatMap((part, at) => (at > 0 ? [separator, part] : [part]))
    : parts;
  checkSize(pieces.reduce((length, { chars }) => length + chars.length, 0));
  let [chars, taint] = ['', 0];
  let cut: Spelling | undefined;
  const marks: Mark[] = [];
  for (const piece of pieces) {
    chars += piece.chars;
    taint |= piece.taint;
    cut ??= piece.cut;
    for (const mark of piece.marks) marks.push(mark);
  }
  return { kind: 'text', chars, marks, taint, cut };
}

export function repeatText(text: Text, count: number): Text {
  if (text.chars === '' || !(count >= 1)) return EMPTY;
  checkSize(text.chars.length * count);
  return joinTexts(new Array<Text>(Math.floor(count)).fill(text));
}

export type Alignment = 'left' | 'right' | 'centre';

export function padText(text: Text, width: number, alignment: Alignment, fill = ' '): Text {
  const missing = width - text.chars.length;
  if (!(missing > 0)) return text;
  checkSize(width);
  const before = { left: 0, right: missing, centre: Math.floor(missing / 2) }[alignment];
  const filling = (length: number): Text => textOf(''.padEnd(length, fill), text.taint);
  return joinTexts([filling(before), text, filling(missing - before)]);
}

/** For changes of case and the like. The marks stay if the length does. */
export function changeText(text: Text, change: (chars: string) => string): Text {
  const chars = change(text.chars);
  return chars.length === text.chars.length ? { ...text, chars } : textOf(chars, text.taint);
}

export function trimText(
  text: Text,
  side: 'start' | 'end' | 'both',
  unwanted = ' \t\n\v\f\r',
): Text {
  const { chars } = text;
  let [start, end] = [0, chars.length];
  while (side !== 'end' && start < end && unwanted.includes(chars.charAt(start))) start++;
  while (side !== 'start' && end > start && unwanted.includes(chars.charAt(end - 1))) end--;
  return sliceText(text, start, end);
}

/** An empty separator gives the characters. */
export function splitText(text: Text, separator: string, mostSplits = Infinity): Text[] {
  const { chars } = text;
  const parts: Text[] = [];
  let start = 0;
  if (separator === '') {
    for (const { length } of chars) parts.push(sliceText(text, start, (start += length)));
    return parts;
  }
  for (let at; parts.length < mostSplits && (at = chars.indexOf(separator, start)) >= 0;) {
    parts.push(sliceText(text, start, at));
    start = at + separator.length;
  }
  return [...parts, sliceText(text, start)];
}

export function replaceText(text: Text, old: string, fresh: Text, most = Infinity): Text {
  return old === '' ? text : joinTexts(splitText(text, old, most), fresh);
}
