import { SECOND } from '../../core/time';
import { textOf } from './text-chunks';

const [PLUS, COMMA, MINUS, POINT, ZERO] = [0x2b, 0x2c, 0x2d, 0x2e, 0x30];
/** A first time beyond this is a date. */
const DAY = 24 * 3600 * SECOND;
/** What Excel's General format keeps of a number. */
const SPREADSHEET_DIGITS = 10;
const TOO_LONG_FOR_SPREADSHEET = 10 ** SPREADSHEET_DIGITS;

/** Reads a time column as whole ticks. They count from the first row if it is negative or a date. */
export class CsvClock {
  private origin: { readonly whole: number; readonly fraction: number } | undefined;
  private keepsAllDigits = false;

  constructor(private readonly ticksInUnit: number) {}

  /** The ticks that times up to this one may have been rounded to. */
  stepAt(ticks: number): number {
    return this.keepsAllDigits ? 1 : 10 ** Math.max(0, String(ticks).length - SPREADSHEET_DIGITS);
  }

  /** NaN if the field is no time. */
  ticksOf(bytes: Uint8Array, start: number, end: number): number {
    const sign = bytes[start] === MINUS ? -1 : 1;
    let at = sign < 0 || bytes[start] === PLUS ? start + 1 : start;
    if (at >= end) return NaN;
    let whole = 0;
    let fraction = 0;
    let scale = 0;
    for (; at < end; at++) {
      const byte = bytes[at] ?? 0;
      const digit = byte - ZERO;
      if (digit < 0 || digit > 9) {
        if (scale > 0 || (byte !== POINT && byte !== COMMA))
          return this.ticksOfText(textOf(bytes, start, end));
        scale = 1;
      } else if (scale === 0) whole = whole * 10 + digit;
      else {
        fraction = fraction * 10 + digit;
        scale *= 10;
      }
    }
    this.keepsAllDigits ||= whole * (scale || 1) >= TOO_LONG_FOR_SPREADSHEET;
    return this.ticksAt(sign * whole, scale > 0 ? (sign * fraction) / scale : 0);
  }

  /** With an exponent, or in ISO 8601 as Logic 2 can write it. */
  private ticksOfText(text: string): number {
    this.keepsAllDigits ||= text.length > 'E-00.'.length + SPREADSHEET_DIGITS;
    if (!text.includes(':')) return this.ticksAt(0, Number(text.replace(',', '.')));
    const [, date = '', fraction = '', zone = ''] =
      /^([-\dT:]{19})(\.\d+)?(Z|[-+][\d:]+)?$/.exec(text) ?? [];
    return this.ticksAt(Date.parse(date + zone) / 1000, Number(fraction));
  }

  /** The parts stay apart, since a date in nanoseconds is too long for a double. */
  private ticksAt(whole: number, fraction: number): number {
    const { ticksInUnit } = this;
    if (!this.origin) {
      const first = (whole + fraction) * ticksInUnit;
      this.origin = first < 0 || first > DAY ? { whole, fraction } : { whole: 0, fraction: 0 };
    }
    const { origin } = this;
    return Math.round(
      (whole - origin.whole) * ticksInUnit + (fraction - origin.fraction) * ticksInUnit,
    );
  }
}
