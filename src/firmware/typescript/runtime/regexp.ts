import type { Machine } from '../../machine/machine';
import { defineClass } from '../../machine/natives';
import { andThen } from '../../machine/outcome';
import { groupsOf, matchesIn, safePattern } from '../../machine/patterns';
import { type Class, instanceOf, listOf, type Value } from '../../machine/values';
import { NULL } from '../values';

export const regExpClass = (machine: Machine): Class =>
  defineClass<RegExp>(machine, {
    name: 'RegExp',
    create: (call) =>
      andThen(call.text(0), ({ chars }) =>
        andThen(call.text(1), (flags) =>
          safePattern(patternIn(call.value(0))?.source ?? chars, flags.chars),
        ),
      ),
    methods: {
      exec: (pattern, call) =>
        andThen(call.text(0), (text) => {
          const match = matchesIn(text, pattern, machine).find(
            ({ index }) => index >= pattern.lastIndex,
          );
          if (pattern.global)
            pattern.lastIndex = match ? match.index + Math.max(1, match[0].length) : 0;
          return match ? listOf(groupsOf(text, match)) : NULL;
        }),
      test: (pattern, call) =>
        andThen(call.text(0), (text) => matchesIn(text, pattern, machine).length > 0),
    },
  });

export function regExpOf(pattern: RegExp, machine: Machine): Value {
  return instanceOf(machine.once(regExpClass), new RegExp(pattern));
}

/** A pattern, or a text to be found as it is. */
export function searchFor(value: Value, chars: string, everywhere: boolean): RegExp {
  return patternIn(value) ?? new RegExp(chars.replace(/\W/g, '\\$&'), everywhere ? 'g' : '');
}

function patternIn(value: Value): RegExp | undefined {
  return value.kind === 'instance' && value.state instanceof RegExp ? value.state : undefined;
}
