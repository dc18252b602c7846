/** What the Python and JavaScript libraries have in common. */

import { MILLISECOND } from '../../core/time';
import type { Size } from '../display/choose-setup';
import { Display, type Wiring } from '../display/display';
import type { Call } from '../machine/call';
import type { Machine } from '../machine/machine';
import type { Method } from '../machine/natives';
import { sliceText } from '../machine/text';
import type { Text, Value } from '../machine/values';

/** An interpreter takes longer to start than a module does. */
const START_UP = 50 * MILLISECOND;

/** For a constructor that goes on to initialise the module. */
export function openDisplay(call: Call, wiring: Wiring, size: Size | undefined): Display {
  const display = new Display(call.machine, wiring);
  if (size) display.describe(size, call.site);
  display.enter(call);
  display.wait(START_UP - call.machine.bench.now);
  return display;
}

/** A method that sends something. */
export function sending<Lcd extends { readonly display: Display }>(body: Method<Lcd>): Method<Lcd> {
  return (lcd, call) => {
    lcd.display.enter(call);
    return body(lcd, call);
  };
}

export function mapValues<From, To>(
  table: Readonly<Record<string, From>>,
  change: (item: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(table).map(([name, item]) => [name, change(item)]));
}

export function numbersOf(
  table: Readonly<Record<string, number>>,
  machine: Machine,
): Record<string, Value> {
  return mapValues(table, (value) => machine.language.number(value, false, 0));
}

/** Each code point, and where it starts. */
export function pointsOf({ chars }: Text): { index: number; point: number }[] {
  return Array.from(chars.matchAll(/[^]/gu), ({ index }) => ({
    index,
    point: chars.codePointAt(index) ?? 0,
  }));
}

/** The pieces between line ends, each with the line end that follows it, which the last lacks. */
export function linesOf(text: Text, lineEnds: RegExp): { line: Text; end: string }[] {
  let start = 0;
  const lines = Array.from(text.chars.matchAll(lineEnds), ({ 0: end, index }) => {
    const line = sliceText(text, start, index);
    start = index + end.length;
    return { line, end };
  });
  return [...lines, { line: sliceText(text, start), end: '' }];
}
