import { hex, listOf, quote } from '../../core/format';
import type { Span } from '../../core/source';
import type { Nanoseconds } from '../../core/time';
import { closest, suggesting } from '../suggest';
import { durationOf, integerOf, isGlyphName, readString } from './literals';
import { Mistake } from './mistake';
import type { Scanner, Token } from './scanner';
import type { Located, ModuleOption, Name, Piece } from './tree';

/** Reads what follows a statement's keyword. Each method throws a `Mistake` if it is not there. */
export class Arguments {
  private lastOffer: { readonly at: Token; readonly words: readonly string[] } | undefined;

  constructor(
    private readonly scanner: Scanner,
    private readonly keyword: Token,
    private readonly usage: string,
  ) {}

  /** From the keyword to the latest argument. */
  get span(): Span {
    return { start: this.keyword.start, end: this.scanner.previousEnd };
  }

  /** The words that would have been taken in place of the next token. */
  get offered(): readonly string[] {
    return this.lastOffer?.at === this.scanner.peek() ? this.lastOffer.words : [];
  }

  get atEnd(): boolean {
    return this.scanner.atLineEnd || this.scanner.peek().kind === '}';
  }

  /** Takes the next word only if it is one of these. */
  option<const Word extends string>(...words: readonly Word[]): Word | undefined {
    const text = this.scanner.peek().text.toLowerCase();
    const word = words.find((candidate) => candidate === text);
    if (word) this.scanner.next();
    else this.lastOffer = { words: [...this.offered, ...words], at: this.scanner.peek() };
    return word;
  }

  choice<const Word extends string>(...words: readonly Word[]): Located<Word> {
    const { start, end } = this.scanner.peek();
    return { value: this.option(...words) ?? this.expected(listOf(words, 'or')), start, end };
  }

  /** `what` names the value, as in "a column". */
  integer(what: string, max = Infinity): Located<number> {
    const token = this.scanner.peek();
    const value = integerOf(token) ?? this.expected(what);
    if (value < 0 || value > max) {
      const top = max > 15 && max < Infinity ? `${max} (${hex(max)})` : max;
      const range = max === Infinity ? 'cannot be negative' : `is from 0 to ${top}`;
      throw new Mistake(
        token,
        `${quote(token.text)} is out of range: ${what} ${range}.`,
        'out-of-range',
      );
    }
    this.scanner.next();
    return { value, start: token.start, end: token.end };
  }

  byte(): Located<number> {
    return this.integer('a byte', 0xff);
  }

  /** One or more. */
  bytes(): Located<number>[] {
    const bytes = [this.byte()];
    while (!this.atEnd) bytes.push(this.byte());
    return bytes;
  }

  /** 1 if there is none. */
  count(): number {
    return this.atEnd ? 1 : this.integer('a count').value;
  }

  duration(): Nanoseconds {
    const what = listOf([...this.offered, 'a time such as 40us, 1.5ms or 2s'], 'or');
    const duration = durationOf(this.scanner.peek()) ?? this.expected(what);
    this.scanner.next();
    return duration;
  }

  word(what: string): Name {
    const { text, start, end } = this.scanner.take('word') ?? this.expected(what);
    return { value: text, start, end };
  }

  glyphName(): Name {
    const name = this.word("a glyph's name");
    if (isGlyphName(name.value)) return { ...name, value: name.value.normalize('NFC') };
    throw new Mistake(name, "A glyph's name has only letters, digits, _ and -.");
  }

  string(): Piece[] {
    const pieces: Piece[] = [];
    readString(this.scanner.take('string') ?? this.expected('a string in double quotes'), pieces);
    return pieces;
  }

  /** One or more strings and bytes. */
  text(): Piece[] {
    const pieces: Piece[] = [];
    do {
      const string = this.scanner.take('string');
      if (string) readString(string, pieces);
      else if (integerOf(this.scanner.peek()) === undefined) this.expected('a string or a byte');
      else pieces.push({ kind: 'code', ...this.byte() });
    } while (!this.atEnd);
    // An array that has grown keeps spare room, which would be a fifth of a script's tree.
    return pieces.slice();
  }

  /** The brace may stand on the next line. */
  openingBrace(): Token {
    const { span } = this;
    if (!this.scanner.atLineEnd) return this.scanner.take('{') ?? this.expected('{');
    const brace = this.scanner.takeOnNextLine('{');
    if (!brace) throw new Mistake(span, `Expected { after this. ${this.advice}`);
    return brace;
  }

  /** `name=value` */
  assignment(): ModuleOption {
    const name = this.word('an option');
    const value = this.scanner.take('=') && this.scanner.take('word');
    if (value) return { name, value: { value: value.text, start: value.start, end: value.end } };
    throw new Mistake(
      name,
      `Expected a value for ${quote(name.value)}, as in bus=4bit or fosc=190kHz.`,
    );
  }

  finish(): void {
    if (!this.atEnd) this.expected(listOf([...this.offered, 'the end of the line'], 'or'));
  }

  private get advice(): string {
    return `The form is: ${this.usage}`;
  }

  private expected(what: string): never {
    if (this.atEnd) throw new Mistake(this.span, `Expected ${what} after this. ${this.advice}`);
    const token = this.scanner.peek();
    if (/^[“”„‘’]/.test(token.text)) {
      throw new Mistake(token, `These are curly quotes. Use straight ones: "text" or 'A'.`);
    }
    if (token.kind === 'string') {
      throw new Mistake(
        token,
        `Expected ${what}, not a string, which only print sends. ${this.advice}`,
      );
    }
    throw new Mistake(
      token,
      suggesting(
        `Expected ${what}, not ${quote(token.text)}.`,
        closest(token.text, this.offered),
        this.advice,
      ),
    );
  }
}
