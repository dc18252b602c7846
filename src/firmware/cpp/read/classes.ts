/** Classes, namespaces, enumerations and class templates. */

import type { Span } from '../../../core/source';
import { evaluate } from '../../machine/expressions';
import { invoke } from '../../machine/functions';
import { native } from '../../machine/natives';
import { binary, constant, needed, operation, readOrSkip, variable } from '../../machine/nodes';
import { andThen, mapInOrder } from '../../machine/outcome';
import type { Expression } from '../../machine/program';
import type { Scope } from '../../machine/scope';
import { defer } from '../../machine/statements';
import { type Class, listOf, NOTHING, numberOf, type Value, valueIn } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { ClassScope, initialiseFields } from '../objects';
import { binaryOperator } from '../operators';
import { readDeclaration } from './declarations';
import { readExpression } from './expressions';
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
      const members = new ClassScope(scope.machine, scope);
      for (const declaration of group.declarations(reading)) defer(declaration, members);
      const initialise = native((call) => {
        const { self, values } = call;
        const own = group.constructors.length > 0 && members.own(group.name);
        if (own) return andThen(own, (slot) => invoke(valueIn(slot), call));
        if (self?.kind !== 'instance') return undefined;
        return andThen(
          initialiseFields(self, type, listOf(values, 'braces'), call.scope),
          () => NOTHING,
        );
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

/** A function from the template's arguments to its class, which is made once for each set. */
export function templateOf(parameters: SyntaxNode, type: Expression, context: Context): Expression {
  const { excerpt } = context;
  const declared = parameters.parts.map((node) => {
    const isType = node.type.includes('type_parameter');
    const name = excerpt.word(isType ? node.parts[0] : node.get('declarator'));
    const [value, named] = [node.get('default_value'), node.get('default_type')];
    const fallback =
      (value && readExpression(value, context)) ?? (named && readType(named, context));
    return { name: isType ? typeKey(name) : name, fallback };
  });
  const make = (_: Value[], outer: Scope): Value => {
    const made: { readonly given: Value[]; readonly type: Value }[] = [];
    const isSame = (a: Value, b?: Value): boolean =>
      a === b || (a.kind === 'number' && b?.kind === 'number' && a.value === b.value);
    return native(({ values }) => {
      const known = made.find(({ given }) => given.every((value, at) => isSame(value, values[at])));
      if (known) return known.type;
      const scope = outer.child();
      const bound = mapInOrder(declared, ({ name, fallback }, at) =>
        andThen(values[at] ?? (fallback ? evaluate(fallback, scope) : NOTHING), (value) =>
          scope.define(name, value),
        ),
      );
      return andThen(
        andThen(bound, () => evaluate(type, scope)),
        (result) => {
          made.push({ given: values, type: result });
          if (result.kind === 'class') scope.define(typeKey(result.name), result);
          return result;
        },
      );
    });
  };
  return operation([], make, type);
}

/** Each enumerator is also declared as `Name::enumerator`, and in an `enum class` only so. */
export function readEnumeration(node: SyntaxNode, outer: Group, context: Context): Expression {
  const { excerpt, reading } = context;
  const { int } = reading.target;
  const [name, span, base] = [excerpt.word(node.get('name')), excerpt.span(node), node.get('base')];
  const type = base ? readType(base, context) : constant(int, span);
  const isScoped = node.children.some((child) => child.type === 'class' || child.type === 'struct');
  const add = binaryOperator('+', reading.target);
  let [from, offset] = [constant(numberOf(0, int), span), 0];
  if (name) outer.define(typeKey(name), type, span);
  for (const enumerator of needed(node.get('body')).parts) {
    const [own, given] = [excerpt.word(enumerator), enumerator.get('value')];
    if (given) [from, offset] = [readExpression(given, context), 0];
    const value = binary('+', from, constant(numberOf(offset++, int), span), add, span);
    outer.define(`${name}::${own}`, value, span);
    // A later enumerator may be worked out from this one, whether it is scoped or not.
    if (!isScoped || !outer.names.includes(own)) outer.define(own, value, span);
  }
  return type;
}
