/** Python's three ways to format: `%`, `str.format`, and the specification after an f-string's colon. */

import type { Call } from '../machine/call';
import { digitsOf, type Field, numberField, partsOfFormat, textField } from '../machine/format';
import { callMethod } from '../machine/members';
import { andThen, type Job, mapInOrder, type Outcome, settle } from '../machine/outcome';
import { read } from '../machine/places';
import type { Scope } from '../machine/scope';
import { type Alignment, joinTexts, padText, sliceText, textOf } from '../machine/text';
import { unknownMember } from '../machine/unknowns';
import { type NumberValue, type Text, type Value, valueIn } from '../machine/values';
import { raise } from './errors';
import { int, isFloat, numberRepr } from './numbers';
import { reprOf, strOf } from './repr';
import { element } from './subscripts';

const SPECIFICATION = /^(?:([^])?([<>^=]))?([-+ ])?(#)?(0)?(\d+)?([,_])?(?:\.(\d+))?([a-zA-Z%])?$/;
const ALIGNMENTS: Readonly<Record<string, Alignment>> = {
  '<': 'left',
  '>': 'right',
  '^': 'centre',
};
const REPLACEMENT = /\{\{|\}\}|\{([^{}!:]*)(?:!(\w))?(?::((?:[^{}]|\{[^{}]*\})*))?\}/g;

export function formatted(given: Value, specification: string, scope: Scope): Outcome<Text> {
  const { inputs } = scope.machine;
  const value =
    given.kind === 'unknown' && specification.endsWith('s')
      ? inputs.text(given)
      : inputs.known(given);
  const own = callMethod(value, '__format__', [textOf(specification)], scope);
  if (own) return andThen(own, (text) => strOf(text, scope));
  if (specification === '') return strOf(value, scope);
  const [
    whole,
    fill,
    align,
    sign = '',
    hash = '',
    zero,
    width = 0,
    separator,
    precision,
    type = '',
  ] = SPECIFICATION.exec(specification) ?? [];
  const digits = precision === undefined ? undefined : Number(precision);
  const filling = fill ?? zero ?? ' ';
  if (
    whole === undefined ||
    (value.kind !== 'number' && !/^s?$/.test(type)) ||
    (value.kind === 'number' && isFloat(value) && /[dxXobc]/.test(type))
  )
    return raise('ValueError', `the format "${specification}" does not suit this value`, scope);
  if (value.kind !== 'number')
    return andThen(strOf(value, scope), (text) =>
      padText(
        sliceText(text, 0, digits),
        Number(width),
        ALIGNMENTS[align ?? '<'] ?? 'left',
        filling,
      ),
    );

  const prefix =
    (value.value < 0 ? '-' : sign.replace('-', '')) +
    (hash && /[xXob]/.test(type) ? `0${type}` : '');
  const plain = magnitudeOf(value, type, digits);
  const body = textOf(
    separator
      ? plain.replace(/^\d+/, (run) => run.replace(/\B(?=(?:\d{3})+$)/g, separator))
      : plain,
    value.taint,
  );
  const alignment = ALIGNMENTS[align ?? (zero ? '=' : '>')];
  const parts = [
    textOf(prefix, value.taint),
    alignment ? body : padText(body, Number(width) - prefix.length, 'right', filling),
  ];
  return padText(joinTexts(parts), Number(width), alignment ?? 'right', filling);
}

function magnitudeOf(number: NumberValue, type: string, precision: number | undefined): string {
  const size = Math.abs(number.value);
  if (type === 'c') return String.fromCodePoint(Math.min(size, 0x10ffff));
  if (type === '%') return `${digitsOf(size * 100, { conversion: 'f', precision })}%`;
  if (type !== '' && type !== 'n' && (type !== 'd' || !number.exact))
    return digitsOf(size, { conversion: type, precision });
  if (precision === undefined)
    return numberRepr(isFloat(number) || number.exact ? number : int(size)).replace('-', '');
  return digitsOf(size, { conversion: 'g', precision }).replace(/^\d+$/, '$&.0');
}

export function converted(value: Value, conversion: string, scope: Scope): Outcome<Value> {
  if (conversion === '') return value;
  return conversion === 's' ? strOf(value, scope) : reprOf(value, scope);
}

export function* formatMethod(template: Text, call: Call, counter = { next: 0 }): Job<Text> {
  const { scope } = call;
  const parts: Text[] = [];
  let end = 0;
  for (const {
    0: whole,
    1: field,
    2: conversion = '',
    3: nested = '',
    index,
  } of template.chars.matchAll(REPLACEMENT)) {
    parts.push(sliceText(template, end, index + Number(field === undefined)));
    end = index + whole.length;
    if (field === undefined) continue;
    const [first = '', ...path] = field.split(/(?=[.[])/);
    const name = /^[.[]/.test(first) ? '' : first;
    const given = /^\d*$/.test(name)
      ? call.given[name ? Number(name) : counter.next++]
      : call.named.get(name);
    let value = given?.value ?? raise('IndexError', `format has no argument for {${field}}`, scope);
    for (const step of name === first ? path : [first, ...path])
      value = yield* settle(partOf(value, step, scope));
    const { chars } = yield* formatMethod(textOf(nested), call, counter);
    parts.push(
      yield* settle(formatted(yield* settle(converted(value, conversion, scope)), chars, scope)),
    );
  }
  return joinTexts([...parts, sliceText(template, end)]);
}

/** `.name` or `[key]` in a replacement field. */
function partOf(value: Value, step: string, scope: Scope): Outcome<Value> {
  const { machine } = scope;
  const key = step.replace(/^.|\]$/g, '');
  if (step.startsWith('['))
    return andThen(element(value, /^\d+$/.test(key) ? int(Number(key)) : textOf(key), scope), read);
  return value.kind === 'unknown'
    ? valueIn(unknownMember(value, key, machine.current))
    : andThen(machine.language.member(value, key, scope), read);
}

export function percentFormat(template: Text, given: Value, scope: Scope): Outcome<Text> {
  const values = (
    given.kind === 'list' && given.flavour === 'tuple' ? given.items : [given]
  ).toReversed();
  const next = (): Value =>
    values.pop() ?? raise('TypeError', 'not enough arguments for the format', scope);
  const numberIn = (value: Value): NumberValue => {
    const known = scope.machine.inputs.known(value);
    return known.kind === 'number' ? known : raise('TypeError', 'the format needs a number', scope);
  };
  const fieldText = (field: Field, value: Value): Outcome<Text> => {
    const { conversion } = field;
    if (/[sra]/.test(conversion) || (conversion === 'c' && value.kind === 'text'))
      return andThen(/[ra]/.test(conversion) ? reprOf(value, scope) : strOf(value, scope), (text) =>
        textField(text, field),
      );
    const number = numberIn(value);
    if (conversion === 'c')
      return textField(textOf(magnitudeOf(number, 'c', undefined), number.taint), field);
    return numberField(
      /[efg]/i.test(conversion) ? number.value : Math.trunc(number.value),
      field,
      number.taint,
    );
  };
  // A `*` takes its argument as the fields are read, so each field takes its own then too.
  const parts = Array.from(
    partsOfFormat(template, () => numberIn(next()).value),
    (part) =>
      'chars' in part ? part : { field: part, value: part.key === undefined ? next() : given },
  );
  const texts = mapInOrder(parts, (part): Outcome<Text> => {
    if ('chars' in part) return part;
    const { field, value } = part;
    const item =
      field.key === undefined ? value : andThen(element(value, textOf(field.key), scope), read);
    return andThen(item, (each) => fieldText(field, each));
  });
  return andThen(texts, (all) => joinTexts(all));
}
