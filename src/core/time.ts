/** Simulated time, in whole nanoseconds since power-on. */
export type Nanoseconds = number;

export const MICROSECOND: Nanoseconds = 1_000;
export const MILLISECOND: Nanoseconds = 1_000_000;
export const SECOND: Nanoseconds = 1_000_000_000;

/** Rounds up to three figures, so that a wait that a message asks for is always enough. */
export function formatDuration(duration: Nanoseconds): string {
  const step = 10 ** Math.max(0, String(Math.ceil(duration)).length - 3);
  const rounded = Math.ceil(duration / step) * step;
  if (rounded >= SECOND) return `${rounded / SECOND} s`;
  if (rounded >= MILLISECOND) return `${rounded / MILLISECOND} ms`;
  return `${rounded / MICROSECOND} µs`;
}

/** A point in time, to the microsecond. */
export function formatTime(time: Nanoseconds): string {
  return time < SECOND
    ? `${(time / MILLISECOND).toFixed(3)} ms`
    : `${(time / SECOND).toFixed(6)} s`;
}
