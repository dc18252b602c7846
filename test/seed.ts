import fc from 'fast-check';

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 44780),
  numRuns: Number(process.env.RUNS ?? 200),
});
