import type { Node } from 'web-tree-sitter';
import type { Span } from '../../core/source';
import type { variantsOf } from './conditionals';
import type { Holder } from './source-array';

/** How one language's syntax tree spells arrays. */
export interface Dialect {
  /** Changes the text, but none of its offsets, where the grammar would stumble. */
  readonly mask?: (text: string) => string;
  /** Given if the language has `#if`. */
  readonly variantsOf?: typeof variantsOf;
  readonly lists: readonly string[];
  readonly strings: readonly string[];
  /** Nodes that hold a value and add nothing that matters here: parentheses, casts. */
  readonly transparent: readonly string[];
  /** Matches what is called to make bytes of a list. */
  readonly byteConstructors: RegExp;
  /** The top-level nodes that a new glyph should come after. */
  readonly preamble: readonly string[];
  holderOf(value: Node): Holder | undefined;
  /** What to write for the holder's old name in this node; undefined if it does not refer to it. */
  rename(node: Node, holder: Holder, name: string): string | undefined;
}

export function spanOf(node: Node): Span {
  return { start: node.startIndex, end: node.endIndex };
}

/** Without comments, and Python's backslash at the end of a line. */
export function partsOf(node: Node): Node[] {
  return node.namedChildren.filter(
    ({ type }) => type !== 'comment' && type !== 'line_continuation',
  );
}

export function isField(parent: Node, field: string, child: Node): boolean {
  return parent.childForFieldName(field)?.id === child.id;
}

export function holderAt(
  node: Node,
  kind: Holder['kind'],
  statement: Node | null | undefined,
): Holder {
  const name = kind === 'key' ? node.text.replace(/^["']|["']$/g, '') : node.text;
  return {
    ...spanOf(node),
    name,
    kind,
    statement: statement ? spanOf(statement) : undefined,
    byteTyped: false,
    sizes: [],
  };
}
