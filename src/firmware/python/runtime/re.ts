import type { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { type Body, defineClass } from '../../machine/natives';
import type { Outcome } from '../../machine/outcome';
import {
  groupsOf,
  matchesIn,
  replaceMatches,
  safePattern,
  textsBetween,
} from '../../machine/patterns';
import { changeText } from '../../machine/text';
import {
  type Class,
  instanceOf,
  listOf,
  NOTHING,
  type Text,
  type Value,
} from '../../machine/values';
import { asText } from './text-methods';

const matchClass = (machine: Machine): Class =>
  defineClass<Text[]>(machine, {
    name: 'Match',
    create: () => [],
    methods: {
      group: (groups, call) => groups[call.number(0)],
      __getitem__: (groups, call) => groups[call.number(0)],
      groups: (groups) => listOf(groups.slice(1), 'tuple'),
    },
  });

/** `subject` is the position of the text among the arguments. */
function searching(
  subject: number,
  use: (text: Text, matches: RegExpExecArray[], call: Call) => Outcome<Value>,
): Body {
  return (call) => {
    const [pattern, text] = [asText(call.value(0), call), asText(call.value(subject), call)];
    return use(text, matchesIn(text, safePattern(pattern.chars), call.machine, true), call);
  };
}

function finding(mustLead: boolean): Body {
  return searching(1, (text, [first], { machine }) =>
    first && !(mustLead && first.index > 0)
      ? instanceOf(machine.once(matchClass), groupsOf(text, first))
      : NOTHING,
  );
}

export const RE: Readonly<Record<string, Body>> = {
  match: finding(true),
  search: finding(false),
  split: searching(1, (text, matches) => listOf(textsBetween(text, matches))),
  findall: searching(1, (text, matches) =>
    listOf(
      matches.map((match) => {
        const [whole = text, ...groups] = groupsOf(text, match);
        return groups.length > 1 ? listOf(groups, 'tuple') : (groups[0] ?? whole);
      }),
    ),
  ),
  sub: searching(2, (text, matches, call) =>
    replaceMatches(text, matches, (match) =>
      changeText(asText(call.value(1), call), (chars) =>
        chars.replace(/\\(\d)/g, (_, group: string) => match[Number(group)] ?? ''),
      ),
    ),
  ),
};
