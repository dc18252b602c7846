import type { Machine } from './machine';
import { Scope } from './scope';
import { unknownOf } from './unknowns';
import type { Class, Value } from './values';

/** A module or a namespace of ours. Whatever it lacks is an input. */
export function moduleOf(
  name: string,
  contents: Readonly<Record<string, Value>>,
  machine: Machine,
): Class {
  const members = new Scope(machine);
  for (const [key, value] of Object.entries(contents)) members.define(key, value);
  return { kind: 'class', name, members, bases: [unknownOf(name, machine.current)] };
}
