/** `try`, `raise` and `with`. */

import type { Span } from '../../../core/source';
import { evaluate } from '../../machine/expressions';
import { callMethod, callWith, derivesFrom } from '../../machine/members';
import {
  applying,
  assignment,
  blockOf,
  evaluating,
  needed,
  operation,
  variable,
} from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type { Block, Expression, Handler, Statement } from '../../machine/program';
import { Thrown } from '../../machine/signals';
import { NOTHING, type Value } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { activeHandlers } from '../errors';
import { readExpression } from './expressions';
import type { Context } from './reading';
import { readBlock, readClause } from './statements';
import { readTarget } from './targets';

/** What a bare `raise` raises again. */
const CAUGHT = '#caught';

export function readTry(node: SyntaxNode, context: Context): Statement {
  const clauses = node.parts.filter(({ type }) => type === 'except_clause');
  const names = clauses.flatMap(
    (clause) => context.piece.text(caughtBy(clause)).match(/\w+/g) ?? 'BaseException',
  );
  const [otherwise, cleanup] = ['else_clause', 'finally_clause'].map((type) =>
    readClause(node.ofType(type), context),
  );
  return {
    kind: 'try',
    ...context.piece.span(node),
    body: handling(names, readBlock(needed(node.get('body')), context)),
    handlers: clauses.map((clause) => readHandler(clause, context)),
    otherwise,
    cleanup,
  };
}

function caughtBy(clause: SyntaxNode): SyntaxNode | undefined {
  return clause.parts.find(({ type }) => type !== 'block');
}

/**
 * Makes the handlers known while the body runs. An error that none of them takes then costs one
 * statement, and not a whole program that is wrapped in `except KeyboardInterrupt`.
 */
function handling(names: readonly string[], body: Block): Block {
  if (names.length === 0) return body;
  const noting = (change: (active: (readonly string[])[]) => unknown, at: number): Expression =>
    operation(
      [],
      (_, { machine }) => {
        change(machine.once(activeHandlers));
        return NOTHING;
      },
      { start: at, end: at },
    );
  const enter = noting((active) => active.push(names), body.start);
  // Coroutines do not leave in the order in which they entered.
  const leave = noting((active) => active.splice(active.lastIndexOf(names), 1), body.end);
  return blockOf([evaluating(enter), followedBy(leave, body, body)], body, false);
}

/** As `try` with `finally`. */
function followedBy(cleanup: Expression, body: Block, { start, end }: Span): Statement {
  const last = { start: end, end };
  return {
    kind: 'try',
    start,
    end,
    body,
    handlers: [],
    cleanup: blockOf([evaluating(cleanup, last)], last),
  };
}

function readHandler(clause: SyntaxNode, context: Context): Handler {
  const written = caughtBy(clause);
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
      return blockOf(
        [
          evaluating(alias ? assignment(readTarget(alias, context), entered, place) : entered),
          followedBy(left, body, { start: place.end, end: span.end }),
        ],
        span,
        false,
      );
    },
    readBlock(needed(node.get('body')), context),
  );
}
