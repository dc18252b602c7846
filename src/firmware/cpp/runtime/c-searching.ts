/** The C library's functions that compare, search, split and sort. */

import type { Call } from '../../machine/call';
import { sorted } from '../../machine/lists';
import { callWith } from '../../machine/members';
import type { Body } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { ANY, type Pointer, type Value, valueIn } from '../../machine/values';
import { numberAs } from '../arithmetic';
import { copyOf } from '../convert';
import { targetOf } from '../language';
import { advanced, bytesAt, pointerTo, storeItems, strideOf, textAt } from '../memory';
import { letter, NULL, pointer, text } from './c-arguments';

function comparing(isBounded: boolean, fold = (chars: string): string => chars): Body {
  return (call) => {
    const [first, second] = [text(call, 0), text(call, 1)];
    const [a = '', b = ''] = [first, second].map(({ chars }) =>
      fold(chars.slice(0, isBounded ? call.number(2) : undefined)),
    );
    return numberAs(targetOf(call).int, Number(a > b) - Number(a < b), first.taint | second.taint);
  };
}

function searching(search: (chars: string, call: Call) => number): Body {
  return (call) => {
    const at = search(text(call, 0).chars, call);
    return at < 0 ? NULL : advanced(pointer(call, 0), at);
  };
}

/** How many characters at the start are among those of the second argument, or are not. */
function span(chars: string, call: Call, areAmong: boolean, from = 0): number {
  const set = new Set(text(call, 1).chars);
  let end = from;
  while (end < chars.length && set.has(chars.charAt(end)) === areAmong) end++;
  return end;
}

function spanning(areAmong: boolean): Body {
  return (call) => {
    const { chars, taint } = text(call, 0);
    return numberAs(targetOf(call).unsigned, span(chars, call, areAmong), taint);
  };
}

const restOfText = (): Pointer => pointerTo([NULL], 0, ANY);

/** `kept` points at where the next call is to go on. */
function nextToken(call: Call, given: Value, kept: Pointer, skipsEmpty = true): Value {
  const from = given.kind === 'pointer' ? given : valueIn(kept);
  if (from.kind !== 'pointer') return NULL;
  const { chars } = text(call.with([from]), 0);
  const start = skipsEmpty ? span(chars, call, true) : 0;
  const end = span(chars, call, false, start);
  kept.items[kept.index] = end < chars.length ? advanced(from, end + 1) : NULL;
  if (end < chars.length) storeItems(advanced(from, end), [NULL], call.machine);
  return end > start || !skipsEmpty ? advanced(from, start) : NULL;
}

const memcmp: Body = (call) => {
  const [a, b] = [
    bytesAt(pointer(call, 0), call.number(2)),
    bytesAt(pointer(call, 1), call.number(2)),
  ];
  call.machine.work(a.chars.length);
  return numberAs(
    targetOf(call).int,
    Number(a.chars > b.chars) - Number(a.chars < b.chars),
    a.taint | b.taint,
  );
};

const qsort: Body = (call) => {
  const { machine, scope } = call;
  const base = pointer(call, 0);
  const count = Math.min(call.number(1), base.items.length);
  const places = Array.from({ length: count }, (_, at) => advanced(base, at));
  const inOrder = sorted(
    places,
    (a, b) =>
      andThen(
        callWith(call.value(3), [a, b], scope),
        (order) => order.kind === 'number' && order.value > 0,
      ),
    machine,
  );
  return andThen(inOrder, (all) => {
    const stride = strideOf(base.type);
    storeItems(
      base,
      all.flatMap(({ items, index }) => items.slice(index, index + stride).map(copyOf)),
      machine,
    );
    return undefined;
  });
};

const lower = (chars: string): string => chars.toLowerCase();

export const C_SEARCHING: Readonly<Record<string, Body>> = {
  strcmp: comparing(false),
  strncmp: comparing(true),
  strcasecmp: comparing(false, lower),
  strncasecmp: comparing(true, lower),
  strchr: searching((chars, call) => `${chars}\0`.indexOf(letter(call, 1))),
  strrchr: searching((chars, call) => chars.lastIndexOf(letter(call, 1))),
  strstr: searching((chars, call) => chars.indexOf(text(call, 1).chars)),
  strcasestr: searching((chars, call) => lower(chars).indexOf(lower(text(call, 1).chars))),
  memchr(call) {
    const at = textAt(pointer(call, 0), call.number(2)).chars.indexOf(letter(call, 1));
    call.machine.work(call.number(2) >>> 2);
    return at < 0 ? NULL : advanced(pointer(call, 0), at);
  },
  strpbrk: searching((chars, call) => {
    const at = span(chars, call, false);
    return at < chars.length ? at : -1;
  }),
  strspn: spanning(true),
  strcspn: spanning(false),
  strtok: (call) => nextToken(call, call.value(0), call.machine.once(restOfText)),
  strtok_r: (call) => nextToken(call, call.value(0), pointer(call, 2)),
  strsep: (call) => nextToken(call, NULL, pointer(call, 0), false),
  memcmp,
  qsort,
};
