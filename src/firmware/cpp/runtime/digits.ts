/** The conversions between numbers and text of avr-libc, which `String` uses too. */

import { checkSize } from '../../machine/limits';
import { padText, textOf } from '../../machine/text';
import type { NumberValue, Text } from '../../machine/values';
import { wrap } from '../arithmetic';
import { integerType } from '../target';

/** A float holds no more, and `dtostrf` gives zeros for the rest. */
const FLOAT_FIGURES = 8;

/** As `itoa`: only base ten has a sign. */
export function integerText({ value, type, taint }: NumberValue, base: number): Text {
  if (base < 2 || base > 36) return textOf('');
  const shown = base === 10 ? value : wrap(value, integerType(type.bits, false));
  return textOf(shown.toString(base), taint);
}

/** As `dtostrf`: a half rounds away from zero, and a negative width aligns left. */
export function realText(
  { value, type, taint }: NumberValue,
  width: number,
  decimals: number,
): Text {
  checkSize(Math.abs(width));
  const size = Math.abs(value);
  const places = Math.max(0, Math.min(decimals, 60));
  const isPastFigures = type.bits === 32 && size * 10 ** places >= 10 ** FLOAT_FIGURES;
  const held = isPastFigures ? Number(size.toPrecision(FLOAT_FIGURES)) : size;
  const digits = Number.isFinite(value)
    ? held.toFixed(places)
    : Number.isNaN(value)
      ? 'NAN'
      : 'INF';
  const text = textOf((value < 0 ? '-' : '') + digits, taint);
  return padText(text, Math.abs(width), width < 0 ? 'left' : 'right');
}

export function leadingInteger(chars: string): number {
  return parseInt(chars, 10) || 0;
}

export function leadingReal(chars: string): number {
  return parseFloat(chars) || 0;
}
