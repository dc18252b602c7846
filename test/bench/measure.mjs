export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median milliseconds of a call, after as many calls again to warm up. */
export function time(work, rounds = 21) {
  const times = Array.from({ length: 2 * rounds }, (_, round) => {
    const start = performance.now();
    work(round);
    return performance.now() - start;
  });
  return median(times.slice(rounds));
}

/** Prints a figure beside its target. The target is `{ under }` or `{ atLeast }`, and a miss fails the benchmark. */
export function report(what, value, unit, target) {
  const [met, wanted] =
    'under' in target
      ? [value < target.under, `under ${target.under}`]
      : [value >= target.atLeast, `at least ${target.atLeast}`];
  console.log(
    `${what.padEnd(58)}${value.toPrecision(3).padStart(7)} ${unit.padEnd(5)} (${wanted})${met ? '' : '  MISSED'}`,
  );
  if (!met) process.exitCode = 1;
}

export async function timeAsync(work, rounds = 21) {
  const times = [];
  for (let round = 0; round < 2 * rounds; round++) {
    const start = performance.now();
    await work(round);
    times.push(performance.now() - start);
  }
  return median(times.slice(rounds));
}
