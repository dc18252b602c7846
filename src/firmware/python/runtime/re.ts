import { Call } from '../../machine/call';
import type { Machine } from '../../machine/machine';
import { callWith } from '../../machine/members';
import { moduleOf } from '../../machine/modules';
import { type Body, defineClass, type Method, native } from '../../machine/natives';
import { andThen, type Outcome } from '../../machine/outcome';
import {
  groupsOf,
  matchesIn,
  replaceMatches,
  safePattern,
  textsBetween,
} from '../../machine/patterns';
import { Unsupported } from '../../machine/signals';
import { changeText, sliceText } from '../../machine/text';
import { askedBy } from '../../machine/unknowns';
import {
  type Class,
  instanceOf,
  listOf,
  NOTHING,
  type Text,
  type Value,
} from '../../machine/values';
import { int } from '../numbers';
import { asText } from './text-methods';

const FLAG_BITS = { i: 2, m: 8, s: 16 };
const [I, M, S] = [int(FLAG_BITS.i), int(FLAG_BITS.m), int(FLAG_BITS.s)];
export const RE_FLAGS = { I, M, S, IGNORECASE: I, MULTILINE: M, DOTALL: S };

interface Match {
  readonly text: Text;
  readonly found: RegExpExecArray;
}

function groupOf({ text, found }: Match, key: Value): Value {
  const places = found.indices;
  const place =
    key.kind === 'text'
      ? places?.groups?.[key.chars]
      : places?.[key.kind === 'number' ? key.value : 0];
  return place ? sliceText(text, ...place) : NOTHING;
}

const group: Method<Match> = (match, { values }) =>
  values.length > 1
    ? listOf(
        values.map((key) => groupOf(match, key)),
        'tuple',
      )
    : groupOf(match, values[0] ?? NOTHING);

const matchClass = (machine: Machine): Class =>
  defineClass<Match>(machine, {
    name: 'Match',
    create: () => {
      throw new Unsupported('a Match that no search has made');
    },
    methods: {
      group,
      __getitem__: group,
      groups: (match) =>
        listOf(
          match.found.slice(1).map((_, at) => groupOf(match, int(at + 1))),
          'tuple',
        ),
      start: ({ found }, call) => found.indices?.[call.number(0)]?.[0] ?? -1,
      end: ({ found }, call) => found.indices?.[call.number(0)]?.[1] ?? -1,
    },
  });

function matchOf(match: Match, machine: Machine): Value {
  return instanceOf(machine.once(matchClass), match);
}

interface Search {
  /** The positions of the text and of the flags among the arguments. */
  readonly at: readonly [subject: number, flags: number];
  /** What `match` and `fullmatch` add to the pattern. */
  readonly anchor?: (pattern: string) => string;
  readonly use: (text: Text, matches: RegExpExecArray[], call: Call) => Outcome<Value>;
}

function searching(name: string, { at: [subject, flagsAt], anchor = String, use }: Search): Body {
  return (call) => {
    // What is found in a text that is not known is not known either, which serves better than None.
    const given = call.value(subject);
    if (given.kind === 'unknown' && !call.machine.inputs.isGiven(given))
      return askedBy(call, `re.${name}`);
    const [pattern, text] = [asText(call.value(0), call), asText(given, call)];
    const bits = call.number([flagsAt, 'flags']);
    const flags = Object.entries(FLAG_BITS)
      .map(([flag, bit]) => (bits & bit ? flag : ''))
      .join('');
    const { source } = safePattern(pattern.chars.replaceAll('(?P<', '(?<'));
    return use(
      text,
      matchesIn(text, new RegExp(anchor(source), `d${flags}`), call.machine, true),
      call,
    );
  };
}

const first: Search['use'] = (text, [found], { machine }) =>
  found ? matchOf({ text, found }, machine) : NOTHING;

function replacement(match: Match, call: Call): Outcome<Text> {
  const fresh = call.value(1);
  if (fresh.kind === 'text')
    return changeText(fresh, (chars) =>
      chars.replace(/\\(\d)/g, (_, digit: string) => match.found[Number(digit)] ?? ''),
    );
  return andThen(callWith(fresh, [matchOf(match, call.machine)], call.scope), (made) =>
    asText(made, call),
  );
}

const SEARCHES: Readonly<Record<string, Search>> = {
  search: { at: [1, 2], use: first },
  match: { at: [1, 2], use: first, anchor: (pattern) => `(?<![^])(?:${pattern})` },
  fullmatch: { at: [1, 2], use: first, anchor: (pattern) => `(?<![^])(?:${pattern})(?![^])` },
  split: { at: [1, 3], use: (text, matches) => listOf(textsBetween(text, matches)) },
  findall: {
    at: [1, 2],
    use: (text, matches) =>
      listOf(
        matches.map((match) => {
          const [whole = text, ...groups] = groupsOf(text, match);
          return groups.length > 1 ? listOf(groups, 'tuple') : (groups[0] ?? whole);
        }),
      ),
  },
  sub: {
    at: [2, 4],
    use: (text, matches, call) =>
      replaceMatches(text, matches.slice(0, call.number([3, 'count']) || undefined), (found) =>
        replacement({ text, found }, call),
      ),
  },
};

const FUNCTIONS = Object.entries(SEARCHES).map(
  ([name, search]) => [name, searching(name, search)] as const,
);

/** A pattern's methods are the module's functions, with the pattern and its flags filled in. */
const compile: Body = (made) => {
  const flags = made.argument([1, 'flags']);
  const methods = FUNCTIONS.map(([name, body]) => {
    const method = native(({ scope, site, given, named }) =>
      body(
        new Call(
          scope,
          site,
          [...made.given.slice(0, 1), ...given],
          flags ? new Map(named).set('flags', flags) : named,
        ),
      ),
    );
    return [name, method] as const;
  });
  return moduleOf('pattern', Object.fromEntries(methods), made.machine);
};

export const RE: Readonly<Record<string, Body>> = { ...Object.fromEntries(FUNCTIONS), compile };
