import { type CodePage, codePageOf } from '../../core/code-pages';
import type { Span } from '../../core/source';
import { type Dialect, DIALECTS, type StringLanguage } from './dialects';

/** One element of a string. The bytes of one character share its span. */
export interface Unit extends Span {
  /** A byte where the language stores bytes, and otherwise a code point. */
  readonly code: number;
  /** The character meant, also by `\n` or `\u00B0`. Absent for a code such as `\xDF` or `\337`. */
  readonly typed?: string;
  /** The escape was too large for a byte, as `\xDFC` is, and `code` is what is left of it. */
  readonly overflows?: true;
  /** Part of the source text of `{value}` or `${value}`, which only a run could fill in. */
  readonly placeholder?: true;
  /** In a script, the whole of `{name}`. */
  readonly glyph?: string;
}

export interface DecodeOptions {
  /** The file's. In a code page, a compiler takes a typed character's bytes as they are saved. */
  readonly encoding?: string | undefined;
}

/** What a literal's prefix and quotes say about the text between them. */
interface Form extends Span {
  readonly quote: string;
  readonly raw: boolean;
  readonly utf8: boolean;
  readonly bytes: boolean;
  /** Matches a placeholder or a glyph. */
  readonly braces: RegExp | undefined;
}

const OPENING = /^(\w*)(#*)("""|'''|["'`])/;
const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const UNICODE = /u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|U([\da-fA-F]{8})/y;
/** Of the characters that Python can name, the one that firmware does. */
const DEGREE_SIGN = 'N{DEGREE SIGN}';
const LINE_END = /\r\n?|\n/y;
const RUST_CONTINUATION = /[\r\n]\s*/y;
const PYTHON_FIELD = /\{\{|\}\}|\{(?:[^{}]|\{[^{}]*\})*\}/y;
const TEMPLATE_FIELD = /\$\{(?:[^{}]|\{[^{}]*\})*\}/y;
const GLYPH = /\{[^{}"\\]+\}/y;
const UTF8 = new TextEncoder();
/** The question mark that an editor saves for a character that the code page lacks. */
const UNKNOWN_BYTE = 0x3f;

/**
 * Reads one literal, with its prefix and quotes; the closing quote may be missing. Spans are
 * offsets in `text`. No NUL is added, and one inside ends nothing.
 */
export function decodeLiteral(
  text: string,
  language: StringLanguage,
  options: DecodeOptions = {},
): Unit[] {
  return decode(text, formOf(text, language), language, options);
}

/** Reads text as if it stood between plain quotes. */
export function decodeBare(text: string, language: StringLanguage, options: DecodeOptions): Unit[] {
  const form = { ...formOf('""', language), start: 0, end: text.length };
  return decode(text, form, language, options);
}

export function formOf(text: string, language: StringLanguage): Form {
  const [opening = '', prefix = '', hashes = '', marks = ''] = OPENING.exec(text) ?? [];
  const raw = /r/i.test(prefix) || (language === 'go' && marks === '`');
  const delimiter = raw && language === 'cpp' ? /"([^(]*)\(/.exec(text)?.[1] : undefined;
  const start = opening.length + (delimiter === undefined ? 0 : delimiter.length + 1);
  const closing = delimiter === undefined ? marks + hashes : `)${delimiter}"`;
  const end = text.length - closing.length;
  const closed = end >= start && text.endsWith(closing) && (raw || !isEscaped(text, end));
  const wide = language === 'cpp' && /^[uUL]R?$/.test(prefix);
  const utf8 = DIALECTS[language].encoding === 'utf8' && !wide;
  return {
    start,
    end: closed ? end : text.length,
    quote: marks.charAt(0),
    raw,
    utf8,
    bytes: utf8 || /b/i.test(prefix),
    braces: bracesOf(language, prefix, marks),
  };
}

function bracesOf(language: StringLanguage, prefix: string, marks: string): RegExp | undefined {
  if (language === 'python' && /f/i.test(prefix)) return PYTHON_FIELD;
  if (language === 'typescript' && marks === '`') return TEMPLATE_FIELD;
  return language === 'lcd' && marks === '"' ? GLYPH : undefined;
}

function isEscaped(text: string, index: number): boolean {
  let backslashes = 0;
  while (text[index - backslashes - 1] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

function decode(
  literal: string,
  form: Form,
  language: StringLanguage,
  { encoding }: DecodeOptions,
): Unit[] {
  const codePage = form.utf8 ? codePageOf(encoding) : undefined;
  const text = literal.slice(0, form.end);
  const units: Unit[] = [];
  for (let start = form.start; start < text.length;) {
    const escape = text[start] === '\\' && !form.raw && escapeAt(text, start, form, language);
    const braces = escape ? undefined : form.braces && matchAt(form.braces, text, start)?.[0];
    if (escape) {
      units.push(...escape.units);
      start = escape.end;
    } else if (braces) {
      for (const unit of unitsOfBraces(braces, start, language)) units.push(unit);
      start += braces.length;
    } else {
      const lineEnd = matchAt(LINE_END, text, start)?.[0];
      const typed = lineEnd ? '\n' : characterAt(text, start);
      const end = start + (lineEnd ?? typed).length;
      units.push(...unitsOf(typed, { start, end }, form.utf8, codePage));
      start = end;
    }
  }
  return units;
}

/** Undefined if the backslash stands for itself. */
function escapeAt(
  text: string,
  start: number,
  form: Form,
  language: StringLanguage,
): { readonly units: readonly Unit[]; readonly end: number } | undefined {
  const dialect = DIALECTS[language];
  const after = start + 1;
  const continuation = matchAt(language === 'rust' ? RUST_CONTINUATION : LINE_END, text, after);
  if (continuation) return { units: [], end: after + continuation[0].length };

  const digits = matchAt(dialect.numeric, text, after)?.[0];
  if (digits) {
    const end = after + digits.length;
    return { units: [{ ...codeOf(digits, form.bytes), start, end }], end };
  }
  const hasUnicode = language !== 'lcd' && (form.utf8 || !form.bytes);
  const named = (hasUnicode ? unicodeAt(text, after) : undefined) ?? letterAt(text, after, dialect);
  if (!named) return undefined;
  const end = after + named.length;
  return { units: unitsOf(named.typed, { start, end }, form.utf8), end };
}

function codeOf(digits: string, bytes: boolean): Pick<Unit, 'code' | 'overflows'> {
  const isHex = digits.startsWith('x');
  const value = isHex ? parseInt(digits.slice(1), 16) : parseInt(digits, 8);
  if (!bytes || value <= 0xff) return { code: value };
  return { code: isHex ? parseInt(digits.slice(-2), 16) : value & 0xff, overflows: true };
}

interface Named {
  readonly typed: string;
  readonly length: number;
}

function unicodeAt(text: string, index: number): Named | undefined {
  if (text.startsWith(DEGREE_SIGN, index)) return { typed: '°', length: DEGREE_SIGN.length };
  const [whole, braced, short, long] = matchAt(UNICODE, text, index) ?? [];
  const point = parseInt(braced ?? short ?? long ?? '', 16);
  if (!whole || point > 0x10ffff) return undefined;
  return { typed: String.fromCodePoint(point), length: whole.length };
}

function letterAt(text: string, index: number, dialect: Dialect): Named | undefined {
  if (index >= text.length) return undefined;
  const letter = characterAt(text, index);
  const control = dialect.controls.includes(letter) ? CONTROLS[letter] : undefined;
  if (!control && dialect.keepsBackslash && !`\\'"`.includes(letter)) return undefined;
  return { typed: control ?? letter, length: letter.length };
}

function unitsOfBraces(braces: string, start: number, language: StringLanguage): Unit[] {
  const span = { start, end: start + braces.length };
  if (language === 'lcd') return [{ ...span, code: 0, glyph: braces.slice(1, -1).normalize() }];
  if (braces === '{{' || braces === '}}') return unitsOf(braces.charAt(0), span, false);
  return Array.from(braces)
    .flatMap((typed) => unitsOf(typed, span, false))
    .map((unit) => ({ ...unit, placeholder: true }));
}

function unitsOf(typed: string, { start, end }: Span, utf8: boolean, codePage?: CodePage): Unit[] {
  const point = typed.codePointAt(0) ?? 0;
  if (!utf8 || point < 0x80) return [{ code: point, start, end, typed }];
  const bytes = codePage ? (codePage.bytesOf(typed) ?? [UNKNOWN_BYTE]) : UTF8.encode(typed);
  return Array.from(bytes, (code) => ({ code, start, end, typed }));
}

function characterAt(text: string, index: number): string {
  return String.fromCodePoint(text.codePointAt(index) ?? 0);
}

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}
