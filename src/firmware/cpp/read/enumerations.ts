import { evaluate } from '../../machine/expressions';
import { binary, constant, needed, operation, variable } from '../../machine/nodes';
import type { Expression } from '../../machine/program';
import { NOTHING, numberOf } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { binaryOperator } from '../operators';
import { readExpression } from './expressions';
import type { Group } from './groups';
import { type Context, typeKey } from './reading';
import { readType } from './types';

/** Each enumerator is declared as `Name::enumerator`, and outside an `enum class` plainly too. */
export function readEnumeration(node: SyntaxNode, outer: Group, context: Context): Expression {
  const { excerpt, reading } = context;
  const { int } = reading.target;
  const [name, span, base] = [excerpt.word(node.get('name')), excerpt.span(node), node.get('base')];
  const type = base ? readType(base, context) : constant(int, span);
  const isScoped = node.children.some((child) => child.type === 'class' || child.type === 'struct');
  const add = binaryOperator('+', reading.target);
  const earlier = new Set<string>();
  let [from, offset] = [constant(numberOf(0, int), span), 0];
  if (name) outer.define(typeKey(name), type, span);
  for (const enumerator of needed(node.get('body')).parts) {
    const [own, given] = [excerpt.word(enumerator), enumerator.get('value')];
    if (given) {
      const siblings = excerpt
        .tokensOf(given)
        .map(({ text }) => text)
        .filter((word) => earlier.has(word));
      [from, offset] = [seeing(siblings, name, readExpression(given, context)), 0];
    }
    const value = binary('+', from, constant(numberOf(offset++, int), span), add, span);
    outer.define(`${name}::${own}`, value, span);
    if (isScoped) earlier.add(own);
    else outer.define(own, value, span);
  }
  return type;
}

/** Inside an `enum class`, its own enumerators need no prefix. */
function seeing(siblings: readonly string[], enumeration: string, value: Expression): Expression {
  return operation(
    siblings.map((name) => variable(`${enumeration}::${name}`, value)),
    (values, outer) => {
      const scope = outer.child();
      siblings.forEach((name, at) => scope.define(name, values[at] ?? NOTHING));
      return evaluate(value, scope);
    },
    value,
  );
}
