// `[SEED=n] npm run fuzz [-- SECONDS [TARGET...]]`: shares the time among the targets, on one core.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { printTable } from '../bench/measure.mjs';

/** No input is over a few kilobytes, so one that takes this long has hung. */
const HANG_SECONDS = 10;
const HEAP_MB = 512;

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** The targets read the source, as tests do. */
async function bundleWorker() {
  const outfile = pathOf(`../../.cache/fuzz/worker.mjs`);
  const fromSource = ({ path }) => ({
    path: pathOf(`../../src/entries/${path.slice(7) || 'index'}.ts`),
  });
  await build({
    entryPoints: [pathOf('worker.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    sourcemap: 'inline',
    plugins: [{ name: 'source', setup: (on) => on.onResolve({ filter: /^vtwire/ }, fromSource) }],
  });
  return outfile;
}

async function startWorker(file) {
  const worker = new Worker(file, {
    execArgv: ['--enable-source-maps'],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  const [{ names }] = await once(worker, 'message');
  return { worker, names };
}

/** A hang or a full heap leaves nothing to shrink with, so its input is given as it was. */
function runBatch(worker, name, seed) {
  return new Promise((resolve) => {
    let shrunk;
    const finish = (result) => {
      clearTimeout(watchdog);
      worker.removeAllListeners('message').removeAllListeners('error');
      resolve({ runs: 0, shrunk, ...result });
    };
    const watchdog = setTimeout(finish, HANG_SECONDS * 1000, { fault: 'It hung.' });
    worker.on('error', (error) => finish({ fault: error.stack }));
    worker.on('message', (message) => {
      if (!('trying' in message)) return finish(message);
      shrunk = message.trying;
      watchdog.refresh();
    });
    worker.postMessage({ name, seed });
  });
}

/** Shows bytes as the argument of `latin1` in test/support, ready to paste into a test. */
function readable(value) {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('latin1');
  if (Array.isArray(value)) return value.map(readable);
  if (Object(value) !== value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, readable(item)]));
}

function printFinding(name, seed, { shrunk, fault }) {
  console.log(`\nA fault in ${name}. To repeat it: SEED=${seed} npm run fuzz -- 1 ${name}`);
  console.log(inspect(readable(shrunk), { depth: null, breakLength: 100, maxStringLength: null }));
  console.log(fault);
}

const [secondsText = '60', ...chosen] = process.argv.slice(2);
const firstSeed = Number(process.env.SEED ?? Math.floor(Math.random() * 1e9));
const file = await bundleWorker();
let { worker, names } = await startWorker(file);
if (!(secondsText > 0 && Number.isInteger(firstSeed) && chosen.every((n) => names.includes(n)))) {
  console.error('Usage: [SEED=INTEGER] npm run fuzz -- [SECONDS [TARGET...]]');
  console.error(`The targets are ${names.join(', ')}.`);
  process.exit(2);
}

const tallies = (chosen.length ? chosen : names).map((target) => ({
  target,
  seed: firstSeed,
  inputs: 0,
  seconds: 0,
  failed: false,
}));
const end = performance.now() + secondsText * 1000;
while (performance.now() < end) {
  const [tally] = tallies.filter(({ failed }) => !failed).sort((a, b) => a.seconds - b.seconds);
  if (!tally) break;
  const start = performance.now();
  const result = await runBatch(worker, tally.target, tally.seed);
  tally.inputs += result.runs;
  tally.seconds += (performance.now() - start) / 1000;
  if (result.fault) {
    tally.failed = true;
    printFinding(tally.target, tally.seed, result);
    await worker.terminate();
    ({ worker } = await startWorker(file));
  }
  tally.seed++;
}
await worker.terminate();

printTable(
  `Fuzzing from seed ${firstSeed}`,
  tallies.map(({ target, inputs, seconds, failed }) => ({
    target,
    inputs,
    seconds: seconds.toFixed(0),
    result: failed ? 'FAULT' : inputs ? 'no fault' : 'not reached',
  })),
);
if (tallies.some(({ failed }) => failed)) process.exitCode = 1;
