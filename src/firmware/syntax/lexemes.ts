/** Tells comments from literals without a parser, since each may hold what looks like the other. */

import type { Span } from '../../core/source';
import { DIALECTS } from '../strings/dialects';
import type { FirmwareLanguage } from './languages';

export interface CommentLine extends Span {
  readonly text: string;
}

/** The lines of comments, with their marks, in which a word stands. */
export function commentLinesWith(
  word: RegExp,
  text: string,
  language: FirmwareLanguage,
): CommentLine[] {
  if (!word.test(text)) return [];
  const lines: CommentLine[] = [];
  for (const { 0: lexeme, 1: literal, index } of text.matchAll(DIALECTS[language].tokens)) {
    if (literal !== undefined || !word.test(lexeme)) continue;
    for (const { 0: line, index: along } of lexeme.matchAll(/.+/g)) {
      const start = index + along;
      if (word.test(line)) lines.push({ text: line, start, end: start + line.length });
    }
  }
  return lines;
}

export function withoutComments(text: string, language: FirmwareLanguage): string {
  return text.replace(
    DIALECTS[language].tokens,
    (_, literal: string | undefined) => literal ?? ' ',
  );
}

/** With their quotes. */
export function literalsIn(text: string, language: FirmwareLanguage): string[] {
  return [...text.matchAll(DIALECTS[language].tokens)].flatMap(([, literal]) => literal ?? []);
}
