/** How each language writes a string, and what a driver then sends for it. */

import type { FirmwareLanguage } from '../syntax/languages';

/** `java` stands for its relatives too, and `text` for whatever is left. */
export type StringLanguage = FirmwareLanguage | 'lcd' | 'rust' | 'go' | 'java' | 'text';

export interface Dialect {
  /** What a typed character becomes. `rom` leaves it for the module's ROM to look up. */
  readonly encoding: 'utf8' | 'code-point' | 'rom';
  /** Matches a comment, or in its first group a literal, whose closing quote may be missing. */
  readonly tokens: RegExp;
  /** The letters that stand for a control character after a backslash. */
  readonly controls: string;
  /** Matches what follows the backslash of an escape that gives a code, in hex or octal. */
  readonly numeric: RegExp;
  /** What may stand between literals that are one string. */
  readonly joiner?: RegExp;
  /** Whether an escape that means nothing keeps its backslash. */
  readonly keepsBackslash?: true;
  /** Whether the usual drivers start a new row at a newline, rather than sending it. */
  readonly breaksRows?: true;
}

const { raw } = String;
const quoted = (quote: string): string =>
  raw`${quote}(?:[^${quote}\\\r\n]+|\\\r\n|\\[^])*${quote}?`;
const tripled = (quote: string): string => raw`${quote}{3}(?:[^\\]|\\[^])*?(?:${quote}{3}|\\?$)`;
const prefix = (letters: string): string => raw`(?:\b(?:${letters}))?`;
const tokens = (comments: string, ...literals: string[]): RegExp =>
  new RegExp(`${comments}|(${literals.join('|')})`, 'g');

const DOUBLE = quoted('"');
const SINGLE = quoted("'");
/** Only a whole one, since an apostrophe may also be a lifetime or a digit separator. */
const CHARACTER = raw`(?<!\w)(?:u8|[uULb])?'(?:[^'\\\r\n]{1,2}|\\[^\r\n][^'\r\n]{0,9})'`;
const SLASH_COMMENTS = raw`//.*|/\*[^]*?(?:\*/|$)`;
const TEMPLATE = '`(?:\\$\\{[^{}]*\\}|[^`\\\\]|\\\\[^])*`?';
const TWO_HEX = /x[\da-fA-F]{2}/y;
const TWO_HEX_OR_OCTAL = /x[\da-fA-F]{2}|[0-7]{1,3}/y;

export const DIALECTS: Readonly<Record<StringLanguage, Dialect>> = {
  cpp: {
    encoding: 'utf8',
    tokens: tokens(
      SLASH_COMMENTS,
      raw`\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\2"|$)`,
      prefix('u8|[uUL]') + DOUBLE,
      CHARACTER,
    ),
    controls: 'abefnrtv',
    numeric: /x[\da-fA-F]+|[0-7]{1,3}/y,
    joiner: /^(?:\s|\\\r?\n|\/\/.*\r?\n|\/\*(?:(?!\*\/)[^])*\*\/)*$/,
  },
  python: {
    encoding: 'code-point',
    tokens: tokens(
      '#.*',
      `${prefix('[rRbBfFuU]{1,2}')}(?:${tripled('"')}|${tripled("'")}|${DOUBLE}|${SINGLE})`,
    ),
    controls: 'abfnrtv',
    numeric: TWO_HEX_OR_OCTAL,
    // A new line joins only inside brackets, where the next literal is indented.
    joiner: /^[ \t]*(?:\\?\r?\n[ \t]+)?$/,
    keepsBackslash: true,
    breaksRows: true,
  },
  typescript: {
    encoding: 'code-point',
    tokens: tokens(SLASH_COMMENTS, DOUBLE, SINGLE, TEMPLATE),
    controls: 'bfnrtv',
    numeric: /x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?/y,
  },
  lcd: {
    encoding: 'rom',
    tokens: tokens('//.*', DOUBLE, CHARACTER),
    controls: '',
    numeric: TWO_HEX,
  },
  rust: {
    encoding: 'utf8',
    tokens: tokens(
      SLASH_COMMENTS,
      raw`\b[bc]?r(#*)"[^]*?(?:"\2|$)`,
      raw`${prefix('[bc]')}"(?:[^"\\]+|\\[^])*"?`,
      CHARACTER,
    ),
    controls: 'nrt',
    numeric: /x[\da-fA-F]{2}|0/y,
  },
  go: {
    encoding: 'utf8',
    tokens: tokens(SLASH_COMMENTS, DOUBLE, '`[^`]*`?', CHARACTER),
    controls: 'abfnrtv',
    numeric: TWO_HEX_OR_OCTAL,
  },
  java: {
    encoding: 'code-point',
    tokens: tokens(SLASH_COMMENTS, tripled('"'), DOUBLE, CHARACTER),
    controls: 'abfnrtv',
    numeric: TWO_HEX_OR_OCTAL,
  },
  text: {
    encoding: 'rom',
    tokens: tokens('(?!)', DOUBLE, raw`(?<!\w)'(?:[^'\\\r\n]|\\.)*'(?!\w)`),
    controls: 'nrt',
    numeric: TWO_HEX_OR_OCTAL,
    keepsBackslash: true,
    breaksRows: true,
  },
};
