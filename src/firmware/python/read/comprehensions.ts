import { splice } from '../../machine/lists';
import { blockOf, evaluating, needed, operation, variable } from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type { Expression, Statement } from '../../machine/program';
import { runBlock } from '../../machine/statements';
import { listOf, NOTHING } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { setOf } from '../operators';
import { dictionaryFrom, readExpression, readPair } from './expressions';
import type { Context } from './reading';
import { readTarget } from './targets';

/** The list that a comprehension or a generator function is filling. */
export const RESULTS = '#results';

/** Adds a value to the results, and gives how many there are. */
export function collecting(value: Expression): Expression {
  return operation(
    [variable(RESULTS, value), value],
    ([results, item = NOTHING], { machine }) => {
      const items = results?.kind === 'list' ? results.items : [];
      splice(items, items.length, 0, [item], machine);
      return machine.language.number(items.length, false, 0);
    },
    value,
  );
}

/** A generator expression is worked out at once, like a list. */
export function readComprehension(node: SyntaxNode, context: Context): Expression {
  const span = context.piece.span(node);
  const [head, ...clauses] = node.parts;
  const item = (head?.type === 'pair' ? readPair : readExpression)(needed(head), context);
  const loops = clauses.reduceRight(
    (inner: Statement, clause): Statement => {
      const body = blockOf([inner], span, false);
      if (clause.type === 'if_clause')
        return {
          kind: 'if',
          ...span,
          test: readExpression(needed(clause.parts[0]), context),
          whenTrue: body,
          whenFalse: undefined,
        };
      const target = readTarget(needed(clause.get('left')), { ...context, outer: new Map() });
      return {
        kind: 'each',
        ...span,
        target,
        items: readExpression(needed(clause.get('right')), context),
        body,
      };
    },
    evaluating(collecting(item), span),
  );
  const block = blockOf([loops], span, false);
  return operation(
    [],
    (_, outer) => {
      const [scope, results] = [outer.child(), listOf([])];
      scope.define(RESULTS, results);
      return andThen(runBlock(block, scope), () => {
        if (node.type === 'dictionary_comprehension') return dictionaryFrom(results.items);
        return node.type === 'set_comprehension' ? setOf(results.items) : results;
      });
    },
    span,
  );
}
