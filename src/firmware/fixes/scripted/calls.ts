/** Reads the Python or JavaScript call that wrote a text, and tells the library by its method. */

import type { Detail } from '../../../core/diagnostics';
import { indentAt, lineEndOf, lineStartAt } from '../../../core/lines';
import type { Span, TextEdit } from '../../../core/source';
import type { FirmwareRun } from '../../run';

interface Habits {
  /** Its method that loads a glyph. */
  readonly load?: string;
  /** What starts the next row inside a text. */
  readonly lineEnd?: string;
  /** A method that sets the cursor by column and row, in a library whose calls can be chained. */
  readonly move?: string;
}

interface TextCall extends Habits {
  readonly method: string;
  /** The variable that holds the display. */
  readonly receiver: string;
  /** Where the dot before the method is. */
  readonly dot: number;
  readonly argument: Span;
}

const HABITS: ReadonlyMap<string, Habits> = new Map([
  ['putstr', { load: 'custom_char', lineEnd: '\\n' }],
  ['write_string', { load: 'create_char', lineEnd: '\\r\\n' }],
  ['message', { load: 'create_char', lineEnd: '\\n' }],
  ['print', { load: 'createChar', move: 'setCursor' }],
  ['printSync', { load: 'createCharSync', move: 'setCursorSync' }],
]);
const STRINGS = /(["'`])(?:\\[^]|(?!\1)[^\\])*\1/g;

export function textCallAt(run: FirmwareRun, detail: Detail | undefined): TextCall | undefined {
  if (!detail?.call) return undefined;
  const { start } = detail.call;
  const code = outermost(run.sources.textOf(detail.call));
  const found = /\.(\w+)\s*(?:\(( *)\)|= *(\S[^]*))$/d.exec(code);
  const [from, to] = found?.indices?.[2] ?? found?.indices?.[3] ?? [];
  const method = found?.[1] ?? '';
  const habits = HABITS.get(method);
  if (!found || !habits || from === undefined || to === undefined) return undefined;
  // The other packages have a `print` too, which is neither chained nor done at once.
  const isOther =
    method === 'print' && !run.sources.files.some(({ text }) => text.includes('johnny-five'));
  return {
    ...(isOther ? {} : habits),
    method,
    receiver: /^(?:(?:self|this)\.)?[\w$]+/.exec(code)?.[0] ?? '',
    dot: start + found.index,
    argument: { start: start + from, end: start + to },
  };
}

/** A line of its own before or after a statement. Undefined unless that has its lines to itself. */
export function lineBeside(
  { sources }: FirmwareRun,
  statement: Span,
  side: 'before' | 'after',
  line: string,
): TextEdit | undefined {
  const { file, start, end } = sources.locate(statement);
  const { text, base } = file;
  const rest = /^;?[ \t]*(?:(?:#|\/\/).*)?(?=\r?\n|$)/.exec(text.slice(end))?.[0];
  if (rest === undefined || text.slice(lineStartAt(text, start), start).trim()) return undefined;
  const gap = lineEndOf(text) + indentAt(text, start);
  const at = base + (side === 'before' ? start : end + rest.length);
  return { start: at, end: at, text: side === 'before' ? line + gap : gap + line };
}

/** The same length, with strings and whatever stands in round brackets blanked out. */
function outermost(source: string): string {
  let depth = 0;
  return source
    .replace(STRINGS, ({ length }: string) => '_'.repeat(length))
    .replace(/[^]/g, (character) => {
      if (character === ')') depth--;
      const shown = depth > 0 ? ' ' : character;
      if (character === '(') depth++;
      return shown;
    });
}
