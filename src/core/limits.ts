import { SECOND } from './time';

export const LIMITS = {
  sourceBytes: 4 * 1024 * 1024,
  transfers: 1_000_000,
  statements: 1_000_000,
  nesting: 64,
  /** Of each severity. */
  diagnostics: 10_000,
  /** 100 days: nanoseconds stay exact in a double up to 104. */
  time: 100 * 24 * 3600 * SECOND,
} as const;

/** Ends a run. Whoever runs the source reports it as `limit`, and keeps the screen so far. */
export class LimitError extends Error {}

export function exceedsSourceLimit(text: string): boolean {
  // A UTF-16 unit is one to three bytes of UTF-8, so most texts need no counting.
  if (text.length * 3 <= LIMITS.sourceBytes) return false;
  return (
    text.length > LIMITS.sourceBytes || new TextEncoder().encode(text).length > LIMITS.sourceBytes
  );
}
