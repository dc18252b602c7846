/** Classes and structs: how names are found in them, and how their objects come to be. */

import { Call, type Given } from '../machine/call';
import { evaluate, evaluateGiven } from '../machine/expressions';
import { invoke, typeOf } from '../machine/functions';
import { checkSize } from '../machine/limits';
import {
  boundTo,
  callWith,
  classMember,
  derivesFrom,
  inheritedMember,
  instanceMember,
} from '../machine/members';
import { andThen, type Job, mapInOrder, type Outcome, settle } from '../machine/outcome';
import type { Expression } from '../machine/program';
import { Scope } from '../machine/scope';
import {
  type Class,
  type Instance,
  instanceOf,
  type List,
  listOf,
  NOTHING,
  type Slot,
  slotOf,
  type Type,
  type Value,
} from '../machine/values';
import { withRowsBraced } from './braces';
import { convert, copyOf, declare, ZEROS } from './convert';
import { pointerTo, referenceFields } from './memory';
import { sizeOf } from './sizes';

/** A class's own names. Its methods see those of its bases too. */
export class ClassScope extends Scope {
  owner: Class | undefined;

  constructor(
    outer: Scope /** The methods that the class itself declares `virtual` or `override`. */,
    readonly virtuals: ReadonlySet<string>,
  ) {
    super(outer.machine, outer);
  }

  override find(name: string): Outcome<Slot> | undefined {
    return (
      this.own(name) ?? (this.owner && inheritedMember(this.owner, name)) ?? this.parent?.find(name)
    );
  }
}

function isVirtual(type: Value, name: string): boolean {
  // What an unknown library's class has is most likely redefined to be overridden.
  if (type.kind !== 'class') return true;
  const { members, bases } = type;
  // Of the modelled classes' methods, only `Print`'s `write` is.
  if (!(members instanceof ClassScope)) return name === 'write';
  return members.virtuals.has(name) || bases.some((base) => isVirtual(base, name));
}

/** A member of an object that is known only as a `seenAs`, whose method stands unless it is virtual. */
export function memberSeenAs(
  self: Instance,
  seenAs: Type | undefined,
  name: string,
): Outcome<Slot> | undefined {
  const isBase =
    seenAs?.kind === 'class' &&
    seenAs !== self.class &&
    seenAs.fields &&
    derivesFrom(self.class, seenAs);
  const hides = isBase && !self.fields.has(name) && !isVirtual(seenAs, name);
  const own = hides ? classMember(seenAs, name) : undefined;
  return own ? andThen(own, (slot) => boundTo(self, slot)) : instanceMember(self, name);
}

/** Inside a method. */
export class MethodScope extends Scope {
  constructor(
    outer: Scope,
    readonly self: Instance,
  ) {
    super(outer.machine, outer);
  }

  override own(name: string): Outcome<Slot> | undefined {
    const { self, parent } = this;
    const owner = parent instanceof ClassScope ? parent.owner : undefined;
    if (name === 'this') return slotOf(pointerTo([self], 0, owner ?? self.class));
    return super.own(name) ?? memberSeenAs(self, owner, name);
  }
}

/** The object and the class of the method whose outermost scope this is. */
export function ownerOf(scope: Scope): { self: Instance; type: Class | undefined } | undefined {
  const isMethod = scope instanceof MethodScope && scope.parent instanceof ClassScope;
  return isMethod ? { self: scope.self, type: scope.parent.owner } : undefined;
}

/** `Type(arguments)`, for any type. */
export function construct(type: Type, call: Call): Outcome<Value> {
  const [first] = call.values;
  if (type.kind === 'unknown') return invoke(type, call);
  if (type.kind !== 'class') return convert(type, first ?? ZEROS, call.scope);
  if (call.given.length === 1 && first?.kind === 'instance' && first.class === type)
    return copyOf(first);
  const self = instanceOf(type);
  return andThen(type.initialise ? invoke(type.initialise, call.on(self)) : NOTHING, () => self);
}

/** From a list in braces, or from one value that a constructor takes. */
export function constructObject(type: Class, value: Value, scope: Scope): Outcome<Value> {
  const self = instanceOf(type);
  const isList = value.kind === 'list';
  if (isList && value.names) return andThen(initialiseFields(self, type, value, scope), () => self);
  const made =
    type.initialise && callWith(type.initialise, isList ? value.items : [value], scope, self);
  return andThen(made, () => self);
}

