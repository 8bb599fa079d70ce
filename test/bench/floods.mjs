// Hostile streams. floods.bench.mjs measures them, and test/fuzz/floods.test.ts checks them.
import { ansiSys } from 'vtwire/art';
import { Locator } from 'vtwire/locator';
import { toAnsi, toHtml, toSvg } from 'vtwire/render';
import { serialize, Terminal, vtx, xterm } from 'vtwire/terminal';
import { DEAR_STREAMS } from './floods-dear.mjs';
import { processorSeconds } from './usage.mjs';

const CHUNK_LENGTH = 65536;
const MILLION = 1e6;
const ST = '\x1b\\';
const LARGEST = { cols: 1000, rows: 1000 };

const DIALECTS = {
  xterm: () => ({ dialect: xterm }),
  locator: () => ({ dialect: xterm, extensions: [new Locator()] }),
  vtx: () => ({ dialect: vtx }),
  ansiSys: () => ({ dialect: ansiSys }),
};

const link = (url, params = '') => `\x1b]8;${params};${url}${ST}`;
const color = (i) => `\x1b[38;2;${(i >> 16) & 255};${(i >> 8) & 255};${i & 255}m`;
const MARKS = String.fromCharCode(...Array.from({ length: 112 }, (_, i) => 0x300 + i));
const marks = (i, count) => MARKS.slice(i % 79, (i % 79) + count);

const EVERY_CONTROL = ['', ...'?>=']
  .flatMap((prefix) =>
    [1, 2, 8].map(
      (n) =>
        prefix +
        Array(n)
          .fill(2 ** 31 - 1)
          .join(';'),
    ),
  )
  .flatMap((head) => ['', ...` !"#$'*`].map((intermediate) => head + intermediate))
  .flatMap((head) => Array.from({ length: 63 }, (_, i) => head + String.fromCharCode(0x40 + i)));

const everywhere = (code) => ({ xterm: [code], vtx: [code], ansiSys: [code] });

/**
 * A flood is `start`, `count` times `unit` (a string, or a function of the index), and `end`.
 * What comes `before` it is not timed.
 * `problems` names the dialects to try, each with the codes that it must report.
 */
export const BASIC_FLOODS = [
  ...Object.entries({ OSC: ']0;', APC: '_0;1;', DCS: 'Pp' }).map(([kind, head]) => ({
    name: `100 MB ${kind} string`,
    start: `\x1b${head}`,
    unit: 'A'.repeat(1000),
    count: 1e5,
    end: ST,
    problems: everywhere('sequence-too-long'),
  })),
  {
    name: '1M parameters',
    start: '\x1b[',
    unit: '1;',
    count: MILLION,
    end: 'm',
    problems: everywhere('too-many-params'),
  },
  {
    name: '2^31 - 1 on every control, 10 times',
    unit: (i) => `x\x1b[${EVERY_CONTROL[i % EVERY_CONTROL.length]}`,
    count: EVERY_CONTROL.length * 10,
    problems: { xterm: [], locator: undefined, vtx: undefined, ansiSys: undefined },
  },
  {
    name: '1M combining marks',
    start: 'e',
    unit: '\u0301',
    count: MILLION,
    problems: { xterm: ['cell-full'], vtx: [], ansiSys: [] },
  },
  {
    name: '1M distinct links',
    unit: (i) => `${link(`https://example.com/${i}`)}x`,
    count: MILLION,
    problems: { xterm: [], vtx: [], ansiSys: [] },
  },
  {
    name: '1M distinct colours',
    unit: (i) => `${color(i)}x`,
    count: MILLION,
    problems: { xterm: [], vtx: [], ansiSys: [] },
  },
  {
    name: '1M hotspots',
    unit: (i) => `\x1b[0;1;1;1;${65 + (i % 26)}\\`,
    count: MILLION,
    problems: { xterm: [], vtx: ['too-many-hotspots'], ansiSys: [] },
  },
  {
    name: '1M cursor-downs',
    unit: '\x1b[999B',
    count: MILLION,
    problems: { xterm: [], vtx: ['page-full'], ansiSys: ['page-full'] },
  },
];

const inXterm = (flood) => ({ problems: { xterm: undefined }, ...flood });
const inVtx = (flood) => ({ problems: { vtx: undefined }, ...flood });

/** Those that ask for the most memory. */
const HOARDS = [
  inXterm({
    name: '10k longest links',
    unit: (i) => `${link(`${i}`.padEnd(4090, '中'))}x`,
    count: 1e4,
  }),
  inXterm({
    name: '100k short links with long parameters',
    unit: (i) => `${link(`https://example.com/${i}`, 'ā'.padEnd(4000, 'p'))}x`,
    count: 1e5,
  }),
  inXterm({
    name: 'A link in each cell',
    options: LARGEST,
    unit: (i) => `${link(i)}x`,
    count: 2 * MILLION,
  }),
  inXterm({
    name: '31 marks in each of 200k cells',
    options: LARGEST,
    unit: (i) => `e${marks(i, 31)}`,
    count: 2e5,
  }),
  inXterm({
    name: '1M replies from one write',
    unit: '\x1bZ',
    count: MILLION,
    chunkLength: Infinity,
  }),
  inXterm({
    name: '1k reports of the longest title',
    options: { allowScreenReads: true },
    start: `\x1b[>1t\x1b]2;${'中'.repeat(4096)}${ST}`,
    unit: '\x1b[21t',
    count: 1000,
  }),
  inVtx({
    name: 'The largest page, a colour a row',
    options: { cols: 1000 },
    unit: (i) => `${color(i)}x\x1b[999b`,
    count: 20_000,
  }),
  inVtx({
    name: '20 sprites of 8 MB',
    unit: (i) => `\x1b_0;${i};${'A'.repeat(8e6)}${ST}`,
    count: 20,
  }),
  inVtx({
    name: '5k longest hotspots',
    unit: `\x1b[0;1;1;1${';128512'.repeat(4092)}\\`,
    count: 5000,
  }),
  {
    name: '1M requests for graphics input',
    unit: `\x1bPpR(P(I))${ST}`,
    count: MILLION,
    // No user answers here, so the last request ends when too much data is held.
    end: '\0'.repeat(2 ** 20 + 1),
    problems: { locator: undefined },
  },
  {
    name: '1M locator requests, line paused',
    start: "\x13\x1b[1'z",
    unit: "\x1b['|",
    count: MILLION,
    end: '\x11',
    problems: { locator: undefined },
  },
];

