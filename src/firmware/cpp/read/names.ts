/** Names, with their qualifiers and template arguments. */

import type { Span } from '../../../core/source';
import { locate } from '../../machine/expressions';
import { boundTo, callWith, classMember } from '../../machine/members';
import { access, constant, member, needed, operation, variable } from '../../machine/nodes';
import { andThen, type Outcome } from '../../machine/outcome';
import { isSlot } from '../../machine/places';
import type { Expression, Place } from '../../machine/program';
import type { Scope } from '../../machine/scope';
import { NOTHING, type Value, valueIn } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { builtInType } from '../types';
import { readExpression } from './expressions';
import { type Context, typeKey } from './reading';
import { openParameter } from './templates';
import { readTypeDescriptor } from './types';

/** The parts of `a::b::c`, without `std`. */
export function partsOfName(node: SyntaxNode, context: Context): SyntaxNode[] {
  if (node.type !== 'qualified_identifier') return [node];
  const [owner, rest] = [node.get('scope'), partsOfName(needed(node.all('name').at(-1)), context)];
  return owner && context.excerpt.word(owner) !== 'std' ? [owner, ...rest] : rest;
}

/** What a function or variable is declared under. */
export function spelledName(node: SyntaxNode, { excerpt }: Context): string {
  if (node.type === 'operator_cast') return 'operator cast';
  const isCompound = node.type === 'operator_name' || node.type === 'destructor_name';
  if (!isCompound) return excerpt.word(node);
  const words = excerpt.tokensOf(node).map(({ text }) => text);
  return words.join('').replace(/\[$/, '[]').replace(/\($/, '()');
}

/** `asType` says that only a type can stand here. Elsewhere a type's name is its constructor. */
export function readName(node: SyntaxNode, context: Context, asType: boolean): Expression {
  const { types } = context.reading;
  const span = context.excerpt.span(node);
  const parts = partsOfName(node, context);
  const isGlobal = node.type === 'qualified_identifier' && !node.get('scope');
  let result: Expression | undefined;
  let prefix = '';
  for (const part of parts) {
    const [word, isLast] = [spelledName(part, context), part === parts.at(-1)];
    if (!isLast && types.enums.has(word)) {
      prefix = types.enums.get(word) ?? '';
      continue;
    }
    const isType = !isLast || asType;
    const name = isType ? typeKey(word) : prefix + word;
    if (result) result = isType ? member(result, name, span) : qualified(result, name, span);
    else if (isType) result = typeNamed(word, span, context);
    else if (context.open.includes(name)) result = openParameter(name, context, span);
    else result = isGlobal ? globalName(name, span) : variable(name, span);
    if (isType) result = instantiated(result, part, context);
  }
  return needed(result);
}

function typeNamed(name: string, span: Span, context: Context): Expression {
  if (context.open.includes(typeKey(name))) return openParameter(typeKey(name), context, span);
  const type = builtInType(name, context.reading.target);
  return type ? constant(type, span) : variable(typeKey(name), span);
}

/** A class template is a function from its arguments to a class. */
function instantiated(type: Expression, node: SyntaxNode, context: Context): Expression {
  const list = node.get('arguments');
  if (!list || !context.reading.types.isTemplate(context.excerpt.word(node))) return type;
  const args = list.parts.map((part) => templateArgument(part, context));
  return operation(
    [type, ...args],
    ([template = NOTHING, ...values], scope) =>
      template.kind === 'native' ? callWith(template, values, scope) : template,
    type,
  );
}

/** The grammar takes any lone name here for a type, though it may be a constant. */
export function templateArgument(node: SyntaxNode, context: Context): Expression {
  if (node.type !== 'type_descriptor') return readExpression(node, context);
  const [type, word] = [readTypeDescriptor(node, context), context.excerpt.word(node)];
  if (context.open.includes(word)) return openParameter(word, context, type);
  if (type.kind !== 'name') return type;
  return access([], (_, scope) => scope.find(word) ?? locate(type, scope), type);
}

function globalName(name: string, span: Span): Expression {
  const lookUp = variable(name, span);
  return access([], (_, scope) => locate(lookUp, scope.module), span);
}

/** `object.Base::draw`, which is the base's even if it is virtual. */
export function baseMember(
  object: Expression,
  base: Expression,
  name: string,
  span: Span,
): Expression {
  const find = ([given = NOTHING, type = NOTHING]: Value[], scope: Scope): Outcome<Place> => {
    const self = given.kind === 'pointer' ? valueIn(given) : given;
    const own = type.kind === 'class' ? classMember(type, name) : undefined;
    return own
      ? andThen(own, (slot) => boundTo(self, slot))
      : scope.machine.language.member(self, name, scope);
  };
  return access([object, base], find, span);
}

/** Inside a method, `Base::draw` is a call on the same object. */
function qualified(owner: Expression, name: string, span: Span): Expression {
  const find = ([type = NOTHING]: Value[], scope: Scope): Outcome<Place> =>
    andThen(scope.find('this'), (self) => {
      const pointer = self && valueIn(self);
      const object = pointer?.kind === 'pointer' ? valueIn(pointer) : undefined;
      const field = object?.kind === 'instance' ? object.fields.get(name) : undefined;
      return (
        field ??
        andThen(locate(member(constant(type, span), name, span), scope), (place) =>
          object && isSlot(place) ? boundTo(object, place) : place,
        )
      );
    });
  return access([owner], find, span);
}
