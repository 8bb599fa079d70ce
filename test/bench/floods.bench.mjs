// Each flood in a process of its own. `node floods.bench.mjs WORD` runs those with WORD in the name.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { FLOODS, pour } from './floods.mjs';
import { printTable } from './measure.mjs';
import { peakMegabytes } from './usage.mjs';

const HEAP_MB = 512;
const TIMEOUT_SECONDS = 60;

function measureHere(index, dialect) {
  const { seconds, problems, works } = pour(FLOODS[index], dialect);
  const verdict = seconds > FLOODS[index].mostSeconds ? 'TOO SLOW' : 'works';
  return {
    seconds: seconds.toFixed(2),
    'peak MB': peakMegabytes(),
    problems: `${problems.length} ${[...new Set(problems)].join(', ')}`,
    afterwards: works ? verdict : 'BROKEN',
  };
}

function measureInChild(index, dialect) {
  const { status, stdout, error } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MB}`, fileURLToPath(import.meta.url), '--child', index, dialect],
    { timeout: TIMEOUT_SECONDS * 1000 },
  );
  if (status === 0) return JSON.parse(stdout);
  return { seconds: '', 'peak MB': '', problems: '', afterwards: error ? 'HUNG' : 'CRASHED' };
}

const [word = '', ...childArguments] = process.argv.slice(2);
if (word === '--child') console.log(JSON.stringify(measureHere(...childArguments)));
else {
  const rows = FLOODS.flatMap(({ name, options, problems }, index) =>
    (name.match(word) ? Object.keys(problems) : []).map((dialect) => ({
      flood: name,
      terminal: options?.rows ? `${dialect}, ${options.cols} x ${options.rows}` : dialect,
      ...measureInChild(index, dialect),
    })),
  );
  printTable(`Floods, under a heap of ${HEAP_MB} MB`, rows);
  if (rows.some(({ afterwards }) => afterwards !== 'works')) process.exitCode = 1;
}
