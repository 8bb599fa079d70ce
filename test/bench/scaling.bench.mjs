// Time and memory at 1x and 10x the input, each in a process of its own.
// `node scaling.bench.mjs WORD` runs the cases with WORD in the name.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as vtwire from 'vtwire';
import { chunksOf, printTable, ratio } from './measure.mjs';
import { peakMegabytes, processorSeconds } from './usage.mjs';

const { Terminal, xterm, vtx, ansiSys } = vtwire;
const TABLET = 'summagraphics-mm';
const dgt = vtwire.dgtProfile(TABLET);

/** About `size` bytes: `head`, and then `unit` over and over. */
const repeated = (unit, head = '') => {
  const bytes = Buffer.from(unit);
  return (size) =>
    Buffer.concat([Buffer.from(head), Buffer.alloc(size - (size % bytes.length), bytes)]);
};

const strokes = Array.from({ length: 100 }, (_, i) => ({
  type: 'graphics',
  op: 'draw',
  relative: false,
  x: Math.sin(i) / 3,
  y: Math.cos(i * 3) / 3,
}));

// A line of 100 bytes, so that 2 MB fill a page.
const ansi = repeated(
  `\x1b[1;31m${'text '.repeat(6)}\x1b[0;44m▒▒▒▒ ${'more '.repeat(8)}\x1b[m\r\n`,
);
const drawing = repeated(vtwire.encodeGraphics(strokes));
const drawingAsJson = repeated(strokes.map((stroke) => `${JSON.stringify(stroke)}\n`).join(''));
const packets = repeated(vtwire.encodePacket(dgt, { x: 1000, y: 2000, code: 1 }));
const dgtFile = (size) =>
  Buffer.from(
    vtwire.dgtToText(dgt).replace(/startrun\s*\{/, `$&${'\nsend = abc'.repeat(size / 11)}`),
  );
const saucedArt = (size) => vtwire.writeSauce(ansi(size), { title: 'Title' });
const reports = repeated('\x1b[2;4;10;20;1&wkeys');
const typing = repeated(
  vtwire.encodeGraphicsInput([{ type: 'graphics-input', op: 'text', device: 1, text: 'hello' }]),
);

// Each of these takes the input, does what is not to be timed, and returns what is.
const decoding = (create) => (bytes) => () => {
  const decoder = create();
  for (const chunk of chunksOf(bytes)) decoder.write(chunk);
  decoder.end();
};
const reading = (read) => (bytes) => () => read(bytes);
const rendering =
  (render, dialect = xterm) =>
  (bytes) => {
    const terminal = new Terminal({ dialect, scrollback: 100_000 });
    terminal.write(bytes);
    return () => render(terminal);
  };
function draw(bytes) {
  const [decoder, display] = [new vtwire.GraphicsDecoder(), new vtwire.GraphicsDisplay()];
  for (const chunk of chunksOf(bytes))
    for (const command of decoder.write(chunk)) display.handle(command);
  return display.picture;
}
const painting = (paint) => (bytes) => paint.bind(undefined, draw(bytes), undefined);

const narrowAndWiden = (terminal) => [50, 80].map((cols) => terminal.resize(cols, 24));
const withLocator = () => new Terminal({ dialect: xterm, extensions: [new vtwire.Locator()] });

/** Name, input, its size at 1x, and the work: a function, or the arguments of a command. */
const CASES = [
  ['Tokenizer', ansi, 2e6, decoding(() => new vtwire.Tokenizer())],
  ['Terminal, xterm', ansi, 2e6, decoding(() => new Terminal({ dialect: xterm }))],
  ['Terminal, xterm with Locator', ansi, 2e6, decoding(withLocator)],
  ['Terminal, vtx', ansi, 2e5, decoding(() => new Terminal({ dialect: vtx }))],
  ['Terminal, ansiSys', ansi, 2e5, decoding(() => new Terminal({ dialect: ansiSys }))],
  ['resize', ansi, 5e5, rendering(narrowAndWiden)],
  ['serialize, xterm', ansi, 2e5, rendering(vtwire.serialize)],
  ['serialize, vtx', ansi, 2e5, rendering(vtwire.serialize, vtx)],
  ['toAnsi', ansi, 2e5, rendering(vtwire.toAnsi, vtx)],
  ['toHtml', ansi, 2e5, rendering(vtwire.toHtml, vtx)],
  ['toSvg', ansi, 2e5, rendering(vtwire.toSvg, vtx)],
  ['readArt', saucedArt, 2e5, reading(vtwire.readArt)],
  ['LocatorReportDecoder', reports, 5e5, decoding(() => new vtwire.LocatorReportDecoder())],
  ['PacketDecoder', packets, 5e5, decoding(() => new vtwire.PacketDecoder(dgt))],
  ['parseDgt', dgtFile, 1e5, reading(vtwire.parseDgt)],
  ['parseControlPoints', repeated('10,20,3.5,4.5\n'), 1e5, reading(vtwire.parseControlPoints)],
  ['parseHexDump', repeated('e0 33 01 02 03\n'), 1e6, reading(vtwire.parseHexDump)],
  ['parseHexDump, one line', repeated('e0 33 01 02 03 '), 1e6, reading(vtwire.parseHexDump)],
  ['GraphicsDecoder', drawing, 2e6, decoding(() => new vtwire.GraphicsDecoder())],
  ['GraphicsInputDecoder', typing, 1e6, decoding(() => new vtwire.GraphicsInputDecoder())],
  ['GraphicsDisplay', drawing, 2e5, reading(draw)],
  ['pictureToSvg', drawing, 2e5, painting(vtwire.pictureToSvg)],
  ['pictureToBraille', drawing, 2e5, painting(vtwire.pictureToBraille)],
  ...[
    ['show', ansi, 2e5],
    ['show --dialect xterm --scrollback 1000', ansi, 5e6],
    ['tokens', ansi, 1e6],
    ['sauce', saucedArt, 5e6],
    ['dgt check', dgtFile, 1e5],
    [`dgt decode ${TABLET}`, packets, 5e5],
    ['graphics show', drawing, 2e5],
    ['graphics dump', drawing, 5e5],
    ['graphics encode', drawingAsJson, 5e6],
  ].map(([command, ...rest]) => [`vtwire ${command}`, ...rest, command.split(' ')]),
];

/** Measures until the process ends, and writes the figures to descriptor 3. */
async function measureHere(index, size, file) {
  const [, input, smallSize, work] = CASES[index];
  let run = () => import('../../dist/cli.js');
  if (Array.isArray(work)) process.argv.splice(2, Infinity, ...work, file);
  else {
    for (let round = 0; round < 3; round++) work(input(smallSize))();
    run = work(input(Number(size)));
  }
  globalThis.gc();
  const start = processorSeconds();
  process.on('exit', () => {
    writeSync(3, JSON.stringify({ seconds: processorSeconds() - start, peak: peakMegabytes() }));
  });
  await run();
}

function runChild(mode, index, size, file) {
  const { status, stderr, output } = spawnSync(
    process.execPath,
    ['--expose-gc', fileURLToPath(import.meta.url), mode, index, size, file],
    { stdio: ['ignore', 'ignore', 'pipe', 'pipe'] },
  );
  if (status !== 0) throw new Error(`${CASES[index][0]} failed: ${stderr}`);
  return output[3];
}

function writeInput(index, size, file) {
  writeFileSync(file, CASES[index][1](Number(size)));
}

function measureInChild(index, size, folder) {
  const file = join(folder, 'input');
  // A child starts with its parent's peak memory, so this process must never hold an input.
  if (Array.isArray(CASES[index].at(-1))) runChild('--write', index, size, file);
  return JSON.parse(runChild('--child', index, size, file));
}

function compareSizes([name, , size], index, folder) {
  const [small, large] = [size, size * 10].map((each) => measureInChild(index, each, folder));
  return {
    case: name,
    'MB at 1x': size / 1e6,
    'ms at 1x': Math.round(small.seconds * 1000),
    'ms at 10x': Math.round(large.seconds * 1000),
    ratio: ratio(large.seconds, small.seconds),
    'peak MB at 1x': small.peak,
    'peak MB at 10x': large.peak,
  };
}

const [word = '', ...childArguments] = process.argv.slice(2);
if (word === '--child') await measureHere(...childArguments);
else if (word === '--write') writeInput(...childArguments);
else {
  const folder = mkdtempSync(join(tmpdir(), 'vtwire-scaling-'));
  try {
    const rows = CASES.flatMap((each, index) =>
      each[0].match(word) ? compareSizes(each, index, folder) : [],
    );
    printTable('Scaling: processor time and peak resident memory', rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
