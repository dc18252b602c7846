import type { Span } from '../../core/source';
import { spellingsOf, squeezed } from '../input-names';
import type { Input } from '../run';
import type { Language } from './program';
import { textOf } from './text';
import type { NumberValue, Taint, Text, Unknown, Value } from './values';

/** What the firmware asks the world. */
export interface Question {
  readonly name: string;
  readonly label?: string | undefined;
  readonly source: Span;
}

interface Entry extends Question {
  readonly usual: string;
  readonly given: string | undefined;
  readonly taint: Taint;
}

/** Bit 0 is `GUESS`. Inputs past the last bit share it. */
const LAST_BIT = 30;
const MOST_LISTED = 200;
const SUCCEEDS =
  /\b(?:begin|init|initiali[sz]e|testConnection|isrunning|is_?connected|connected?)\([^()]*\)$/i;
const NUMBER = /^[-+]?(?:0x[\da-f]+|0b[01]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)$/i;
const WORDS: Readonly<Record<string, number>> = { high: 1, low: 0, true: 1, false: 0, nan: NaN };

/** Answers what the source cannot know, and keeps the list of what was asked. */
export class Inputs {
  /** How many times any has been read, and which was last. */
  reads = 0;
  latest: Question | undefined;
  private readonly entries = new Map<string, Entry>();
  private readonly typed: ReadonlyMap<string, string>;

  constructor(
    private readonly language: Language,
    typed: ReadonlyMap<string, string> = new Map(),
  ) {
    this.typed = new Map([...typed].map(([name, value]) => [squeezed(name), value]));
  }

  /** What an unknown stands for, and any other value as it is. */
  known(value: Value): Exclude<Value, Unknown> {
    if (value.kind !== 'unknown') return value;
    return this.read(
      value,
      this.language.usualValue?.(value.name) ?? (SUCCEEDS.test(value.name) ? '1' : '0'),
    );
  }

  /** `usual` is written as a user would type it: `0.0` is a float, and `""` an empty text. */
  read(question: Question, usual: string): NumberValue | Text {
    const { given, taint } = this.entryOf(question, usual);
    const answer = this.parse(given ?? usual, taint);
    const isFloat = answer.kind === 'number' && NUMBER.test(usual) && usual.includes('.');
    return isFloat ? this.language.number(answer.value, true, taint) : answer;
  }

  /** For where nothing but a text will do. */
  text(question: Question): Text {
    const { given = '', taint } = this.entryOf(question, '""');
    return textOf(unquoted(given) ?? given, taint);
  }

  isGiven(question: Question): boolean {
    return this.givenFor(question) !== undefined;
  }

  list(onGlass: Taint): Input[] {
    const entries = [...this.entries.values()];
    const isShared = (label: string): boolean =>
      entries.filter((entry) => entry.label === label).length > 1;
    return entries.map(({ name, label, usual, given, taint, source: { start, end } }) => ({
      name,
      label: label === undefined || isShared(label) ? name : label,
      usual,
      given,
      reachesGlass: (taint & onGlass) !== 0,
      source: { start, end },
    }));
  }

  private entryOf(question: Question, usual: string): Entry {
    const { name, label, source } = question;
    let entry = this.entries.get(name);
    if (!entry) {
      const taint = 1 << Math.min(LAST_BIT, this.entries.size + 1);
      entry = { name, label, source, usual, given: this.givenFor(question), taint };
      if (this.entries.size < MOST_LISTED) this.entries.set(name, entry);
    }
    this.reads++;
    return (this.latest = entry);
  }

  private givenFor(question: Question): string | undefined {
    if (this.typed.size === 0) return undefined;
    return spellingsOf(question)
      .map((name) => this.typed.get(name))
      .find((value) => value !== undefined);
  }

  private parse(typed: string, taint: Taint): NumberValue | Text {
    const word = typed.trim().replace('−', '-');
    if (Object.hasOwn(WORDS, word.toLowerCase())) {
      const value = WORDS[word.toLowerCase()] ?? 0;
      return this.language.number(value, Number.isNaN(value), taint);
    }
    if (!NUMBER.test(word)) return textOf(unquoted(word) ?? typed, taint);
    const value = Number(word.replace(/^[-+]/, '')) * (word.startsWith('-') ? -1 : 1);
    return this.language.number(value, word.includes('.') || !Number.isInteger(value), taint);
  }
}

function unquoted(text: string): string | undefined {
  return /^(["'])(.*)\1$/s.exec(text)?.[2];
}
