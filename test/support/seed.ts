import fc from 'fast-check';

// Fixed, so that a run can be repeated. `SEED=7 RUNS=5000 npm test` explores further.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 292),
  numRuns: Number(process.env.RUNS ?? 200),
});
