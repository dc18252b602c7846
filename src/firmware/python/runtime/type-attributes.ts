/** What a built-in type offers through its own name, as in `int.from_bytes` and `key=str.lower`. */

import type { Call } from '../../machine/call';
import { dictionaryOf } from '../../machine/dictionaries';
import { invoke } from '../../machine/functions';
import { methodOf } from '../../machine/methods';
import { type Body, byName, native } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { splitText, textOf } from '../../machine/text';
import { exactOf, listOf, NOTHING, type Value, valueIn, wideNumberOf } from '../../machine/values';
import { raise } from '../errors';
import { INT, int } from '../numbers';
import { itemsGiven } from './conversions';
import { asText, TEXT_METHODS } from './text-methods';

const fromBytes: Body = (call) =>
  andThen(itemsGiven(call), (items) => {
    const order = call.value([1, 'byteorder']);
    const bytes = items.map((item) => call.machine.inputs.known(item));
    if (order.kind === 'text' && order.chars === 'little') bytes.reverse();
    call.machine.work((bytes.length * bytes.length) >> 6);
    let [exact, taint] = [0n, 0];
    for (const byte of bytes) {
      if (byte.kind !== 'number') return raise('TypeError', 'these are not bytes', call);
      [exact, taint] = [(exact << 8n) | exactOf(byte), taint | byte.taint];
    }
    const isSigned = call.flag([2, 'signed']);
    return wideNumberOf(isSigned ? BigInt.asIntN(8 * bytes.length, exact) : exact, INT, taint);
  });

function fromHex(flavour: 'bytes' | 'bytearray'): Body {
  return (call) => {
    const { chars, taint } = asText(call.value(0), call);
    const pairs = chars.match(/[\da-f]{2}/gi) ?? [];
    return listOf(
      pairs.map((pair) => int(parseInt(pair, 16), taint)),
      flavour,
    );
  };
}

function translationTable(call: Call): Value {
  const codeOf = (key: Value): Value =>
    key.kind === 'text' ? int(key.chars.codePointAt(0) ?? 0) : key;
  const first = call.value(0);
  if (first.kind === 'dictionary')
    return dictionaryOf(
      Array.from(first.entries.values(), ({ key, value }) => [codeOf(key), value]),
    );
  const [old = [], fresh = [], dropped = []] = call.values.map((value) =>
    splitText(asText(value, call), ''),
  );
  return dictionaryOf([...old, ...dropped].map((key, at) => [codeOf(key), fresh[at] ?? NOTHING]));
}

const FUNCTIONS = byName<Body>({
  'int.from_bytes': fromBytes,
  'bytes.fromhex': fromHex('bytes'),
  'bytearray.fromhex': fromHex('bytearray'),
  'str.maketrans': translationTable,
  'dict.fromkeys': (call) =>
    andThen(itemsGiven(call), (keys) => dictionaryOf(keys.map((key) => [key, call.value(1)]))),
});

export function typeAttribute(type: string, name: string): Value | undefined {
  const body = FUNCTIONS.get(`${type}.${name}`);
  if (body) return native(body);
  if (name === '__name__') return textOf(type);
  if (type !== 'str' || !Object.hasOwn(TEXT_METHODS, name)) return undefined;
  return native((call) => {
    const method = methodOf(TEXT_METHODS, asText(call.value(0), call), name);
    return method && invoke(valueIn(method), call.with(call.values.slice(1)));
  });
}
