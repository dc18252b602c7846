/** Functions and classes. */

import { callWith } from '../../machine/members';
import { applying, assignment, blockOf, evaluating, needed, operation } from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type {
  Block,
  Expression,
  FunctionDefinition,
  Parameter,
  Statement,
} from '../../machine/program';
import { Unsupported } from '../../machine/signals';
import { runBlock } from '../../machine/statements';
import { type Class, NOTHING } from '../../machine/values';
import { mentionsLcd } from '../../syntax/mentions-lcd';
import type { SyntaxNode } from '../../syntax/tree';
import { ClassBody } from '../classes';
import { asyncFunction } from '../runtime/asyncio';
import { withEnumMembers } from '../runtime/records';
import { readArguments, readExpression } from './expressions';
import { asGenerator, yields } from './generators';
import { assigned, type Context } from './reading';
import { readBlock } from './statements';

export function readDefinition(node: SyntaxNode, context: Context): Statement {
  const { piece } = context;
  const span = piece.span(node);
  const definition = node.get('definition') ?? node;
  const name = piece.text(definition.get('name'));
  const made = (definition.type === 'class_definition' ? readClass : readFunction)(
    definition,
    name,
    context,
  );
  if (name === '__bool__') throw new Unsupported('__bool__, so these objects count as true');
  const decorators = node.parts.filter(({ type }) => type === 'decorator');
  const value = decorators.reduceRight(
    (inner, decorator) =>
      // An unknown library's decorator, such as `@micropython.native`, is taken to change nothing.
      operation(
        [readExpression(needed(decorator.parts[0]), context), inner],
        ([outer = NOTHING, subject = NOTHING], scope) =>
          outer.kind === 'unknown' ? subject : callWith(outer, [subject], scope),
        span,
      ),
    made,
  );
  return evaluating(assignment(assigned(name, span, context), value, span));
}

function readFunction(node: SyntaxNode, name: string, outer: Context): Expression {
  const written = needed(node.get('body'));
  const text = outer.piece.text(written);
  const inGenerator = text.includes('yield') && yields(written);
  const context: Context = { ...outer, outer: new Map(), inGenerator };
  const block = { ...readBlock(written, context), ...context.piece.span(node) };
  const body = inGenerator ? asGenerator(block, mentionsLcd(text)) : block;
  const made = functionOf(node, name, body, outer);
  return node.ofType('async') ? applying(made, asyncFunction) : made;
}

export function readLambda(node: SyntaxNode, context: Context): Expression {
  const value = readExpression(needed(node.get('body')), context);
  const span = context.piece.span(node);
  return functionOf(node, '', blockOf([{ kind: 'return', ...span, value }], span), context);
}

function functionOf(node: SyntaxNode, name: string, body: Block, context: Context): Expression {
  const span = context.piece.span(node);
  const parameters = (node.get('parameters')?.parts ?? []).flatMap((parameter) =>
    readParameter(parameter, context),
  );
  const definition: FunctionDefinition = { ...span, name, parameters, body: () => body };
  context.functions.push(definition);
  const made: Expression = { kind: 'function', ...span, definition };
  const computed = parameters.flatMap(({ name, fallback }) =>
    fallback && fallback.kind !== 'constant' ? [{ name, fallback }] : [],
  );
  if (computed.length === 0) return made;
  return operation(
    [made, ...computed.map(({ fallback }) => fallback)],
    ([closure = NOTHING, ...values]) => {
      const defaults = new Map(computed.map(({ name }, at) => [name, values[at] ?? NOTHING]));
      return closure.kind === 'closure' ? { ...closure, defaults } : closure;
    },
    span,
  );
}

function readParameter(node: SyntaxNode, context: Context): Parameter[] {
  const { piece } = context;
  if (node.type === 'typed_parameter') return readParameter(needed(node.parts[0]), context);
  if (node.type.endsWith('separator')) return [];
  if (node.type.endsWith('splat_pattern'))
    return [
      { name: piece.text(node.parts[0]), rest: node.type.startsWith('list') ? 'items' : 'names' },
    ];
  const value = node.get('value');
  return [
    {
      name: piece.text(node.get('name') ?? node),
      fallback: value && readExpression(value, context),
    },
  ];
}

function readClass(node: SyntaxNode, name: string, context: Context): Expression {
  const list = node.get('superclasses');
  const bases = (list ? readArguments(list, context) : [])
    .filter((base) => !base.name)
    .map(({ value }) => value);
  const block = needed(node.get('body'));
  const body = readBlock(block, { ...context, outer: new Map() });
  const annotated = block.parts
    .flatMap(({ parts: [first] }) =>
      first?.type === 'assignment' && first.get('type') ? [first] : [],
    )
    .map((field) => context.piece.text(field.get('left')));
  return operation(
    bases,
    (values, scope) => {
      const members = new ClassBody(scope.machine, scope);
      members.annotated = annotated;
      const type: Class = { kind: 'class', name, bases: values, members };
      members.owner = type;
      return andThen(runBlock(body, members), () => withEnumMembers(type));
    },
    context.piece.span(node),
  );
}
