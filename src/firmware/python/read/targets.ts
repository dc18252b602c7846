/** What can be assigned to and deleted. */

import { keyOf } from '../../machine/dictionaries';
import { locate } from '../../machine/expressions';
import { splice } from '../../machine/lists';
import { access, assignment, constant, needed, operation, unsupported } from '../../machine/nodes';
import { andThen, mapInOrder } from '../../machine/outcome';
import { write } from '../../machine/places';
import type { Expression } from '../../machine/program';
import { listOf, NOTHING, slotOf } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { unpacked } from '../iteration';
import { readExpression, readSubscript } from './expressions';
import { assigned, type Context } from './reading';

export function readTarget(node: SyntaxNode, context: Context): Expression {
  const span = context.piece.span(node);
  if (node.type === 'identifier') return assigned(context.piece.text(node), span, context);
  if (node.type === 'attribute' || node.type === 'subscript') return readExpression(node, context);
  if (/splat|parenthesized|as_pattern_target/.test(node.type))
    return readTarget(needed(node.parts[0]), context);
  if (!/^(?:pattern_list|(?:tuple|list)(?:_pattern)?)$/.test(node.type)) throw unsupported(node);
  const targets = node.parts.map((part) => readTarget(part, context));
  const star = node.parts.findIndex(({ type }) => type.includes('splat'));
  return access(
    [],
    (_, scope) => ({
      get: () => NOTHING,
      set: (value) =>
        andThen(unpacked(value, targets.length, star, scope), (items) =>
          mapInOrder(targets, (target, at) =>
            andThen(locate(target, scope), (place) => write(place, items[at] ?? NOTHING, scope)),
          ),
        ),
    }),
    span,
  );
}

export function readDeletion(node: SyntaxNode, context: Context): Expression {
  const span = context.piece.span(node);
  if (node.type === 'expression_list')
    return operation(
      node.parts.map((part) => readDeletion(part, context)),
      () => NOTHING,
      span,
    );
  if (node.type !== 'subscript') return constant(NOTHING, span);
  // A slice is deleted by assigning nothing to it.
  const target = readSubscript(node, context, (container, key, { machine }) => {
    if (container.kind === 'dictionary') container.entries.delete(keyOf(key));
    if (container.kind === 'list' && key.kind === 'number')
      splice(container.items, key.value, 1, [], machine);
    return slotOf(NOTHING);
  });
  return assignment(target, constant(listOf([]), span), span);
}
