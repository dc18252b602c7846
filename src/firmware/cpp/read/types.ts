/** Types and declarators. A type is an expression, since an array's length may be one. */

import { evaluateGiven } from '../../machine/expressions';
import { applying, constant, needed, operation, unsupported } from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type { Expression } from '../../machine/program';
import { ANY, NOTHING, type Type } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { typeOfValue } from '../sizes';
import { typeOfWords } from '../types';
import { readExpression } from './expressions';
import { readName } from './names';
import type { Context } from './reading';

export interface Declarator {
  /** Absent in a cast, or for a parameter that has none. */
  readonly name: SyntaxNode | undefined;
  /** For a function, what it returns. */
  readonly type: Expression;
  /** The `function_declarator`, if it declares a function and not a pointer to one. */
  readonly signature: SyntaxNode | undefined;
  readonly initialiser: SyntaxNode | undefined;
}

/** A type that is named. One that is defined on the spot is read with its declaration. */
export function readType(node: SyntaxNode, context: Context): Expression {
  const { excerpt, reading } = context;
  const span = excerpt.span(node);
  switch (node.type) {
    case 'sized_type_specifier':
      return constant(
        typeOfWords(
          excerpt.tokensOf(node).map(({ text }) => text),
          reading.target,
        ),
        span,
      );
    case 'primitive_type':
    case 'type_identifier':
    case 'identifier':
    case 'template_type':
    case 'qualified_identifier':
      return readName(node, context, true);
    case 'struct_specifier':
    case 'class_specifier':
    case 'union_specifier':
    case 'enum_specifier':
    case 'dependent_type':
      return readType(needed(node.get('name') ?? node.parts[0]), context);
    case 'placeholder_type_specifier':
      return constant(ANY, span);
    case 'decltype':
      return typeOfExpression(readExpression(needed(node.parts[0]), context));
    default:
      throw unsupported(node);
  }
}

export function typeOfExpression(expression: Expression): Expression {
  return operation(
    [],
    (_, scope) =>
      andThen(evaluateGiven(expression, scope), ({ value, slot }) => {
        const isSized =
          value.kind === 'instance' || (value.kind === 'pointer' && value.length !== undefined);
        return isSized || !slot?.type || slot.type.kind === 'anyType'
          ? typeOfValue(value)
          : slot.type;
      }),
    expression,
  );
}

export function readTypeDescriptor(node: SyntaxNode, context: Context): Expression {
  return readDeclarator(
    node.get('declarator'),
    readType(needed(node.get('type')), context),
    context,
  ).type;
}

export function indirect(kind: 'pointerType' | 'referenceType', to: Expression): Expression {
  if (to.kind === 'constant') return constant({ kind, to: to.value as Type }, to);
  return applying(to, (type) => ({ kind, to: type as Type }));
}

export function arrayType(element: Expression, size: Expression | undefined): Expression {
  return operation(
    size ? [element, size] : [element],
    ([of = ANY, given = NOTHING], { machine }) => {
      const count = machine.inputs.known(given);
      const length = count.kind === 'number' ? Math.max(0, Math.trunc(count.value)) : undefined;
      return { kind: 'arrayType', of: of as Type, length };
    },
    element,
  );
}

/** A bit-field's type, if what follows its declarator is a width. */
export function narrowed(
  type: Expression,
  next: SyntaxNode | undefined,
  context: Context,
): Expression {
  if (next?.type !== 'bitfield_clause') return type;
  return operation(
    [type, readExpression(needed(next.parts[0]), context)],
    ([whole = ANY, width = NOTHING]) =>
      whole.kind === 'numberType' &&
      width.kind === 'number' &&
      width.value >= 1 &&
      width.value < whole.bits
        ? { ...whole, bits: width.value }
        : whole,
    type,
  );
}

export function readDeclarator(
  outermost: SyntaxNode | undefined,
  base: Expression,
  context: Context,
): Declarator {
  let type = base;
  let signature: SyntaxNode | undefined;
  let initialiser: SyntaxNode | undefined;
  let node = outermost;
  for (; node?.type.endsWith('_declarator'); node = innerOf(node)) {
    const kind = node.type.replace(/^abstract_|_declarator$/g, '');
    if (signature && kind !== 'parenthesized') [type, signature] = [constant(ANY, base), undefined];
    const size = node.get('size');
    if (kind === 'init') initialiser = node.get('value');
    else if (kind === 'function') signature = node;
    else if (kind === 'pointer') type = indirect('pointerType', type);
    else if (kind === 'reference') type = indirect('referenceType', type);
    else if (kind === 'array') type = arrayType(type, size && readExpression(size, context));
  }
  return { name: node, type, signature, initialiser };
}

function innerOf(declarator: SyntaxNode): SyntaxNode | undefined {
  const holdsOne = /reference|parenthesized/.test(declarator.type);
  return holdsOne ? declarator.parts.at(-1) : declarator.get('declarator');
}
