import type { Span } from '../../core/source';
import { markedText } from '../machine/text';
import type { Mark, Text } from '../machine/values';
import { decodeLiteral } from './decode';
import type { StringLanguage } from './dialects';

/** The texts of a literal before, between and after its fields, each character with its place. */
export function literalText(
  written: string,
  literal: Span,
  language: StringLanguage,
  fields: readonly Span[] = [],
): Text[] {
  const parts = Array.from({ length: fields.length + 1 }, () => ({
    chars: '',
    marks: [] as Mark[],
  }));
  let next = 0;
  for (const { code, start, end, typed } of decodeLiteral(written, language)) {
    const spelling = {
      start: literal.start + start,
      end: literal.start + end,
      literal,
      character: typed,
    };
    while (spelling.start >= (fields[next]?.end ?? Infinity)) next++;
    const [part, character] = [parts[next], String.fromCodePoint(Math.min(code, 0x10ffff))];
    if (!part || spelling.start >= (fields[next]?.start ?? Infinity)) continue;
    part.chars += character;
    while (part.marks.length < part.chars.length) part.marks.push({ taint: 0, spelling });
  }
  return parts.map(({ chars, marks }) => markedText(chars, marks));
}
