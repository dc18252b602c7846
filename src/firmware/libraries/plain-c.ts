/** Plain C drivers, whose functions are known by the user's setting or by their names. */

import { quote } from '../../core/format';
import type { Call } from '../machine/call';
import type { Machine } from '../machine/machine';
import { native } from '../machine/natives';
import { Unsupported } from '../machine/signals';
import type { Value } from '../machine/values';
import { type Declared, guessSignature } from './plain-c/guess';
import { operationNamed } from './plain-c/names';
import { perform } from './plain-c/perform';
import { PlainDriver } from './plain-c/plain-driver';
import {
  type Operation,
  parseSignature,
  type Signature,
  spellSignature,
} from './plain-c/signature';

interface DriverFunction {
  /** Such as `init`, `command`, `data`, `print` or `clear`. */
  readonly operation: string;
  /** The user's setting names it, and not just our defaults. */
  readonly configured: boolean;
  readonly model: Value;
}

const driverOf = (machine: Machine): PlainDriver => new PlainDriver(machine);
/** By a function's name and the kinds of its arguments. */
const guessesOf = (): Map<string, Signature> => new Map();

/** `parameters` are the names in its declaration, if there is one: they tell a row from a column. */
export function driverFunction(
  name: string,
  parameters: readonly string[],
  machine: Machine,
): DriverFunction | undefined {
  const { functions = {} } = machine.options;
  if (Object.hasOwn(functions, name)) return configured(String(functions[name]));
  const operation = operationNamed(name);
  if (!operation) return undefined;
  const model = native((call) =>
    perform(guessed(operation, { name, parameters }, call), call, machine.once(driverOf)),
  );
  return { operation, configured: false, model };
}

function configured(written: string): DriverFunction {
  const signature = parseSignature(written);
  const model = native((call) => {
    if (!signature)
      throw new Unsupported(`this call, since ${quote(written)} in the settings is no operation`);
    if (signature.operation === 'ignore') return undefined;
    return perform(signature, call, call.machine.once(driverOf));
  });
  return { operation: signature?.operation ?? 'ignore', configured: true, model };
}

function guessed(operation: Operation, declared: Declared, call: Call): Signature {
  const { machine } = call;
  const { name } = declared;
  const guesses = machine.once(guessesOf);
  const key = `${name}(${call.values.map(({ kind }) => kind).join()})`;
  const known = guesses.get(key);
  if (known) return known;
  const signature = guessSignature(operation, declared, call);
  const isFirst = ![...guesses.keys()].some((other) => other.startsWith(`${name}(`));
  guesses.set(key, signature);
  if (isFirst)
    machine.note(
      'assumed',
      `From its name, ${name} is taken to be ${spellSignature(signature)}.`,
      call.site,
    );
  return signature;
}
