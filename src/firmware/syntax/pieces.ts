/** A file is parsed in pieces, so that a mistake stays in its piece and an edit costs only one. */

import { lineEndAt, lineStartAt } from '../../core/lines';
import { applyEdits, type Span } from '../../core/source';
import type { SourceFile } from '../../core/sources';
import type { Task } from '../../core/task';
import { mend, Parse } from './mend';
import type { SyntaxNode, SyntaxTree } from './tree';
import type { TreeCache } from './tree-cache';

/** What must be known of a language before it is parsed. */
export interface Layout {
  /** The offsets at which top-level statements begin, or some of them. */
  cuts(text: string): number[];
  /** Something harmless of the same length, to stand for a line that does not parse. */
  blank(line: string): string;
}

const CHARACTERS_FOR_MENDING = 150_000;
const STRINGS = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|(?:#|\/\/).*/g;

export class Piece extends Parse {
  constructor(
    private readonly source: string,
    /** Its offset in the run. */
    private readonly base: number,
    tree: SyntaxTree,
  ) {
    super(tree);
  }

  get suspects(): number[] {
    const { source } = this;
    const [fault] = this.tree.faults;
    if (!fault) return [];
    const before = source.slice(0, lineStartAt(source, fault.start)).trimEnd().length;
    const from = lineStartAt(source, before);
    const lines = [...source.slice(from, lineEndAt(source, fault.end)).matchAll(/^.*\S.*/gm)];
    const ranked = lines.map(({ 0: line, index }) => ({
      start: from + index,
      rank: looksUnfinished(line),
    }));
    return ranked.sort((a, b) => b.rank - a.rank).map(({ start }) => start);
  }

  text(node: SyntaxNode | undefined): string {
    return node ? this.source.slice(node.start, node.end) : '';
  }

  span({ start, end }: Span): Span {
    return { start: this.base + start, end: this.base + end };
  }
}

/** From 0, for a line that looks whole, to 3, for one with an open string. */
function looksUnfinished(line: string): number {
  const code = line.replace(STRINGS, '0').trimEnd();
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  if (/["']/.test(code)) return 3;
  if (/[{:]$/.test(code)) return 0;
  if (count(/[([]/g) > count(/[)\]]/g)) return 2;
  return Number(/[-+*/=.,]$|^\s*(?:if|elif|for|while|def|class)\b/.test(code));
}

export function* parsePieces(
  { text, base }: SourceFile,
  layout: Layout,
  trees: TreeCache,
): Task<{ readonly pieces: Piece[]; readonly dropped: Span[] }> {
  const pieces: Piece[] = [];
  const dropped: Span[] = [];
  let start = 0;
  for (const end of [...layout.cuts(text), text.length]) {
    const [source, offset] = [text.slice(start, end), base + start];
    const lineAt = (at: number): Span => ({ start: at, end: lineEndAt(source, at) });
    const attempts = CHARACTERS_FOR_MENDING / source.length;
    const mended = yield* mend(function* (lines) {
      const edits = [...lines]
        .map(lineAt)
        .map((line) => ({ ...line, text: layout.blank(source.slice(line.start, line.end)) }));
      const kept = applyEdits(source, edits);
      return new Piece(kept, offset, yield* trees.parse(kept));
    }, attempts);
    pieces.push(mended.result);
    for (const line of mended.dropped) dropped.push(mended.result.span(lineAt(line)));
    if (pieces.length % 64 === 0) yield;
    start = end;
  }
  return { pieces, dropped };
}
