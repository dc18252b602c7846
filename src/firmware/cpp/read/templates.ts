/** A template is read once, and its parameters are names that get their values as it runs. */

import type { Span } from '../../../core/source';
import { evaluate } from '../../machine/expressions';
import { native } from '../../machine/natives';
import { access, evaluating, operation, variable } from '../../machine/nodes';
import { andThen, mapInOrder, type Outcome } from '../../machine/outcome';
import type { Argument, Expression, Parameter, Statement } from '../../machine/program';
import type { Scope } from '../../machine/scope';
import {
  ANY,
  NOTHING,
  numberOf,
  type NumberType,
  slotOf,
  type Value,
  valueIn,
} from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { typeOfValue } from '../sizes';
import { readExpression } from './expressions';
import { type Context, typeKey } from './reading';
import { readType } from './types';

/** The name under which a template's parameter is bound. */
export function keyOfParameter(node: SyntaxNode, { excerpt }: Context): string {
  return node.type.includes('type_parameter')
    ? typeKey(excerpt.word(node.parts[0]))
    : excerpt.word(node.get('declarator'));
}

/** A function from the template's arguments to its class, which is made once for each set. */
export function templateOf(parameters: SyntaxNode, type: Expression, context: Context): Expression {
  const declared = parameters.parts.map((node) => {
    const [value, named] = [node.get('default_value'), node.get('default_type')];
    const fallback =
      (value && readExpression(value, context)) ?? (named && readType(named, context));
    return { name: keyOfParameter(node, context), fallback };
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

/** A function template's parameter. Until a call settles it, a type takes whatever it is given. */
export function openParameter(key: string, { open }: Context, span: Span): Expression {
  const [explicit, unsettled] = [
    explicitKey(open.indexOf(key)),
    key.startsWith('#') ? ANY : NOTHING,
  ];
  return access(
    [],
    (_, scope) => scope.own(explicit) ?? scope.find(key) ?? slotOf(unsettled),
    span,
  );
}

/** The arguments of `name<int, 4>(…)` travel with the call as named ones, which C++ has no others of. */
export function explicitArguments(values: readonly Expression[]): Argument[] {
  return values.map((value, at) => ({ value, name: explicitKey(at) }));
}

function explicitKey(position: number): string {
  return `<${position}`;
}

/** Settles a function template's parameters, from the call's explicit arguments or else its values. */
export function deductions(
  list: SyntaxNode | undefined,
  parameters: readonly Parameter[],
  context: Context,
  place: Span,
): Statement[] {
  const spelled = (list?.parts ?? []).map((part) =>
    context.excerpt.tokensOf(part).map(({ text }) => text),
  );
  return context.open.map((key, position) => {
    const word = key.replace('#', '');
    const at = spelled.findIndex((words) => words.includes(word));
    const argument = variable(parameters[at]?.name ?? '', place);
    const settle = ([value = NOTHING]: Value[], scope: Scope): Outcome<Value> =>
      andThen(scope.own(explicitKey(position)), (explicit) => {
        const found = explicit
          ? valueIn(explicit)
          : deduced(key, spelled[at] ?? [], value, context.reading.target.unsigned);
        if (found) scope.define(key, found);
        return NOTHING;
      });
    return evaluating(operation(at < 0 ? [] : [argument], settle, place));
  });
}

/** From a parameter that is spelled as `T value`, `T *values` or `T (&values)[N]`. */
function deduced(
  key: string,
  words: readonly string[],
  value: Value,
  size: NumberType,
): Value | undefined {
  if (words.includes('<')) return undefined;
  if (!key.startsWith('#')) {
    const isLength = words[words.indexOf('[') + 1] === key && value.kind === 'pointer';
    return isLength && value.length !== undefined ? numberOf(value.length, size) : undefined;
  }
  let type = typeOfValue(value);
  for (const word of words) {
    if (word !== '*' && word !== '[') continue;
    type = type.kind === 'arrayType' ? type.of : type.kind === 'pointerType' ? type.to : ANY;
  }
  return type.kind === 'numberType' || type.kind === 'class' ? type : undefined;
}
