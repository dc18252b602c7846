import type { Machine } from '../machine/machine';
import { derivesFrom } from '../machine/members';
import { native } from '../machine/natives';
import { Scope } from '../machine/scope';
import { Thrown, Unsupported } from '../machine/signals';
import { textOf } from '../machine/text';
import { type Class, instanceOf, listOf, NOTHING, slotOf } from '../machine/values';

/** Each exception with those that derive from it. A parent comes before its children. */
const FAMILY: Readonly<Record<string, readonly string[]>> = {
  BaseException: ['Exception', 'KeyboardInterrupt', 'SystemExit'],
  Exception:
    `ArithmeticError AssertionError AttributeError ImportError LookupError MemoryError NameError OSError
    RuntimeError StopIteration TypeError ValueError EOFError`.split(/\s+/),
  ArithmeticError: ['ZeroDivisionError', 'OverflowError'],
  LookupError: ['IndexError', 'KeyError'],
  OSError: ['ConnectionError', 'FileNotFoundError', 'TimeoutError'],
  RuntimeError: ['NotImplementedError'],
};

export function exceptionClasses(machine: Machine): ReadonlyMap<string, Class> {
  const initialise = native(({ self, values }) => {
    if (self?.kind === 'instance') self.fields.set('args', slotOf(listOf(values, 'tuple')));
  });
  const make = (name: string, ...bases: Class[]): Class => ({
    kind: 'class',
    name,
    bases,
    members: new Scope(machine),
    initialise,
  });
  const classes = new Map([['BaseException', make('BaseException')]]);
  for (const [parent, names] of Object.entries(FAMILY)) {
    const base = classes.get(parent);
    if (base) for (const name of names) classes.set(name, make(name, base));
  }
  const system = classes.get('OSError');
  return system ? classes.set('IOError', system) : classes;
}

/** For each `try` that is under way, the names that its handlers give. */
export const activeHandlers = (): (readonly string[])[] => [];

export function isCaught(name: string, machine: Machine): boolean {
  const classes = machine.once(exceptionClasses);
  const type = classes.get(name);
  const catches = (handled: string): boolean =>
    type !== undefined && derivesFrom(type, classes.get(handled) ?? NOTHING);
  return machine.once(activeHandlers).some((names) => names.some(catches));
}

/** What Python itself would raise. If nothing catches it, the statement is skipped and listed. */
export function raise(name: string, message: string, { machine }: Pick<Scope, 'machine'>): never {
  // These more often mean that a model lacks something, so the firmware's handlers do not get them.
  if (name === 'TypeError' || name === 'AttributeError')
    throw new Unsupported(`what may raise ${name}: ${message}`);
  const type = machine.once(exceptionClasses).get(name);
  const reason = `what would raise ${name}: ${message}`;
  if (!type || !isCaught(name, machine)) throw new Unsupported(reason);
  const error = instanceOf(type);
  error.fields.set('args', slotOf(listOf([textOf(message)], 'tuple')));
  throw new Thrown(error, reason);
}
