/** Regular expressions. They run in our own engine, so only those that cannot stall it are taken. */

import type { Machine } from './machine';
import { andThen, mapInOrder, type Outcome } from './outcome';
import { Unsupported } from './signals';
import { joinTexts, sliceText } from './text';
import type { Text } from './values';

const [LONGEST_PATTERN, MOST_CHOICES, LONGEST_SUBJECT] = [80, 3, 200];
const TOO_MUCH = 'a regular expression that could take too long';

export function safePattern(source: string, flags = ''): RegExp {
  const bare = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, 'x').replaceAll('(?', '(');
  const choices = bare.match(/[*+?|]|\{\d*,/g)?.length ?? 0;
  if (source.length > LONGEST_PATTERN || choices > MOST_CHOICES || /\)[*+{]/.test(bare))
    throw new Unsupported(TOO_MUCH);
  try {
    return new RegExp(source, flags);
  } catch {
    throw new Unsupported('a regular expression that the preview cannot read');
  }
}

/** All of them, or the first unless the pattern is global. */
export function matchesIn(
  { chars }: Text,
  pattern: RegExp,
  machine: Machine,
  all = pattern.global,
): RegExpExecArray[] {
  const repeats = /[^\\][*+]|,\}/.test(pattern.source);
  if (repeats && chars.length > LONGEST_SUBJECT) throw new Unsupported(TOO_MUCH);
  machine.work(repeats ? (chars.length ** 2) >> 2 : chars.length >> 2);
  const found = [
    ...chars.matchAll(new RegExp(pattern, pattern.global ? pattern.flags : `${pattern.flags}g`)),
  ];
  return all ? found : found.slice(0, 1);
}

/** The whole match, and then each group. */
export function groupsOf(text: Text, match: RegExpExecArray): Text[] {
  return Array.from(match, (group: string | undefined) => {
    const start = match.index + match[0].indexOf(group ?? '');
    return sliceText(text, start, start + (group?.length ?? 0));
  });
}

export function textsBetween(text: Text, matches: readonly RegExpExecArray[]): Text[] {
  const starts = [0, ...matches.map((match) => match.index + match[0].length)];
  return starts.map((start, at) => sliceText(text, start, matches[at]?.index));
}

export function replaceMatches(
  text: Text,
  matches: readonly RegExpExecArray[],
  replace: (match: RegExpExecArray) => Outcome<Text>,
): Outcome<Text> {
  return andThen(mapInOrder(matches, replace), (fresh) =>
    joinTexts(
      textsBetween(text, matches).flatMap((kept, at) => [kept, ...fresh.slice(at, at + 1)]),
    ),
  );
}
