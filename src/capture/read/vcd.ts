/** Value change dumps (IEEE 1364), from analysers and simulators. */

import { quote } from '../../core/format';
import type { Task } from '../../core/task';
import { Damage } from '../errors';
import type { ByteSource, CaptureFile, Reading } from './capture-file';
import { readVcdHeader, type VcdChannel } from './vcd-header';
import { Words } from './vcd-words';

const WORDS_BETWEEN_PAUSES = 8192;

const Word = {
  Other: 0,
  Low: 1,
  High: 2,
  Floating: 3,
  Unknown: 4,
  Time: 5,
  Vector: 6,
  Skipped: 7,
  Keyword: 8,
} as const;

/** What a word is, by its first byte. VHDL adds L, H, U, W and - to the values. */
const WORD_OF = new Uint8Array(256);
for (const [bytes, word] of [
  ['0lL', Word.Low],
  ['1hH', Word.High],
  ['zZ', Word.Floating],
  ['xXuUwW-', Word.Unknown],
  ['#', Word.Time],
  ['bB', Word.Vector],
  ['rRsS', Word.Skipped],
  ['$', Word.Keyword],
] as const) {
  for (const byte of new TextEncoder().encode(bytes)) WORD_OF[byte] = word;
}

const wordOf = (byte = 0): number => WORD_OF[byte] ?? Word.Other;

export function* openVcd(source: ByteSource): Task<CaptureFile> {
  const words = new Words(source);
  const { channels, tick, period } = yield* readVcdHeader(words);
  const counts = new Map<string, number>();
  for (const { name } of channels) counts.set(name, (counts.get(name) ?? 0) + 1);
  return {
    channels: channels.map(({ name, scope }) =>
      counts.get(name) === 1 ? name : `${scope}.${name}`,
    ),
    tick,
    period,
    read: (reading) => new Changes(words, channels, reading).readAll(),
  };
}

class Changes {
  private readonly wired = new Map<number | string, { bit: number; mask: number }[]>();
  private levels = 0;
  private ticks = 0;
  /** Of the latest time. */
  private line: number;
  private hasValues = false;
  private inComment = false;

  constructor(
    private readonly words: Words,
    channels: readonly VcdChannel[],
    private readonly reading: Reading,
  ) {
    this.line = words.line;
    channels.forEach(({ identifier, bit }, index) => {
      const mask = reading.masks[index];
      if (mask) this.wired.set(identifier, [...(this.wired.get(identifier) ?? []), { bit, mask }]);
    });
  }

  *readAll(): Task<void> {
    try {
      while (this.readSome()) {
        this.reading.progress(this.words.chunks.share);
        yield;
      }
    } finally {
      this.flush();
    }
  }

  private readSome(): boolean {
    const { words } = this;
    for (let count = 0; count < WORDS_BETWEEN_PAUSES; count++) {
      if (!words.next()) return false;
      const { bytes, start, end } = words;
      const word = wordOf(bytes[start]);
      if (word === Word.Keyword) {
        const keyword = words.text.toLowerCase();
        this.inComment = keyword === '$comment' || (this.inComment && keyword !== '$end');
      } else if (this.inComment) continue;
      else if (word === Word.Time) this.advance();
      else if (word === Word.Other) throw this.damage('is neither a time nor a value');
      else if (word === Word.Vector || word === Word.Skipped) {
        if (!words.next()) throw new Damage(`it is cut off in line ${words.line + 1}`, words.line);
        if (word === Word.Vector) this.assign(words.identifier(0), bytes, start + 1, end);
      } else if (end > start + 1) this.assign(words.identifier(1), bytes, start, start + 1);
      else throw this.damage('names no variable');
    }
    return true;
  }

  private advance(): void {
    const { bytes, start, end } = this.words;
    let ticks = end > start + 1 ? 0 : NaN;
    for (let at = start + 1; at < end; at++) {
      const digit = (bytes[at] ?? 0) - 0x30;
      ticks = digit >= 0 && digit <= 9 ? ticks * 10 + digit : NaN;
    }
    if (Number.isNaN(ticks) || ticks > 2 ** 70) throw this.damage('is not a time');
    if (ticks < this.ticks) throw this.damage('goes back in time');
    if (ticks > this.ticks) this.flush();
    this.ticks = ticks;
    this.line = this.words.line;
  }

  private assign(identifier: number | string, bytes: Uint8Array, start: number, end: number): void {
    this.hasValues = true;
    const wires = this.wired.get(identifier);
    if (!wires) return;
    for (const { bit, mask } of wires) {
      const at = end - 1 - bit;
      let value = wordOf(bytes[Math.max(at, start)]);
      // A short vector is extended with 0, or with its leading x or z.
      if (at < start && value === Word.High) value = Word.Low;
      if (value === Word.Floating) value = mask & this.reading.pulledUp ? Word.High : Word.Low;
      if (value === Word.High) this.levels |= mask;
      else if (value === Word.Low) this.levels &= ~mask;
    }
  }

  private flush(): void {
    if (this.hasValues) this.reading.trace.sample(this.ticks, this.levels, this.line);
  }

  private damage(what: string): Damage {
    const { line, text, isLast } = this.words;
    const cause = isLast
      ? `it is cut off in line ${line + 1}`
      : `${quote(text)} in line ${line + 1} ${what}`;
    return new Damage(cause, line);
  }
}
