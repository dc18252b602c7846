/** `string.h`, `stdlib.h`, `ctype.h` and `pgmspace.h`. A name that ends in `_P` is the same here. */

import type { Call } from '../../machine/call';
import { checkSize } from '../../machine/limits';
import type { Machine } from '../../machine/machine';
import type { Body } from '../../machine/natives';
import { andThen, type Outcome } from '../../machine/outcome';
import { read } from '../../machine/places';
import { changeText, joinTexts, sliceText, splitText } from '../../machine/text';
import {
  ANY,
  boolOf,
  GUESS,
  numberOf,
  type NumberType,
  type NumberValue,
  type Pointer,
  type Text,
  type Value,
} from '../../machine/values';
import { convertNumber, numberAs } from '../arithmetic';
import { convert, copyOf, toNumber, ZEROS } from '../convert';
import { targetOf } from '../language';
import { charactersOf, leafOf, pointerTo, storeItems, storeText, unshaped } from '../memory';
import { dereference } from '../operators';
import { sizeOf } from '../sizes';
import { BYTE, FLOAT, integerType, LONG, type Target, UNSIGNED_LONG } from '../target';
import { letter, NULL, pointer, text } from './c-arguments';
import { integerText, leadingInteger, realText } from './digits';
import { formattedText, formatValues } from './printf';
import { markingEnd, scanInteger, scanReal, sscanf } from './scanf';

function number(call: Call, which: number, type: NumberType): NumberValue {
  return numberAs(type, call.number(which), call.taint);
}

/** Writes to the argument at this position, and gives it back. */
function filling(target: number, make: (call: Call) => Text): Body {
  return (call) => {
    storeText(call.value(target), make(call), call.machine);
    return call.value(target);
  };
}

function printing(make: (call: Call) => Text, isBounded: boolean): Body {
  return (call) => {
    const whole = make(call);
    const room = isBounded ? call.number(1) - 1 : Infinity;
    if (room >= 0)
      storeText(
        call.value(0),
        room < whole.chars.length ? sliceText(whole, 0, room) : whole,
        call.machine,
      );
    return numberAs(targetOf(call).int, whole.chars.length, whole.taint);
  };
}

function fromList(call: Call, formatIndex: number): Text {
  const { items, index } = pointer(call, formatIndex + 1);
  return formatValues(text(call, formatIndex), items.slice(index), call.scope);
}

function reading(
  type: (target: Target) => NumberType,
  parse: (chars: string, call: Call) => number,
): Body {
  return (call) => {
    const { chars, taint } = text(call, 0);
    return numberAs(type(targetOf(call)), parse(chars, call), taint);
  };
}

/** Memory is kept as values, so a size in bytes becomes a count of them. */
function withCount(sized: number, work: (call: Call, count: number) => Outcome<Value[]>): Body {
  return (call) => {
    const { type, items, index } = pointer(call, sized);
    const [leaf, first] = [leafOf(type), items[index]];
    return andThen(sizeOf(first?.kind === 'instance' ? first.class : leaf, call.scope), (size) => {
      const count = Math.max(0, Math.ceil(call.number(2) / size));
      checkSize(count);
      return andThen(work(call, count), (values) => {
        storeItems(pointer(call, 0), values, call.machine);
        return call.value(0);
      });
    });
  };
}

const memcpy = withCount(1, (call, count) => {
  const { items, index } = pointer(call, 1);
  return Array.from({ length: count }, (_, at) =>
    copyOf(items[index + at] ?? numberOf(0, BYTE, GUESS)),
  );
});

const memset = withCount(0, (call, count) => {
  const { items, index } = pointer(call, 0);
  const first = items[index];
  const given = call.value(1);
  const filler =
    first?.kind === 'instance'
      ? convert(first.class, ZEROS, call.scope)
      : first?.kind === 'number' && first.type.bits > 8
        ? numberAs(first.type, (call.number(1) & 0xff) * 0x01010101)
        : toNumber(BYTE, given, call.scope);
  return andThen(filler, (value) => Array.from({ length: count }, () => copyOf(value)));
});

function allocation(size: number, machine: Machine): Pointer {
  machine.allocate(size);
  const bytes = new Array<Value>(Math.max(0, size)).fill(numberOf(0, BYTE));
  unshaped.add(bytes);
  return pointerTo(bytes, 0, ANY);
}

const realloc: Body = (call) => {
  const [old, bytes] = [call.value(0), call.number(1)];
  if (old.kind !== 'pointer') return allocation(bytes, call.machine);
  return andThen(sizeOf(old.type, call.scope), (size) => {
    const length = Math.max(0, Math.ceil(bytes / size) - old.items.length);
    return andThen(
      convert({ kind: 'arrayType', of: old.type, length }, ZEROS, call.scope),
      (more) => {
        checkSize(old.items.length + length);
        if (more.kind === 'pointer') for (const item of more.items) old.items.push(item);
        return old;
      },
    );
  });
};

function flashRead(type?: NumberType): Body {
  return (call) =>
    andThen(andThen(dereference(call.value(0), call.scope), read), (value) => {
      // The address of an array is that of its first element.
      const first =
        value.kind === 'pointer' && value.length !== undefined ? value.items[value.index] : value;
      return first?.kind === 'number' && type ? convertNumber(first, type) : first;
    });
}

