import { setImmediate as nextTurn } from 'node:timers/promises';
import { printTable, ratio } from './measure.mjs';
import { openVtwire, openXtermJs } from './terminals.mjs';
import { workloads } from './workloads.mjs';

const TERMINALS = 100;

/** Typed arrays lie outside the heap, and are freed a turn after a collection. */
async function bytesInUse() {
  for (let i = 0; i < 3; i++) {
    globalThis.gc();
    await nextTurn();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function bytesEach(open, input) {
  const fill = () => {
    const terminal = open();
    if (input) terminal.write(input);
    return terminal;
  };
  // What all terminals share, such as compiled code and tables, is made first.
  fill();
  const before = await bytesInUse();
  const terminals = Array.from({ length: TERMINALS }, fill);
  return ((await bytesInUse()) - before) / terminals.length;
}

const streams = Object.fromEntries(workloads(2e5));
const rows = [];
for (const [terminal, input] of [
  ['empty', undefined],
  ['full scrollback, coloured log', streams['coloured log']],
  ['full scrollback, unicode', streams.unicode],
]) {
  const ours = await bytesEach(openVtwire, input);
  const theirs = await bytesEach(openXtermJs, input);
  const [vtwire, peer] = [ours, theirs].map((bytes) => (bytes / 1024).toFixed(1));
  rows.push({ terminal, vtwire, '@xterm/headless': peer, 'times smaller': ratio(theirs, ours) });
}
printTable('Memory of one terminal, KiB', rows);
