/** Arduino's `String`, which stands in for `std::string` too. */

import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { defineClass, type Method } from '../../machine/natives';
import type { Accessor } from '../../machine/program';
import type { Scope } from '../../machine/scope';
import { Unsupported } from '../../machine/signals';
import { changeText, EMPTY, joinTexts, replaceText, sliceText, trimText } from '../../machine/text';
import {
  boolOf,
  type Class,
  type Instance,
  instanceOf,
  NOTHING,
  numberOf,
  type NumberType,
  type NumberValue,
  type Text,
  type Type,
  type Value,
} from '../../machine/values';
import { COMPARISONS, convertNumber, numberAs, promoted } from '../arithmetic';
import { targetOf } from '../language';
import { cString, storeText } from '../memory';
import { FLOAT, LONG, type Target } from '../target';
import { integerText, leadingInteger, leadingReal, realText } from './digits';
import { characterText, shownText } from './print';

interface StringObject extends Instance {
  state: Text;
}

const classes = new WeakSet<Type>();

export function isString(type: Type): boolean {
  return classes.has(type);
}

export function isStringObject(value: Value): value is StringObject {
  return value.kind === 'instance' && classes.has(value.class);
}

function stringOf(text: Text, machine: Machine): Value {
  machine.allocate(text.chars.length);
  return instanceOf(machine.once(stringClass), text);
}

/** What `String(value, format)` holds. Unlike `Print`, it gives hex in lower case. */
function asText(given: Value, scope: Scope, format?: number): Text {
  const value = scope.machine.inputs.known(given);
  if (value.kind !== 'number' || value.type.name === 'char') return shownText(value, scope);
  if (value.type.name === 'float') return realText(value, (format ?? 2) + 2, format ?? 2);
  return integerText(convertNumber(value, promoted(value.type, targetOf(scope))), format ?? 10);
}

export function stringOperation(operator: string, left: Value, right: Value, scope: Scope): Value {
  const compare = COMPARISONS[operator];
  // Compared with 0, which is a null pointer, a `String` is compared with nothing.
  const side = (value: Value): Text =>
    compare && value.kind === 'number' && value.value === 0 ? EMPTY : asText(value, scope);
  const [a, b] = [side(left), side(right)];
  if (compare) return boolOf(compare(a.chars, b.chars), a.taint | b.taint);
  if (operator !== '+') throw new Unsupported(`${operator} on a String`);
  return stringOf(joinTexts([a, b]), scope.machine);
}

export function characterOf(string: StringObject, index: NumberValue, scope: Scope): Accessor {
  const { char } = targetOf(scope);
  const at = index.value;
  return {
    get() {
      const { chars, marks } = string.state;
      const { taint = 0, spelling } = marks[at] ?? {};
      return convertNumber(
        numberOf(chars.charCodeAt(at) || 0, LONG, taint | index.taint, spelling),
        char,
      );
    },
    set(value) {
      const { state } = string;
      if (value.kind !== 'number' || !state.marks[at]) return;
      string.state = joinTexts([
        sliceText(state, 0, at),
        characterText(value),
        sliceText(state, at + 1),
      ]);
    },
  };
}

const other = (call: Call, which = 0): Text => asText(call.value(which), call.scope);

function changing(change: (text: Text, call: Call) => Text): Method<Text> {
  return (text, call) => {
    if (call.self && isStringObject(call.self)) call.self.state = change(text, call);
    call.machine.activity.changes++;
    return true;
  };
}

function asking(
  type: (target: Target) => NumberType,
  ask: (chars: string, call: Call) => number,
): Method<Text> {
  return ({ chars, taint }, call) =>
    numberAs(type(targetOf(call)), ask(chars, call), taint | call.taint);
}

function testing(test: (chars: string, given: string, call: Call) => boolean): Method<Text> {
  return ({ chars, taint }, call) => {
    const given = other(call);
    return boolOf(test(chars, given.chars, call), taint | given.taint);
  };
}

/** Positions are unsigned, so a negative one lies past the end. */
function position(call: Call, which: number, fallback: number): number {
  const value = call.number(which, fallback);
  return value < 0 ? Infinity : value;
}

function character(call: Call): Accessor {
  const index = numberOf(call.number(0), LONG, call.taint);
  return characterOf(call.self as StringObject, index, call.scope);
}

const length = asking(
  ({ unsigned }) => unsigned,
  (chars) => chars.length,
);
const concat = changing((text, call) => joinTexts([text, other(call)]));
const indexOf = asking(
  ({ int }) => int,
  (chars, call) => chars.indexOf(other(call).chars, position(call, 1, 0)),
);

const toBuffer: Method<Text> = (text, call) => {
  const from = call.number(2);
  const size = call.number(1);
  if (size > 0) storeText(call.value(0), sliceText(text, from, from + size - 1), call.machine);
};

const METHODS: Readonly<Record<string, Method<Text>>> = {
  length,
  size: length,
  concat,
  append: concat,
  indexOf,
  find: indexOf,
  toCharArray: toBuffer,
  getBytes: toBuffer,
  lastIndexOf: asking(
    ({ int }) => int,
    (chars, call) => chars.lastIndexOf(other(call).chars, position(call, 1, Infinity)),
  ),
  toInt: asking(() => LONG, leadingInteger),
  toFloat: asking(() => FLOAT, leadingReal),
  toDouble: asking(({ double }) => double, leadingReal),
  compareTo: asking(
    ({ int }) => int,
    (chars, call) => Number(chars > other(call).chars) - Number(chars < other(call).chars),
  ),
  equals: testing((chars, given) => chars === given),
  equalsIgnoreCase: testing((chars, given) => chars.toLowerCase() === given.toLowerCase()),
  startsWith: testing((chars, given, call) => chars.startsWith(given, call.number(1))),
  endsWith: testing((chars, given) => chars.endsWith(given)),
  isEmpty: testing((chars) => chars === ''),
  empty: testing((chars) => chars === ''),
  reserve: () => true,
  charAt: (_, call) => character(call).get(),
  setCharAt: (_, call) => void character(call).set(call.value(1)),
  c_str: (text, call) => cString(text, targetOf(call).char),
  substring(text, call) {
    const ends = [position(call, 0, 0), position(call, 1, text.chars.length)];
    return stringOf(sliceText(text, Math.min(...ends), Math.max(...ends)), call.machine);
  },
  substr(text, call) {
    const start = call.number(0);
    return stringOf(sliceText(text, start, start + position(call, 1, Infinity)), call.machine);
  },
  clear: changing(() => EMPTY),
  trim: changing((text) => trimText(text, 'both')),
  toUpperCase: changing((text) =>
    changeText(text, (chars) => chars.replace(/[a-z]+/g, (run) => run.toUpperCase())),
  ),
  toLowerCase: changing((text) =>
    changeText(text, (chars) => chars.replace(/[A-Z]+/g, (run) => run.toLowerCase())),
  ),
  replace: changing((text, call) => replaceText(text, other(call).chars, other(call, 1))),
  remove: changing((text, call) => {
    const start = position(call, 0, 0);
    return joinTexts([
      sliceText(text, 0, start),
      sliceText(text, start + position(call, 1, Infinity)),
    ]);
  }),
};

export function stringClass(machine: Machine): Class {
  const type = defineClass<Text>(machine, {
    name: 'String',
    create: (call) =>
      call.value(0) === NOTHING
        ? EMPTY
        : asText(call.value(0), call.scope, call.has(1) ? call.number(1) : undefined),
    methods: METHODS,
  });
  classes.add(type);
  return type;
}
