/** A generator runs to its end when it is called, and gives a list of what it yielded. */

import type { Span } from '../../../core/source';
import { applying, blockOf, constant, declaring, operation, variable } from '../../machine/nodes';
import type { Block, Expression, Statement } from '../../machine/program';
import { boolOf, listOf, NOTHING } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { MOST_GENERATED } from '../iteration';
import { collecting, RESULTS } from './comprehensions';
import { readExpression } from './expressions';
import type { Context } from './reading';

export function yields(node: SyntaxNode): boolean {
  return node.type === 'yield' || (node.type !== 'function_definition' && node.parts.some(yields));
}

export function asGenerator(block: Block, draws: boolean): Block {
  const first = { start: block.start, end: block.start };
  const results = declaring(
    RESULTS,
    operation([], () => listOf([]), first),
    first,
  );
  const caveat: Statement = { kind: 'skipped', ...first, reason: 'the pauses of this generator' };
  const end = returningResults({ start: block.end, end: block.end });
  return blockOf([results, ...(draws ? [caveat] : []), ...block.body, end], block, false);
}

export function returningResults(span: Span): Statement {
  return { kind: 'return', ...span, value: variable(RESULTS, span) };
}

export function readYield(node: SyntaxNode, span: Span, context: Context): Statement {
  const [written] = node.parts;
  const value = written ? readExpression(written, context) : constant(NOTHING, span);
  if (!node.ofType('from')) return yielding(value, span);
  const target = variable('#item', span, 'local');
  const body = blockOf([yielding(target, span)], span);
  return { kind: 'each', ...span, target, items: value, body };
}

function yielding(value: Expression, span: Span): Statement {
  const test = applying(collecting(value), (count) =>
    boolOf(count.kind === 'number' && count.value >= MOST_GENERATED),
  );
  const last = { start: span.end, end: span.end };
  const whenTrue = blockOf([returningResults(last)], last);
  return { kind: 'if', ...span, test, whenTrue, whenFalse: undefined };
}
