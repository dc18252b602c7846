/** Python's classes: where attributes are found and stored, and how objects are made. */

import { Call } from '../machine/call';
import { invoke } from '../machine/functions';
import {
  boundTo,
  callMethod,
  classMember,
  hasUnknownBase,
  inheritedMember,
  throughProperty,
  unknownField,
} from '../machine/members';
import { native } from '../machine/natives';
import { andThen, type Outcome } from '../machine/outcome';
import type { Place } from '../machine/program';
import { Scope } from '../machine/scope';
import { textOf } from '../machine/text';
import { unknownMember } from '../machine/unknowns';
import {
  type Class,
  type Instance,
  instanceOf,
  NOTHING,
  slotOf,
  type Value,
  valueIn,
} from '../machine/values';
import { raise } from './errors';

/** The names of a class's body, which its methods do not see. */
export class ClassBody extends Scope {
  owner: Class | undefined;
  /** The names that are given a type, which are a dataclass's fields. */
  annotated: readonly string[] = [];
}

/** What `super()` looks for in a method's scope. */
export const [OWNER, SELF] = ['#class', '#self'];

export function instantiate(type: Class, call: Call): Outcome<Value> {
  const self = instanceOf(type);
  return andThen(initialiserOf([type]), (method) =>
    andThen(method && invoke(method, call.on(self)), () => self),
  );
}

function initialiserOf(classes: readonly Value[]): Outcome<Value> | undefined {
  for (const type of classes) {
    if (type.kind !== 'class') continue;
    const own = type.members.own('__init__');
    const found = own ? andThen(own, valueIn) : (type.initialise ?? initialiserOf(type.bases));
    if (found) return found;
  }
  return undefined;
}

export function instanceAttribute(self: Instance, name: string, scope: Scope): Outcome<Place> {
  const field = self.fields.get(name);
  if (field) return field;
  if (isSuper(self)) return inheritedAttribute(self.state.self, self.class, name, scope);
  return andThen(classMember(self.class, name), (member): Place => {
    if (member && valueIn(member).kind === 'property')
      return throughProperty(self, member, name, scope);
    return {
      get() {
        if (member) return fetchedThrough(self.class, valueIn(boundTo(self, member)));
        if (name === '__class__') return self.class;
        if (hasUnknownBase(self.class)) return valueIn(unknownField(self, name, scope));
        return (
          callMethod(self, '__getattr__', [textOf(name)], scope) ?? missing(self.class, name, scope)
        );
      },
      set: (value) => self.fields.set(name, slotOf(value)),
    };
  });
}

function missing(type: Class, name: string, scope: Scope): never {
  return raise('AttributeError', `${type.name} has no ${name}`, scope);
}

/** Of a class or a module. */
export function classAttribute(type: Class, name: string, scope: Scope): Place {
  const get = (): Outcome<Value> => {
    const found =
      name === '__init__'
        ? initialiserOf([type])
        : andThen(classMember(type, name), (slot) => slot && valueIn(slot));
    return andThen(found, (value) => {
      // One of our classes' methods, called as `Base.method(self)`.
      if (value?.kind === 'native' && (type.initialise ?? name === '__init__'))
        return takingSelf(value);
      if (value) return fetchedThrough(type, value);
      if (name === '__name__') return textOf(type.name);
      const unknown = type.bases.find((base) => base.kind === 'unknown');
      return unknown
        ? valueIn(unknownMember(unknown, name, scope.machine.current))
        : missing(type, name, scope);
    });
  };
  return { get, set: (value) => type.members.define(name, value) };
}

function takingSelf(method: Value): Value {
  return native(({ scope, site, given: [first, ...rest], named }) =>
    invoke(method, new Call(scope, site, rest, named, first?.value)),
  );
}

/** Stays unbound when it is fetched through an object. */
export function staticMethodOf(call: Call): Value {
  const method = native((inner) => invoke(call.value(0), inner.on(undefined)));
  return { kind: 'bound', self: NOTHING, method };
}

const classMethods = new WeakSet<Value>();

export function classMethodOf(call: Call): Value {
  const self = (call.scope instanceof ClassBody ? call.scope.owner : undefined) ?? NOTHING;
  const bound: Value = { kind: 'bound', self, method: call.value(0) };
  classMethods.add(bound);
  return bound;
}

/** A class method gets the class that it is fetched through, which may derive from its own. */
function fetchedThrough(type: Class, member: Value): Value {
  return member.kind === 'bound' && classMethods.has(member) ? { ...member, self: type } : member;
}

interface Super extends Instance {
  readonly state: { readonly self: Value };
}

const supers = new WeakSet<Instance>();

function isSuper(object: Instance): object is Super {
  return supers.has(object);
}

export function superOf({ scope }: Call): Outcome<Value> {
  return andThen(scope.find(OWNER), (owner) =>
    andThen(scope.find(SELF), (self) => {
      const type = owner && valueIn(owner);
      if (type?.kind !== 'class' || !self)
        return raise('RuntimeError', 'super() outside a method', scope);
      const proxy = instanceOf(type, { self: valueIn(self) });
      supers.add(proxy);
      return proxy;
    }),
  );
}

function inheritedAttribute(self: Value, type: Class, name: string, scope: Scope): Outcome<Place> {
  const found =
    name === '__init__'
      ? andThen(initialiserOf(type.bases), (method) => method && slotOf(method))
      : inheritedMember(type, name);
  return andThen(found, (member) =>
    member
      ? throughProperty(self, boundTo(self, member), name, scope)
      : slotOf(native(() => NOTHING)),
  );
}
