/** What a program is told from outside as it starts. Each is an input that reads its default. */

import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { moduleOf } from '../../machine/modules';
import { defineClass, native } from '../../machine/natives';
import { askedBy, unknownOf } from '../../machine/unknowns';
import { BOOL, slotOf, type Unknown, type Value } from '../../machine/values';
import { numberRepr } from '../numbers';

function withDefault(question: Unknown, usual: Value | undefined, { inputs }: Machine): Value {
  if (usual?.kind === 'text') return inputs.read(question, `"${usual.chars}"`);
  if (usual?.kind === 'number' && usual.type !== BOOL)
    return inputs.read(question, numberRepr(usual));
  return usual ?? question;
}

export function osModule(machine: Machine): Record<string, Value> {
  const variable = (name: string): Value =>
    native((call) =>
      withDefault(askedBy(call, name), call.argument([1, 'default'])?.value, machine),
    );
  const fields = new Map([['get', slotOf(variable('os.environ.get'))]]);
  const environ = { ...unknownOf('os.environ', machine.current), fields };
  return { getenv: variable('os.getenv'), environ };
}

function optionNameIn({ values, named }: Call): string {
  const names = [named.get('dest')?.value, ...values].flatMap((name) =>
    name?.kind === 'text' ? [name.chars] : [],
  );
  const longest = names.find((name) => !/^-\w/.test(name)) ?? names[0] ?? '';
  return longest.replace(/^-+/, '').replaceAll('-', '_');
}

export function argparseModule(machine: Machine): Record<string, Value> {
  const ArgumentParser = defineClass<Record<string, Value>>(machine, {
    name: 'ArgumentParser',
    create: () => ({}),
    methods: {
      add_argument(options, call) {
        const [name, usual] = [optionNameIn(call), call.named.get('default')?.value];
        options[name] = withDefault(unknownOf(`args.${name}`, call.site), usual, machine);
      },
      parse_args: (options) => moduleOf('args', options, machine),
    },
    bases: [unknownOf('ArgumentParser', machine.current)],
  });
  return { ArgumentParser };
}
