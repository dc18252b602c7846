/** Finds runs of numbers in any text, with no grammar. */

import { spellingOf } from '../numbers';
import { type Member, slicesOf, type SourceArray } from './source-array';

const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|#[ \t].*|\w+(?:'\w+)*|[^\s,\\]/g;
const NAME_BEFORE = /([A-Za-z_]\w*)\s*(?:\[[^\]]*\]\s*|:[^=]*)*=[^=]*$|#define\s+(\w+)[^\n]*$/;

export function plainArrays(text: string, fewestMembers: number): SourceArray[] {
  const arrays: SourceArray[] = [];
  let members: Member[] = [];
  const endRun = (): void => {
    const [first, last] = [members[0], members.at(-1)];
    if (first && last && members.length >= fewestMembers) {
      const before = text
        .slice(Math.max(0, first.start - 100), first.start)
        .replace(/^[^]*[;}]\s*\n/, '');
      const [, assigned, defined] = NAME_BEFORE.exec(before) ?? [];
      const name = assigned ?? defined ?? 'array';
      arrays.push(
        ...slicesOf({
          name,
          notation: 'numbers',
          members,
          part: 'whole',
          start: first.start,
          end: last.end,
        }),
      );
    }
    if (first) members = [];
  };
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const value = /^[\dB]/.test(token) ? spellingOf(token)?.value : undefined;
    if (value !== undefined) members.push({ value, start: index, end: index + token.length });
    else if (!/^(?:\/[/*]|#\s)/.test(token)) endRun();
  }
  endRun();
  return arrays;
}
