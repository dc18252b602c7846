/** Finds the arrays of numbers in a syntax tree. */

import type { Node } from 'web-tree-sitter';
import type { Task } from '../../core/task';
import { spellingOf } from '../numbers';
import { byteStringMembers, hexStringMembers } from './byte-strings';
import { type Dialect, partsOf, spanOf } from './dialect';
import { type Member, slicesOf, type SourceArray, type Table } from './source-array';

/** Sixty-four glyphs end to end. Anything longer is a font or a picture. */
const MOST_MEMBERS = 512;
const LONGEST_NUMBER = 24;
const ARRAYS_BETWEEN_PAUSES = 100;
const AROUND_A_NUMBER: readonly string[] = ['cast_expression', 'parenthesized_expression'];
const ARGUMENT_LISTS: readonly string[] = ['argument_list', 'arguments'];
/** Where a string of bytes may begin, and `Uint8Array.of(`, whose arguments are the array. */
const OTHER_SPELLINGS =
  /["'](?=\\[x0-7abfnrtv]|[01][\da-fA-F](?: ?[01][\da-fA-F]){6})|(?<=Array\.of)\(/g;

type Literal = Pick<SourceArray, 'notation' | 'members'>;

export class TreeArrays {
  /** By node id, since every element of a table asks for its siblings. */
  private readonly elementsOf = new Map<number, Node[]>();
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
      return node && node.startIndex >= index - 1 ? [node] : [];
    }).flat();
    const arrays: SourceArray[] = [];
    let count = 0;
    for (const node of [...root.descendantsOfType([...this.dialect.lists]), ...others]) {
      const literal = this.dialect.strings.includes(node.type)
        ? this.readString(node)
        : this.readList(node);
      if (literal) arrays.push(...slicesOf(this.placed(node, literal)));
      if (++count % ARRAYS_BETWEEN_PAUSES === 0) yield;
    }
    return arrays.sort((a, b) => a.start - b.start);
  }

  private readList(node: Node): Literal | undefined {
    const isList = this.dialect.lists.includes(node.type) || ARGUMENT_LISTS.includes(node.type);
    // Comments are children too, and there may be one to each member.
    if (!isList || node.namedChildCount > 2 * MOST_MEMBERS) return undefined;
    const members: Member[] = [];
    for (const child of partsOf(node)) {
      const number = this.numberIn(child);
      if (!number && this.holdsMore(child)) return this.readBitStrings(node);
      members.push(number ?? { ...spanOf(child), value: undefined });
    }
    return members.length > 0 && members.length <= MOST_MEMBERS
      ? { notation: 'numbers', members }
      : undefined;
  }

  /** The number itself, inside any casts and parentheses. */
  private numberIn(node: Node): Member | undefined {
    const { start, end } = spanOf(node);
    const value =
      end - start > LONGEST_NUMBER ? undefined : spellingOf(this.text.slice(start, end))?.value;
    if (value !== undefined) return { value, start, end };
    const inner = AROUND_A_NUMBER.includes(node.type) ? node.lastNamedChild : null;
    return inner ? this.numberIn(inner) : undefined;
  }

  private readBitStrings(list: Node): Literal | undefined {
    const rows = this.elementsIn(list);
    if (rows.length !== 8 || !rows.every(({ text }) => /^["'][01]{5}["']$/.test(text)))
      return undefined;
    const members = rows.map(({ text, startIndex, endIndex }) => ({
      value: parseInt(text.slice(1), 2),
      start: startIndex + 1,
      end: endIndex - 1,
    }));
    return { notation: 'bits', members };
  }

  /** A list of these is a table or a record, not a glyph. */
  private holdsMore(node: Node): boolean {
    const { lists, strings } = this.dialect;
    return node.descendantsOfType([...lists, ...strings, 'object', 'dictionary']).length > 0;
  }

  private readString(node: Node): Literal | undefined {
    const [, opening, contents] = /^(b?["'])(.{7,2048})["']$/i.exec(node.text) ?? [];
    if (opening === undefined || contents === undefined) return undefined;
    const escaped = contents.includes('\\');
    const read = escaped ? byteStringMembers : hexStringMembers;
    const members = read(contents, node.startIndex + opening.length);
    // Hex digits are bytes only if something decodes them.
    if (!members || (!escaped && !/\b(?:from)?hex\b/.test(this.unwrapped(node).text)))
      return undefined;
    return { notation: escaped ? 'escapes' : 'hexString', members };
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
      const elements = this.elementsIn(list);
      const { id } = value;
      const index = elements.findIndex((element) => element.id === id);
      const isTable = elements.every(({ type }) => type === value.type);
      if (indices.length === 0 && isTable)
        innermost = {
          elements: elements.map(spanOf),
          index,
          isTuple: list.type === 'tuple' || list.type === 'expression_list',
        };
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

  private elementsIn(list: Node): Node[] {
    let elements = this.elementsOf.get(list.id);
    if (!elements) {
      elements = partsOf(list);
      this.elementsOf.set(list.id, elements);
    }
    return elements;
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
