import { mentionsLcd } from '../../firmware/syntax/mentions-lcd';
import { withStringsJoined } from './byte-strings';
import { LIBRARY_CALL } from './create-calls';
import { judgeAmong } from './judge';
import { plainArrays } from './plain-arrays';
import type { SourceArray } from './source-array';

const NUMBERS_IN_A_ROW = /\b[\dB]\w*\s*,\s*(?:(?:\/\/|\/\*|#).*\s*)?[\dB]\w*\s*,/;
/** Reason enough, since a computed member or an `#if` would cut the run of numbers short. */
const BINARY_ROW = /\b0?[bB](?:000)?[01]{5}\s*,/;
const BIT_STRINGS = /(?:["'][01]{5}["'],\s*){7}/;
const STRING_OF_ROWS =
  /["'](?:(?:\\x[01]?[\da-f](?![\da-f])|\\[0-3]?[0-7]{1,2}(?!\d)|\\[ntr]){7}|(?:[01][\da-f] ?){7})/i;

/** Needs no grammar, and so keeps tree-sitter unloaded for nearly every file that has no LCD. */
export function mayHoldGlyphs(text: string): boolean {
  if (LIBRARY_CALL.test(text) || BIT_STRINGS.test(text)) return true;
  if (STRING_OF_ROWS.test(withStringsJoined(text))) return true;
  if (!NUMBERS_IN_A_ROW.test(text)) return false;
  if (mentionsLcd(text) || BINARY_ROW.test(text)) return true;
  const arrays = plainArrays(text, 7).map(withEveryAdvantage);
  return arrays.some(
    judgeAmong(arrays, { text, hasLcd: false, hasCreateCall: false, namesPassed: new Set() }),
  );
}

/** What only the tree could tell is taken to speak for a glyph. */
function withEveryAdvantage(array: SourceArray): SourceArray {
  const { start, end } = array;
  const holder = { start, end, name: 'glyph', statement: undefined, byteTyped: true, sizes: [] };
  return { ...array, part: 'whole', holder: { ...holder, kind: 'variable' } };
}
