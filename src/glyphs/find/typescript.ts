import type { Node } from 'web-tree-sitter';
import { type Dialect, holderAt, isField } from './dialect';

export const TYPESCRIPT: Dialect = {
  lists: ['array'],
  strings: ['string'],
  transparent: [
    'parenthesized_expression',
    'as_expression',
    'satisfies_expression',
    'type_assertion',
  ],
  byteConstructors: /^(?:Uint8(?:Clamped)?Array(?:\.from|\.of)?|Buffer(?:\.from)?|Object\.freeze)$/,
  preamble: ['import_statement', 'hash_bang_line'],

  holderOf(value) {
    const parent = value.parent;
    if (!parent || !(isField(parent, 'value', value) || isField(parent, 'right', value)))
      return undefined;
    const field = (name: string): Node | null => parent.childForFieldName(name);
    const [name, key, left] = [field('name'), field('key'), field('left')];
    if (parent.type === 'variable_declarator' && name?.type === 'identifier') {
      return holderAt(name, 'variable', declarationOf(parent));
    }
    if (parent.type === 'public_field_definition' && name)
      return holderAt(name, 'property', undefined);
    if (parent.type === 'pair' && key) {
      return {
        ...holderAt(key, key.type === 'property_identifier' ? 'property' : 'key', undefined),
        group: parent.parent?.startIndex,
      };
    }
    if (parent.type !== 'assignment_expression' || !left) return undefined;
    const property = left.childForFieldName('property');
    const statement = parent.parent?.type === 'expression_statement' ? parent.parent : undefined;
    const kind = property ? 'property' : left.type === 'identifier' ? 'variable' : 'key';
    return holderAt(property ?? left, kind, statement);
  },

  rename(node, { kind, name }, text) {
    const refers = node.type === (kind === 'property' ? 'property_identifier' : 'identifier');
    if (refers) return text;
    const isShorthand = node.type === 'shorthand_property_identifier' && kind === 'variable';
    return isShorthand ? `${name}: ${text}` : undefined;
  },
};

function declarationOf(declarator: Node): Node | undefined {
  const declaration = declarator.parent;
  if (declaration?.namedChildren.filter(({ type }) => type === declarator.type).length !== 1)
    return undefined;
  return declaration.parent?.type === 'export_statement' ? declaration.parent : declaration;
}
