/** Classes that Python writes for the program: dataclasses, named tuples and enumerations. */

import type { Call } from '../../machine/call';
import { callMethod, callWith, derivesFrom } from '../../machine/members';
import type { Machine } from '../../machine/machine';
import { type Body, defineClass, native } from '../../machine/natives';
import { andThen, isJob, type Job, settle } from '../../machine/outcome';
import { read } from '../../machine/places';
import { textOf } from '../../machine/text';
import {
  type Class,
  instanceOf,
  listOf,
  NOTHING,
  slotOf,
  type Value,
  valueIn,
} from '../../machine/values';
import { ClassBody } from '../classes';
import { equals } from '../comparison';
import { raise } from '../errors';
import { int } from '../numbers';
import { itemsGiven } from './conversions';
import { asText } from './text-methods';

/** What `field(default_factory=...)` gives, with the function that it was given. */
const factories = new WeakMap<Value, Value>();

function fieldsOf(type: Value): string[] {
  if (type.kind !== 'class' || !(type.members instanceof ClassBody)) return [];
  return [...new Set([...type.bases.flatMap(fieldsOf), ...type.members.annotated])];
}

function* initialise(type: Class, call: Call): Job<undefined> {
  const { self, scope, machine } = call;
  if (self?.kind !== 'instance') return undefined;
  for (const [at, name] of fieldsOf(type).entries()) {
    const given = call.argument([at, name])?.value;
    const value =
      given ?? (yield* settle(andThen(machine.language.member(type, name, scope), read)));
    const factory = factories.get(value);
    self.fields.set(name, slotOf(factory ? yield* settle(callWith(factory, [], scope)) : value));
  }
  yield* settle(callMethod(self, '__post_init__', [], scope));
  return undefined;
}

function dataclass(call: Call): Value {
  const type = call.value(0);
  // With options, as in `@dataclass(frozen=True)`, it gives the decorator.
  if (type.kind !== 'class') return native(dataclass);
  if (!type.members.own('__init__'))
    type.members.define(
      '__init__',
      native((inner) => initialise(type, inner)),
    );
  return type;
}

export const DATACLASSES: Readonly<Record<string, Body>> = {
  dataclass,
  field({ named }) {
    const factory = named.get('default_factory')?.value;
    if (!factory) return named.get('default')?.value;
    const marker = listOf([]);
    factories.set(marker, factory);
    return marker;
  },
};

export const namedtuple: Body = (call) => {
  const spelled = call.value(1);
  const words = spelled.kind === 'text' ? [spelled] : itemsGiven(call, 1);
  return andThen(words, (all) => {
    const names = all.flatMap((word) => asText(word, call).chars.match(/\w+/g) ?? []);
    return native((inner) => {
      const items = names.map(
        (name, at) =>
          inner.argument([at, name])?.value ?? raise('TypeError', `${name} is missing`, inner),
      );
      return { ...listOf(items, 'tuple'), names };
    });
  });
};

const enumClass = (machine: Machine): Class =>
  defineClass(machine, { name: 'Enum', create: () => null, methods: {} });
const AUTO = listOf([]);
const enumerations = new WeakMap<Value, readonly Value[]>();

export function enumModule(machine: Machine): Record<string, Value> {
  return { Enum: machine.once(enumClass), auto: native(() => AUTO) };
}

/** Undefined for any other value. */
export function enumMembers(type: Value): readonly Value[] | undefined {
  return enumerations.get(type);
}

/** Turns the constants of an `Enum` into its members. Under another base, `auto()` just counts. */
export function withEnumMembers(type: Class): Class {
  const { members } = type;
  const isEnum = derivesFrom(type, members.machine.once(enumClass));
  const all: Value[] = [];
  let last = 0;
  for (const name of members.declared) {
    const slot = members.own(name);
    const written = slot && !isJob(slot) ? valueIn(slot) : NOTHING;
    if (name.startsWith('_') || !/number|text|list/.test(written.kind)) continue;
    const value = written === AUTO ? int(last + 1) : written;
    if (value.kind === 'number') last = value.value;
    if (written === AUTO) members.define(name, value);
    if (!isEnum) continue;
    const member = instanceOf(type);
    member.fields.set('name', slotOf(textOf(name))).set('value', slotOf(value));
    member.fields.set('__repr__', slotOf(native(() => textOf(`${type.name}.${name}`))));
    members.define(name, member);
    all.push(member);
  }
  if (isEnum) enumerations.set(type, all);
  return type;
}

/** `State(2)`: the member with that value. */
export function enumMemberWith(all: readonly Value[], call: Call): Value {
  const wanted = call.machine.inputs.known(call.value(0));
  const hasIt = (member: Value): boolean => {
    const own = member.kind === 'instance' ? member.fields.get('value') : undefined;
    return own !== undefined && equals(valueIn(own), wanted);
  };
  return all.find(hasIt) ?? raise('ValueError', 'no member has that value', call);
}
