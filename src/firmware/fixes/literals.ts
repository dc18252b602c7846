/** Fixes that only edit a literal, and so serve every language. */

import { NORMAL_FONT } from '../../core/controller/memory';
import type { Diagnostic } from '../../core/diagnostics';
import type { Fix } from '../../core/fix';
import { quote } from '../../core/format';
import type { Span } from '../../core/source';
import type { FirmwareRun } from '../run';
import { formOf } from '../strings/decode';
import { escapeOf } from '../strings/spell';
import type { Fixer, Fixers } from './fixer';
import { closingQuoteOf, overflowOf } from './overflow';

/** Every place in the literal where the underlined character is written. */
export function occurrences(run: FirmwareRun, diagnostic: Diagnostic): Span[] {
  const literal = diagnostic.detail?.literal;
  const written = run.sources.textOf(diagnostic);
  if (!literal || !takesEscapes(run, literal)) return [];
  const pieces = run.sources.textOf(literal).matchAll(/\\u[\da-f]{4}|\\?[^]/giu);
  const found = Array.from(pieces).filter(([piece]) => piece === written);
  const starts =
    found.length > 0 ? found.map(({ index }) => literal.start + index) : [diagnostic.start];
  return starts.map((start) => ({ start, end: start + written.length }));
}

function replacing(title: string, spans: readonly Span[], text: string): Fix[] {
  return spans.length > 0 ? [{ title, edits: spans.map((span) => ({ ...span, text })) }] : [];
}

function takesEscapes({ sources, language }: FirmwareRun, literal: Span): boolean {
  return !formOf(sources.textOf(literal), language).raw;
}

/** In C, single quotes hold exactly one character. */
function isString({ sources, language }: FirmwareRun, literal: Span | undefined): literal is Span {
  if (!literal) return false;
  const { quote: mark, raw } = formOf(sources.textOf(literal), language);
  return !raw && (language !== 'cpp' || mark === '"');
}

const useRomCode: Fixer = (run, diagnostic) => {
  const { detail } = diagnostic;
  if (detail?.kind !== 'character' || detail.charmap) return [];
  const { codes, missing } = run.setup.rom.encodeAt(detail.character, 0);
  if (missing || (codes.length > 1 && !isString(run, detail.literal))) return [];
  const text = codes.map((code) => escapeOf(code, run.language)).join('');
  const title = `Write ${quote(detail.character)} as ${text}, its code in the ROM`;
  return replacing(title, occurrences(run, diagnostic), text);
};

const dropAccent: Fixer = (run, diagnostic) => {
  const { detail } = diagnostic;
  const plain =
    detail?.kind === 'character' &&
    /^([a-z])\p{M}+$/iu.exec(detail.character.normalize('NFD'))?.[1];
  return plain ? replacing(`Change to ${quote(plain)}`, occurrences(run, diagnostic), plain) : [];
};

const removeControl: Fixer = (run, diagnostic) => {
  const { detail } = diagnostic;
  if (detail?.kind !== 'character' || detail.character >= ' ' || !isString(run, detail.literal))
    return [];
  return replacing(`Remove ${run.sources.textOf(diagnostic)}`, occurrences(run, diagnostic), '');
};

const removeLineEnds: Fixer = (run, { detail }) => {
  const literal = detail?.literal;
  if (!isString(run, literal)) return [];
  const spans = Array.from(
    run.sources.textOf(literal).matchAll(/\\(?:x0[ad]|01[25]|1[25](?![0-7])|[^])/gi),
  )
    .filter(([escape]) => /^\\(?:[nr]|..+)$/.test(escape))
    .map(({ 0: { length }, index }) => ({
      start: literal.start + index,
      end: literal.start + index + length,
    }));
  return replacing('Remove the line end', spans, '');
};

const useGlyphAlias: Fixer = (run, diagnostic) => {
  const text = escapeOf(NORMAL_FONT.slots, run.language);
  return replacing(
    `Write glyph 0 as ${text}`,
    [{ start: diagnostic.start, end: diagnostic.end }],
    text,
  );
};

const shorten: Fixer = (run, diagnostic) => {
  const overflow = isString(run, diagnostic.detail?.literal) && overflowOf(run, diagnostic);
  return overflow ? replacing('Cut the text at the end of the row', [overflow.rest], '') : [];
};

const padLiteral: Fixer = (run, { detail }) => {
  if (detail?.kind !== 'padding' || !isString(run, detail.literal)) return [];
  const end = closingQuoteOf(run, detail.literal);
  return replacing('Pad the text with spaces', [{ start: end, end }], ' '.repeat(detail.missing));
};

export const LITERAL_FIXERS: Fixers = {
  'utf8-bytes': [useRomCode, dropAccent],
  'not-in-rom': [useRomCode, dropAccent, removeControl],
  'nul-in-string': [useGlyphAlias],
  newline: [removeLineEnds],
  'off-screen': [shorten],
  'row-overflow': [shorten],
  leftover: [padLiteral],
};
