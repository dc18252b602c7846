/** Of numbers, maps, functions and plain objects. */

import type { Call } from '../../machine/call';
import { keyOf } from '../../machine/dictionaries';
import { callWith } from '../../machine/members';
import type { Methods } from '../../machine/methods';
import { type Method, native } from '../../machine/natives';
import { andThen, mapInOrder } from '../../machine/outcome';
import { textOf } from '../../machine/text';
import {
  type Dictionary,
  type Instance,
  listOf,
  NOTHING,
  type NumberValue,
  tainted,
  type Value,
} from '../../machine/values';
import { fail } from '../errors';
import { toText } from '../values';
import { localised } from './locales';

function formatting(
  least: number,
  most: number,
  usual: number,
  format: (value: number, digits: number) => string,
): Method<NumberValue> {
  return ({ value, taint }, call) => {
    const digits = call.number(0, usual);
    return digits >= least && digits <= most
      ? textOf(format(value, digits), taint)
      : fail(`an argument outside ${least} to ${most}`, call);
  };
}

const inBase = formatting(2, 36, 10, (value, base) => value.toString(base));

export const NUMBER_METHODS: Methods<NumberValue> = {
  toFixed: formatting(0, 100, 0, (value, digits) => value.toFixed(digits)),
  toPrecision: formatting(1, 100, 6, (value, digits) => value.toPrecision(digits)),
  toExponential: formatting(0, 100, 6, (value, digits) => value.toExponential(digits)),
  toString: (number: NumberValue, call: Call) =>
    call.has(0) ? inBase(number, call) : toText(number, call.scope),
  toLocaleString: ({ value, taint }: NumberValue, call: Call) =>
    textOf(
      localised(call, (locale, options) => value.toLocaleString(locale, options)),
      taint,
    ),
  valueOf: (number: NumberValue) => number,
};

const keyIn = (call: Call): string => keyOf(call.machine.inputs.known(call.value(0)));

export const MAP_METHODS: Methods<Dictionary> = {
  get: ({ entries }, call) => tainted(entries.get(keyIn(call))?.value ?? NOTHING, call.taint),
  has: ({ entries }, call) => entries.has(keyIn(call)),
  delete: ({ entries }, call) => entries.delete(keyIn(call)),
  clear({ entries }) {
    entries.clear();
  },
  set(map, call) {
    call.machine.allocate(1);
    map.entries.set(keyIn(call), { key: call.value(0), value: call.value(1) });
    return map;
  },
  keys: ({ entries }) => listOf(Array.from(entries.values(), ({ key }) => key)),
  values: ({ entries }) => listOf(Array.from(entries.values(), ({ value }) => value)),
  entries: (map) => map,
  forEach: ({ entries }, call) =>
    andThen(
      mapInOrder([...entries.values()], ({ key, value }) =>
        callWith(call.value(0), [value, key], call.scope),
      ),
      () => NOTHING,
    ),
};

export const FUNCTION_METHODS: Methods<Value> = {
  call: (callee, call) => callWith(callee, call.values.slice(1), call.scope, call.value(0)),
  apply: (callee, call) =>
    andThen(call.has(1) ? call.machine.itemsOf(call.value(1), call.scope) : [], (args) =>
      callWith(callee, args, call.scope, call.value(0)),
    ),
  bind: (callee, { values: [self, ...first] }) =>
    native((call) => callWith(callee, [...first, ...call.values], call.scope, self)),
};

export const OBJECT_METHODS: Methods<Instance> = {
  hasOwnProperty: ({ fields }: Instance, call: Call) =>
    andThen(call.text(0), ({ chars }) => fields.has(chars)),
};
