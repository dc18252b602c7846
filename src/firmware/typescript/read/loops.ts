import type { Span } from '../../../core/source';
import {
  applying,
  assignment,
  blockOf,
  declaring,
  evaluating,
  needed,
  variable,
} from '../../machine/nodes';
import type { Expression, Loop, Statement } from '../../machine/program';
import { isEndless } from '../../machine/structure';
import { textOf } from '../../machine/text';
import { listOf } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { awaited } from '../promises';
import { entriesOf } from '../values';
import { readExpression } from './expressions';
import { namesIn, readPattern } from './patterns';
import type { Context } from './reading';
import { readBlock, readStatements } from './statements';

export function readLoop(node: SyntaxNode, span: Span, context: Context): Statement {
  const optional = (field: string): Expression | undefined => {
    const part = node.all(field).find(({ isNamed, type }) => isNamed && type !== 'empty_statement');
    return (
      part &&
      readExpression(part.type === 'expression_statement' ? needed(part.parts[0]) : part, context)
    );
  };
  const start = node.get('initializer');
  const expression =
    start && !start.type.endsWith('declaration') ? optional('initializer') : undefined;
  const first = expression
    ? [evaluating(expression)]
    : readStatements(start ? [start] : [], context);
  const known = context.functions.length;
  const pass = needed(node.get('body'));
  const written = readBlock(pass, context);
  // A function made in one pass keeps that pass's counter, unless the pass itself moves it on.
  const top = { start: written.start, end: written.start };
  const copies = first.flatMap((each) =>
    each.kind === 'declare' &&
    context.functions.length > known &&
    !assignsTo(each.name, pass, context)
      ? [declaring(each.name, variable(each.name, top), top)]
      : [],
  );
  const body = blockOf([...copies, ...written.body], written);
  const loop: Loop = {
    kind: 'loop',
    ...span,
    test: optional('condition'),
    step: optional('increment'),
    body,
    testsAfter: node.type === 'do_statement',
  };
  const marked = { ...loop, main: isEndless(loop) };
  return first.length > 0 ? blockOf([...first, marked], span) : marked;
}

function assignsTo(name: string, node: SyntaxNode, context: Context): boolean {
  const isChange = /^(?:update|assignment|augmented_assignment)_expression$/.test(node.type);
  return (
    (isChange && context.piece.text(node.parts[0]) === name) ||
    node.children.some((child) => assignsTo(name, child, context))
  );
}

export function readEach(node: SyntaxNode, span: Span, context: Context): Statement {
  const [pattern, source] = [
    needed(node.get('left')),
    readExpression(needed(node.get('right')), context),
  ];
  const place = context.piece.span(pattern);
  const items =
    node.get('operator')?.type === 'in'
      ? applying(source, (object) => listOf(entriesOf(object).map(([name]) => textOf(name))))
      : source;
  const item = declaring(`#item${span.start}`, undefined, place);
  const written = readBlock(needed(node.get('body')), context);
  const top = { start: written.start, end: written.start };
  const kind = node.get('kind')?.type;
  const declared = kind ? namesIn(pattern, context) : [];
  for (const name of kind === 'var' ? declared : []) context.vars.add(name);
  const names = kind === 'var' ? [] : declared.map((name) => declaring(name, undefined, top));
  const taken = node.ofType('await')
    ? applying(variable(item.name, place), awaited)
    : variable(item.name, place);
  const spread = evaluating(assignment(readPattern(pattern, context), taken, place), top);
  return {
    kind: 'each',
    ...span,
    items,
    target: item,
    body: blockOf([...names, spread, ...written.body], written),
  };
}
