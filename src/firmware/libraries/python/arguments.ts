import type { Span } from '../../../core/source';
import { glyphRows, sourceOf } from '../../display/arguments';
import type { Size } from '../../display/choose-setup';
import type { Numbered } from '../../display/display';
import type { Call, Which } from '../../machine/call';
import { andThen, type Outcome } from '../../machine/outcome';
import { Unsupported } from '../../machine/signals';
import type { Text } from '../../machine/values';

/** One that the source cannot know is the module's. */
export function sizeIn(call: Call, columns: Which, rows: Which, usual?: Size): Size {
  const { glass } = call.machine.bench.setup.module;
  const given = (which: Which, side: keyof Size): number => {
    const value = call.value(which);
    if (value.kind === 'number' && value.value >= 1) return Math.trunc(value.value);
    return ((value.kind === 'nothing' ? usual : undefined) ?? glass)[side];
  };
  return { columns: given(columns, 'columns'), rows: given(rows, 'rows') };
}

/** These libraries loop over a string, and so raise for a number. */
export function stringIn(call: Call, which: Which): Outcome<{ text: Text; source: Span }> {
  const value = call.value(which);
  if (value.kind === 'number' && value.taint === 0)
    throw new Unsupported('the library takes a string here, so wrap the number in str()');
  return andThen(call.text(which), (text) => ({ text, source: sourceOf(call, which) }));
}

export function wordIn(call: Call, which: Which): string | undefined {
  const value = call.value(which);
  return value.kind === 'text' ? value.chars : undefined;
}

export function bitmapIn(call: Call, which: Which): Outcome<Numbered[]> {
  const bitmap = call.value(which);
  if (bitmap.kind === 'list' && bitmap.items.length < 8)
    throw new Unsupported(`the library needs 8 rows, and this glyph has ${bitmap.items.length}`);
  return glyphRows(call, which);
}
