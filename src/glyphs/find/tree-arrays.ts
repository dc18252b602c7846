/** Finds the arrays of numbers in a syntax tree. */

import type { Node } from 'web-tree-sitter';
import type { Task } from '../../core/task';
import { type Dialect, partsOf, spanOf } from './dialect';
import { type Literal, readList, readString } from './literals';
import { slicesOf, type SourceArray, type Table } from './source-array';

const ARRAYS_BETWEEN_PAUSES = 100;
const ARGUMENT_LISTS: readonly string[] = ['argument_list', 'arguments'];
const ADJACENT_STRINGS = 'concatenated_string';
/** Where a string of bytes may begin, and `Uint8Array.of(`, whose arguments are the array. */
const OTHER_SPELLINGS =
  /["'](?=\\[x0-7abfnrtv]|[01][\da-fA-F](?: ?[01][\da-fA-F]){6})|(?<=Array\.of)\(/g;

/** A list that arrays stand in. */
interface Outer {
  /** By node id, each element's place when the list is compiled. */
  readonly indices: ReadonlyMap<number, number>;
  /** Absent unless elements can be added and removed. */
  readonly table: Pick<Table, 'elements' | 'isTuple'> | undefined;
}

export class TreeArrays {
  /** By node id, since every element of a table asks for it. */
  private readonly outers = new Map<number, Outer>();
  /** By the id of an argument of a create-character call, a name for a literal that stands there. */
  private readonly passed = new Map<number, string>();

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    calls: readonly (readonly Node[])[],
  ) {
    for (const list of calls) {
      const first = /^(?:(\d+)|["'](\w+)["'])$/.exec(list[0]?.text ?? '');
      for (const { id } of list)
        this.passed.set(id, first?.[2] ?? (first ? `slot${first[1]}` : 'glyph'));
    }
  }

  *find(root: Node): Task<SourceArray[]> {
    const others = Array.from(this.text.matchAll(OTHER_SPELLINGS), ({ index }) => {
      const node = root.descendantForIndex(index, index + 1)?.parent;
      return node && node.startIndex >= index - 1 && node.parent?.type !== ADJACENT_STRINGS
        ? [node]
        : [];
    }).flat();
    const arrays: SourceArray[] = [];
    let count = 0;
    for (const node of [
      ...root.descendantsOfType([...this.dialect.lists, ADJACENT_STRINGS]),
      ...others,
    ]) {
      const found = this.read(node).flatMap((literal) => slicesOf(this.placed(node, literal)));
      // The branches of an `#if` may share whole glyphs.
      const byPlace = found.map(
        (array) => [array.members.map(({ start }) => start).join(), array] as const,
      );
      arrays.push(...new Map(byPlace).values());
      if (++count % ARRAYS_BETWEEN_PAUSES === 0) yield;
    }
    return arrays.sort((a, b) => a.start - b.start);
  }

  private read(node: Node): Literal[] {
    const { type } = node;
    if (type === ADJACENT_STRINGS || this.dialect.strings.includes(type))
      return readString(node, this.unwrapped(node));
    const isList = this.dialect.lists.includes(type) || ARGUMENT_LISTS.includes(type);
    return isList ? readList(node, this.text, this.dialect) : [];
  }

  /** Climbs out through wrappers and tables to whatever holds the array. */
  private placed(node: Node, literal: Literal): SourceArray {
    let value = this.unwrapped(node);
    const byteTyped =
      literal.notation !== 'numbers' ||
      /^(?:new )?(?:bytes|bytearray|Uint8|Buffer|\((?:byte|uint8_t))/.test(value.text);
    const passedAs = this.passed.get(value.id);
    const indices: number[] = [];
    let innermost: Omit<Table, 'size'> | undefined;
    for (
      let list = value.parent;
      list && this.dialect.lists.includes(list.type);
      list = value.parent
    ) {
      const outer = this.outerOf(list);
      const index = outer.indices.get(value.id);
      // It is under an `#if 0`, or is being typed.
      if (index === undefined) break;
      if (indices.length === 0) innermost = outer.table && { ...outer.table, index };
      indices.unshift(index);
      value = this.unwrapped(list);
    }
    const holder = this.dialect.holderOf(value);
    // A std::array takes a second pair of braces, which is no further dimension.
    if (
      holder &&
      holder.sizes.length > 0 &&
      indices.length === holder.sizes.length &&
      value.namedChildCount === 1
    )
      indices.shift();
    return {
      ...spanOf(node),
      ...literal,
      name: (holder?.name ?? passedAs ?? 'glyph') + indices.map((index) => `[${index}]`).join(''),
      holder,
      part: indices.length > 0 ? 'element' : 'whole',
      table:
        innermost && indices.length === 1 ? { ...innermost, size: holder?.sizes[0] } : undefined,
      byteTyped,
      passed: passedAs !== undefined,
    };
  }

  private outerOf(list: Node): Outer {
    const known = this.outers.get(list.id);
    if (known) return known;
    const parts = partsOf(list);
    const elements = parts.map((part) => ({ ...spanOf(part), id: part.id }));
    const variants = this.dialect.variantsOf?.(elements, this.text, spanOf(list));
    const places = (variants ?? [elements]).flatMap((variant) =>
      variant.map(({ id }, index) => [id, index] as const),
    );
    const isTable = !variants && new Set(parts.map(({ type }) => type)).size === 1;
    const isTuple = list.type === 'tuple' || list.type === 'expression_list';
    // Reversed, so that the first variant that has an element numbers it.
    const outer = {
      indices: new Map(places.reverse()),
      table: isTable ? { elements: parts.map(spanOf), isTuple } : undefined,
    };
    this.outers.set(list.id, outer);
    return outer;
  }

  private unwrapped(node: Node): Node {
    const wrapper = this.wrapperOf(node);
    return wrapper ? this.unwrapped(wrapper) : node;
  }

  private wrapperOf(node: Node): Node | undefined {
    const { parent } = node;
    if (!parent) return undefined;
    if (this.dialect.transparent.includes(parent.type)) return parent;
    const call = ARGUMENT_LISTS.includes(node.type)
      ? parent
      : ARGUMENT_LISTS.includes(parent.type)
        ? parent.parent
        : null;
    return call && this.dialect.byteConstructors.test(call.firstNamedChild?.text ?? '')
      ? call
      : undefined;
  }
}
