import type { Node } from 'web-tree-sitter';
import { type Dialect, holderAt, isField, partsOf } from './dialect';

export const PYTHON: Dialect = {
  lists: ['list', 'tuple', 'expression_list'],
  strings: ['string'],
  transparent: ['parenthesized_expression'],
  byteConstructors:
    /^(?:(?:bytes|bytearray)(?:\.fromhex)?|(?:array\.)?array|const|memoryview|list|tuple)$/,
  preamble: ['import_statement', 'import_from_statement', 'future_import_statement'],

  holderOf(value) {
    const parent = value.parent;
    if (parent?.type === 'pair' && isField(parent, 'value', value)) {
      const key = parent.childForFieldName('key');
      return key
        ? { ...holderAt(key, 'key', undefined), group: parent.parent?.startIndex }
        : undefined;
    }
    if (parent?.type !== 'assignment' || !isField(parent, 'right', value)) return undefined;
    const target = parent.childForFieldName('left');
    const statement = parent.parent?.type === 'expression_statement' ? parent.parent : undefined;
    const name = target?.childForFieldName('attribute') ?? target;
    if (name?.type !== 'identifier') return target ? holderAt(target, 'key', statement) : undefined;
    const inClass = statement?.parent?.parent?.type === 'class_definition';
    const block = statement?.parent;
    const fillsBlock = block?.type === 'block' && partsOf(block).length === 1;
    return {
      ...holderAt(name, inClass || name.id !== target?.id ? 'property' : 'variable', statement),
      fillsBlock,
    };
  },

  rename(node, { kind }, text) {
    const { parent } = node;
    if (node.type !== 'identifier' || !parent) return undefined;
    if (
      parent.type === 'keyword_argument' &&
      isField(parent, 'name', node) &&
      !namesParameter(node)
    )
      return undefined;
    if (parent.type === 'attribute' && isField(parent, 'attribute', node) && kind !== 'property')
      return undefined;
    return text;
  },
};

/** A parameter of the same name is renamed too, so its keyword must follow. */
function namesParameter({ tree, text }: Node): boolean {
  const lists = tree.rootNode.descendantsOfType(['parameters', 'lambda_parameters']);
  return lists.some((list) =>
    list.namedChildren.some((parameter) => (parameter.firstNamedChild ?? parameter).text === text),
  );
}
