/** `str` and `repr`. */

import { hexDigits } from '../../core/format';
import { callMethod } from '../machine/members';
import { andThen, mapInOrder, type Outcome } from '../machine/outcome';
import type { Scope } from '../machine/scope';
import { joinTexts, textOf } from '../machine/text';
import { GUESS, type List, type Text, type Value, valueIn } from '../machine/values';
import { charsOf, isBytes } from './bytes';
import { numberRepr } from './numbers';

const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\\': '\\\\',
};
const BRACKETS: Readonly<Partial<Record<List['flavour'], string>>> = { tuple: '()', set: '{}' };
const COMMA = textOf(', ');

export function strOf(given: Value, scope: Scope): Outcome<Text> {
  const value = scope.machine.inputs.known(given);
  if (value.kind === 'text') return value;
  const own = callMethod(value, '__str__', [], scope);
  if (own) return andThen(own, (text) => strOf(text, scope));
  const args = value.kind === 'instance' ? value.fields.get('args') : undefined;
  const message = args && valueIn(args);
  return message?.kind === 'list'
    ? strOf(message.items[0] ?? textOf(''), scope)
    : reprOf(value, scope);
}

export function reprOf(given: Value, scope: Scope): Outcome<Text> {
  const value = scope.machine.inputs.known(given);
  const within = (brackets: string, parts: readonly Text[]): Text =>
    joinTexts([textOf(brackets.slice(0, 1)), joinTexts(parts, COMMA), textOf(brackets.slice(1))]);
  scope.machine.work(1);
  switch (value.kind) {
    case 'number':
      return textOf(numberRepr(value), value.taint);
    case 'nothing':
      return textOf('None');
    case 'text':
      return textOf(quoted(value.chars, /[^ -~\xa0-\uffff]|\\/g), value.taint);
    case 'list': {
      const { flavour, items } = value;
      if (isBytes(value)) {
        const literal = `b${quoted(charsOf(value), /[^ -~]|\\/g)}`;
        return textOf(flavour === 'bytes' ? literal : `bytearray(${literal})`);
      }
      if (flavour === 'set' && items.length === 0) return textOf('set()');
      const brackets =
        flavour === 'tuple' && items.length === 1 ? '(,)' : (BRACKETS[flavour] ?? '[]');
      return andThen(
        mapInOrder(items, (item) => reprOf(item, scope)),
        (parts) => within(brackets, parts),
      );
    }
    case 'dictionary': {
      const pairs = mapInOrder([...value.entries.values()], ({ key, value: item }) =>
        andThen(
          mapInOrder([key, item], (each) => reprOf(each, scope)),
          (both) => joinTexts(both, textOf(': ')),
        ),
      );
      return andThen(pairs, (parts) => within('{}', parts));
    }
    default: {
      const own = callMethod(value, '__repr__', [], scope);
      const name = value.kind === 'instance' ? `${value.class.name} object` : 'function';
      return own ? andThen(own, (text) => strOf(text, scope)) : textOf(`<${name}>`, GUESS);
    }
  }
}

function quoted(chars: string, special: RegExp): string {
  const quote = chars.includes("'") && !chars.includes('"') ? '"' : "'";
  const escaped = chars.replace(
    special,
    (each) => ESCAPES[each] ?? `\\x${hexDigits(each.charCodeAt(0)).toLowerCase()}`,
  );
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}
