// What a server that keeps many terminals does besides bulk writes.
import { ansiSys, Locator, Terminal, Tokenizer, vtx, xterm } from 'vtwire';
import { chunksOf, geometricMean, printTable, race, ratio } from './measure.mjs';
import { openVtwire, openXtermJs, openXtermJsWithGraphemes, writing } from './terminals.mjs';
import { CLUSTER_PIECES, COLS, recordings, ROWS, workloads } from './workloads.mjs';

const streams = [...workloads(1e6), ...recordings(1e6)];
const [, colouredLog] = streams.find(([name]) => name === 'coloured log');
const rows = [];

function raceBoth(contestant) {
  return race({ ours: contestant(openVtwire), theirs: contestant(openXtermJs) });
}

/** Adds the rows of the workload on which the lead is smallest, and of the geometric mean. */
function addWrites(measure, toChunks) {
  const results = streams.map(([name, bytes]) => {
    const chunks = toChunks(bytes);
    return { name, ...raceBoth((open) => writing(open, chunks)) };
  });
  const [worst] = results.sort((a, b) => a.theirs / a.ours - b.theirs / b.ours);
  addRow(`${measure} (worst: ${worst.name})`, worst);
  const [ours, theirs] = ['ours', 'theirs'].map((who) =>
    geometricMean(results.map((each) => each[who])),
  );
  addRow(`${measure} (mean)`, { ours, theirs });
}

function addRow(measure, { ours, theirs }) {
  const [vtwire, peer] = [ours, theirs].map((seconds) => (seconds * 1000).toFixed(2));
  rows.push({ measure, vtwire, '@xterm/headless': peer, ratio: ratio(theirs, ours) });
}

const withFullScrollback = (action) => (open) => () => {
  const terminal = open();
  terminal.write(colouredLog);
  return () => action(terminal);
};

function asStrings(chunks) {
  const decoder = new TextDecoder();
  return chunks.map((chunk) => decoder.decode(chunk, { stream: true }));
}

addWrites('1 MB in writes of 16 bytes', (bytes) => chunksOf(bytes, 16));
addWrites('1 MB as strings of 4 kB', (bytes) => asStrings(chunksOf(bytes, 4096)));
addWrites('1 MB as strings of 16 bytes', (bytes) => asStrings(chunksOf(bytes, 16)));
for (const [name, bytes] of workloads(1e6, 1, CLUSTER_PIECES)) {
  const chunks = ['\x1b[?2027h', ...chunksOf(bytes)];
  const seconds = race({
    ours: writing(openVtwire, chunks),
    theirs: writing(openXtermJsWithGraphemes, chunks),
  });
  addRow(`1 MB under mode 2027: ${name}`, seconds);
}
addRow('serialize', raceBoth(withFullScrollback((terminal) => terminal.serialize())));
for (const cols of [COLS - 40, COLS + 40]) {
  const resize = (terminal) => terminal.resize(cols, ROWS);
  addRow(`resize to ${cols} columns`, raceBoth(withFullScrollback(resize)));
}

// Shared code has now met every kind of handler, which can stop it from being inlined.
for (const [, bytes] of streams) {
  new Tokenizer().write(bytes);
  for (const dialect of [vtx, ansiSys]) new Terminal({ dialect }).write(bytes);
  new Terminal({ dialect: xterm, extensions: [new Locator()] }).write(bytes);
}
addWrites('1 MB after other dialects', (bytes) => chunksOf(bytes));
printTable('Embedding, ms', rows);
