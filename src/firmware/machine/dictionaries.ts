import { checkSize } from './limits';
import type { Dictionary, Value } from './values';

const identities = new WeakMap<Value, number>();
let identityCount = 0;

/** Equal numbers, texts and tuples share a key. Anything else equals only itself. */
export function keyOf(value: Value): string {
  switch (value.kind) {
    case 'number':
      return String(value.value);
    case 'text':
      return `"${value.chars}`;
    case 'list': {
      let length = 0;
      const keys = value.items.map((item) => {
        const key = keyOf(item);
        checkSize((length += key.length));
        return key;
      });
      return JSON.stringify(keys);
    }
    default:
      if (!identities.has(value)) identities.set(value, identityCount++);
      return `@${identities.get(value) ?? 0}`;
  }
}

export function dictionaryOf(pairs: Iterable<readonly [Value, Value]> = []): Dictionary {
  const dictionary: Dictionary = { kind: 'dictionary', entries: new Map() };
  for (const [key, value] of pairs) dictionary.entries.set(keyOf(key), { key, value });
  return dictionary;
}
