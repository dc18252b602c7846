import { type Comment, IGNORE_DIRECTIVE } from '../../core/diagnostics';
import type { Span } from '../../core/source';

export interface Token extends Span {
  /** A `word` is any other run of characters: a keyword, a name, a number or a row of dots. */
  readonly kind: 'word' | 'string' | 'character' | '{' | '}' | '=' | 'newline' | 'end';
  readonly text: string;
}

/** Commas are optional everywhere. The rest is what editors and web pages leave behind. */
const BLANKS = /[\t\v\f ,\u00a0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const STRING_RUN = /[^"\\\r\n]*/y;
const CHARACTER = /'(?:\\['\\]|[^\r\n])'|'[^'\r\n]*'?/uy;
const WORD_RUN = /[^\s,{}="'#/\u200b]*/y;

/** Cuts text into tokens on demand, passing over comments. */
export class Scanner {
  /** The comments that say `lcd-ignore`. */
  readonly directives: Comment[] = [];
  /** Inside a glyph, `#` is a dot and starts no comment. */
  inGlyph = false;
  /** Where the latest token that was taken ends. */
  previousEnd = 0;
  private offset = 0;
  private ahead: Token | undefined;

  constructor(private readonly text: string) {}

  peek(): Token {
    return (this.ahead ??= this.scan());
  }

  next(): Token {
    const token = this.peek();
    this.ahead = undefined;
    this.previousEnd = token.end;
    return token;
  }

  /** Takes the next token only if it is of this kind. */
  take(kind: Token['kind']): Token | undefined {
    return this.peek().kind === kind ? this.next() : undefined;
  }

  /** At the end of a line: takes a token that starts the next, or else moves nowhere. */
  takeOnNextLine(kind: Token['kind']): Token | undefined {
    const { offset, previousEnd, ahead } = this;
    const directiveCount = this.directives.length;
    const token = this.take('newline') && this.take(kind);
    if (token) return token;
    Object.assign(this, { offset, previousEnd, ahead });
    this.directives.length = directiveCount;
    return undefined;
  }

  get atLineEnd(): boolean {
    const { kind } = this.peek();
    return kind === 'newline' || kind === 'end';
  }

  private scan(): Token {
    this.skipBlanksAndComment();
    const start = this.offset;
    const kind = this.advance();
    return { kind, text: this.text.slice(start, this.offset), start, end: this.offset };
  }

  private skipBlanksAndComment(): void {
    this.skip(BLANKS);
    if (!this.atComment()) return;
    const start = this.offset;
    this.skip(REST_OF_LINE);
    const text = this.text.slice(start, this.offset);
    if (IGNORE_DIRECTIVE.test(text)) this.directives.push({ text, start, end: this.offset });
  }

  private atComment(): boolean {
    const first = this.text[this.offset];
    return first === '#' ? !this.inGlyph : first === '/' && this.text[this.offset + 1] === '/';
  }

  private advance(): Token['kind'] {
    const first = this.text[this.offset];
    switch (first) {
      case undefined:
        return 'end';
      case '\r':
      case '\n':
        this.offset += this.text.startsWith('\r\n', this.offset) ? 2 : 1;
        return 'newline';
      case '{':
      case '}':
      case '=':
        this.offset++;
        return first;
      case '"':
        this.skipString();
        return 'string';
      case "'":
        this.skip(CHARACTER);
        return 'character';
      default:
        this.skipWord();
        return 'word';
    }
  }

  /** To the closing quote, or to the end of the line if there is none. */
  private skipString(): void {
    this.offset++;
    while (this.skip(STRING_RUN) === '\\') {
      const escaped = this.text[++this.offset];
      if (escaped === '"' || escaped === '\\') this.offset++;
    }
    if (this.text[this.offset] === '"') this.offset++;
  }

  private skipWord(): void {
    for (;;) {
      const stop = this.skip(WORD_RUN);
      if ((stop !== '#' && stop !== '/') || this.atComment()) return;
      this.offset++;
    }
  }

  /** Returns the character that it stops at. */
  private skip(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text[this.offset];
  }
}
