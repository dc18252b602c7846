import type { Node, TreeCursor } from 'web-tree-sitter';
import type { Span } from '../../core/source';
import type { Task } from '../../core/task';

/** Deeper nesting than anyone writes, and shallow enough for a reader's recursion. */
const DEEPEST = 300;
/** The type of a node past that depth, whose children are left out. */
export const TOO_DEEP = 'too_deep';
const NODES_BETWEEN_PAUSES = 2048;
const NO_NODES: readonly SyntaxNode[] = [];

/** A copy of a tree-sitter node. Each look at the original crosses into WebAssembly. */
export class SyntaxNode implements Span {
  children: readonly SyntaxNode[] = NO_NODES;

  constructor(
    readonly type: string,
    readonly field: string | null,
    readonly isNamed: boolean,
    readonly start: number,
    readonly end: number,
  ) {}

  /** The children that are not mere punctuation or keywords. */
  get parts(): SyntaxNode[] {
    return this.children.filter((child) => child.isNamed);
  }

  get(field: string): SyntaxNode | undefined {
    return this.children.find((child) => child.field === field);
  }

  all(field: string): SyntaxNode[] {
    return this.children.filter((child) => child.field === field);
  }

  ofType(type: string): SyntaxNode | undefined {
    return this.children.find((child) => child.type === type);
  }
}

export interface SyntaxTree {
  readonly root: SyntaxNode;
  /** What the parser could not place, and where it made something up, but for a semicolon. */
  readonly faults: readonly Span[];
}

/** Comments are left out. */
export function* copyTree(original: Node): Task<SyntaxTree> {
  const cursor = original.walk();
  try {
    return yield* copyFrom(cursor, original.hasError);
  } finally {
    cursor.delete();
  }
}

function* copyFrom(cursor: TreeCursor, hasError: boolean): Task<SyntaxTree> {
  const faults: Span[] = [];
  const named = new Map<number, readonly [string, boolean]>();
  const open: SyntaxNode[][] = [[]];
  for (let count = 1; ; count++) {
    const id = cursor.nodeTypeId;
    let kind = named.get(id);
    if (!kind) named.set(id, (kind = [cursor.nodeType, cursor.nodeIsNamed]));
    const type = open.length > DEEPEST && kind[1] ? TOO_DEEP : kind[0];
    const { currentFieldName, startIndex, endIndex } = cursor;
    const node = new SyntaxNode(type, currentFieldName, kind[1], startIndex, endIndex);
    if (type === 'ERROR' || (hasError && type !== ';' && cursor.nodeIsMissing)) faults.push(node);
    if (type !== 'comment' && type !== 'line_continuation') open.at(-1)?.push(node);
    if (count % NODES_BETWEEN_PAUSES === 0) yield;

    if (
      node.isNamed &&
      type !== 'string_content' &&
      open.length <= DEEPEST &&
      cursor.gotoFirstChild()
    ) {
      open.push((node.children = []));
      continue;
    }
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return { root: open[0]?.[0] ?? node, faults };
      open.pop();
    }
  }
}
