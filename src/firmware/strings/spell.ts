/** Writes a ROM code into a string, so that the language sends just that code. */

import { hexDigits } from '../../core/format';
import type { Rom } from '../../core/roms/rom';
import type { TextEdit } from '../../core/source';
import { decodeLiteral, formOf } from './decode';
import { DIALECTS, type StringLanguage } from './dialects';
import { literalsAt } from './find';

export interface Insertion extends TextEdit {
  readonly caret: number;
}

/** C's `\x` would swallow a following A-F, and Java has none. */
export function escapeOf(code: number, language: StringLanguage): string {
  return language === 'cpp' || language === 'java'
    ? `\\${code.toString(8).padStart(3, '0')}`
    : `\\x${hexDigits(code)}`;
}

/** Puts a code into the literal at the caret, or into a new one. */
export function insertIntoString(
  text: string,
  offset: number,
  code: number,
  { language, rom }: { readonly language: StringLanguage; readonly rom: Rom },
): Insertion {
  const at = (start: number, spelled: string, back = 0): Insertion => ({
    start,
    end: start,
    text: spelled,
    caret: start + spelled.length - back,
  });
  const escape = escapeOf(code, language);
  const plain = characterOf(code, language, rom);
  const literal = literalsAt(text, offset, language).find(({ end }) => offset <= end);
  if (!literal || offset < literal.start) {
    if (language === 'text') return at(offset, plain ?? escape);
    const prefix = language === 'rust' && code > 0x7f ? 'b' : '';
    return at(offset, `${prefix}"${plain?.replace(/["\\]/, '\\$&') ?? escape}"`, 1);
  }

  const source = text.slice(literal.start, literal.end);
  const form = formOf(source, language);
  const wanted = Math.max(form.start, Math.min(form.end, offset - literal.start));
  const before = decodeLiteral(source, language).findLast(({ start }) => start < wanted);
  const place = literal.start + Math.max(wanted, before?.end ?? 0);
  const mayJoinEscape = before && before.typed === undefined && /[\da-f]/i.test(plain ?? '');
  if (plain !== undefined && form.raw) return at(place, plain);
  if (plain === undefined || (mayJoinEscape && language === 'cpp')) return at(place, escape);
  if (form.braces && /[{}$]/.test(plain)) return at(place, escape);
  return at(place, plain === form.quote || plain === '\\' ? `\\${plain}` : plain);
}

/** The character that can be typed for a code, if there is one. */
function characterOf(code: number, language: StringLanguage, rom: Rom): string | undefined {
  const character = rom.characterAt(code);
  if (DIALECTS[language].encoding !== 'rom')
    return code < 0x7f && character === String.fromCharCode(code) ? character : undefined;
  const { codes, missing } = rom.encodeAt(character, 0);
  return !missing && codes.length === 1 && codes[0] === code ? character : undefined;
}
