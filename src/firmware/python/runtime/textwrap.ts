/** `textwrap`, by which a long message is fitted to the rows. */

import type { Call } from '../../machine/call';
import type { Body } from '../../machine/natives';
import { changeText, joinTexts, sliceText, textOf } from '../../machine/text';
import { listOf, type Text } from '../../machine/values';
import { raise } from '../errors';
import { asText } from './text-methods';

/** A run of spaces, or a word up to a hyphen that has two letters on each side. */
const CHUNK = / +|[^ ]+?(?:(?<=\p{L}{2})-(?=\p{L}-?\p{L})|(?= |$))/gu;

function wrap(call: Call): Text[] {
  const text = changeText(asText(call.value([0, 'text']), call), (chars) =>
    chars.replace(/[\t-\r]/g, ' '),
  );
  const width = Math.trunc(call.number([1, 'width'], 70));
  if (!(width >= 1)) raise('ValueError', 'the width must be above 0', call);
  call.machine.work(text.chars.length);
  const breaksWords = call.flag([Infinity, 'break_long_words'], true);
  const lines: Text[] = [];
  let [start, end] = [0, 0];
  const endLine = (): void => {
    const { length } = text.chars.slice(start, end).trimEnd();
    if (length > 0) lines.push(sliceText(text, start, start + length));
    start = end;
  };
  for (const { 0: chunk, index } of text.chars.matchAll(CHUNK)) {
    const [after, isSpace] = [index + chunk.length, chunk.startsWith(' ')];
    if (after - start > width && (isSpace || !breaksWords || chunk.length <= width)) endLine();
    while (breaksWords && !isSpace && after - start > width) {
      end = start + width;
      endLine();
    }
    if (isSpace && start === index && index > 0) start = after;
    end = after;
  }
  endLine();
  return lines;
}

export const TEXTWRAP: Readonly<Record<string, Body>> = {
  wrap: (call) => listOf(wrap(call)),
  fill: (call) => joinTexts(wrap(call), textOf('\n')),
};
