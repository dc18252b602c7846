/** Leads a byte that a driver has cut into nibbles back to the text that a call was given. */

import type { Display } from '../../display/display';
import type { Pen } from '../../display/write-text';
import type { Call, Given } from '../../machine/call';
import { isJob } from '../../machine/outcome';
import { markedText } from '../../machine/text';
import type { Mark, Taint, Text } from '../../machine/values';

interface Trace {
  readonly text: Text;
  readonly given: Given;
  pen?: Pen;
  /** The first character that has not been sent. */
  next: number;
}

export class TextTracer {
  private readonly traces = new WeakMap<Call, readonly Trace[]>();

  constructor(private readonly display: Display) {}

  /** `calls` are those under way, and `fresh` is the one to blame if none was given this byte. */
  write(code: number, taint: Taint, calls: readonly Call[], fresh: Call): void {
    const { display } = this;
    const isGlyphRow = fresh.machine.bench.emulator.states[0]?.target === 'cgram';
    // The last is the write to the bus, which holds only levels of pins.
    const callers = calls.slice(0, -1).reverse();
    for (const call of callers) {
      for (const trace of this.tracesOf(call)) {
        const index = indexOfCode(trace, code);
        if (index < 0 || (isGlyphRow && !isWord(trace.text, index))) continue;
        if (!trace.pen) display.enter(call);
        trace.pen ??= display.pen(trace.text, trace.given.source);
        trace.next = index + 1;
        trace.pen(index, code);
        return;
      }
    }
    const mark = callers
      .flatMap(({ values }) => values)
      .flatMap((value): readonly Mark[] => {
        if (value.kind === 'text')
          return value.chars === String.fromCharCode(code) ? value.marks : [];
        return value.kind === 'number' && (value.value & 0xff) === code && value.spelling
          ? [value]
          : [];
      })[0];
    display.enter(fresh);
    display.write(markedText(String.fromCharCode(code), [mark ?? { taint }]), fresh.site);
  }

  /** Whether one of these calls has sent part of its text. */
  isUnderWay(calls: readonly Call[]): boolean {
    return calls.some((call) => this.traces.get(call)?.some(({ pen }) => pen));
  }

  private tracesOf(call: Call): readonly Trace[] {
    const traces =
      this.traces.get(call) ??
      call.given.flatMap((given, at) => {
        const text = textIn(call, at);
        return text && text.chars.length > 1 ? [{ text, given, next: 0 }] : [];
      });
    this.traces.set(call, traces);
    return traces;
  }
}

/** A driver may pass over line ends, which it acts on itself. */
function indexOfCode({ text: { chars }, next }: Trace, code: number): number {
  for (let index = next; index < chars.length; index++) {
    if ((chars.charCodeAt(index) & 0xff) === code) return index;
    if (chars.charAt(index) >= ' ') break;
  }
  return -1;
}

function isWord({ marks }: Text, index: number): boolean {
  return marks[index]?.spelling?.character !== undefined;
}

function textIn(call: Call, at: number): Text | undefined {
  const value = call.value(at);
  if (value.kind === 'text') return value;
  const first = value.kind === 'pointer' ? value.items[value.index] : undefined;
  const isString = first?.kind === 'number' && (first.type.name === 'char' || first.spelling);
  if (!isString && !(value.kind === 'instance' && value.class.name === 'String')) return undefined;
  const text = call.text(at);
  return isJob(text) ? undefined : text;
}
