import type { Span } from '../../core/source';
import type { Machine } from '../machine/machine';
import type { Text } from '../machine/values';
import type { Charmap } from './checks/characters';
import { Part, type Passage } from './passage';
import type { Socket } from './socket';

export interface TextOptions {
  /** The last so many characters are a line end that the call added, as `println` does. */
  readonly lineEnd?: number | undefined;
  /** Run around each character. A library that wraps moves the cursor here. */
  readonly before?: (() => void) | undefined;
  readonly after?: (() => void) | undefined;
  /** The table through which the library turns characters into codes. */
  readonly charmap?: Charmap | undefined;
}

/** Sends the character at an index of its text, as its own code or as the one given, or only checks it. */
export type Pen = (index: number, code?: number, isSent?: boolean) => void;

export interface Destination {
  readonly machine: Machine;
  readonly socket: Socket;
  readonly call: Span;
  readonly source: Span;
  readonly send: (code: number) => void;
}

/** Sends each character with the place where it was written, and has it checked. */
export function penFor(text: Text, to: Destination, { lineEnd = 0, charmap }: TextOptions): Pen {
  const { machine, socket, call, source } = to;
  const { chars, marks } = text;
  const { bench, control } = machine;
  const isGlyphRow = socket.writesGlyphRows && chars.length === 1;
  if (chars.length > 0 && !isGlyphRow) bench.settle();
  const lastLiteral = marks.at(-1)?.spelling?.literal;
  let whole: Passage = { chars, source, lastLiteral };
  let part: Part | undefined;
  // A plain zero is as short as a value gets, so what overflows with it overflows with any.
  const isMadeUp =
    !machine.options.inputs?.size &&
    marks.some(
      ({ taint, spelling }, at) => taint !== 0 && !spelling && /[^0. ]/.test(chars.charAt(at)),
    );

  return (index, sent = chars.charCodeAt(index), isSent = true) => {
    const { taint = 0, spelling } = marks[index] ?? {};
    const { stretch } = socket;
    const isLineEnd = index >= chars.length - lineEnd;
    const isGuess = taint !== 0;
    if (part && part.stretch !== stretch) whole = { ...whole };
    if (part?.whole !== whole || part.literal !== spelling?.literal || part.isGuess !== isGuess) {
      part = new Part(isGlyphRow ? 'raw' : 'text', call, stretch, whole, spelling?.literal);
      part.isGuess = isGuess;
    }
    if (!stretch.opener)
      bench.warnings.place(part, bench.emulator.states[socket.controller]?.address ?? 0);
    stretch.opener ??= part.statement;
    stretch.isMadeUp ||= isMadeUp;
    const { start, end } = spelling ?? (isLineEnd ? call : source);
    const depends = taint | stretch.taint | control;
    const origin = { action: part, start, end, uncertain: depends !== 0 };
    const [code, point] = [sent & 0xff, chars.codePointAt(index) ?? 0];
    const character = { code, point, charmap, spelling, isLineEnd, origin };
    bench.onGlass |= depends;
    bench.emulator.origin = isGlyphRow
      ? origin
      : socket.characters.check(character, socket.controller, machine);
    if (isSent) to.send(code);
    // A value may have another length next time, which moves whatever follows it.
    if (index === chars.length - 1) stretch.taint |= control | (spelling ? 0 : taint);
  };
}
