// What a short-lived program pays: the import and the first 100 kB, before anything is optimized.
import { execFileSync } from 'node:child_process';
import { printTable, ratio } from './measure.mjs';
import { COLS, recordings, ROWS, workloads } from './workloads.mjs';

const ROUNDS = 9;
const SIZE = JSON.stringify({ cols: COLS, rows: ROWS });
const WRITES = {
  vtwire: `const { Terminal, xterm } = await import('vtwire/terminal');
    new Terminal({ dialect: xterm, ...${SIZE} }).write(bytes);`,
  '@xterm/headless': `const { Terminal } = (await import('@xterm/headless')).default;
    new Terminal({ logLevel: 'off', ...${SIZE} })._core.writeSync(bytes);`,
};

function milliseconds(write, input) {
  const program = `const bytes = (await import('node:fs')).readFileSync(0);
    const start = performance.now();
    ${write}
    console.log(performance.now() - start);`;
  return parseFloat(
    execFileSync(process.execPath, ['--input-type=module', '-e', program], { input, env: {} }),
  );
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
const streams = [...workloads(1e5), ...recordings(1e5)].filter(([name]) => /log|vim/.test(name));
const rows = streams.map(([workload, bytes]) => {
  const rounds = Array.from({ length: ROUNDS }, () =>
    Object.values(WRITES).map((write) => milliseconds(write, bytes.subarray(0, 1e5))),
  );
  const [ours, theirs] = [0, 1].map((who) => median(rounds.map((round) => round[who])));
  return {
    workload,
    vtwire: ours.toFixed(1),
    '@xterm/headless': theirs.toFixed(1),
    ratio: ratio(theirs, ours),
  };
});
printTable('The first 100 kB in a new process, with the import, ms', rows);
