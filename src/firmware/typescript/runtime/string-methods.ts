import type { Call } from '../../machine/call';
import { callWith } from '../../machine/members';
import type { Methods } from '../../machine/methods';
import type { Method } from '../../machine/natives';
import { andThen, mapInOrder, type Outcome } from '../../machine/outcome';
import { groupsOf, matchesIn, replaceMatches, textsBetween } from '../../machine/patterns';
import {
  changeText,
  joinTexts,
  padText,
  repeatText,
  sliceText,
  splitText,
  trimText,
} from '../../machine/text';
import {
  boolOf,
  DOUBLE,
  listOf,
  NOTHING,
  numberOf,
  tainted,
  type Text,
  type Value,
} from '../../machine/values';
import { fail } from '../errors';
import { NULL, number, toText } from '../values';
import { searchFor } from './regexp';

/** With the first argument as a text. */
function given(work: (text: Text, other: Text, call: Call) => Outcome<Value>): Method<Text> {
  return (text, call) => andThen(call.text(0), (other) => work(text, other, call));
}

function testing(test: 'includes' | 'startsWith' | 'endsWith'): Method<Text> {
  return given((text, other, call) =>
    boolOf(
      text.chars[test](other.chars, call.has(1) ? call.number(1) : undefined),
      text.taint | other.taint,
    ),
  );
}

function padding(alignment: 'left' | 'right'): Method<Text> {
  return (text, call) =>
    andThen(call.text(1), (fill) =>
      padText(text, call.number(0), alignment, call.has(1) ? fill.chars : ' '),
    );
}

function cutting(bounds: (length: number, call: Call) => [number, number]): Method<Text> {
  return (text, call) => tainted(sliceText(text, ...bounds(text.chars.length, call)), call.taint);
}

function replacing(everywhere: boolean): Method<Text> {
  return given((text, other, call) => {
    const fresh = call.value(1);
    const matches = matchesIn(
      text,
      searchFor(call.value(0), other.chars, everywhere),
      call.machine,
    );
    return replaceMatches(text, matches, (match) => {
      if (/closure|native|bound/.test(fresh.kind))
        return andThen(
          callWith(fresh, [...groupsOf(text, match), number(match.index)], call.scope),
          (made) => toText(made, call.scope),
        );
      const meaning = (whole: string, which: string): string =>
        which === '$' ? which : (match[Number(which) || 0] ?? whole);
      return andThen(toText(fresh, call.scope), (put) =>
        changeText(put, (chars) => chars.replace(/\$([\d&$])/g, meaning)),
      );
    });
  });
}

const upper: Method<Text> = (text) => changeText(text, (chars) => chars.toUpperCase());
const lower: Method<Text> = (text) => changeText(text, (chars) => chars.toLowerCase());

const codeAt: Method<Text> = ({ chars, marks }, call) => {
  const { taint, spelling } = marks[call.number(0)] ?? {};
  return numberOf(chars.charCodeAt(call.number(0)), DOUBLE, taint, spelling);
};

export const STRING_METHODS: Methods<Text> = {
  toString: (text: Text) => text,
  toUpperCase: upper,
  toLocaleUpperCase: upper,
  toLowerCase: lower,
  toLocaleLowerCase: lower,
  trim: (text) => trimText(text, 'both'),
  trimStart: (text) => trimText(text, 'start'),
  trimEnd: (text) => trimText(text, 'end'),
  padStart: padding('right'),
  padEnd: padding('left'),
  repeat: (text, call) => tainted(repeatText(text, call.number(0)), call.taint),
  concat: (text, call) =>
    andThen(
      mapInOrder(call.given, (_, at) => call.text(at)),
      (others) => joinTexts([text, ...others]),
    ),
  slice: cutting((length, call) => [call.number(0), call.number(1, length)]),
  substring: cutting((length, call) => {
    const ends = [call.number(0), call.number(1, length)].map((end) => Math.max(0, end));
    return [Math.min(...ends), Math.max(...ends)];
  }),
  substr: cutting((length, call) => {
    const start = call.number(0) < 0 ? Math.max(0, length + call.number(0)) : call.number(0);
    return [start, start + Math.max(0, call.number(1, length))];
  }),
  charAt: cutting((_, call) =>
    call.number(0) < 0 ? [0, 0] : [call.number(0), call.number(0) + 1],
  ),
  at: (text, call) => splitText(text, '').at(call.number(0)) ?? NOTHING,
  charCodeAt: codeAt,
  codePointAt: codeAt,
  indexOf: given((text, other, call) =>
    number(text.chars.indexOf(other.chars, call.number(1)), text.taint),
  ),
  lastIndexOf: given((text, other, call) =>
    number(text.chars.lastIndexOf(other.chars, call.number(1, Infinity)), text.taint),
  ),
  includes: testing('includes'),
  startsWith: testing('startsWith'),
  endsWith: testing('endsWith'),
  localeCompare: given((text, other) =>
    number(text.chars.localeCompare(other.chars, 'en-US'), text.taint | other.taint),
  ),
  normalize: given((text, { chars: form }, call) =>
    /^(?:NFK?[CD])?$/.test(form)
      ? changeText(text, (chars) => chars.normalize(form || 'NFC'))
      : fail(`the form ${form}`, call),
  ),
  search: given((text, other, call) =>
    number(
      matchesIn(text, searchFor(call.value(0), other.chars, false), call.machine)[0]?.index ?? -1,
      text.taint,
    ),
  ),
  matchAll: given((text, other, call) =>
    listOf(
      matchesIn(text, searchFor(call.value(0), other.chars, true), call.machine).map((match) =>
        listOf(groupsOf(text, match)),
      ),
    ),
  ),
  replace: replacing(false),
  replaceAll: replacing(true),
  split: given((text, other, call) => {
    if (call.value(0).kind === 'text')
      return listOf(splitText(text, other.chars).slice(0, call.number(1, Infinity)));
    const cuts = call.has(0)
      ? matchesIn(text, searchFor(call.value(0), other.chars, true), call.machine, true)
      : [];
    return listOf(textsBetween(text, cuts));
  }),
  match: given((text, other, call) => {
    const pattern = searchFor(call.value(0), other.chars, false);
    const found = matchesIn(text, pattern, call.machine).map((match) => groupsOf(text, match));
    return found.length === 0
      ? NULL
      : listOf(found.flatMap((groups) => groups.slice(0, pattern.global ? 1 : undefined)));
  }),
};
