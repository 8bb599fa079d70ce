// Runs one batch of a target for each message. It is a thread so that run.mjs can see it hang.
import { parentPort } from 'node:worker_threads';
import fc from 'fast-check';
import { TARGETS } from './targets.js';

const BATCH = 200;

parentPort.on('message', ({ name, seed }) => {
  const { input, check } = TARGETS[name];
  const property = fc.property(input, (value) => {
    parentPort.postMessage({ trying: value });
    check(value);
  });
  const { numRuns, counterexample, errorInstance } = fc.check(property, { seed, numRuns: BATCH });
  parentPort.postMessage({
    runs: numRuns,
    shrunk: counterexample?.[0],
    fault: errorInstance?.stack,
  });
});
parentPort.postMessage({ names: Object.keys(TARGETS) });
