/** The Arduino core's `Print`: what each kind of value comes out as. */

import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { callMethod } from '../../machine/members';
import { defineClass } from '../../machine/natives';
import { andThen, mapInOrder, type Outcome } from '../../machine/outcome';
import type { Scope } from '../../machine/scope';
import { Unsupported } from '../../machine/signals';
import { EMPTY, joinTexts, markedText, textOf } from '../../machine/text';
import {
  type Class,
  exactOf,
  NOTHING,
  type NumberType,
  type NumberValue,
  type Text,
  type Value,
} from '../../machine/values';
import { wrap } from '../arithmetic';
import { targetOf } from '../language';
import { charactersOf, textAt } from '../memory';
import { BYTE, UNSIGNED_LONG } from '../target';
import { formattedText } from './printf';
import { isStringObject } from './string-class';

/** The largest float that fits an unsigned long. */
const LARGEST_PRINTED = 4294967040;

/** `format` is an integer's base, or a float's decimals. */
export function shownText(given: Value, scope: Scope, format?: number): Text {
  const value = scope.machine.inputs.known(given);
  if (value.kind === 'text') return value;
  if (value.kind === 'pointer') return textAt(value);
  if (isStringObject(value)) return value.state;
  if (value.kind === 'nothing') return EMPTY;
  if (value.kind !== 'number') throw new Unsupported('printing what is no text and no number');
  const { type, taint } = value;
  if (type.name === 'float')
    return textOf(floatDigits(value.value, format ?? 2, targetOf(scope).double), taint);
  if (format === 0 || (type.name === 'char' && format === undefined)) return characterText(value);
  const base = format === undefined || format < 2 ? 10 : Math.min(format, 36);
  const shown = base === 10 || type.bits > 32 ? exactOf(value) : wrap(value.value, UNSIGNED_LONG);
  return textOf(shown.toString(base).toUpperCase(), taint);
}

export function characterText(number: NumberValue): Text {
  return markedText(String.fromCharCode(number.value & 0xff), [number]);
}

/** Rounds by adding a half, and peels off digits in the chip's own precision. */
function floatDigits(value: number, decimals: number, type: NumberType): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
  if (Math.abs(value) > LARGEST_PRINTED) return 'ovf';
  const count = decimals & 0xff;
  let half = 0.5;
  for (let place = 0; place < count; place++) half = wrap(half / 10, type);
  let rest = wrap(Math.abs(value) + half, type);
  let digits = `${value < 0 ? '-' : ''}${Math.trunc(rest)}${count > 0 ? '.' : ''}`;
  for (let place = 0; place < count; place++) {
    rest = wrap((rest - Math.trunc(rest)) * 10, type);
    digits += String(Math.trunc(rest));
  }
  return digits;
}

export function printedText(call: Call): Outcome<Text> {
  const value = call.value(0);
  const format = call.has(1) ? call.number(1) : undefined;
  // A `Printable` prints itself.
  const printed = call.self && callMethod(value, 'printTo', [call.self], call.scope);
  if (printed) return andThen(printed, () => EMPTY);
  const cast = callMethod(value, 'operator cast', [], call.scope);
  return andThen(cast ?? value, (plain) => shownText(plain, call.scope, format));
}

export function writtenText(call: Call): Outcome<Text> {
  const value = call.machine.inputs.known(call.value(0));
  if (value.kind === 'number') return characterText(value);
  if (value.kind === 'pointer' && call.has(1)) return textAt(value, call.number(1));
  return shownText(value, call.scope);
}

/** For a class of the firmware's that derives from `Print` and defines `write`. */
export function printClass(machine: Machine): Class {
  const writing =
    (textOfCall: (call: Call) => Outcome<Text>) =>
    (_: null, call: Call): Outcome<number> =>
      andThen(textOfCall(call), (text) => {
        const write = (byte: Value): Outcome<unknown> =>
          callMethod(call.self ?? NOTHING, 'write', [byte], call.scope);
        return andThen(
          mapInOrder(charactersOf(text, BYTE).slice(0, -1), write),
          ({ length }) => length,
        );
      });
  return defineClass(machine, {
    name: 'Print',
    create: () => null,
    methods: {
      print: writing(printedText),
      println: writing((call) =>
        andThen(printedText(call), (text) => joinTexts([text, textOf('\r\n')])),
      ),
      printf: writing((call) => formattedText(call, 0)),
    },
  });
}
