import type { Task } from '../../core/task';
import type { SourceParser } from './source-parser';
import { copyTree, type SyntaxTree } from './tree';

const MOST_CHARACTERS = 1_000_000;

/** Trees by their text. An edit leaves most pieces of a program as they were. */
export class TreeCache {
  private recent = new Map<string, SyntaxTree>();
  private older = new Map<string, SyntaxTree>();
  private size = 0;

  constructor(private readonly openParser: () => SourceParser) {}

  *parse(text: string): Task<SyntaxTree> {
    const known = this.recent.get(text);
    if (known) return known;
    const tree = this.older.get(text) ?? (yield* this.parseAfresh(text));
    if ((this.size += text.length) > MOST_CHARACTERS) {
      [this.older, this.recent, this.size] = [this.recent, new Map<string, SyntaxTree>(), 0];
    }
    this.recent.set(text, tree);
    return tree;
  }

  /** Runs take turns, and one may be dropped half-way, so they cannot share a parser at work. */
  private *parseAfresh(text: string): Task<SyntaxTree> {
    const parser = this.openParser();
    try {
      return yield* copyTree(yield* parser.parse(text));
    } finally {
      parser.dispose();
    }
  }
}
