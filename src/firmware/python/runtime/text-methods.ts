import type { Call } from '../../machine/call';
import type { Methods } from '../../machine/methods';
import type { Method } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import {
  type Alignment,
  changeText,
  EMPTY,
  joinTexts,
  markedText,
  padText,
  replaceText,
  sliceText,
  splitText,
  textOf,
  trimText,
} from '../../machine/text';
import { boolOf, listOf, type Text, type Value } from '../../machine/values';
import { bytesOf } from '../bytes';
import { raise } from '../errors';
import { formatMethod } from '../formatting';
import { int } from '../numbers';

export function asText(value: Value, call: Call): Text {
  if (value.kind === 'unknown') return call.machine.inputs.text(value);
  return value.kind === 'text' ? value : raise('TypeError', 'this needs a string', call);
}

const given = (call: Call, which = 0): Text => asText(call.value(which), call);
const optional = (call: Call, name = ''): string | undefined =>
  call.has([0, name]) ? asText(call.value([0, name]), call).chars : undefined;
const changing =
  (change: (chars: string) => string): Method<Text> =>
  (text) =>
    changeText(text, change);
const matching =
  (pattern: RegExp): Method<Text> =>
  ({ chars, taint }) =>
    boolOf(pattern.test(chars), taint);
const trimming =
  (side: 'start' | 'end' | 'both'): Method<Text> =>
  (text, call) =>
    trimText(text, side, optional(call));
const capital = (word: string): string =>
  word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

function padding(alignment: Alignment): Method<Text> {
  return (text, call) => {
    const [width, fill] = [call.number(0), call.has(1) ? given(call, 1).chars : ' '];
    // `center` puts an odd space on the left when the width is odd too.
    const leans =
      alignment === 'centre' &&
      width % 2 === 1 &&
      text.chars.length % 2 === 0 &&
      width > text.chars.length;
    return padText(leans ? joinTexts([textOf(fill), text]) : text, width, alignment, fill);
  };
}

function finding(fromEnd: boolean, raises: boolean): Method<Text> {
  return ({ chars, taint }, call) => {
    const [wanted, part] = [given(call).chars, chars.slice(0, call.number(2, Infinity))];
    const at = fromEnd ? part.lastIndexOf(wanted) : part.indexOf(wanted, call.number(1));
    return at < 0 && raises ? raise('ValueError', 'substring not found', call) : int(at, taint);
  };
}

function atAnEnd(test: (chars: string, wanted: string) => boolean): Method<Text> {
  return ({ chars, taint }, call) => {
    const wanted = call.value(0);
    const choices = wanted.kind === 'list' ? wanted.items : [wanted];
    return boolOf(
      choices.some((choice) => test(chars.slice(call.number(1)), asText(choice, call).chars)),
      taint,
    );
  };
}

function words(text: Text, most: number): Text[] {
  const found = [...text.chars.matchAll(/\S+/g)].slice(0, most + 1);
  return found.map(({ 0: word, index }, at) =>
    sliceText(text, index, at === most ? undefined : index + word.length),
  );
}

function backwards({ chars, marks }: Text): Text {
  return markedText(chars.split('').reverse().join(''), marks.toReversed());
}

