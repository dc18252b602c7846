/** The `%` fields that C's printf and Python share. */

import { checkSize } from './limits';
import { joinTexts, padText, sliceText, textOf } from './text';
import type { Taint, Text } from './values';

export interface Field {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** `l`, `ll` or `h`. */
  readonly size: string;
  readonly conversion: string;
  /** Python's `%(name)s`. */
  readonly key?: string | undefined;
}

const FIELD = /%(?:\((\w*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?([hlzjtL]*)([^]?)/g;
const RADIXES: Readonly<Record<string, number>> = { x: 16, X: 16, o: 8, b: 2 };
const MOST_DECIMALS = 100;

/** The text between the fields, and the fields. `star` gives the next argument for a `*`. */
export function* partsOfFormat(format: Text, star: () => number): Generator<Text | Field> {
  let end = 0;
  for (const match of format.chars.matchAll(FIELD)) {
    const [whole, key, flags = '', width = '', precision, size = '', conversion = ''] = match;
    yield sliceText(format, end, match.index + Number(conversion === '%'));
    end = match.index + whole.length;
    if (conversion === '%') continue;
    const wide = width === '*' ? star() : Number(width);
    const digits =
      precision === '*' ? star() : precision === undefined ? undefined : Number(precision);
    yield {
      key,
      flags: wide < 0 ? `-${flags}` : flags,
      width: Math.abs(wide),
      precision: digits,
      size,
      conversion,
    };
  }
  yield { ...sliceText(format, end), cut: format.cut };
}

export function textField(text: Text, { flags, width, precision }: Field): Text {
  const shown = precision === undefined ? text : sliceText(text, 0, precision);
  return padText(shown, width, flags.includes('-') ? 'left' : 'right');
}

export function numberField(value: number, field: Field, taint: Taint): Text {
  const { flags, width, conversion } = field;
  const isNegative = value < 0 || (Object.is(value, -0) && /[efg]/i.test(conversion));
  const sign = isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const prefix = sign + (flags.includes('#') && conversion in RADIXES ? `0${conversion}` : '');
  const digits = textOf(digitsOf(Math.abs(value), field), taint);
  if (flags.includes('0') && !flags.includes('-'))
    return joinTexts([textOf(prefix, taint), padText(digits, width - prefix.length, 'right', '0')]);
  return textField(textOf(prefix + digits.chars, taint), { ...field, precision: undefined });
}

/** Of a number that is not negative. */
export function digitsOf(
  value: number,
  { conversion, precision }: Pick<Field, 'conversion' | 'precision'>,
): string {
  checkSize(precision ?? 0);
  const digits = plainDigits(value, conversion.toLowerCase(), precision);
  return /[XEFG]/.test(conversion) ? digits.toUpperCase() : digits;
}

function plainDigits(value: number, conversion: string, precision: number | undefined): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
  const decimals = Math.min(precision ?? 6, MOST_DECIMALS - 30);
  if (conversion === 'f') return fixed(value, decimals);
  if (conversion === 'e')
    return value
      .toExponential(decimals)
      .replace(/e([-+])(\d)$/, (_, sign: string, digit: string) => `e${sign}0${digit}`);
  if (conversion === 'g') {
    const figures = Math.max(1, decimals);
    const exponent = Number(value.toExponential(figures - 1).split('e')[1]);
    const isPlain = exponent >= -4 && exponent < figures;
    const shown = isPlain
      ? fixed(value, figures - 1 - exponent)
      : plainDigits(value, 'e', figures - 1);
    return shown.includes('.') ? shown.replace(/\.?0*(e|$)/, '$1') : shown;
  }
  return BigInt(Math.trunc(value))
    .toString(RADIXES[conversion] ?? 10)
    .padStart(precision ?? 0, '0');
}

/** An exact half rounds to the even digit, where `toFixed` rounds it up. */
export function fixed(value: number, decimals: number): string {
  if (value >= 1e21) return `${BigInt(value)}${(0).toFixed(decimals).slice(1)}`;
  const exact = value.toFixed(decimals + 30);
  const kept = exact.slice(0, -30).replace(/\.$/, '');
  const isHalf = /^50*$/.test(exact.slice(-30));
  return isHalf && /[02468]$/.test(kept) ? kept : value.toFixed(decimals);
}