const CLASSES: Readonly<Record<string, RegExp>> = {
  'isdigit isDigit': /\d/,
  'isalpha isAlpha': /[a-z]/i,
  'isalnum isAlphaNumeric': /[a-z\d]/i,
  'isspace isSpace': /[ \t-\r]/,
  'isblank isWhitespace': /[ \t]/,
  'isupper isUpperCase': /[A-Z]/,
  'islower isLowerCase': /[a-z]/,
  'isxdigit isHexadecimalDigit': /[\da-f]/i,
  'isprint isPrintable': /[ -~]/,
  'isascii isAscii': /[^\x80-\xff]/,
  'iscntrl isControl': /[^ -~\x80-\xff]/,
  'isgraph isGraph': /[!-~]/,
  'ispunct isPunct': /[!-/:-@[-`{-~]/,
};

const recased =
  (pattern: RegExp): Body =>
  (call) =>
    call.number(0) ^ (pattern.test(letter(call)) ? 0x20 : 0);
const wholeNumber = (chars: string, call: Call): number =>
  markingEnd(scanInteger(chars, call.number(2)), call);

/** By their names, with a space between those of one function. */
export const C_LIBRARY: Readonly<Record<string, Body>> = {
  strlen: reading(
    ({ unsigned }) => unsigned,
    (chars) => chars.length,
  ),
  strnlen: reading(
    ({ unsigned }) => unsigned,
    (chars, call) => Math.min(chars.length, call.number(1)),
  ),
  strcpy: filling(0, (call) => text(call, 1)),
  strcat: filling(0, (call) => joinTexts([text(call, 0), text(call, 1)])),
  strncat: filling(0, (call) =>
    joinTexts([text(call, 0), sliceText(text(call, 1), 0, call.number(2))]),
  ),
  strlcpy: filling(0, (call) => sliceText(text(call, 1), 0, Math.max(0, call.number(2) - 1))),
  strlcat: filling(0, (call) =>
    sliceText(joinTexts([text(call, 0), text(call, 1)]), 0, call.number(2) - 1),
  ),
  strupr: filling(0, (call) => changeText(text(call, 0), (chars) => chars.toUpperCase())),
  strlwr: filling(0, (call) => changeText(text(call, 0), (chars) => chars.toLowerCase())),
  strrev: filling(0, (call) => joinTexts(splitText(text(call, 0), '').reverse())),
  strncpy(call) {
    const [characters, length] = [charactersOf(text(call, 1), BYTE), call.number(2)];
    checkSize(length);
    storeItems(
      pointer(call, 0),
      Array.from({ length }, (_, at) => characters[at] ?? NULL),
      call.machine,
    );
    return call.value(0);
  },
  strdup: (call) =>
    pointerTo(charactersOf(text(call, 0), targetOf(call).char), 0, targetOf(call).char),
  'memcpy memmove': memcpy,
  memset,
  malloc: (call) => allocation(call.number(0), call.machine),
  calloc: (call) => allocation(call.number(0) * call.number(1), call.machine),
  realloc,
  free: () => undefined,

  sprintf: printing((call) => formattedText(call, 1), false),
  snprintf: printing((call) => formattedText(call, 2), true),
  vsprintf: printing((call) => fromList(call, 1), false),
  vsnprintf: printing((call) => fromList(call, 2), true),
  itoa: filling(1, (call) => integerText(number(call, 0, targetOf(call).int), call.number(2))),
  utoa: filling(1, (call) => integerText(number(call, 0, targetOf(call).unsigned), call.number(2))),
  ltoa: filling(1, (call) => integerText(number(call, 0, LONG), call.number(2))),
  ultoa: filling(1, (call) => integerText(number(call, 0, UNSIGNED_LONG), call.number(2))),
  dtostrf: filling(3, (call) =>
    realText(number(call, 0, targetOf(call).double), call.number(1), call.number(2)),
  ),
  atoi: reading(({ int }) => int, leadingInteger),
  atol: reading(() => LONG, leadingInteger),
  strtol: reading(() => LONG, wholeNumber),
  strtoul: reading(() => UNSIGNED_LONG, wholeNumber),
  'atof strtod strtof': reading(
    ({ double }) => double,
    (chars, call) => markingEnd(scanReal(chars), call),
  ),
  sscanf: (call) => sscanf(text(call, 0), text(call, 1).chars, call),

  'pgm_read_byte pgm_read_byte_near pgm_read_byte_far': flashRead(BYTE),
  'pgm_read_word pgm_read_word_near': flashRead(integerType(16, false)),
  'pgm_read_dword pgm_read_dword_near': flashRead(UNSIGNED_LONG),
  'pgm_read_float pgm_read_float_near': flashRead(FLOAT),
  'pgm_read_ptr pgm_read_ptr_near': flashRead(),

  'toupper toUpperCase': recased(/[a-z]/),
  'tolower toLowerCase': recased(/[A-Z]/),
  ...Object.fromEntries(
    Object.entries(CLASSES).map(([names, pattern]): [string, Body] => [
      names,
      (call) => boolOf(pattern.test(letter(call)), call.taint),
    ]),
  ),
};
