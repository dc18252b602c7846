/** What a comment can tell the preview, in any language. */

import { type Diagnostic, withoutIgnored } from '../core/diagnostics';
import type { Setup } from '../core/setup';
import type { Sources } from '../core/sources';
import { parseSetup } from '../script/module-line';
import type { Note } from './run';

/** Only a module and its options, since "lcd: wired as below" is just a remark. */
const MODULE_COMMENT =
  /(?:\/\/|\/\*|#|^[ \t]*\*)[ \t*]*lcd:[ \t]*([\w-]+(?:[ \t]+\w+[ \t]*=[ \t]*[\w.-]+)*)[ \t]*(?:\*\/|$)/m;
/** From the line's first comment mark only: trying each of a row of stars would take long. */
const IGNORE_COMMENT = /^(?=.*lcd-ignore)[^\r\n#*]*?((?:\/\/|\/\*|#|\*).*?\blcd-ignore\b.*)/gim;

/** The module that a comment such as `lcd: L2014 rom=A02` names, or why it names none. */
export function moduleInComment({ files }: Sources): {
  readonly setup?: Setup;
  readonly note?: Note;
} {
  for (const { text, base } of files) {
    const match = text.includes('lcd:') ? MODULE_COMMENT.exec(text) : null;
    if (!match?.[1]) continue;
    const parsed = parseSetup(match[1]);
    if ('setup' in parsed) return { setup: parsed.setup };
    const start = base + match.index;
    const source = { start, end: start + match[0].length };
    return {
      note: { kind: 'assumed', message: `The lcd: comment is ignored. ${parsed.error}`, source },
    };
  }
  return {};
}

export function withoutSilenced(
  diagnostics: readonly Diagnostic[],
  sources: Sources,
): Diagnostic[] {
  return sources.files.flatMap((file) => {
    const { text, base, lines } = file;
    const own = diagnostics.filter(({ start }) => sources.fileAt(start) === file);
    if (own.length === 0 || !/lcd-ignore/i.test(text)) return own;
    const comments = Array.from(
      text.matchAll(IGNORE_COMMENT),
      ({ 0: line, 1: words = '', index }) => ({
        text: words,
        start: base + index + line.length - words.length,
        end: base + index + line.length,
      }),
    );
    return withoutIgnored(own, comments, {
      positionAt: (offset) => lines.positionAt(offset - base),
    });
  });
}
