/** How a model offers functions and classes to the firmware. */

import type { Call } from './call';
import type { Machine } from './machine';
import { andThen, type Outcome } from './outcome';
import { Scope } from './scope';
import { Unsupported } from './signals';
import { boolOf, type Class, type Native, NOTHING, type Value } from './values';

/** A plain number or truth becomes the language's, and depends on what the arguments do. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most models return nothing
export type Answer = Outcome<Value | number | boolean | undefined> | void;

export type Body = (call: Call) => Answer;

export function native(body: Body): Native {
  return {
    kind: 'native',
    run: (call) =>
      andThen(body(call) as Outcome<Value | number | boolean | undefined>, (answer) => {
        if (typeof answer === 'boolean') return boolOf(answer, call.taint);
        if (typeof answer !== 'number') return answer ?? NOTHING;
        return call.machine.language.number(answer, !Number.isInteger(answer), call.taint);
      }),
  };
}

export type Method<State> = (state: State, call: Call) => Answer;

export interface ClassModel<State> {
  readonly name: string;
  /** Runs when an object is made, also for a class that the firmware derives from this one. */
  readonly create: (call: Call) => Outcome<State>;
  readonly methods: Readonly<Record<string, Method<State>>>;
  /** A setter's one argument is the new value. */
  readonly properties?: Readonly<Record<string, { get?: Method<State>; set?: Method<State> }>>;
  readonly constants?: Readonly<Record<string, number>>;
  readonly bases?: readonly Value[];
}

export function defineClass<State>(machine: Machine, model: ClassModel<State>): Class {
  const { name, create, methods, properties = {}, constants = {}, bases = [] } = model;
  const method = (body: Method<State>): Native =>
    native((call) => {
      if (call.self?.kind !== 'instance' || call.self.state === undefined)
        throw new Unsupported(`this ${name} has not been made yet`);
      return body(call.self.state as State, call);
    });
  const members = new Scope(machine);
  for (const [key, body] of Object.entries(methods)) members.define(key, method(body));
  for (const [key, { get, set }] of Object.entries(properties))
    members.define(key, { kind: 'property', get: get && method(get), set: set && method(set) });
  for (const [key, value] of Object.entries(constants))
    members.define(key, machine.language.number(value, false, 0));
  const initialise = native((call) =>
    andThen(create(call), (state) => {
      if (call.self?.kind === 'instance') call.self.state = state;
      return undefined;
    }),
  );
  return { kind: 'class', name, bases, members, initialise };
}

/** Reads tables in which a key is the names of one thing, with spaces between them. */
export function byName<Item>(
  ...tables: Readonly<Record<string, Item>>[]
): ReadonlyMap<string, Item> {
  const entries = tables.flatMap((table) => Object.entries(table));
  return new Map(
    entries.flatMap(([names, item]) => names.split(' ').map((name) => [name, item] as const)),
  );
}
