import type { Span } from '../../../core/source';
import type { Call } from '../../machine/call';
import { evaluate } from '../../machine/expressions';
import { invoke } from '../../machine/functions';
import { boundTo, inheritedMember } from '../../machine/members';
import { native } from '../../machine/natives';
import { calling, declaring, needed, operation, variable } from '../../machine/nodes';
import { andThen, mapInOrder, type Outcome } from '../../machine/outcome';
import type { Argument, Declaration, Expression } from '../../machine/program';
import { Scope } from '../../machine/scope';
import { textOf } from '../../machine/text';
import { type Class, NOTHING, type Value, valueIn } from '../../machine/values';
import type { SyntaxNode } from '../../syntax/tree';
import { initialiseFields, OWNER } from '../objects';
import { number, objectOf } from '../values';
import { readExpression } from './expressions';
import { readMethod } from './functions';
import type { Context } from './reading';

export function readClass(node: SyntaxNode, context: Context): Expression {
  const { piece } = context;
  const [name, span] = [piece.text(node.get('name')), piece.span(node)];
  const parent = node.ofType('class_heritage')?.ofType('extends_clause')?.get('value');
  const [shared, fields]: [Declaration[], Declaration[]] = [[], []];
  for (const part of needed(node.get('body')).parts) {
    const [key, value, place] = [piece.text(part.get('name')), part.get('value'), piece.span(part)];
    if (part.type === 'method_definition')
      shared.push(declaring(key, readMethod(part, context), place));
    else if (part.type === 'public_field_definition')
      (part.ofType('static') ? shared : fields).push(
        declaring(key, value && readExpression(value, context), place),
      );
  }
  return operation(
    parent ? [readExpression(parent, context)] : [],
    (bases, outer) => {
      const scope = outer.child();
      const members = new Scope(outer.machine, scope);
      const type: Class = {
        kind: 'class',
        name,
        bases,
        members,
        fields,
        initialise: native((call) => initialise(type, call)),
      };
      for (const alias of [OWNER, name, 'this']) scope.define(alias, type);
      const defined = mapInOrder(shared, ({ name: key, value }) =>
        andThen(value ? evaluate(value, scope) : NOTHING, (made) =>
          andThen(members.own(key), (old) =>
            members.define(key, mergedProperty(made, old && valueIn(old))),
          ),
        ),
      );
      return andThen(defined, () => type);
    },
    span,
  );
}

/** A getter and a setter of one name are one property. */
export function mergedProperty(fresh: Value, old: Value | undefined): Value {
  return fresh.kind === 'property' && old?.kind === 'property'
    ? { kind: 'property', get: fresh.get ?? old.get, set: fresh.set ?? old.set }
    : fresh;
}

/** A derived class's fields wait for its `super()`. */
function initialise(type: Class, call: Call): Outcome<Value> {
  return andThen(type.members.own('constructor'), (own) =>
    andThen(own && type.bases.length > 0 ? undefined : initialiseInherited(type, call), () =>
      own ? invoke(valueIn(own), call) : NOTHING,
    ),
  );
}

function initialiseInherited(type: Class, call: Call): Outcome<Value> {
  const [base] = type.bases;
  const inherited = base?.kind === 'class' ? base.initialise : base;
  return andThen(inherited && invoke(inherited, call), () =>
    andThen(initialiseFields(type, call.self ?? NOTHING), () => NOTHING),
  );
}

export function readSuperCall(args: readonly Argument[], span: Span): Expression {
  const callee = operation(
    [variable(OWNER, span), variable('this', span)],
    ([type, self]) =>
      native((call) =>
        type?.kind === 'class' ? initialiseInherited(type, call.on(self)) : NOTHING,
      ),
    span,
  );
  return calling(callee, args, span);
}

export function readSuper(name: string, span: Span): Expression {
  return operation(
    [variable(OWNER, span), variable('this', span)],
    ([type, self = NOTHING]) =>
      andThen(type?.kind === 'class' ? inheritedMember(type, name) : undefined, (found) =>
        found ? valueIn(boundTo(self, found)) : NOTHING,
      ),
    span,
  );
}

/** An object from each name to its value, and from each number back to its name. */
export function readEnumeration(node: SyntaxNode, context: Context): Expression {
  const { piece } = context;
  const span = piece.span(node);
  const { parts } = needed(node.get('body'));
  const names = parts.map((part) => piece.text(part.get('name') ?? part));
  const given = parts
    .map((part) => part.get('value'))
    .map((value) => value && readExpression(value, context));
  const make = (_: Value[], outer: Scope): Outcome<Value> => {
    // A member may be worked out from those before it.
    const scope = outer.child();
    let next = 0;
    const entries = mapInOrder(names, (name, at) =>
      andThen(given[at] ? evaluate(given[at], scope) : number(next), (value): [string, Value][] => {
        scope.define(name, value);
        if (value.kind !== 'number') return [[name, value]];
        next = value.value + 1;
        return [
          [name, value],
          [String(value.value), textOf(name)],
        ];
      }),
    );
    return andThen(entries, (all) => objectOf(all.flat(), outer.machine));
  };
  return operation([], make, span);
}
