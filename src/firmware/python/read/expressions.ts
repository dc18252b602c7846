import type { Span } from '../../../core/source';
import { dictionaryOf } from '../../machine/dictionaries';
import {
  access,
  applying,
  assignment,
  binary,
  calling,
  conditional,
  constant,
  listing,
  logical,
  member,
  needed,
  operation,
  unsupported,
  variable,
} from '../../machine/nodes';
import type { Argument, Expression } from '../../machine/program';
import { Unsupported } from '../../machine/signals';
import { boolOf, listOf, NOTHING, type Value, wideNumberOf } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { float, INT } from '../numbers';
import { operatorOf, setOf, unary } from '../operators';
import { awaited } from '../runtime/asyncio';
import { element, slice } from '../subscripts';
import { readComprehension } from './comprehensions';
import { readLambda } from './definitions';
import { assigned, type Context } from './reading';
import { readString } from './strings';

export function readExpression(node: SyntaxNode, context: Context): Expression {
  const { piece } = context;
  const span = piece.span(node);
  const read = (part: SyntaxNode | undefined): Expression => readExpression(needed(part), context);
  const child = (field: string): Expression => read(node.get(field));
  const operator = node.get('operator')?.type ?? '';
  switch (node.type) {
    case 'identifier':
      return variable(piece.text(node), span);
    case 'integer':
    case 'float':
      return constant(numberLiteral(piece.text(node), node.type), span);
    case 'true':
    case 'false':
      return constant(boolOf(node.type === 'true'), span);
    case 'none':
    case 'ellipsis':
      return constant(NOTHING, span);
    case 'string':
    case 'concatenated_string':
      return readString(node, context);
    case 'parenthesized_expression':
      return read(node.parts[0]);
    case 'attribute':
      return member(child('object'), piece.text(node.get('attribute')), span);
    case 'subscript':
      return readSubscript(node, context);
    case 'call':
      return calling(
        child('function'),
        readArguments(needed(node.get('arguments')), context),
        span,
      );
    case 'binary_operator':
      return binary(operator, child('left'), child('right'), operatorOf(operator), span);
    case 'comparison_operator':
      return readComparison(node, context);
    case 'boolean_operator':
      return logical(operator === 'and' ? 'and' : 'or', child('left'), child('right'), span);
    case 'not_operator':
    case 'unary_operator':
      return applying(
        child('argument'),
        (value, scope) => unary(operator || 'not', value, scope),
        span,
      );
    case 'conditional_expression':
      return conditional(read(node.parts[1]), read(node.parts[0]), read(node.parts[2]), span);
    case 'named_expression':
      return assignment(
        assigned(piece.text(node.get('name')), span, context),
        child('value'),
        span,
      );
    case 'list':
      return collection(node.parts, (items) => listOf(items), span, context);
    case 'tuple':
    case 'expression_list':
      return collection(node.parts, (items) => listOf(items, 'tuple'), span, context);
    case 'set':
      return collection(node.parts, setOf, span, context);
    case 'dictionary':
      return readDictionary(node, context);
    case 'list_comprehension':
    case 'set_comprehension':
    case 'dictionary_comprehension':
    case 'generator_expression':
      return readComprehension(node, context);
    case 'lambda':
      return readLambda(node, context);
    case 'await':
      return applying(read(node.parts[0]), awaited, span);
    default:
      throw unsupported(node);
  }
}

function numberLiteral(written: string, type: string): Value {
  const digits = written.replaceAll('_', '').replace(/l$/i, '');
  if (Number.isNaN(Number(digits))) throw new Unsupported(`the number ${written}`);
  return type === 'float' ? float(Number(digits)) : wideNumberOf(BigInt(digits), INT, 0);
}

export function readArguments(list: SyntaxNode, context: Context): Argument[] {
  const nodes = list.type === 'argument_list' ? list.parts : [list];
  return nodes.map((node) => readArgument(node, context));
}

function readArgument(node: SyntaxNode, context: Context): Argument {
  const spread =
    node.type === 'list_splat' ? 'items' : node.type === 'dictionary_splat' ? 'names' : undefined;
  const name = node.type === 'keyword_argument' ? context.piece.text(node.get('name')) : undefined;
  const value = spread ? node.parts[0] : name ? node.get('value') : node;
  return { name, spread, value: readExpression(needed(value), context) };
}

function collection(
  nodes: readonly SyntaxNode[],
  make: (items: Value[]) => Value,
  span: Span,
  context: Context,
): Expression {
  return listing(
    nodes.map((node) => readArgument(node, context)),
    make,
    span,
  );
}

/** A key and its value, as a tuple. */
export function readPair(node: SyntaxNode, context: Context): Expression {
  return collection(
    [needed(node.get('key')), needed(node.get('value'))],
    (pair) => listOf(pair, 'tuple'),
    context.piece.span(node),
    context,
  );
}

/** From pairs, and from dictionaries whose entries are taken over. */
export function dictionaryFrom(parts: readonly Value[]): Value {
  return dictionaryOf(
    parts.flatMap((part): [Value, Value][] => {
      if (part.kind === 'dictionary')
        return Array.from(part.entries.values(), ({ key, value }) => [key, value]);
      return part.kind === 'list' ? [[part.items[0] ?? NOTHING, part.items[1] ?? NOTHING]] : [];
    }),
  );
}

function readDictionary(node: SyntaxNode, context: Context): Expression {
  const parts = node.parts.map((part) =>
    part.type === 'pair' ? readPair(part, context) : readExpression(needed(part.parts[0]), context),
  );
  return operation(parts, dictionaryFrom, context.piece.span(node));
}

export function readSubscript(node: SyntaxNode, context: Context, onElement = element): Expression {
  const span = context.piece.span(node);
  const [container, keys] = [
    readExpression(needed(node.get('value')), context),
    node.all('subscript'),
  ];
  const first = needed(keys[0]);
  if (first.type !== 'slice') {
    const key =
      keys.length > 1
        ? collection(keys, (items) => listOf(items, 'tuple'), span, context)
        : readExpression(first, context);
    return access(
      [container, key],
      ([whole = NOTHING, index = NOTHING], scope) => onElement(whole, index, scope),
      span,
    );
  }
  const bounds = [constant(NOTHING, span)];
  for (const part of first.children) {
    if (part.type === ':') bounds.push(constant(NOTHING, span));
    else bounds[bounds.length - 1] = readExpression(part, context);
  }
  return access(
    [container, ...bounds],
    ([whole = NOTHING, ...given], scope) => slice(whole, given, scope),
    span,
  );
}

/** In `a < b < c`, `b` is evaluated once. */
function readComparison(node: SyntaxNode, context: Context): Expression {
  const span = context.piece.span(node);
  const [first, ...rest] = node.parts.map((part) => readExpression(part, context));
  const operators = node.all('operators').map(({ type }) => type.replace('<>', '!='));
  let left = needed(first);
  const tests = rest.map((operand, at) => {
    const operator = needed(operators[at]);
    const kept = variable(`#operand${span.start}`, span, 'local');
    const test = binary(
      operator,
      left,
      at < rest.length - 1 ? assignment(kept, operand, span) : operand,
      operatorOf(operator),
      span,
    );
    left = kept;
    return test;
  });
  needed(tests[0]);
  return tests.reduce((all, test) => logical('and', all, test, span));
}
