/** The outline, and what can be folded. */

import type { Span } from '../../core/source';
import type { ScriptRun } from '../run-script';
import type { Statement } from '../syntax/tree';
import { keywordOf } from './statements';

export interface OutlineItem extends Span {
  readonly name: string;
  readonly kind: 'module' | 'glyph' | 'repeat';
  readonly nameSpan: Span;
  readonly children: OutlineItem[];
}

/** Lines count from 0. */
export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly kind: 'block' | 'comment';
}

export function outline(run: ScriptRun): OutlineItem[] {
  const { module, glyphs, statements } = run.script;
  const item = (
    kind: OutlineItem['kind'],
    name: string,
    { start, end }: Span,
    nameSpan: Span,
  ): OutlineItem => ({ kind, name, start, end, nameSpan, children: [] });
  const blocks = (list: readonly Statement[]): OutlineItem[] =>
    list.flatMap((statement) => {
      if (statement.kind !== 'repeat') return [];
      const keyword = {
        start: statement.start,
        end: statement.start + keywordOf(run, statement).length,
      };
      return [
        item('repeat', `repeat ${statement.times}`, statement, keyword),
        ...blocks(statement.body),
      ];
    });
  return nested([
    ...(module?.id ? [item('module', module.id.value, module, module.id)] : []),
    ...Array.from(glyphs.values(), (glyph) => item('glyph', glyph.name.value, glyph, glyph.name)),
    ...blocks(statements),
  ]);
}

function nested(items: OutlineItem[]): OutlineItem[] {
  const top: OutlineItem[] = [];
  const open: OutlineItem[] = [];
  for (const item of items.sort((a, b) => a.start - b.start)) {
    while ((open.at(-1)?.end ?? Infinity) <= item.start) open.pop();
    (open.at(-1)?.children ?? top).push(item);
    open.push(item);
  }
  return top;
}

/** A block's closing brace stays in view. */
export function folds(run: ScriptRun): Fold[] {
  const lineOf = (offset: number): number => run.lines.positionAt(offset).line;
  const blocks = (items: readonly OutlineItem[]): Fold[] =>
    items.flatMap(({ start, end, children }) => [
      { firstLine: lineOf(start), lastLine: lineOf(end) - 1, kind: 'block' as const },
      ...blocks(children),
    ]);
  // A row of dots may start with # too.
  const comments = Array.from(
    run.text.matchAll(/(?:^[^\S\r\n]*(?:\/\/|#(?![#.]{4}\s)).*(?:\r\n?|\n|$)){2,}/gm),
    ({ 0: block, index }) => ({
      firstLine: lineOf(index),
      lastLine: lineOf(index + block.trimEnd().length),
      kind: 'comment' as const,
    }),
  );
  return [...blocks(outline(run)), ...comments].filter(
    ({ firstLine, lastLine }) => lastLine > firstLine,
  );
}
