import { distance } from 'fastest-levenshtein';
import type { Explanation } from '../core/diagnostics';

const LONGEST_WORD = 40;

/** The candidate that `word` is most likely a slip for, if any is near enough. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.min(3, Math.floor(typed.length / 2))) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) >= bestDistance) continue;
    const apart = slipsBetween(typed, candidate.toLowerCase());
    if (apart < bestDistance && apart < candidate.length) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** Adds "did you mean" to a message if there is a suggestion, and else the other advice. */
export function suggesting(message: string, word: string | undefined, otherwise = ''): Explanation {
  if (word === undefined) return { message: `${message} ${otherwise}`.trimEnd() };
  return { message: `${message} Did you mean "${word}"?`, detail: { kind: 'spelling', word } };
}

/** Two letters the wrong way round are one slip, though they take two edits. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  const sorted = (word: string): string => Array.from(word).sort().join('');
  return edits === 2 && sorted(a) === sorted(b) ? 1 : edits;
}
