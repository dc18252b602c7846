import { describeInstruction } from '../../core/controller/describe';
import { hex } from '../../core/format';
import { startAddress } from '../../core/modules/glass';
import type { Span } from '../../core/source';
import type { ScriptRun } from '../run-script';
import type { Token } from '../syntax/scanner';
import { caretAt, wordEndAt } from './caret';
import { completeGlyphs, completeInString } from './complete-text';
import { completeModuleLine } from './complete-module';
import type { Suggestion } from './suggestion';
import { code, text } from './doc';
import { probe } from './probe';
import { KEYWORD_HELP, SNIPPETS, WORD_HELP } from './reference';
import { formsOf } from './signature';

export interface Completions {
  /** What a suggestion replaces. */
  readonly span: Span;
  /** In the order to show them. */
  readonly items: readonly Suggestion[];
}

const COMMON_INSTRUCTIONS = [
  0x01, 0x02, 0x06, 0x08, 0x0c, 0x0e, 0x0f, 0x10, 0x14, 0x18, 0x1c, 0x28, 0x38, 0x40, 0x80, 0xc0,
];

/**
 * `run` gives the module and the glyphs, and may be of an earlier version of the text. Unless
 * `asked`, nothing is offered where the line could end, since Enter would then accept it.
 */
export function complete(
  run: ScriptRun,
  source: string,
  offset: number,
  asked = true,
): Completions {
  const caret = caretAt(source, offset);
  const start = caret?.typing?.start ?? offset;
  if (caret?.inString) return completeInString(run, source, { start, end: offset }, asked);
  const span = { start, end: caret?.typing ? wordEndAt(source, offset) : offset };
  if (!caret || !(asked || caret.typing || needsMore(caret.before, source, offset)))
    return { span, items: [] };

  const typed = caret.typing?.text ?? '';
  const [first, ...rest] = caret.before;
  if (!first) return { span, items: statements() };
  const keyword = first.text.toLowerCase();
  if (keyword === 'module') return { span, items: completeModuleLine(rest, typed, run.setup) };
  if (keyword === 'load' && rest.length === 0)
    return { span, items: completeGlyphs(run, source, offset, (name) => name) };
  // A number that is being typed is the user's own, and no example must replace it.
  const examples = /^[\d.]/.test(typed)
    ? []
    : valuesFor(
        [first, ...rest].map(({ text }) => text.toLowerCase()),
        run,
      );
  return { span, items: [...wordsAfter(first, source.slice(first.end, start)), ...examples] };
}

function needsMore([first, ...rest]: readonly Token[], source: string, offset: number): boolean {
  if (first?.text.toLowerCase() === 'module') return rest.length === 0 || rest.at(-1)?.kind === '=';
  return first !== undefined && probe(first, source.slice(first.end, offset))?.complete === false;
}

function statements(): Suggestion[] {
  const keywords = Array.from(KEYWORD_HELP, ([label, { summary, snippet }]): Suggestion => {
    const doc = [code(formsOf(label).join('\n')), text(summary)];
    return {
      label,
      kind: 'keyword',
      detail: summary,
      doc,
      snippet,
      continues: snippet?.endsWith(' '),
    };
  });
  return [
    ...keywords,
    ...SNIPPETS.map(([label, detail, snippet]): Suggestion => ({
      label,
      kind: 'snippet',
      detail,
      snippet,
    })),
  ];
}

function wordsAfter(keyword: Token, typed: string): Suggestion[] {
  const name = keyword.text.toLowerCase();
  return (probe(keyword, typed)?.words ?? []).map((label) => {
    const continues = probe(keyword, `${typed} ${label}`)?.complete === false;
    return {
      label,
      kind: 'value',
      detail: WORD_HELP[`${name} ${label}`],
      snippet: continues ? `${label} ` : undefined,
      continues,
    };
  });
}

/** Examples, for arguments that are not words. */
function valuesFor([keyword, ...given]: readonly string[], { setup }: ScriptRun): Suggestion[] {
  const value = (label: string, detail?: string): Suggestion => ({ label, kind: 'value', detail });
  if (keyword === 'cmd')
    return COMMON_INSTRUCTIONS.map((byte) => value(hex(byte), describeInstruction(byte).meaning));
  const wantsText =
    keyword === 'print' ? given.length === 0 : given[0] === 'row' && given.length === 2;
  if (wantsText) return [{ ...value('"text"'), snippet: '"$1"', filter: 'text' }];
  if (given.length > 0) return [];
  switch (keyword) {
    case 'goto':
      return Array.from({ length: setup.module.glass.rows }, (_, row) =>
        value(`0, ${row}`, `the start of row ${row}`),
      );
    case 'wait':
      return ['100ms', '500ms', '1s', '2ms', '50us'].map((time) => value(time));
    case 'pace':
      return [value('50us', 'a fixed delay after each byte')];
    case 'cgram':
      return Array.from({ length: 8 }, (_, slot) => value(hex(8 * slot), `slot ${slot}`));
    case 'ddram':
      return setup.module.glass.segments
        .filter(({ controller }) => controller === 0)
        .map((segment) =>
          value(hex(startAddress(segment)), `column ${segment.column}, row ${segment.row}`),
        );
    default:
      return [];
  }
}
