/** Bytes share most of a text's methods, as in `uart.readline().strip().split(b",")`. */

import { invoke } from '../../machine/functions';
import { methodOf } from '../../machine/methods';
import { native } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { type List, listOf, type Slot, slotOf, type Value, valueIn } from '../../machine/values';
import { isBytes } from '../repr';
import { decoded } from './collection-methods';
import { bytesOf, TEXT_METHODS } from './text-methods';

const ONE_BYTE_EACH = 'latin-1';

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
  const method = isBytes(bytes) && methodOf(TEXT_METHODS, decoded(bytes, ONE_BYTE_EACH), name);
  if (!method) return undefined;
  return slotOf(
    native((call) =>
      andThen(invoke(valueIn(method), call.with(call.values.map(asTexts))), asBytes),
    ),
  );
}
