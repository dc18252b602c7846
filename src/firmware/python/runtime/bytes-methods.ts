/** Bytes share most of a text's methods, as in `uart.readline().strip().split(b",")`. */

import { hexDigits } from '../../../core/format';
import { invoke } from '../../machine/functions';
import { methodOf, type Methods } from '../../machine/methods';
import { native } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { textOf } from '../../machine/text';
import { type List, listOf, type Slot, slotOf, type Value, valueIn } from '../../machine/values';
import { bytesOf, charsOf, decoded, isBytes } from '../bytes';
import { TEXT_METHODS } from './text-methods';

const ONE_BYTE_EACH = 'latin-1';

const OWN_METHODS: Methods<List> = {
  decode: (bytes, call) => andThen(call.text(0), ({ chars }) => decoded(bytes, chars || 'utf-8')),
  hex: (bytes) =>
    textOf(charsOf(bytes).replace(/[^]/g, (each) => hexDigits(each.charCodeAt(0)).toLowerCase())),
};

function asTexts(value: Value): Value {
  if (value.kind !== 'list') return value;
  const { items, flavour } = value;
  return isBytes(value) ? decoded(value, ONE_BYTE_EACH) : listOf(items.map(asTexts), flavour);
}

function asBytes(value: Value): Value {
  if (value.kind === 'text') return bytesOf(value, ONE_BYTE_EACH);
  return value.kind === 'list' ? listOf(value.items.map(asBytes), value.flavour) : value;
}

export function bytesMethod(bytes: List, name: string): Slot | undefined {
  if (!isBytes(bytes)) return undefined;
  if (Object.hasOwn(OWN_METHODS, name)) return methodOf(OWN_METHODS, bytes, name);
  const method = methodOf(TEXT_METHODS, decoded(bytes, ONE_BYTE_EACH), name);
  if (!method) return undefined;
  return slotOf(
    native((call) =>
      andThen(invoke(valueIn(method), call.with(call.values.map(asTexts))), asBytes),
    ),
  );
}
