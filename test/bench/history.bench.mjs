// A deep scrollback against @xterm/headless's, and a million lines under a 512 MB heap.
import { execFileSync } from 'node:child_process';
import { findText, serialize } from 'vtwire/terminal';
import { printTable, race, ratio } from './measure.mjs';
import { openVtwire, openXtermJs } from './terminals.mjs';
import { COLS, HISTORY_PIECES, lineChunks, ROWS } from './workloads.mjs';

const DEEP = 100_000;

const OPEN = {
  ours(scrollback = DEEP) {
    const opened = openVtwire([], { scrollback });
    const { terminal } = opened;
    const oldest = () => terminal.row(1 - terminal.scrollbackRows).text;
    return { ...opened, oldest, text: () => terminal.text({ scrollback: true }) };
  },
  theirs() {
    const opened = openXtermJs({ scrollback: DEEP });
    const { active } = opened.terminal.buffer;
    const lineText = (_, y) => {
      const line = active.getLine(y);
      return (line.isWrapped ? '' : '\n') + line.translateToString(true);
    };
    const text = () => Array.from({ length: active.length }, lineText).join('');
    return { ...opened, oldest: () => active.getLine(0).translateToString(true), text };
  },
};

function fill(side, chunks, scrollback) {
  const opened = OPEN[side](scrollback);
  for (const chunk of chunks) opened.write(chunk);
  return opened;
}

async function usedBytes() {
  for (let i = 0; i < 3; i++) await new Promise((done) => setTimeout(done, 10, globalThis.gc()));
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Each of these runs in a process of its own, and gives its figures. */
const ALONE = {
  async weigh(side, name) {
    globalThis.chunks = [...lineChunks(HISTORY_PIECES[name], DEEP + ROWS)];
    const before = await usedBytes();
    globalThis.kept = fill(side, globalThis.chunks);
    return (await usedBytes()) - before;
  },
  million(name) {
    let opened;
    return timeEach({
      write: () => (opened = fill('ours', lineChunks(HISTORY_PIECES[name], 1e6), 1e6)),
      resize: () => opened.resize(80, ROWS),
      'search, no match': () => [...findText(opened.terminal, /absent/)],
      'search, a match in most lines': () => {
        for (const match of findText(opened.terminal, /e|語/)) void match;
      },
      text: () => opened.text(),
      serialize: () => serialize(opened.terminal),
    });
  },
  extremes() {
    const long = fill('ours', ['x'.repeat(8e6)], 1e6).terminal;
    const erased = fill('ours', ['x\r\n'.repeat(5000)]).terminal;
    const anchors = Array.from({ length: 4000 }, (_, i) => erased.anchor(-i, 1));
    erased.write(`\x1b[3J${'y\r\n'.repeat(DEEP)}`);
    return timeEach({
      'the first match in one line of 8 MB': () => findText(long, /\w/)[Symbol.iterator]().next(),
      'the positions of 4,000 anchors that are gone': () => anchors.map(({ position }) => position),
    });
  },
};

function timeEach(jobs) {
  const entries = Object.entries(jobs).map(([name, job]) => {
    const start = performance.now();
    job();
    return [name, Math.round(performance.now() - start)];
  });
  return Object.fromEntries(entries);
}

const [job, ...values] = process.argv.slice(2);
const alone = (...given) =>
  JSON.parse(
    execFileSync(process.execPath, [
      '--expose-gc',
      '--max-old-space-size=512',
      process.argv[1],
      ...given,
    ]),
  );

function compare(name) {
  const chunks = [...lineChunks(HISTORY_PIECES[name], DEEP + ROWS)];
  const full = {};
  const gain = (setUp) => {
    const { ours, theirs } = race({ ours: () => setUp('ours'), theirs: () => setUp('theirs') }, 3);
    return ratio(theirs, ours);
  };
  const [ours, theirs] = ['ours', 'theirs'].map((side) => alone('weigh', side, name));
  return {
    lines: name,
    MB: (ours / 1e6).toFixed(1),
    'less memory': ratio(theirs, ours),
    writing: gain((side) => () => (full[side] = fill(side, chunks))),
    'their text': gain((side) => full[side].text),
    // Reading the oldest row pays for anything that was put off.
    resizing: gain(
      (side) => () =>
        [80, COLS].map((cols) => (full[side].resize(cols, ROWS), full[side].oldest())),
    ),
  };
}

function compareWithShallow() {
  const chunks = [...lineChunks(HISTORY_PIECES['coloured log'], DEEP + ROWS)];
  const writeAgain = (scrollback) => () => {
    const opened = fill('ours', chunks, scrollback);
    return () => chunks.forEach(opened.write);
  };
  const { deep, shallow } = race({ deep: writeAgain(DEEP), shallow: writeAgain(1000) }, 3);
  console.log(
    `\nWriting to a full history of ${DEEP} rows, to one of 1,000: ${ratio(shallow, deep)}`,
  );
}

if (job) console.log(JSON.stringify(await ALONE[job](...values)));
else {
  const names = Object.keys(HISTORY_PIECES);
  printTable('100,000 lines, against @xterm/headless', names.map(compare));
  compareWithShallow();
  printTable(
    'A million lines under a 512 MB heap, ms',
    names.map((lines) => ({ lines, ...alone('million', lines) })),
  );
  printTable('Extremes, ms', [alone('extremes')]);
}
