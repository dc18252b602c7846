/** Generated code as lines and loops, and how it is laid out in any language. */

import { printable } from '../core/format';
import { LIMITS } from '../core/limits';

/** With no `code` it is a comment, and with no `note` either, a blank line. */
export interface Line {
  readonly code: string;
  readonly note?: string | undefined;
}

export interface Loop {
  readonly times: number;
  readonly body: readonly Code[];
}

export type Code = Line | Loop;

export interface Syntax {
  readonly indent: string;
  /** Between code and its comment. */
  readonly gap: string;
  /** The text is on one line, but may hold anything else. */
  comment(text: string): string;
  loop(times: number, counter: string): { readonly open: string; readonly close?: string };
}

/** Fewer equal lines than this read better written out. */
const SHORTEST_FOLD = 4;

/** By depth. Folding adds a level to the script's own. */
export const COUNTERS = Array.from(
  { length: LIMITS.nesting + 1 },
  (_, depth) => 'ijk'[depth] ?? `i${depth + 1}`,
);

export function isLoop(code: Code): code is Loop {
  return 'times' in code;
}

export function doesSomething(code: Code): boolean {
  return isLoop(code) || code.code !== '';
}

export function commentLines(texts: readonly string[]): Line[] {
  return texts.map((note) => ({ code: '', note }));
}

export function sizeOf(code: readonly Code[]): number {
  return code.reduce((sum, item) => sum + 1 + (isLoop(item) ? sizeOf(item.body) : 0), 0);
}

export function isSame(first: readonly Code[], second: readonly Code[]): boolean {
  return (
    first.length === second.length &&
    first.every((a, index) => {
      const b = second[index];
      if (!b) return false;
      if (isLoop(a)) return isLoop(b) && a.times === b.times && isSame(a.body, b.body);
      return !isLoop(b) && a.code === b.code && a.note === b.note;
    })
  );
}

/** Makes a loop of each run of equal lines. */
export function folded(lines: readonly Line[]): Code[] {
  const runs: { times: number; body: [Line] }[] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    if (run && isSame(run.body, [line])) run.times++;
    else runs.push({ times: 1, body: [line] });
  }
  return runs.flatMap((run): Code[] =>
    run.times >= SHORTEST_FOLD ? [run] : new Array<Line>(run.times).fill(run.body[0]),
  );
}

/** Blank lines never open or close a block, and never come in pairs. */
export function render(code: readonly Code[], syntax: Syntax, indents = 0, depth = 0): string {
  const margin = syntax.indent.repeat(indents);
  const lines = code.flatMap((item) => {
    if (!isLoop(item)) {
      const comment = item.note ? syntax.comment(tamed(item.note)) : '';
      const text = [item.code, comment].filter(Boolean).join(syntax.gap);
      return text && margin + text;
    }
    const { open, close } = syntax.loop(item.times, COUNTERS[depth] ?? '');
    const body = render(item.body, syntax, indents + 1, depth + 1);
    return [margin + open, body, ...(close ? [margin + close] : [])];
  });
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+|\n+$/g, '');
}

export function paragraphs(...texts: readonly (string | false | undefined)[]): string {
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

/** A comment must stay on its line, and must not pass for the one that names the module. */
function tamed(note: string): string {
  return printable(note.replaceAll('\t', ' ')).replaceAll('lcd:', 'LCD:');
}

export function braceLoop(declaration: (times: number) => string): Syntax['loop'] {
  return (times, counter) => ({
    open: `for (${declaration(times)} ${counter} = 0; ${counter} < ${times}; ${counter}++) {`,
    close: '}',
  });
}

/** An `int` may have only 16 bits. */
export const C_LOOP = braceLoop((times) => (times > 0x7fff ? 'long' : 'int'));
