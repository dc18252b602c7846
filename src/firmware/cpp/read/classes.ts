/** Classes and namespaces. */

import type { Span } from '../../../core/source';
import { defer } from '../../machine/declarations';
import { invoke } from '../../machine/functions';
import { native } from '../../machine/natives';
import { needed, operation, readOrSkip, variable } from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type { Expression } from '../../machine/program';
import { type Class, listOf, NOTHING, valueIn } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { ClassScope, initialiseFields, initialiseThroughBase } from '../objects';
import { readDeclaration } from './declarations';
import { Group } from './groups';
import { type Context, type Reading, typeKey } from './reading';
import { readType } from './types';

/** Declares a class that is defined on the spot, and gives its type. */
export function readClass(
  node: SyntaxNode,
  outer: Group,
  context: Context,
  wrap = (type: Expression): Expression => type,
): Expression {
  const { excerpt, reading } = context;
  const span = excerpt.span(node);
  const name = excerpt.word(node.get('name')) || `struct@${span.start}`;
  const group = new Group(name, 'class');
  reading.groups.set(name, group);
  if (node.type === 'union_specifier')
    reading.skipped.push({ ...span, reason: "the sharing of memory between a union's members" });
  const bases =
    node.ofType('base_class_clause')?.parts.filter(({ type }) => type !== 'access_specifier') ?? [];
  group.bases = bases.map((base) => readType(base, context));
  readMembers(needed(node.get('body')), group, context);
  outer.define(typeKey(name), wrap(classOf(group, span, reading)), span);
  return variable(typeKey(name), span);
}

/** A namespace is a class whose members are all static. One without a name is no namespace here. */
export function readNamespace(node: SyntaxNode, outer: Group, context: Context): void {
  const { excerpt, reading } = context;
  const [name, span] = [excerpt.word(node.get('name')), excerpt.span(node)];
  let group = name ? reading.groups.get(name) : outer;
  if (!group) {
    reading.groups.set(name, (group = new Group(name, 'namespace')));
    outer.define(typeKey(name), classOf(group, span, reading), span);
  }
  readMembers(needed(node.get('body')), group, context);
}

export function readMembers(list: SyntaxNode, group: Group, context: Context): void {
  for (const member of list.parts) readOrList(member, group, context);
}

/** Outside a function nothing runs in order, so what cannot be read is listed at once. */
export function readOrList(node: SyntaxNode, group: Group, context: Context): void {
  const read = (): [] => {
    readDeclaration(node, group, context);
    return [];
  };
  for (const skipped of readOrSkip(read, context.excerpt.span(node)))
    if (skipped.kind === 'skipped') context.reading.skipped.push(skipped);
}

function classOf(group: Group, span: Span, reading: Reading): Expression {
  return operation(
    group.bases,
    (bases, scope): Class => {
      const members = new ClassScope(scope, group.virtuals);
      for (const declaration of group.declarations(reading)) defer(declaration, members);
      const initialise = native((call) => {
        const { self, values } = call;
        const own = group.constructors.length > 0 && members.own(group.name);
        if (own) return andThen(own, (slot) => invoke(valueIn(slot), call));
        if (self?.kind !== 'instance') return undefined;
        const job = group.inheritsConstructors
          ? initialiseThroughBase(self, type, call)
          : initialiseFields(self, type, listOf(values, 'braces'), call.scope);
        return andThen(job, () => NOTHING);
      });
      const type: Class = {
        kind: 'class',
        name: group.name,
        bases,
        members,
        fields: group.fields,
        initialise,
      };
      return (members.owner = type);
    },
    span,
  );
}