export const TEXT_METHODS: Methods<Text> = {
  format: (text, call) => formatMethod(text, call),
  upper: changing((chars) => chars.toUpperCase()),
  lower: changing((chars) => chars.toLowerCase()),
  casefold: changing((chars) => chars.toLowerCase()),
  capitalize: changing(capital),
  title: changing((chars) => chars.replace(/\p{L}+/gu, capital)),
  swapcase: changing((chars) =>
    chars.replace(/\p{L}/gu, (each) =>
      /\p{Lu}/u.test(each) ? each.toLowerCase() : each.toUpperCase(),
    ),
  ),
  strip: trimming('both'),
  lstrip: trimming('start'),
  rstrip: trimming('end'),
  ljust: padding('left'),
  rjust: padding('right'),
  center: padding('centre'),
  zfill(text, call) {
    const sign = Number(/^[-+]/.test(text.chars));
    return joinTexts([
      sliceText(text, 0, sign),
      padText(sliceText(text, sign), call.number(0) - sign, 'right', '0'),
    ]);
  },
  find: finding(false, false),
  rfind: finding(true, false),
  index: finding(false, true),
  rindex: finding(true, true),
  count: ({ chars, taint }, call) => int(chars.split(given(call).chars).length - 1, taint),
  startswith: atAnEnd((chars, wanted) => chars.startsWith(wanted)),
  endswith: atAnEnd((chars, wanted) => chars.endsWith(wanted)),
  isdigit: matching(/^\d+$/),
  isdecimal: matching(/^\d+$/),
  isnumeric: matching(/^\d+$/),
  isalpha: matching(/^\p{L}+$/u),
  isalnum: matching(/^[\p{L}\d]+$/u),
  isascii: matching(/^\p{ASCII}*$/u),
  isspace: matching(/^\s+$/),
  isupper: matching(/^(?=.*\p{Lu})\P{Ll}*$/u),
  islower: matching(/^(?=.*\p{Ll})\P{Lu}*$/u),
  replace: (text, call) =>
    replaceText(text, given(call).chars, given(call, 1), call.number(2, Infinity)),
  split(text, call) {
    const [separator, most] = [optional(call, 'sep'), call.number([1, 'maxsplit'], -1) >>> 0];
    return listOf(separator === undefined ? words(text, most) : splitText(text, separator, most));
  },
  rsplit(text, call) {
    const [separator, most] = [optional(call, 'sep'), call.number([1, 'maxsplit'], -1) >>> 0];
    const parts =
      separator === undefined
        ? words(backwards(text), most)
        : splitText(backwards(text), backwards(textOf(separator)).chars, most);
    return listOf(parts.map(backwards).reverse());
  },
  rpartition(text, call) {
    const [after = EMPTY, before] = splitText(backwards(text), backwards(given(call)).chars, 1).map(
      backwards,
    );
    return listOf([before ?? EMPTY, before ? given(call) : EMPTY, after], 'tuple');
  },
  removeprefix(text, call) {
    const { chars } = given(call);
    return text.chars.startsWith(chars) ? sliceText(text, chars.length) : text;
  },
  removesuffix(text, call) {
    const { chars } = given(call);
    return text.chars.endsWith(chars) ? sliceText(text, 0, text.chars.length - chars.length) : text;
  },
  splitlines(text) {
    const lines = splitText(text, '\n').map((line) => trimText(line, 'end', '\r'));
    return listOf(lines.at(-1)?.chars === '' ? lines.slice(0, -1) : lines);
  },
  partition(text, call) {
    const [before = EMPTY, after] = splitText(text, given(call).chars, 1);
    return listOf([before, after ? given(call) : EMPTY, after ?? EMPTY], 'tuple');
  },
  join: (text, call) =>
    andThen(call.machine.itemsOf(call.value(0), call.scope), (items) =>
      joinTexts(
        items.map((item) => asText(item, call)),
        text,
      ),
    ),
  translate(text, call) {
    const table = call.value(0);
    if (table.kind !== 'dictionary') return raise('TypeError', 'this needs a table', call);
    return joinTexts(
      splitText(text, '').map((character) => {
        const fresh = table.entries.get(String(character.chars.codePointAt(0)))?.value ?? character;
        if (fresh.kind === 'number')
          return textOf(String.fromCodePoint(fresh.value), character.taint);
        return fresh.kind === 'text' ? fresh : EMPTY;
      }),
    );
  },
  encode(text, call) {
    const [encoding, errors] = [optional(call, 'encoding') ?? 'utf-8', call.value([1, 'errors'])];
    if (encoding !== 'ascii' || errors.kind !== 'text') return bytesOf(text, encoding);
    const standIn = errors.chars === 'replace' ? textOf('?') : EMPTY;
    const kept = splitText(text, '').map((each) => (each.chars > '\x7f' ? standIn : each));
    return bytesOf(joinTexts(kept), encoding);
  },
  // An input that was taken for a text may really be bytes.
  decode: (text) => text,
};
