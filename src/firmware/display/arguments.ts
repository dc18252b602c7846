/** Reads a call's arguments in the forms that a `Display` takes. */

import type { Span } from '../../core/source';
import type { Call, Which } from '../machine/call';
import { andThen, type Outcome } from '../machine/outcome';
import { markedText } from '../machine/text';
import { GUESS, taintOf, type Text, type Value } from '../machine/values';
import type { Numbered } from './display';

const GLYPH_ROWS = 8;

export function sourceOf(call: Call, which: Which): Span {
  return call.argument(which)?.source ?? call.site;
}

export function numbered(call: Call, which: Which): Numbered {
  return numberedOf(call.value(which), sourceOf(call, which), call);
}

/** One character, which keeps its place in the literal that it came from. */
export function characterOf(call: Call, which: Which): Text {
  const value = call.machine.inputs.known(call.value(which));
  if (value.kind === 'number') return markedText(String.fromCharCode(value.value & 0xff), [value]);
  return markedText('\0', [{ taint: GUESS }]);
}

/** Eight rows. Where the array ends sooner, a library reads whatever lies after it. */
export function glyphRows(call: Call, which: Which, skip = 0): Outcome<Numbered[]> {
  const [array, source] = [call.value(which), sourceOf(call, which)];
  const padded = (items: readonly Value[]): Numbered[] =>
    Array.from({ length: GLYPH_ROWS }, (_, row) => {
      const { value, taint } = numberedOf(items[row], source, call);
      return { value, source, taint: taint | taintOf(array) };
    });
  if (array.kind === 'pointer')
    return padded(array.items.slice(array.index + skip, array.index + skip + GLYPH_ROWS));
  if (array.kind === 'unknown' || array.kind === 'nothing' || array.kind === 'number')
    return padded([]);
  return andThen(call.machine.itemsOf(array, call.scope), (items) => padded(items.slice(skip)));
}

/** A pin or an address, without making an input of one that is not known. */
export function identityOf(call: Call, which: Which): string {
  const value = call.value(which);
  if (value.kind === 'number') return String(value.value);
  return value.kind === 'unknown' ? value.name : '';
}

function numberedOf(given: Value | undefined, source: Span, { machine }: Call): Numbered {
  const value = given && machine.inputs.known(given);
  return value?.kind === 'number'
    ? { value: Math.trunc(value.value), taint: value.taint, source }
    : { value: 0, taint: GUESS, source };
}
