import type { Node } from 'web-tree-sitter';
import { spellingOf } from '../numbers';
import { variantsOf, withoutConditionals } from './conditionals';
import { type Dialect, holderAt, isField, spanOf } from './dialect';
import type { Holder } from './source-array';

/** Attributes, and macros such as PROGMEM: the well-known ones anywhere, any between `]` and `=`. */
const STORAGE =
  /\b__attribute__ *\(\((?:[^()\n]|\([^()\n]*\))*\)\)|\b(?:PROGMEM|EEMEM|__flash|__code|__xdata|ICACHE_RODATA_ATTR|DRAM_ATTR)\b|(?<=\][ \t]*)[A-Z_]{2,}(?=\s*[={])|\b(?:code|xdata|rom|flash)(?= +\w+ *(?:\w+ *){0,2}\[)/g;
const BYTE_TYPES = /\b(?:byte|u?int8(?:_t)?|u8|uchar|char|prog_uchar|BYTE|UINT8)\b/;

export const CPP: Dialect = {
  mask: (text) => withoutConditionals(text.replace(STORAGE, (macro) => ' '.repeat(macro.length))),
  variantsOf,
  lists: ['initializer_list'],
  strings: ['string_literal'],
  transparent: [
    'parenthesized_expression',
    'cast_expression',
    'compound_literal_expression',
    'new_expression',
  ],
  byteConstructors: /^std::(?:to_)?array\b/,
  preamble: ['preproc_include'],

  holderOf(value) {
    const parent = value.parent;
    if (parent?.type === 'initializer_pair') {
      // The name in `.bell = {…}` or `[BELL] = {…}`.
      const key = parent.firstNamedChild?.firstNamedChild;
      return key ? holderAt(key, 'key', undefined) : undefined;
    }
    const inClass = parent?.type === 'field_declaration';
    if (!parent || !(inClass || parent.type === 'init_declarator')) return undefined;
    if (!isField(parent, inClass ? 'default_value' : 'value', value)) return undefined;
    const declaration = inClass ? parent : parent.parent;
    const declarator = declaratorOf(parent.childForFieldName('declarator'));
    if (!declarator || !declaration) return undefined;

    const alone =
      declaration.childrenForFieldName('declarator').length === 1 &&
      declaration.type.endsWith('declaration');
    const type = declaration.childForFieldName('type');
    const kind = inClass || declarator.qualified ? 'property' : 'variable';
    return {
      ...holderAt(declarator.name, kind, alone ? declaration : undefined),
      byteTyped: BYTE_TYPES.test(type?.text ?? ''),
      sizes: declarator.sizes.length > 0 ? declarator.sizes : templateSizes(type),
    };
  },

  rename(node, { kind }, text) {
    const refers =
      node.type === 'identifier' || (node.type === 'field_identifier' && kind === 'property');
    // The body of a macro is one node of plain text.
    return refers || node.type === 'preproc_arg' ? text : undefined;
  },
};

function declaratorOf(
  outermost: Node | null,
): { name: Node; sizes: Holder['sizes']; qualified: boolean } | undefined {
  const sizes: Holder['sizes'][number][] = [];
  let qualified = false;
  for (let node = outermost; node;) {
    if (node.type === 'identifier' || node.type === 'field_identifier')
      return { name: node, sizes, qualified };
    if (node.type === 'array_declarator') sizes.unshift(sizeOf(node.childForFieldName('size')));
    qualified ||= node.type === 'qualified_identifier';
    node =
      node.childForFieldName('declarator') ??
      node.childForFieldName('name') ??
      node.firstNamedChild;
  }
  return undefined;
}

/** The 8 of `std::array<uint8_t, 8>`, and the outer sizes where they nest. */
function templateSizes(type: Node | null): Holder['sizes'] {
  return (type?.descendantsOfType('template_argument_list') ?? [])
    .filter((list) => list.namedChildCount === 2)
    .map((list) => sizeOf(list.lastNamedChild));
}

function sizeOf(node: Node | null): Holder['sizes'][number] {
  if (!node) return undefined;
  const value = spellingOf(node.text)?.value;
  return value === undefined ? 'named' : { ...spanOf(node), value };
}
