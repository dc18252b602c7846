import { type Dialect, holderAt, isField } from './dialect';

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
      return key ? holderAt(key, 'key', undefined) : undefined;
    }
    if (parent?.type !== 'assignment' || !isField(parent, 'right', value)) return undefined;
    const target = parent.childForFieldName('left');
    const statement = parent.parent?.type === 'expression_statement' ? parent.parent : undefined;
    const name = target?.childForFieldName('attribute') ?? target;
    if (name?.type !== 'identifier') return target ? holderAt(target, 'key', statement) : undefined;
    const inClass = statement?.parent?.parent?.type === 'class_definition';
    return holderAt(name, inClass || name.id !== target?.id ? 'property' : 'variable', statement);
  },

  rename(node, { kind }, text) {
    const { parent } = node;
    if (node.type !== 'identifier' || !parent) return undefined;
    if (parent.type === 'keyword_argument' && isField(parent, 'name', node)) return undefined;
    if (parent.type === 'attribute' && isField(parent, 'attribute', node) && kind !== 'property')
      return undefined;
    return text;
  },
};
