/** Finds the string at a caret without a parser, so that it works in any file, however broken. */

import { lineStartAt } from '../../core/lines';
import type { Span } from '../../core/source';
import { decodeBare, decodeLiteral, type DecodeOptions, type Unit } from './decode';
import { DIALECTS, type StringLanguage } from './dialects';

/** Its spans are offsets in the file. */
export interface FoundString extends Span {
  readonly language: StringLanguage;
  readonly units: readonly Unit[];
  /** A NUL that ends it early, with more after it. */
  readonly endedBy: Unit | undefined;
  /** Whether a newline starts a row, rather than being sent. */
  readonly breaksRows: boolean;
}

/** Of source text. No module holds a hundredth of it. */
const LONGEST = 20_000;
/** In a huge file, a scan from the top would hold up each move of the caret. */
const FURTHEST_BACK = 500_000;
const IMPORT = /^\s*(?:#\s*include|import|extern)\b|\b(?:from|require\()\s*$/;

/** The literal that holds or touches an offset, with those that the language joins to it. */
export function literalsAt(text: string, offset: number, language: StringLanguage): Span[] {
  const { tokens, joiner } = DIALECTS[language];
  const scanner = new RegExp(tokens);
  scanner.lastIndex = offset > FURTHEST_BACK ? lineStartAt(text, offset - FURTHEST_BACK) : 0;
  let group: Span[] = [];
  for (const { 1: literal, index: start } of text.matchAll(scanner)) {
    if (literal === undefined) continue;
    const last = group.at(-1);
    if (!last || !joiner?.test(text.slice(last.end, start))) {
      if (last && offset <= last.end) break;
      if (offset < start) return [];
      group = [];
    }
    group.push({ start, end: start + literal.length });
  }
  return offset <= (group.at(-1)?.end ?? -1) ? group : [];
}

/** The string at a caret, or a selection: a part of a string, or else any text. */
export function stringAt(
  text: string,
  selection: Span,
  language: StringLanguage,
  options: DecodeOptions = {},
): FoundString | undefined {
  const literals = literalsAt(text, selection.start, language);
  const start = literals[0]?.start ?? 0;
  const end = literals.at(-1)?.end ?? -1;
  const isCaret = selection.start === selection.end;
  const read = (span: Span, decode: typeof decodeBare): Unit[] =>
    decode(text.slice(span.start, Math.min(span.end, span.start + LONGEST)), language, options).map(
      (unit) => ({ ...unit, start: unit.start + span.start, end: unit.end + span.start }),
    );
  if (selection.end > end) {
    return isCaret ? undefined : found(selection, read(selection, decodeBare), language, true);
  }
  const span = isCaret ? { start, end } : selection;
  const units = literals
    .flatMap((literal) => (literal.start < start + LONGEST ? read(literal, decodeLiteral) : []))
    .filter((unit) => unit.end > span.start && unit.start < span.end);
  const isCharacter = text[end - 1] === "'" && units.length === 1;
  const string = found(span, units, language, DIALECTS[language].breaksRows === true);
  return language === 'cpp' && !isCharacter ? upToNul(string) : string;
}

/** Whether a string names a file or a module, which no display will show. */
export function isImported(text: string, { start }: Span): boolean {
  return IMPORT.test(text.slice(lineStartAt(text, start), start));
}

function found(
  { start, end }: Span,
  units: readonly Unit[],
  language: StringLanguage,
  breaksRows: boolean,
): FoundString {
  return { start, end, language, units, breaksRows, endedBy: undefined };
}

function upToNul(string: FoundString): FoundString {
  const { units } = string;
  const length = units.findIndex(({ code }) => code === 0);
  if (length < 0) return string;
  const cutsShort = length === 0 || length < units.length - 1;
  return {
    ...string,
    units: units.slice(0, length),
    endedBy: cutsShort ? units[length] : undefined,
  };
}
