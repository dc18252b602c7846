/** How the C library's functions read their arguments. */

import type { Call } from '../../machine/call';
import { Unsupported } from '../../machine/signals';
import { EMPTY } from '../../machine/text';
import { numberOf, type Pointer, type Text } from '../../machine/values';
import { integerType } from '../target';
import { shownText } from './print';

export const NULL = numberOf(0, integerType(16, true));

export function text(call: Call, which: number): Text {
  const value = call.value(which);
  if (value.kind === 'number') return EMPTY;
  const found =
    value.kind === 'unknown' ? call.machine.inputs.text(value) : shownText(value, call.scope);
  call.machine.work(found.chars.length >> 2);
  return found;
}

export function pointer(call: Call, which: number): Pointer {
  const value = call.value(which);
  if (value.kind !== 'pointer')
    throw new Unsupported('a use of memory that the preview does not have');
  return value;
}

export const letter = (call: Call, which = 0): string =>
  String.fromCharCode(call.number(which) & 0xff);
