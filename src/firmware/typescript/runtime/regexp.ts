import type { Machine } from '../../machine/machine';
import { defineClass } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { matchesIn } from '../../machine/patterns';
import { type Class, instanceOf, type Value } from '../../machine/values';

const regExpClass = (machine: Machine): Class =>
  defineClass<RegExp>(machine, {
    name: 'RegExp',
    create: () => /(?:)/,
    methods: {
      test: (pattern, call) =>
        andThen(call.text(0), (text) => matchesIn(text, pattern, machine).length > 0),
    },
  });

export function regExpOf(pattern: RegExp, machine: Machine): Value {
  return instanceOf(machine.once(regExpClass), pattern);
}

/** A pattern, or a text to be found as it is. */
export function searchFor(value: Value, chars: string, everywhere: boolean): RegExp {
  if (value.kind === 'instance' && value.state instanceof RegExp) return value.state;
  return new RegExp(chars.replace(/\W/g, '\\$&'), everywhere ? 'g' : '');
}
