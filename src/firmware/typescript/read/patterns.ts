/** What can be assigned to, with destructuring. */

import { evaluate, locate } from '../../machine/expressions';
import { access, needed, variable } from '../../machine/nodes';
import { andThen, mapInOrder, type Outcome } from '../../machine/outcome';
import { read, write } from '../../machine/places';
import type { Expression } from '../../machine/program';
import type { Scope } from '../../machine/scope';
import { listOf, NOTHING, type Value } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { element, property } from '../objects';
import { entriesOf, number, objectOf } from '../values';
import { readExpression } from './expressions';
import { readKey } from './literals';
import type { Context } from './reading';

/** The variables that a pattern names. */
export function namesIn(node: SyntaxNode, context: Context): string[] {
  if (/^(?:identifier|shorthand_property_identifier_pattern)$/.test(node.type))
    return [context.piece.text(node)];
  const inner = node.get('left') ?? node.get('value');
  return (inner ? [inner] : node.parts).flatMap((part) => namesIn(part, context));
}

export function readPattern(node: SyntaxNode, context: Context): Expression {
  const { piece } = context;
  const span = piece.span(node);
  const taking = (set: (value: Value, scope: Scope) => Outcome<unknown>): Expression =>
    access([], (_, scope) => ({ get: () => NOTHING, set: (value) => set(value, scope) }), span);
  switch (node.type) {
    case 'shorthand_property_identifier_pattern':
      return variable(piece.text(node), span);
    case 'rest_pattern':
      return readPattern(needed(node.parts[0]), context);
    case 'pair_pattern':
      return readPattern(needed(node.get('value')), context);
    case 'assignment_pattern':
    case 'object_assignment_pattern': {
      const [target, fallback] = [
        readPattern(needed(node.get('left')), context),
        readExpression(needed(node.get('right')), context),
      ];
      return taking((value, scope) =>
        andThen(value === NOTHING ? evaluate(fallback, scope) : value, (given) =>
          assign(target, given, scope),
        ),
      );
    }
    case 'array_pattern':
    case 'object_pattern': {
      const parts = node.parts.map((part) => ({
        target: readPattern(part, context),
        take: taker(part, node, context),
      }));
      return taking((whole, scope) =>
        mapInOrder(parts, ({ target, take }) =>
          andThen(take(whole, scope), (value) => assign(target, value, scope)),
        ),
      );
    }
    default:
      return readExpression(node, context);
  }
}

function assign(target: Expression, value: Value, scope: Scope): Outcome<unknown> {
  return andThen(locate(target, scope), (place) => write(place, value, scope));
}

/** How one part of a pattern gets its value out of the whole. */
function taker(
  part: SyntaxNode,
  pattern: SyntaxNode,
  context: Context,
): (whole: Value, scope: Scope) => Outcome<Value> {
  const keyOf = (each: SyntaxNode): SyntaxNode => each.get('key') ?? each.get('left') ?? each;
  const index = pattern.children.filter(
    ({ type, end }) => type === ',' && end <= part.start,
  ).length;
  const isArray = pattern.type === 'array_pattern';
  if (part.type === 'rest_pattern') {
    const taken = pattern.parts.map((each) => context.piece.text(keyOf(each)));
    return (whole, scope) =>
      isArray
        ? andThen(scope.machine.itemsOf(whole, scope), (items) => listOf(items.slice(index)))
        : objectOf(
            entriesOf(whole).filter(([name]) => !taken.includes(name)),
            scope.machine,
          );
  }
  const key = isArray ? undefined : readKey(keyOf(part), context);
  return (whole, scope) =>
    andThen(key ? evaluate(key, scope) : number(index), (name) =>
      andThen(
        name.kind === 'text' ? property(whole, name.chars, scope) : element(whole, name, scope),
        read,
      ),
    );
}
