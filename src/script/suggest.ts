import { distance } from 'fastest-levenshtein';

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

/** A sentence to append to a message, or nothing. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean "${suggestion}"?`;
}

/** Two letters the wrong way round are one slip, though they take two edits. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  const sorted = (word: string): string => Array.from(word).sort().join('');
  return edits === 2 && sorted(a) === sorted(b) ? 1 : edits;
}
