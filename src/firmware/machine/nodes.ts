/** Short ways for a reader to build a program. Each takes the node's place in the source last. */

import type { Span } from '../../core/source';
import { UNFINISHED } from '../run';
import { andThen, mapInOrder, type Outcome } from './outcome';
import type {
  Argument,
  Block,
  Declaration,
  Expression,
  Operator,
  Place,
  Statement,
} from './program';
import type { Scope } from './scope';
import { TOO_DEEP } from '../syntax/tree';
import { Unsupported } from './signals';
import { NOTHING, type Value } from './values';

/** The place of what no source text spells. */
export const NOWHERE: Span = { start: 0, end: 0 };

export function constant(value: Value, { start, end }: Span): Expression {
  return { kind: 'constant', start, end, value };
}

export function variable(
  name: string,
  { start, end }: Span,
  owner?: 'local' | 'module',
): Expression {
  return { kind: 'name', start, end, name, owner };
}

export function member(object: Expression, name: string, { start, end }: Span): Expression {
  return { kind: 'member', start, end, object, name, path: pathOf(object) };
}

function pathOf(expression: Expression): string | undefined {
  if (expression.kind === 'name') return expression.name.replace('#', '');
  const path = expression.kind === 'member' ? expression.path : undefined;
  return expression.kind === 'member' && path !== undefined
    ? `${path}.${expression.name}`
    : undefined;
}

export function operation(
  operands: readonly Expression[],
  apply: (operands: Value[], scope: Scope) => Outcome<Value>,
  { start, end }: Span,
): Expression {
  return { kind: 'operation', start, end, operands, apply };
}

/** An operation on one value. */
export function applying(
  operand: Expression,
  apply: (operand: Value, scope: Scope) => Outcome<Value>,
  span: Span = operand,
): Expression {
  return operation([operand], ([value = NOTHING], scope) => apply(value, scope), span);
}

/** A list as it is written, with some of its parts spread. */
export function listing(
  parts: readonly Argument[],
  make: (items: Value[]) => Value,
  span: Span,
): Expression {
  const gather = (values: Value[], scope: Scope): Outcome<Value> => {
    const { machine } = scope;
    const groups = mapInOrder(values, (value, at) =>
      parts[at]?.spread ? machine.itemsOf(value, scope) : [value],
    );
    return andThen(groups, (all) => {
      machine.allocate(all.reduce((count, { length }) => count + length, 0));
      return make(all.flat());
    });
  };
  return operation(
    parts.map(({ value }) => value),
    gather,
    span,
  );
}

export function access(
  operands: readonly Expression[],
  locate: (operands: Value[], scope: Scope) => Outcome<Place>,
  { start, end }: Span,
): Expression {
  return { kind: 'access', start, end, operands, locate };
}

export function binary(
  operator: string,
  left: Expression,
  right: Expression,
  apply: Operator,
  { start, end }: Span,
): Expression {
  return { kind: 'binary', start, end, operator, left, right, apply };
}

export function logical(
  operator: 'and' | 'or' | 'otherwise',
  left: Expression,
  right: Expression,
  { start, end }: Span,
): Expression {
  return { kind: 'logical', start, end, operator, left, right };
}

export function conditional(
  test: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
  { start, end }: Span,
): Expression {
  return { kind: 'conditional', start, end, test, whenTrue, whenFalse };
}

export function assignment(
  target: Expression,
  value: Expression,
  { start, end }: Span,
  { combine, givesOld }: { readonly combine?: Operator; readonly givesOld?: boolean } = {},
): Expression {
  return { kind: 'assign', start, end, target, value, combine, givesOld };
}

export function calling(
  callee: Expression,
  args: readonly Argument[],
  { start, end }: Span,
): Expression {
  return { kind: 'call', start, end, callee, args };
}

export function evaluating(expression: Expression, { start, end }: Span = expression): Statement {
  return { kind: 'expression', start, end, expression };
}

export function declaring(
  name: string,
  value: Expression | undefined,
  { start, end }: Span,
  type?: Expression,
): Declaration {
  return { kind: 'declare', start, end, name, type, value };
}

/** `hasScope` is false in a language whose variables belong to the whole function. */
export function blockOf(body: readonly Statement[], { start, end }: Span, hasScope = true): Block {
  const scoped = hasScope && body.some(({ kind }) => kind === 'declare' || kind === 'hoisted');
  return { kind: 'block', start, end, body, scoped };
}

/** What a reader cannot read becomes a statement that says so, if the run ever gets to it. */
export function readOrSkip(read: () => Statement[], { start, end }: Span): Statement[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    return [{ kind: 'skipped', start, end, reason: error.message }];
  }
}

/** The one reason for skipping that ends the run, if it gets there. */
export const NESTED_TOO_DEEPLY = 'code that is nested too deeply';

/** A child that the grammar promises, but that half-typed code may lack. */
export function needed<Node>(node: Node | undefined): Node {
  if (node === undefined) throw new Unsupported(UNFINISHED);
  return node;
}

export function unsupported({ type }: { readonly type: string }): Unsupported {
  if (type === TOO_DEEP) return new Unsupported(NESTED_TOO_DEEPLY);
  return new Unsupported(type === 'ERROR' ? UNFINISHED : `this ${type.replaceAll('_', ' ')}`);
}