/** A class with no constructor takes its fields' values in order, or by name. */
export function* initialiseFields(
  self: Instance,
  type: Class,
  list: List,
  scope: Scope,
): Job<void> {
  const { items, names } = yield* withRowsBraced(type, list);
  const given = new Map<string, Given[]>();
  const fields = type.fields ?? [];
  let next = 0;
  for (const [at, value] of items.entries()) {
    const named = fields.findIndex(({ name }) => name === names?.[at]);
    if (named >= 0) next = named;
    given.set(fields[next++]?.name ?? '', [{ value, source: scope.machine.current }]);
  }
  yield* initialiseParts(self, type, given, scope);
}

/** For a class that takes over its base's constructors. */
export function initialiseThroughBase(self: Instance, type: Class, call: Call): Job<void> {
  const [base] = type.bases;
  const given = new Map(base?.kind === 'class' ? [[base.name, [...call.given]]] : []);
  return initialiseParts(self, type, given, call.scope);
}

/** What a constructor does before its body, given its list of initialisers. */
export function* initialiseMembers(
  self: Instance,
  type: Class,
  initialisers: ReadonlyMap<string, readonly Expression[]>,
  scope: Scope,
): Job<void> {
  const given = new Map<string, Given[]>();
  const lazily = new Map<string, readonly Expression[]>();
  for (const [name, args] of initialisers) {
    // A field's initialiser may use the fields before it, so it waits for its turn.
    if (type.fields?.some((field) => field.name === name)) lazily.set(name, args);
    else given.set(name, yield* settle(evaluateArguments(args, scope)));
  }
  const delegated = given.get(type.name);
  if (delegated && type.initialise) yield* settle(callOn(self, type.initialise, delegated, scope));
  else yield* initialiseParts(self, type, given, scope, lazily);
}

function* initialiseParts(
  self: Instance,
  type: Class,
  given: ReadonlyMap<string, Given[]>,
  scope: Scope,
  lazily: ReadonlyMap<string, readonly Expression[]> = new Map(),
): Job<void> {
  checkSize(yield* settle(sizeOf(type, scope)));
  scope.machine.work(1 + (type.fields?.length ?? 0));
  for (const base of type.bases)
    if (base.kind === 'class') yield* initialiseBase(self, base, given.get(base.name) ?? [], scope);
  const inside = new MethodScope(type.members, self);
  for (const { name, type: declared, value } of type.fields ?? []) {
    const fieldType = yield* settle(typeOf(declared, type.members));
    const written = lazily.get(name);
    const args = written ? yield* settle(evaluateArguments(written, scope)) : given.get(name);
    const first = args?.length === 1 ? args[0] : undefined;
    const isMade = written && fieldType?.kind === 'class' && first?.value.kind !== 'list';
    let initial: Value = first?.value ?? listOf(args?.map((each) => each.value) ?? [], 'braces');
    if (isMade) initial = yield* settle(construct(fieldType, callOf(args ?? [], scope)));
    else if (!args) initial = value ? yield* settle(evaluate(value, inside)) : ZEROS;
    const slot = isMade
      ? slotOf(initial, fieldType)
      : yield* settle(declare(fieldType, initial, first?.slot, scope));
    if (fieldType?.kind === 'referenceType') referenceFields.add(slot);
    self.fields.set(name, slot);
  }
}

/** While a base's constructor runs, the object has that base's virtual methods. */
function* initialiseBase(
  self: Instance,
  base: Class,
  args: readonly Given[],
  scope: Scope,
): Job<void> {
  if (!base.initialise) return;
  const own = self.class;
  if (base.fields) self.class = base;
  try {
    yield* settle(callOn(self, base.initialise, args, scope));
  } finally {
    self.class = own;
  }
}

function evaluateArguments(args: readonly Expression[], scope: Scope): Outcome<Given[]> {
  return mapInOrder(args, (argument) => evaluateGiven(argument, scope));
}

function callOf(given: readonly Given[], scope: Scope): Call {
  return new Call(scope, scope.machine.current, given);
}

function callOn(
  self: Instance,
  method: Value,
  given: readonly Given[],
  scope: Scope,
): Outcome<Value> {
  return invoke(method, callOf(given, scope).on(self));
}