const FULL_SCROLLBACK = 'x'.repeat(80 * 1024);

/** Those that ask for the most work from a few bytes: name, start and unit. */
const SCREEN_CHORES = [
  ['REP', '', 'x\x1b[65535b'],
  ['REP, inserting', '\x1b[4h', 'x\x1b[65535b'],
  ['REP between side margins', '\x1b[?69h\x1b[1;2s', 'x\x1b[65535b'],
  ['LF between side margins', '\x1b#8\x1b[?69h\x1b[2s\x1b[999;2H', '\n'],
  ['DECFRA', '', '\x1b[65$x'],
  ['DECRARA', '\x1b#8', '\x1b[;;;;7$t'],
  ['DECCRA of links', `${link('a')}\x1b[65$x`, '\x1b[;;;;;1;2$v'],
  ['DECALN', '', '\x1b#8'],
  ['DECCOLM there and back', `\x1b[?40h${FULL_SCROLLBACK}`, '\x1b[?3h\x1b[?3l'],
];

const CHORES = [
  ...SCREEN_CHORES.flatMap(([name, start, unit]) => [
    inXterm({ name: `1k ${name}`, start, unit, count: 1000 }),
    inXterm({ name: `10 ${name}`, options: LARGEST, start, unit, count: 10 }),
  ]),
  inXterm({
    name: '1M marks in distinct clusters, mode 2027',
    start: '\x1b[?2027h',
    unit: (i) => `${String.fromCharCode(0x4e00 + (i % 20_000))}${marks(i, 10)}`,
    count: 1e5,
  }),
  inVtx({
    name: '10k IL on a full page',
    start: '\n'.repeat(20_000) + '\x1b[H',
    unit: '\x1b[999L',
    count: 1e4,
  }),
  inVtx({ name: '10k ED on a full page', start: '\n'.repeat(20_000), unit: '\x1b[1J', count: 1e4 }),
];

/** DECCRA doubles two cells with the longest links until they fill a row, and then the screen. */
const COPIED_LINKS = [
  ...['a', 'b'].map((letter) => `${link('http://a/'.padEnd(4090, letter))}ā`),
  ...[2, 4, 8, 16, 32, 64].map((cols) => `\x1b[1;1;1;${cols};1;1;${cols + 1}$v`),
].join('');

/** Those that ask for the longest output. */
const READS = Object.entries({ serialize, toAnsi, toHtml, toSvg }).flatMap(([name, read]) => [
  inXterm({
    name: `${name} of two long links, copied to each cell`,
    start: COPIED_LINKS,
    unit: '\x1b[1;1;1;80;1;2;1$v\x1b[S',
    count: 1024,
    read,
  }),
  inXterm({
    name: `${name} of a colour in each cell`,
    options: LARGEST,
    unit: (i) => `${color(i)}x`,
    count: 2 * MILLION,
    read,
  }),
  inVtx({
    name: `${name} of the largest page`,
    options: { cols: 1000 },
    unit: '▒\x1b[999b',
    count: 20_000,
    read,
  }),
]);

export const FLOODS = [...BASIC_FLOODS, ...HOARDS, ...CHORES, ...DEAR_STREAMS, ...READS];

function* chunksOf({ start = '', unit, count, end = '', chunkLength = CHUNK_LENGTH }) {
  let text = start;
  for (let i = 0; i < count; i++) {
    text += typeof unit === 'string' ? unit : unit(i);
    if (text.length < chunkLength) continue;
    yield Buffer.from(text);
    text = '';
  }
  yield Buffer.from(text + end);
}

/** Whether the terminal still clears, prints and answers. */
function stillWorks(terminal) {
  if (terminal.cols < 80) terminal.resize(80, 24);
  const reply = terminal.write('\x1b[!p\x1b[2J\x1b[Hok\x1b[6n').at(-1);
  return terminal.row(1).text === 'ok' && String(Buffer.from(reply.bytes)).endsWith('1;3R');
}

/** Pours a flood into a new terminal. The time is that of the library's calls alone. */
export function pour(flood, dialect) {
  const terminal = new Terminal({ ...DIALECTS[dialect](), ...flood.options });
  terminal.write(flood.before ?? '');
  const problems = [];
  let seconds = 0;
  const timed = (call) => {
    const start = processorSeconds();
    try {
      return call();
    } finally {
      seconds += processorSeconds() - start;
    }
  };
  for (const chunk of chunksOf(flood)) {
    for (const event of timed(() => terminal.write(chunk))) {
      if (event.type === 'problem') problems.push(event.code);
    }
  }
  try {
    timed(() => flood.read?.(terminal, { scrollback: true }));
  } catch (error) {
    if (error.code !== 'output-too-large') throw error;
    problems.push(error.code);
  }
  return { seconds, problems, works: stillWorks(terminal) };
}
