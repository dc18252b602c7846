import { numberOf, type NumberValue, wideNumberOf } from '../machine/values';
import { FLOAT, integerType, type Target } from './target';

const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)([ul]{0,3})$/i;
const REAL = /^((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)([fl]?)$/i;

export function integerOf(literal: string): bigint | undefined {
  const digits = INTEGER.exec(literal.replaceAll("'", ''))?.[1];
  return digits === undefined ? undefined : BigInt(digits.replace(/^0(?=[0-7]+$)/, '0o'));
}

/** A literal takes the first type that holds it, and only a decimal one refuses to be unsigned. */
export function numberLiteral(literal: string, target: Target): NumberValue | undefined {
  const whole = integerOf(literal);
  if (whole === undefined) {
    const [, digits, suffix] = REAL.exec(literal) ?? [];
    if (digits === undefined) return undefined;
    const type = suffix?.toLowerCase() === 'f' ? FLOAT : target.double;
    return numberOf(type === FLOAT ? Math.fround(Number(digits)) : Number(digits), type);
  }
  const value = Number(whole);
  const suffix = /[ul]*$/i.exec(literal)?.[0].toLowerCase() ?? '';
  const least = suffix.includes('ll') ? 64 : suffix.includes('l') ? 32 : target.int.bits;
  const signs = suffix.includes('u') ? [false] : literal.startsWith('0') ? [true, false] : [true];
  const type = [16, 32, 64]
    .filter((bits) => bits >= least)
    .flatMap((bits) => signs.map((signed) => integerType(bits, signed)))
    .find(({ bits, signed }) => value < 2 ** (signed ? bits - 1 : bits));
  return wideNumberOf(whole, type ?? integerType(64, false), 0);
}
