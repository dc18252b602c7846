/** Finding what an object or its classes hold under a name. */

import { Call } from './call';
import { invoke } from './functions';
import { andThen, type Outcome } from './outcome';
import type { Place } from './program';
import type { Scope } from './scope';
import { Unsupported } from './signals';
import { unknownOf } from './unknowns';
import { type Class, type Instance, type Slot, slotOf, type Value, valueIn } from './values';

export function classMember(type: Class, name: string): Outcome<Slot> | undefined {
  return type.members.own(name) ?? inheritedMember(type, name);
}

export function inheritedMember({ bases }: Class, name: string): Outcome<Slot> | undefined {
  for (const base of bases) {
    const found = base.kind === 'class' ? classMember(base, name) : undefined;
    if (found) return found;
  }
  return undefined;
}

export function derivesFrom(type: Class, ancestor: Value): boolean {
  return (
    type === ancestor ||
    type.bases.some((base) => base.kind === 'class' && derivesFrom(base, ancestor))
  );
}

export function hasUnknownBase({ bases }: Class): boolean {
  return bases.some(
    (base) => base.kind === 'unknown' || (base.kind === 'class' && hasUnknownBase(base)),
  );
}

/** A field, or a member of the class with its methods bound to the object. */
export function instanceMember(self: Instance, name: string): Outcome<Slot> | undefined {
  const field = self.fields.get(name);
  if (field) return field;
  const member = classMember(self.class, name);
  return member && andThen(member, (slot) => boundTo(self, slot));
}

export function boundTo(self: Value, member: Slot): Slot {
  const method = valueIn(member);
  const isFunction = method.kind === 'closure' || method.kind === 'native';
  return isFunction ? slotOf({ kind: 'bound', method, self }) : member;
}

/** A property's accessors in place of the property itself. */
export function throughProperty(self: Value, member: Slot, name: string, scope: Scope): Place {
  const property = valueIn(member);
  if (property.kind !== 'property') return member;
  const use = (accessor: Value | undefined, ...values: Value[]): Outcome<Value> => {
    if (!accessor) throw new Unsupported(`a use of ${name} that its class does not allow`);
    return callWith(accessor, values, scope, self);
  };
  return { get: () => use(property.get), set: (value) => use(property.set, value) };
}

/** A field that nothing declares, as one of an unknown base class would be. */
export function unknownField(self: Instance, name: string, { machine }: Scope): Slot {
  const slot = slotOf(unknownOf(`${self.class.name}.${name}`, machine.current));
  self.fields.set(name, slot);
  return slot;
}

/** A call that the source does not spell out: of an operator, a constructor or a callback. */
export function callWith(
  callee: Value,
  values: readonly Value[],
  scope: Scope,
  self?: Value,
): Outcome<Value> {
  return invoke(callee, new Call(scope, scope.machine.current, []).with(values, self));
}

/** Undefined if the object has no such method. */
export function callMethod(
  self: Value,
  name: string,
  values: readonly Value[],
  scope: Scope,
): Outcome<Value> | undefined {
  const method = self.kind === 'instance' ? instanceMember(self, name) : undefined;
  return method && andThen(method, (slot) => callWith(valueIn(slot), values, scope));
}
