/**
 * The text that tree-sitter is given: the shape of the tokens, with every name `x` and every
 * literal `0`. The reader gets the real token back by its offset. So typing in a string needs no
 * parse, and where the grammar would guess wrongly, a token can be spelled so that it cannot.
 */

import { closerOf, type Token } from './lexer';
import type { TypeNames } from './type-names';

const PRIMITIVES = 'void bool char short int long float double signed unsigned auto'.split(' ');
const QUALIFIERS = 'const struct class union enum typename'.split(' ');
const TYPE_WORDS: ReadonlySet<string> = new Set([...PRIMITIVES, ...QUALIFIERS]);
const KEYWORDS: ReadonlySet<string> = new Set([
  ...TYPE_WORDS,
  ...`break case catch continue decltype default delete do else extern for friend goto if namespace
    new operator override private protected public return sizeof static switch template this throw
    try typedef using virtual while`.split(/\s+/),
]);
const NAMES_IN_C: ReadonlySet<string> = new Set(['new', 'class', 'try', 'catch', 'friend']);
/** Can only be an expression. */
const VALUE = 'this';
const LONGEST_TEMPLATE_ARGUMENTS = 24;

export interface Shape {
  readonly text: string;
  /** For each offset in the text, the index of its token. */
  readonly tokenAt: Uint32Array;
}

export function shapeOf(tokens: readonly Token[], types: TypeNames, prefix: string): Shape {
  const words = tokens.map((token, at) => spell(token, at, tokens, types));
  const text = `${prefix}${words.join(' ')} `;
  const tokenAt = new Uint32Array(text.length);
  let offset = prefix.length;
  words.forEach(({ length }, at) => tokenAt.fill(at, offset, (offset += length + 1)));
  return { text, tokenAt };
}

function spell(token: Token, at: number, tokens: readonly Token[], types: TypeNames): string {
  const { kind, text } = token;
  if (kind === 'unfinished') return '@';
  if (text === 'final' && endsHead(at, tokens)) return text;
  if (kind === 'name') {
    const word = isKeyword(text, tokens[at + 1]) ? text : spellName(text, at, tokens, types);
    return declaresBracketedPointer(at, tokens, types) ? `const ${word}` : word;
  }
  if (kind !== 'symbol') return tokens[at - 1]?.text === 'extern' ? '"C"' : '0';
  if (text === '<') return opensTemplate(at, tokens, types) ? text : '<=';
  // To the grammar, the brackets of `operator[]` and `operator()` are one token.
  if (tokens[at - 1]?.text === 'operator' && /^[[(]$/.test(text)) return text === '[' ? '[]' : '()';
  if (tokens[at - 2]?.text === 'operator' && /^[\])]$/.test(text)) return '';
  // The grammar has no `new char *[4]`.
  if (text === '*' && tokens[at + 1]?.text === '[') return '';
  // GCC's `case 1 ... 5`.
  if (text === '...' && /^[^,(]/.test(tokens[at - 1]?.text ?? '') && tokens[at + 1]?.text !== ')')
    return '||';
  return text;
}

/** Whether a word follows a class's name or a method's parameters. Elsewhere `final` is a name. */
function endsHead(at: number, tokens: readonly Token[]): boolean {
  const [before = '', last = '', next = ''] = [-2, -1, 1].map((by) => tokens[at + by]?.text);
  if (/^(?:class|struct)$/.test(before)) return /^[:{]$/.test(next);
  return /^(?:\)|const|override)$/.test(last) && /^(?:[{;]|override)$/.test(next);
}

/** In plain C, `new` and `class` are names like any other. */
function isKeyword(word: string, next: Token | undefined): boolean {
  const isUsedAsName = next?.kind === 'symbol' && !/^[({:]|^(?:\.\.\.|>)$/.test(next.text);
  return KEYWORDS.has(word) && !(isUsedAsName && NAMES_IN_C.has(word));
}

/** `void (*pages[])() = { a, b };` has the look of a cast that is called. */
function declaresBracketedPointer(at: number, tokens: readonly Token[], types: TypeNames): boolean {
  if (tokens[at + 1]?.text !== '(' || tokens[at + 2]?.text !== '*') return false;
  const name = tokens[at]?.text ?? '';
  const isType = PRIMITIVES.includes(name) || types.has(name);
  const close = closerOf(tokens, at + 1);
  return (
    isType &&
    /^[;{}]?$/.test(tokens[at - 1]?.text ?? '') &&
    /^[([]$/.test(tokens[close + 1]?.text ?? '')
  );
}

function spellName(name: string, at: number, tokens: readonly Token[], types: TypeNames): string {
  if (tokens[at - 1]?.text !== '(') return 'x';
  const [owner, after] = [tokens[at - 2], tokens[at + 1]?.text ?? ''];
  const followsName = owner?.kind === 'name' && !KEYWORDS.has(owner.text);
  if (!followsName && after === ')') {
    // `(byte)-1` is a cast, and `(size) - 1` is not.
    if (types.has(name)) return 'int';
    return /^[-+*&]/.test(tokens[at + 2]?.text ?? '') ? VALUE : 'x';
  }
  // `LiquidCrystal lcd(rs, en)` makes an object, and declares no function.
  const isDeclared = followsName && isTypeEnd(tokens[at - 3]);
  const isValue = !types.has(name) && /^[,)[(]$/.test(after);
  return isDeclared && isValue && !startsFunction(at, tokens) ? VALUE : 'x';
}

function isTypeEnd(token: Token | undefined): boolean {
  if (token?.kind !== 'name') return token?.text === '>';
  return token.text !== 'void' && (TYPE_WORDS.has(token.text) || !KEYWORDS.has(token.text));
}

function startsFunction(first: number, tokens: readonly Token[]): boolean {
  for (let at = first, depth = 1; at < tokens.length; at++) {
    const text = tokens[at]?.text;
    if (text === '(') depth++;
    else if (text === ')' && --depth === 0) return !/^[;,]$/.test(tokens[at + 1]?.text ?? ';');
  }
  return false;
}

/** `a<0 || a>-5` has the look of a template. */
function opensTemplate(open: number, tokens: readonly Token[], types: TypeNames): boolean {
  const name = tokens[open - 1];
  if (name?.kind !== 'name') return false;
  if (types.isTemplate(name.text)) return true;
  const inside = tokens.slice(open + 1, open + LONGEST_TEMPLATE_ARGUMENTS);
  const close = inside.findIndex(
    ({ kind, text }) => kind === 'symbol' && !/^[,*&<]$|^::$/.test(text),
  );
  if (!inside[close]?.text.startsWith('>') || inside[close].text.endsWith('=')) return false;
  const [first, next] = [inside[0]?.text ?? '', inside[close + 1]];
  const startsStatement = /^[;{}]?$|^(?:::|static|const|new)$/.test(tokens[open - 2]?.text ?? '');
  return (
    TYPE_WORDS.has(first) ||
    types.has(first) ||
    startsStatement ||
    (next?.text === '(' && close === 1)
  );
}
