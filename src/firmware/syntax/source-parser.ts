import { Edit, Language, type Node, Parser, type Point, type Tree } from 'web-tree-sitter';
import type { Task } from '../../core/task';

/** Tree-sitter reports progress every hundred steps; this many reports are a few milliseconds. */
const REPORTS_BETWEEN_PAUSES = 50;

export async function startRuntime(wasm: PromiseLike<Uint8Array>): Promise<void> {
  await Parser.init({ wasmBinary: await wasm, locateFile: (name: string) => name });
}

export async function loadGrammar(wasm: PromiseLike<Uint8Array>): Promise<Language> {
  return Language.load(await wasm);
}

/** Parses one document again and again, reusing what an edit has not touched. */
export class SourceParser {
  private readonly parser = new Parser();
  private tree: Tree | undefined;
  /** The text that `tree` has been edited to match. */
  private text = '';

  constructor(grammar: Language) {
    this.parser.setLanguage(grammar);
  }

  /** Starting a parse abandons the one before it, and its nodes. */
  *parse(text: string): Task<Node> {
    this.parser.reset();
    if (text !== this.text) this.tree?.edit(editBetween(this.text, text));
    this.text = text;
    let reports = 0;
    const options = { progressCallback: () => ++reports % REPORTS_BETWEEN_PAUSES === 0 };
    for (;;) {
      const tree = this.parser.parse(text, this.tree, options);
      if (tree) {
        this.tree?.delete();
        this.tree = tree;
        return tree.rootNode;
      }
      yield;
    }
  }

  dispose(): void {
    this.tree?.delete();
    this.parser.delete();
  }
}

function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let startIndex = 0;
  while (startIndex < shorter && before.charCodeAt(startIndex) === after.charCodeAt(startIndex))
    startIndex++;
  let [oldEndIndex, newEndIndex] = [before.length, after.length];
  while (
    Math.min(oldEndIndex, newEndIndex) > startIndex &&
    before.charCodeAt(oldEndIndex - 1) === after.charCodeAt(newEndIndex - 1)
  ) {
    oldEndIndex--;
    newEndIndex--;
  }
  return new Edit({
    startIndex,
    oldEndIndex,
    newEndIndex,
    startPosition: pointAt(before, startIndex),
    oldEndPosition: pointAt(before, oldEndIndex),
    newEndPosition: pointAt(after, newEndIndex),
  });
}

function pointAt(text: string, offset: number): Point {
  let [row, lineStart] = [0, 0];
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    row++;
    lineStart = end + 1;
  }
  return { row, column: offset - lineStart };
}
