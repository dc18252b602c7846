/** Properties, elements, and the making of objects. */

import type { Call } from '../machine/call';
import { evaluate } from '../machine/expressions';
import { invoke } from '../machine/functions';
import { splice } from '../machine/lists';
import {
  boundTo,
  classMember,
  hasUnknownBase,
  throughProperty,
  unknownField,
} from '../machine/members';
import { methodOf } from '../machine/methods';
import { andThen, mapInOrder, type Outcome } from '../machine/outcome';
import type { Place } from '../machine/program';
import { Scope } from '../machine/scope';
import { sliceText } from '../machine/text';
import { unknownElement, unknownMember } from '../machine/unknowns';
import {
  type Class,
  type Closure,
  type Instance,
  instanceOf,
  type List,
  NOTHING,
  type Slot,
  slotOf,
  tainted,
  type Value,
  valueIn,
} from '../machine/values';
import { fail } from './errors';
import { ARRAY_METHODS } from './runtime/array-methods';
import {
  FUNCTION_METHODS,
  MAP_METHODS,
  NUMBER_METHODS,
  OBJECT_METHODS,
} from './runtime/other-methods';
import { STRING_METHODS } from './runtime/string-methods';
import { TYPED_METHODS, typedElement } from './runtime/typed-arrays';
import { entriesOf, number, toNumber, toText } from './values';

/** What a function was called on, which its `this` is made from unless it is an arrow. */
export const SELF = '#self';
/** The class whose body a method is written in. */
export const OWNER = '#class';

export function property(object: Value, name: string, scope: Scope): Outcome<Place> {
  switch (object.kind) {
    case 'instance':
      return instanceProperty(object, name, scope);
    case 'class':
      return staticProperty(object, name, scope);
    case 'unknown':
      return unknownMember(object, name, scope.machine.current);
    case 'nothing':
      return fail(`a read of ${name} from nothing`, scope);
    case 'text':
      return (
        methodOf(STRING_METHODS, object, name) ??
        slotOf(name === 'length' ? number(object.chars.length, object.taint) : NOTHING)
      );
    case 'list':
      if (name === 'length' || name === 'size') return lengthOf(object, scope);
      return (
        (object.typed && methodOf(TYPED_METHODS, object, name)) ??
        methodOf(ARRAY_METHODS, object, name) ??
        slotOf(NOTHING)
      );
    case 'dictionary':
      return (
        methodOf(MAP_METHODS, object, name) ??
        slotOf(name === 'size' ? number(object.entries.size) : NOTHING)
      );
    case 'number':
      return methodOf(NUMBER_METHODS, object, name) ?? slotOf(NOTHING);
    case 'bound':
      // `call` and `bind` choose a `this` of their own.
      return property(object.method, name, scope);
    default:
      return (
        methodOf(FUNCTION_METHODS, object, name) ??
        (object.kind === 'closure' ? staticProperty(classOf(object), name, scope) : slotOf(NOTHING))
      );
  }
}

function instanceProperty(self: Instance, name: string, scope: Scope): Outcome<Place> {
  return andThen(self.fields.get(name) ?? classMember(self.class, name), (found): Place => {
    if (found && valueIn(found).kind === 'property')
      return throughProperty(self, found, name, scope);
    const isOpen = !found && hasUnknownBase(self.class);
    return {
      get() {
        if (found) return methodOn(self, found);
        return valueIn(
          isOpen
            ? unknownField(self, name, scope)
            : (methodOf(OBJECT_METHODS, self, name) ?? slotOf(NOTHING)),
        );
      },
      set(value) {
        if (!found) scope.machine.allocate(FIELD_SIZE);
        self.fields.set(name, slotOf(value));
      },
    };
  });
}

/** A function that was taken from another object has this one for its `this`. */
function methodOn(self: Value, member: Slot): Value {
  const value = valueIn(member);
  return value.kind === 'bound' && value.method.kind === 'closure'
    ? { ...value, self }
    : valueIn(boundTo(self, member));
}

/** In elements, of which a field takes the memory of several. */
const FIELD_SIZE = 16;

/** A class stands for its own prototype. */
function staticProperty(type: Class, name: string, scope: Scope): Outcome<Place> {
  const unknown = type.bases.find((base) => base.kind === 'unknown');
  return andThen(classMember(type, name), (found): Place => ({
    get() {
      if (found) return valueIn(boundTo(type, found));
      if (name === 'prototype') return type;
      return unknown ? valueIn(unknownMember(unknown, name, scope.machine.current)) : NOTHING;
    },
    set(value) {
      for (const [key, member] of name === 'prototype'
        ? entriesOf(value)
        : [[name, value] as const])
        type.members.define(key, member);
    },
  }));
}

function lengthOf({ items }: List, scope: Scope): Place {
  return {
    get: () => number(items.length),
    set: (value) => splice(items, toNumber(value, scope).value, items.length, [], scope.machine),
  };
}

export function element(object: Value, given: Value, scope: Scope): Outcome<Place> {
  const { machine } = scope;
  const key = machine.inputs.known(given);
  const isIndex = key.kind === 'number' && Number.isInteger(key.value) && key.value >= 0;
  if (isIndex && object.kind === 'text')
    return slotOf(
      key.value < object.chars.length
        ? tainted(sliceText(object, key.value, key.value + 1), key.taint)
        : NOTHING,
    );
  if (key.kind === 'number' && object.kind === 'list' && object.typed)
    return typedElement(object, object.typed, key, scope);
  if (isIndex && object.kind === 'list') {
    const { items } = object;
    if (key.value < items.length) return { items, index: key.value, taint: key.taint };
    return {
      get: () => NOTHING,
      set(value) {
        machine.allocate(key.value + 1 - items.length);
        splice(
          items,
          items.length,
          0,
          [...new Array<Value>(Math.max(0, key.value - items.length)).fill(NOTHING), value],
          machine,
        );
      },
    };
  }
  return andThen(toText(key, scope), ({ chars }) => {
    if (object.kind === 'unknown') return unknownElement(object, chars, machine.current);
    return object.kind === 'list' && /^\d+$/.test(chars)
      ? element(object, number(Number(chars)), scope)
      : property(object, chars, scope);
  });
}

const functionClasses = new WeakMap<Closure, Class>();

/** For a function that is used with `new`, or given properties. */
export function classOf(closure: Closure): Class {
  const type = functionClasses.get(closure) ?? {
    kind: 'class',
    name: closure.definition.name,
    bases: [],
    members: new Scope(closure.scope.machine),
    initialise: closure,
  };
  functionClasses.set(closure, type);
  return type;
}

export function construct(callee: Value, call: Call): Outcome<Value> {
  const type = callee.kind === 'closure' ? classOf(callee) : callee;
  if (type.kind !== 'class' || !type.initialise) return invoke(type, call);
  const self = instanceOf(type);
  call.machine.allocate(FIELD_SIZE);
  return andThen(invoke(type.initialise, call.on(self)), () => self);
}

/** Gives a new object the fields that its class declares. */
export function initialiseFields(type: Class, self: Value): Outcome<unknown> {
  const scope = type.members.parent?.child() ?? type.members;
  scope.define('this', self);
  return mapInOrder(type.fields ?? [], ({ name, value }) =>
    andThen(
      value ? evaluate(value, scope) : NOTHING,
      (made) => self.kind === 'instance' && self.fields.set(name, slotOf(made)),
    ),
  );
}
