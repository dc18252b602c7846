export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median milliseconds of a call, after as many calls again to warm up. */
export function time(work: (round: number) => unknown, rounds = 21) {
  const times = Array.from({ length: 2 * rounds }, (_, round) => {
    const start = performance.now();
    work(round);
    return performance.now() - start;
  });
  return median(times.slice(rounds));
}

/** Prints a figure beside its target. A miss fails the benchmark. */
export function report(
  what: string,
  value: number,
  unit: string,
  target: { under: number } | { atLeast: number },
) {
  const [met, wanted] =
    'under' in target
      ? [value < target.under, `under ${target.under}`]
      : [value >= target.atLeast, `at least ${target.atLeast}`];
  console.log(
    `${what.padEnd(58)}${value.toPrecision(3).padStart(7)} ${unit.padEnd(5)} (${wanted})${met ? '' : '  MISSED'}`,
  );
  if (!met) process.exitCode = 1;
}
