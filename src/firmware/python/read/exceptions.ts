/** `try`, `raise` and `with`. */

import { evaluate } from '../../machine/expressions';
import { callMethod, callWith, derivesFrom } from '../../machine/members';
import { applying, assignment, blockOf, evaluating, needed, variable } from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type { Block, Handler, Statement } from '../../machine/program';
import { Thrown } from '../../machine/signals';
import { NOTHING, type Value } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { readExpression } from './expressions';
import type { Context } from './reading';
import { readBlock, readClause } from './statements';
import { readTarget } from './targets';

/** What a bare `raise` raises again. */
const CAUGHT = '#caught';

export function readTry(node: SyntaxNode, context: Context): Statement {
  const handlers = node.parts
    .filter(({ type }) => type === 'except_clause')
    .map((clause) => readHandler(clause, context));
  const [otherwise, cleanup] = ['else_clause', 'finally_clause'].map((type) =>
    readClause(node.ofType(type), context),
  );
  return {
    kind: 'try',
    ...context.piece.span(node),
    body: readBlock(needed(node.get('body')), context),
    handlers,
    otherwise,
    cleanup,
  };
}

function readHandler(clause: SyntaxNode, context: Context): Handler {
  const written = clause.parts.find(({ type }) => type !== 'block');
  const isNamed = written?.type === 'as_pattern';
  const wanted = written && readExpression(isNamed ? needed(written.parts[0]) : written, context);
  return {
    name: isNamed ? context.piece.text(written.get('alias')) : undefined,
    body: needed(readClause(clause, context)),
    catches(error, scope) {
      scope.define(CAUGHT, error);
      return wanted ? andThen(evaluate(wanted, scope), (type) => isOfKind(error, type)) : true;
    },
  };
}

function isOfKind(error: Value, type: Value): boolean {
  if (type.kind === 'list') return type.items.some((each) => isOfKind(error, each));
  return error.kind === 'instance' && derivesFrom(error.class, type);
}

export function readRaise(node: SyntaxNode, context: Context): Statement {
  const span = context.piece.span(node);
  const [written] = node.parts;
  return evaluating(
    applying(
      written ? readExpression(written, context) : variable(CAUGHT, span),
      (given, scope) =>
        andThen(given.kind === 'class' ? callWith(given, [], scope) : given, (error) => {
          throw new Thrown(
            error,
            error.kind === 'instance' ? error.class.name : 'an exception',
            true,
          );
        }),
      span,
    ),
  );
}

export function readWith(node: SyntaxNode, context: Context): Statement {
  const { piece } = context;
  const span = piece.span(node);
  const items = needed(node.ofType('with_clause')).parts;
  return items.reduceRight(
    (body: Block, item) => {
      const [written, place] = [needed(item.get('value')), piece.span(item)];
      const alias = written.type === 'as_pattern' ? written.get('alias') : undefined;
      const manager = variable(`#manager${place.start}`, place, 'local');
      const made = assignment(
        manager,
        readExpression(alias ? needed(written.parts[0]) : written, context),
        place,
      );
      const entered = applying(
        made,
        (value, scope) => callMethod(value, '__enter__', [], scope) ?? value,
      );
      const left = applying(
        manager,
        (value, scope) =>
          callMethod(value, '__exit__', [NOTHING, NOTHING, NOTHING], scope) ?? NOTHING,
      );
      const last = { start: span.end, end: span.end };
      const guarded: Statement = {
        kind: 'try',
        start: place.end,
        end: span.end,
        body,
        handlers: [],
        cleanup: blockOf([evaluating(left, last)], last),
      };
      return blockOf(
        [
          evaluating(alias ? assignment(readTarget(alias, context), entered, place) : entered),
          guarded,
        ],
        span,
        false,
      );
    },
    readBlock(needed(node.get('body')), context),
  );
}
