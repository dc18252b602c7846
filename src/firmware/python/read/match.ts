import {
  assignment,
  binary,
  blockOf,
  constant,
  evaluating,
  logical,
  member,
  needed,
  unsupported,
  variable,
  applying,
} from '../../machine/nodes';
import type { Block, Expression, Statement } from '../../machine/program';
import { boolOf } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { operatorOf, unary } from '../operators';
import { readExpression } from './expressions';
import { assigned, type Context } from './reading';
import { readClause } from './statements';

/** As a chain of `if`s, for patterns that are values, alternatives or names. */
export function readMatch(node: SyntaxNode, context: Context): Statement {
  const { piece } = context;
  const [span, written] = [piece.span(node), needed(node.get('subject'))];
  const subject = variable(`#subject${span.start}`, piece.span(written), 'local');
  const chain = needed(node.get('body')).parts.reduceRight(
    (whenFalse: Block | undefined, clause) => {
      const guard = clause.get('guard')?.parts[0];
      const place = { start: piece.span(clause).start, end: span.end };
      const fits = testOf(needed(clause.ofType('case_pattern')), subject, context);
      const test = guard ? logical('and', fits, readExpression(guard, context), fits) : fits;
      return blockOf(
        [{ kind: 'if', ...place, test, whenTrue: needed(readClause(clause, context)), whenFalse }],
        place,
      );
    },
    undefined,
  );
  return blockOf(
    [
      evaluating(assignment(subject, readExpression(written, context), subject)),
      ...(chain?.body ?? []),
    ],
    span,
  );
}

function testOf(pattern: SyntaxNode, subject: Expression, context: Context): Expression {
  const { piece } = context;
  const span = piece.span(pattern);
  const [first, ...rest] = pattern.parts;
  const equals = (value: Expression): Expression =>
    binary('==', subject, value, operatorOf('=='), span);
  switch (pattern.type) {
    case 'case_pattern':
      if (first && pattern.ofType('-'))
        return equals(
          applying(readExpression(first, context), (value, scope) => unary('-', value, scope)),
        );
      return first ? testOf(first, subject, context) : constant(boolOf(true), span);
    case 'union_pattern':
      return pattern.parts
        .map((part) => testOf(part, subject, context))
        .reduce((any, test) => logical('or', any, test, span));
    case 'dotted_name':
      if (rest.length === 0)
        return applying(assignment(assigned(piece.text(first), span, context), subject, span), () =>
          boolOf(true),
        );
      return equals(
        rest.reduce(
          (owner, name) => member(owner, piece.text(name), span),
          variable(piece.text(first), span),
        ),
      );
    default:
      if (pattern.type.endsWith('pattern')) throw unsupported(pattern);
      return equals(readExpression(pattern, context));
  }
}
