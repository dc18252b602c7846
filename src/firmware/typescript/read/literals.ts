/** Strings, arrays and objects as they are written. */

import { applying, constant, needed, operation } from '../../machine/nodes';
import { andThen, mapInOrder } from '../../machine/outcome';
import type { Expression } from '../../machine/program';
import { joinTexts, textOf } from '../../machine/text';
import { NOTHING, type Value } from '../../machine/values';
import { literalText } from '../../strings/literal-text';
import type { SyntaxNode } from '../../syntax/tree';
import { entriesOf, objectOf, toText } from '../values';
import { mergedProperty } from './classes';
import { readExpression } from './expressions';
import { readMethod } from './functions';
import type { Context } from './reading';

export function readString(node: SyntaxNode, context: Context): Expression {
  const { piece } = context;
  const span = piece.span(node);
  const fields = node.parts.filter(({ type }) => type === 'template_substitution');
  const texts = literalText(
    piece.text(node),
    span,
    'typescript',
    fields.map((field) => piece.span(field)),
  );
  const parts = texts.flatMap((text, at) => [
    constant(text, span),
    ...(fields[at] ? [readExpression(needed(fields[at].parts[0]), context)] : []),
  ]);
  if (parts.length === 1) return needed(parts[0]);
  return operation(
    parts,
    (values, scope) =>
      andThen(
        mapInOrder(values, (value) => toText(value, scope)),
        (all) => {
          const text = joinTexts(all);
          scope.machine.allocate(text.chars.length);
          return text;
        },
      ),
    span,
  );
}

/** The name of a property, as a text. */
export function readKey(node: SyntaxNode, context: Context): Expression {
  const { piece } = context;
  if (node.type.includes('identifier')) return constant(textOf(piece.text(node)), piece.span(node));
  return applying(
    readExpression(node.type === 'computed_property_name' ? needed(node.parts[0]) : node, context),
    toText,
  );
}

export function readObject(node: SyntaxNode, context: Context): Expression {
  const span = context.piece.span(node);
  // A key and a value for each part. What is spread has no key.
  const operands = node.parts.flatMap((part): Expression[] => {
    if (part.type === 'spread_element')
      return [constant(NOTHING, span), readExpression(needed(part.parts[0]), context)];
    const key = readKey(part.get('key') ?? part.get('name') ?? part, context);
    return [
      key,
      part.type === 'method_definition'
        ? readMethod(part, context)
        : readExpression(part.get('value') ?? part, context),
    ];
  });
  return operation(
    operands,
    (values, { machine }) => {
      const entries = values.flatMap((key, at): [string, Value][] => {
        const value = values[at + 1] ?? NOTHING;
        if (at % 2 === 1) return [];
        return key.kind === 'text' ? [[key.chars, value]] : entriesOf(value);
      });
      const fields = new Map<string, Value>();
      for (const [name, value] of entries)
        fields.set(name, mergedProperty(value, fields.get(name)));
      return objectOf(fields, machine);
    },
    span,
  );
}
