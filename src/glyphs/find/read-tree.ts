/** What a file's syntax tree says about its glyphs. */

import type { Node } from 'web-tree-sitter';
import type { TextEdit } from '../../core/source';
import type { Task } from '../../core/task';
import { mentionsLcd } from '../../firmware/syntax/mentions-lcd';
import type { SourceParser } from '../../firmware/syntax/source-parser';
import { createCallArguments, namesPassed } from './create-calls';
import type { Dialect } from './dialect';
import type { GlyphFile } from './glyph-file';
import { judgeAmong } from './judge';
import type { Holder, SourceArray } from './source-array';
import { TreeArrays } from './tree-arrays';

interface TreeResult extends Pick<GlyphFile, 'preambleEnd' | 'rename'> {
  readonly arrays: readonly SourceArray[];
  readonly accepts: (array: SourceArray) => boolean;
}

export function* readTree(text: string, dialect: Dialect, parser: SourceParser): Task<TreeResult> {
  // The grammars take no lone CR for a line end, so a comment would run to the end of the file.
  const source = text.replace(/\r(?!\n)/g, '\n');
  const root = yield* parser.parse(dialect.mask?.(source) ?? source);
  const hasLcd = mentionsLcd(text);
  const calls = createCallArguments(root, text, hasLcd);
  const arrays = yield* new TreeArrays(text, dialect, calls).find(root);

  return {
    arrays,
    accepts: judgeAmong(arrays, {
      text,
      hasLcd,
      hasCreateCall: calls.length > 0,
      namesPassed: namesPassed(calls),
    }),
    preambleEnd: () => preambleEndOf(root, dialect),
    rename: (holder, name) => renameIn(root, dialect, holder, name),
  };
}

/** After the opening comments and the imports, and inside a header's include guard. */
function preambleEndOf(root: Node, dialect: Dialect): number {
  const nodes = root.namedChildren;
  let end = 0;
  let row = 0;
  for (const node of nodes) {
    // A comment after a blank line is about what follows it.
    const isHeading =
      (node.type === 'comment' && node.startPosition.row <= row + 1) || /^["']/.test(node.text);
    if (!isHeading) break;
    [end, row] = [node.endIndex, node.endPosition.row];
  }
  const first = nodes.find(({ type }) => type !== 'comment');
  const [name, guard, ...guarded] = first?.type === 'preproc_ifdef' ? first.namedChildren : [];
  const isGuard = guard?.type === 'preproc_def' && guard.firstNamedChild?.text === name?.text;
  if (isGuard) end = guard.endIndex;
  for (const node of isGuard ? guarded : nodes.filter(({ startIndex }) => startIndex >= end)) {
    if (dialect.preamble.includes(node.type)) end = node.endIndex;
    else if (node.type !== 'comment' && !node.type.startsWith('preproc')) break;
  }
  return end;
}

function renameIn(root: Node, dialect: Dialect, holder: Holder, name: string): TextEdit[] {
  const word = new RegExp(
    `(?<![\\p{L}\\p{N}_$])${holder.name.replaceAll('$', '\\$')}(?![\\p{L}\\p{N}_$])`,
    'gu',
  );
  return Array.from(root.text.matchAll(word), ({ index }) => {
    const span = {
      start: root.startIndex + index,
      end: root.startIndex + index + holder.name.length,
    };
    const node = root.descendantForIndex(span.start, span.end);
    // Where a node is plain text, such as a macro's body, the name may be inside a string.
    const quotes = node?.text.slice(0, span.start - node.startIndex).match(/"/g)?.length ?? 0;
    const text = node && quotes % 2 === 0 && dialect.rename(node, holder, name);
    return text ? [{ ...span, text }] : [];
  }).flat();
}
