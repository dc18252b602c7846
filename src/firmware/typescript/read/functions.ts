import { evaluate } from '../../machine/expressions';
import {
  applying,
  assignment,
  blockOf,
  declaring,
  evaluating,
  member,
  needed,
  operation,
  variable,
} from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type {
  Block,
  Expression,
  FunctionDefinition,
  Parameter,
  Statement,
} from '../../machine/program';
import { Unsupported } from '../../machine/signals';
import { valueIn } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { SELF } from '../objects';
import { asyncFunction } from '../promises';
import { readExpression } from './expressions';
import { namesIn, readPattern } from './patterns';
import type { Context } from './reading';
import { readBlock } from './statements';

/** `name` is that of the variable which it is given to, if it has none of its own. */
export function readFunction(node: SyntaxNode, outer: Context, name = ''): Expression {
  if (node.ofType('*')) throw new Unsupported('a generator function');
  const context = { ...outer, vars: new Set<string>() };
  const { piece } = context;
  const span = piece.span(node);
  const top = { start: span.start, end: span.start };
  const written = needed(node.get('body'));
  const nodes = node.get('parameters')?.parts ?? node.all('parameter');
  const read = nodes
    .filter((each) => each.get('pattern')?.type !== 'this')
    .map((parameter) => readParameter(parameter, context));
  const block: Block =
    written.type === 'statement_block'
      ? readBlock(written, context)
      : blockOf(
          [{ kind: 'return', ...piece.span(written), value: readExpression(written, context) }],
          span,
        );
  const parameters = read.map(({ parameter }) => parameter);
  const prologue = [
    ...(node.type === 'arrow_function' ? [] : [declaring('this', variable(SELF, top), top)]),
    ...[...context.vars]
      .filter((each) => parameters.every((parameter) => parameter.name !== each))
      .map((each) => declaring(each, undefined, top)),
    ...read.flatMap(({ statements }) => statements.map((statement) => ({ ...statement, ...top }))),
  ];
  const body = blockOf([...prologue, ...block.body], span, false);
  const definition: FunctionDefinition = {
    ...span,
    name: piece.text(node.get('name')) || name,
    parameters,
    body: () => body,
  };
  context.functions.push(definition);
  const closure: Expression = { kind: 'function', ...span, definition };
  const made = node.ofType('async') ? applying(closure, asyncFunction) : closure;
  return node.type === 'function_expression' && node.get('name')
    ? knowingItself(definition.name, made)
    : made;
}

/** The name of a function expression is known only inside it. */
function knowingItself(name: string, made: Expression): Expression {
  return operation(
    [],
    (_, outer) => {
      const scope = outer.child();
      return andThen(evaluate(made, scope), (value) => valueIn(scope.define(name, value)));
    },
    made,
  );
}

/** A method, or a getter or setter as a property. */
export function readMethod(node: SyntaxNode, context: Context): Expression {
  const method = readFunction(node, context);
  if (node.ofType('get'))
    return applying(method, (get) => ({ kind: 'property', get, set: undefined }));
  return node.ofType('set')
    ? applying(method, (set) => ({ kind: 'property', get: undefined, set }))
    : method;
}

/** With the statements that take a pattern apart, or that make a constructor's parameter a field. */
function readParameter(
  node: SyntaxNode,
  context: Context,
): { parameter: Parameter; statements: Statement[] } {
  const span = context.piece.span(node);
  const [pattern, value] = [node.get('pattern') ?? node, node.get('value')];
  const rest = pattern.type === 'rest_pattern' ? 'items' : undefined;
  const fallback = value && readExpression(value, context);
  const names = namesIn(pattern, context);
  if (pattern.type === 'array_pattern' || pattern.type === 'object_pattern') {
    const name = `#argument${span.start}`;
    const spread = evaluating(
      assignment(readPattern(pattern, context), variable(name, span), span),
    );
    return {
      parameter: { name, fallback },
      statements: [...names.map((each) => declaring(each, undefined, span)), spread],
    };
  }
  const [name = ''] = names;
  const isField = node.ofType('accessibility_modifier') ?? node.ofType('readonly');
  const field = evaluating(
    assignment(member(variable('this', span), name, span), variable(name, span), span),
  );
  return { parameter: { name, rest, fallback }, statements: isField ? [field] : [] };
}
