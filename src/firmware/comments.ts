/** What a comment can tell the preview, in any language. */

import { type Diagnostic, withoutIgnored } from '../core/diagnostics';
import type { Setup } from '../core/setup';
import type { Sources } from '../core/sources';
import { parseSetup } from '../script/module-line';
import type { Note } from './run';
import type { FirmwareLanguage } from './syntax/languages';
import { commentLinesWith } from './syntax/lexemes';

/** Only a module and its options, since "lcd: wired as below" is just a remark. */
const MODULE_COMMENT =
  /^[ \t]*[/*#][/*# \t]*lcd:[ \t]*([\w-]+(?:[ \t]+\w+[ \t]*=[ \t]*[\w.-]+)*)[ \t]*(?:\*\/|$)/;

/** The module that a comment such as `lcd: L2014 rom=A02` names, or why it names none. */
export function moduleInComment(
  { files }: Sources,
  language: FirmwareLanguage,
): {
  readonly setup?: Setup;
  readonly note?: Note;
} {
  for (const { text, base } of files) {
    for (const line of commentLinesWith(/lcd:/, text, language)) {
      const named = MODULE_COMMENT.exec(line.text)?.[1];
      if (named === undefined) continue;
      const parsed = parseSetup(named);
      if ('setup' in parsed) return { setup: parsed.setup };
      const source = { start: base + line.start, end: base + line.end };
      return {
        note: { kind: 'assumed', message: `The lcd: comment is ignored. ${parsed.error}`, source },
      };
    }
  }
  return {};
}

export function withoutSilenced(
  diagnostics: readonly Diagnostic[],
  sources: Sources,
  language: FirmwareLanguage,
): Diagnostic[] {
  return sources.files.flatMap((file) => {
    const { text, base, lines } = file;
    const own = diagnostics.filter(({ start }) => sources.fileAt(start) === file);
    if (own.length === 0) return own;
    const comments = commentLinesWith(/lcd-ignore/i, text, language).map((line) => ({
      ...line,
      start: base + line.start,
      end: base + line.end,
    }));
    return withoutIgnored(own, comments, {
      positionAt: (offset) => lines.positionAt(offset - base),
    });
  });
}
