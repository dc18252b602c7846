/** What a function's name comes to mean: its definitions, a model of ours, or an input. */

import { isI2cWrite } from '../../libraries/home-made/cpp-writes';
import { driverFunction } from '../../libraries/plain-c';
import { operationNamed } from '../../libraries/plain-c/names';
import { typeOf } from '../../machine/functions';
import type { Machine } from '../../machine/machine';
import { declaring, NOWHERE, operation } from '../../machine/nodes';
import { andThen } from '../../machine/outcome';
import type { Declaration, Expression, FunctionDefinition } from '../../machine/program';
import type { Scope } from '../../machine/scope';
import { callUnknown, unknownOf } from '../../machine/unknowns';
import { NOTHING, type Value } from '../../machine/values';
import { convert } from '../convert';
import { ClassScope, initialiseMembers } from '../objects';
import { overloaded } from '../overloads';
import type { Signature } from './functions';
import type { Group } from './groups';
import type { Reading } from './reading';

/** Whatever these do to the pins, the preview cannot follow, so their models always stand in. */
const LOWEST_OPERATIONS: ReadonlySet<string> = new Set(['init', 'command', 'data']);

export function functionOf(name: string, group: Group, reading: Reading): Declaration {
  const signatures = group.signaturesOf(name);
  const span = signatures[0] ?? NOWHERE;
  const choices = signatures.map((signature): Expression => {
    const { start, end, parameters, returns, body } = signature;
    if (!body)
      return operation([], (_, scope) => undefinedFunction(name, signature, group, scope), span);
    const definition: FunctionDefinition = { start, end, name, parameters, returns, body };
    reading.functions.push(definition);
    return { kind: 'function', start, end, definition };
  });
  const value = operation(
    choices,
    (callees, scope) => {
      const model =
        group.kind === 'program' ? modelFor(name, group, reading, scope.machine) : undefined;
      const overloads = signatures.map(({ parameters }, at) => ({
        parameters,
        callee: callees[at] ?? NOTHING,
      }));
      return model ?? overloaded(name, overloads, scope);
    },
    span,
  );
  return declaring(name, value, span);
}

/** A plain C driver's function is interpreted where that leads somewhere, and else modelled. */
function modelFor(
  name: string,
  program: Group,
  reading: Reading,
  machine: Machine,
): Value | undefined {
  const driverOf = (each: string): ReturnType<typeof driverFunction> =>
    driverFunction(
      each,
      program.signaturesOf(each)[0]?.parameters.map((parameter) => parameter.name) ?? [],
      machine,
    );
  const driver = driverOf(name);
  if (!driver) return undefined;
  if (driver.configured || program.signaturesOf(name).every(({ body }) => !body))
    return driver.model;
  if (reading.hasKnownDriver || drivesOverI2c(program)) return undefined;
  const mentions = program.signaturesOf(name).flatMap((signature) => signature.mentions);
  const buildsOnOthers = mentions.some(
    ({ kind, text }) => kind === 'name' && text !== name && driverOf(text),
  );
  return buildsOnOthers && !LOWEST_OPERATIONS.has(driver.operation) ? undefined : driver.model;
}

const overI2c = new WeakMap<Group, boolean>();

/** Whether the driver's bytes end in an I²C write, from where the preview can follow them. */
function drivesOverI2c(program: Group): boolean {
  const known = overI2c.get(program);
  if (known !== undefined) return known;
  // An `init` may start other devices too, so it proves nothing.
  const reached = new Set(
    program.names.filter((name) => /^(?:command|data|send|print)/.test(operationNamed(name) ?? '')),
  );
  for (const name of reached)
    for (const { mentions } of program.signaturesOf(name))
      for (const { kind, text } of mentions) if (kind === 'name') reached.add(text);
  const found = [...reached].some(isI2cWrite);
  overI2c.set(program, found);
  return found;
}

/** Declared here and defined where we cannot see, so its result is an input of its type. */
function undefinedFunction(name: string, signature: Signature, group: Group, home: Scope): Value {
  const builtin =
    group.kind === 'program' ? home.machine.language.builtin(name, home.machine) : undefined;
  const { returns } = signature;
  return (
    builtin ?? {
      kind: 'native',
      run(call) {
        const { self, machine, site } = call;
        if (!returns && self?.kind === 'instance' && home instanceof ClassScope && home.owner)
          return andThen(initialiseMembers(self, home.owner, new Map(), home), () => NOTHING);
        const spelled = /^[\w.>:-]+/.exec(machine.spell(site))?.[0] ?? name;
        const result = callUnknown(unknownOf(spelled, site), call);
        return andThen(typeOf(returns, home), (type) =>
          type ? convert(type, result, call.scope) : result,
        );
      },
    }
  );
}
