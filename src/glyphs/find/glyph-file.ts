import { quote } from '../../core/format';
import type { TextEdit } from '../../core/source';
import type { FirmwareLanguage } from '../../firmware/syntax/languages';
import { type Glyph, toRows } from '../glyph';
import type { Holder, SourceArray } from './source-array';

/** In `other` languages nothing is found unasked, but any run of numbers can be opened. */
export type GlyphLanguage = FirmwareLanguage | 'lcd' | 'other';

export interface FoundGlyph extends Glyph {
  /** The same from one version of the text to the next, as long as the name is. */
  readonly key: string;
  /** The offset whose line stands for the glyph. */
  readonly anchor: number;
  readonly array: SourceArray;
  /** Why it cannot be edited. */
  readonly readOnly: string | undefined;
}

/** The glyphs in one version of a text. Its methods work until the text is searched again. */
export interface GlyphFile {
  readonly language: GlyphLanguage;
  readonly text: string;
  readonly glyphs: readonly FoundGlyph[];
  /** Whether or not it was judged to be a glyph. */
  everyArray(): readonly FoundGlyph[];
  /** Where a first glyph would go. */
  preambleEnd(): number;
  /** Renames the declaration and its uses. */
  rename(holder: Holder, name: string): TextEdit[];
}

export function foundGlyphs(arrays: readonly SourceArray[], text: string): FoundGlyph[] {
  const occurrences = new Map<string, number>();
  return arrays.map((array) => {
    const { name, members, holder, part } = array;
    const occurrence = (occurrences.get(name) ?? 0) + 1;
    occurrences.set(name, occurrence);
    return {
      name,
      key: occurrence === 1 ? name : `${name}#${occurrence}`,
      rows: toRows(members.map(({ value }) => value)),
      anchor: holder && part === 'whole' ? holder.start : array.start,
      array,
      readOnly: array.fault ?? faultIn(array, text),
    };
  });
}

function faultIn({ members }: SourceArray, text: string): string | undefined {
  const row = members.findIndex(({ value }) => value === undefined || value > 0xff);
  const member = members[row];
  if (!member) return undefined;
  const why = member.value === undefined ? 'is computed' : 'is more than a byte';
  return `Row ${row}, ${quote(text.slice(member.start, member.end))}, ${why}, so it cannot be drawn on.`;
}
