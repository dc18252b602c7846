import type { Call } from '../machine/call';
import type { Machine } from '../machine/machine';
import { instanceMember } from '../machine/members';
import { defineClass } from '../machine/natives';
import { andThen } from '../machine/outcome';
import { Scope } from '../machine/scope';
import { Thrown } from '../machine/signals';
import { EMPTY, textOf } from '../machine/text';
import { type Class, instanceOf, NOTHING, type Value, valueIn } from '../machine/values';
import { joined } from './values';

function named(type: Class): Class {
  type.members.define('name', textOf(type.name));
  return type;
}

interface Failure {
  message: Value;
}

export function errorClass(machine: Machine): Class {
  return named(
    defineClass<Failure>(machine, {
      name: 'Error',
      create: (call) => ({ message: call.has(0) ? call.value(0) : EMPTY }),
      methods: {
        toString: ({ message }: Failure, { self, scope }: Call) =>
          andThen(self?.kind === 'instance' ? instanceMember(self, 'name') : undefined, (name) =>
            joined([name ? valueIn(name) : NOTHING, message], textOf(': '), scope),
          ),
      },
      properties: {
        message: {
          get: ({ message }) => message,
          set(failure, call) {
            failure.message = call.value(0);
          },
        },
      },
    }),
  );
}

function kindOfError(name: string): (machine: Machine) => Class {
  return (machine) => {
    const base = machine.once(errorClass);
    return named({ ...base, name, bases: [base], members: new Scope(machine) });
  };
}

export const typeErrorClass = kindOfError('TypeError');
export const rangeErrorClass = kindOfError('RangeError');

/** What the engine would throw. If nothing catches it, the statement is skipped and listed. */
export function fail(message: string, { machine }: Pick<Scope, 'machine'>): never {
  const failure: Failure = { message: textOf(message) };
  throw new Thrown(
    instanceOf(machine.once(typeErrorClass), failure),
    `what would throw: ${message}`,
  );
}
