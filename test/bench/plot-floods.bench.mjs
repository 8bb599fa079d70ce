// 64 KiB of the dearest ReGIS and Tektronix streams, each in a process of its own. None may take 3 seconds.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Locator } from 'vtwire/locator';
import { RegisGraphics } from 'vtwire/regis';
import { toPictures } from 'vtwire/rfc292';
import { TektronixMode } from 'vtwire/tektronix';
import { Terminal, xterm } from 'vtwire/terminal';
import { printTable } from './measure.mjs';
import { peakMegabytes } from './usage.mjs';

const LENGTH = 65536;
const MAX_SECONDS = 3;

const fill = (text) => text.repeat(Math.floor(LENGTH / text.length));
const regis = (data) => `\x1bPp${data}\x1b\\`;
const tektronix = (data) => `\x1b[?38h${data}\x1b\x03`;

/** Each macrograph calls the one before it ten times. */
function bomb(text, setUp = '') {
  const names = 'ABCDEFGHIJKLMNO';
  const calls = [...names.slice(1)].map((name, i) => `@:${name}${`@${names[i]}`.repeat(10)}@;`);
  return regis(`@:A${text}@;${calls.join('')}${fill(`${setUp}@O`)}`);
}

const WHOLE_SCREEN = 'P[0,0]W(M800)F(V0642)';
const MESH = 'P[0,0]W(P10)F(V[799][,479][0])W(M479,C)' + 'V62P[+5]'.repeat(160);

// A line break makes the terminal show what has been drawn, which is the dear part.
const FLOODS = {
  erasing: regis(`S${fill('(E)\n')}`),
  'erasing in turns': regis(`S${fill('(I1EI2E)\n')}`),
  'erasing in new colours': regis(`S${fill('(M0(R)EM0(G)E)')}`),
  'long lines': regis(`W(M479)V${fill('7\n3\n')}`),
  'long inverting lines': regis(`W(M479,C)V${fill('7\n3\n')}`),
  'lines beside the screen': regis(`P[0,-9]W(M9999)V${fill('04')}`),
  circles: regis(`P[400,240]W(M239)C${fill('0\n')}`),
  'huge circles': regis(`W(M9999999)C${fill('0')}`),
  discs: regis(`P[400,240]W(M239,S1,C)C${fill('0\n')}`),
  curves: regis(`W(M479)C(S)${fill('73')}`),
  'whole fills': regis(`W(C)${fill(`${WHOLE_SCREEN}\n`)}`),
  'one fill of many edges': regis(`W(M479)F(V${fill('73')})`),
  'small text': regis(`T'${fill('@\r')}'`),
  'large text': regis(`W(R)T(S16,H48)'${fill('@\r')}'`),
  recolouring: regis(`${MESH}S(M${fill('7(R)\n7(G)\n')})`),
  'a picture in every row of the scrollback': `\x1b[24H${regis('W(M799)P[0,470]V')}${fill(`${regis('0')}\n${regis('4')}\n`)}`,
  'screens in the scrollback':
    regis(`@:A${'V0P4P6'.repeat(24)}@;`) +
    fill(`${regis('W(M20)P[0,0]V[799]P[0,20]W(M479)V6@A')}\x1b[24S`),
  'macrographs that do nothing': bomb(' '),
  'macrographs of commands': bomb('VCTWS;'),
  'macrographs of dots': bomb('V[]'),
  'macrographs of colours': bomb('W(I(R))'),
  'macrographs of corners': bomb('73', 'W(M479)F(V'),
  'macrographs of reports': bomb('R(P)'),
  'macrographs of pages': bomb('V[]S(E)'),
  'restored cells': fill('\x1bP=3;1;1024;1024p/A9999999/\x1b\\'),
  'restored strips': fill('\x1bP=3;999;1;1p0ff0000/P/\x1b\\\x1bP=3;999;1;1p000ff00/P/\x1b\\'),
  'Tektronix lines': tektronix(`\x1d${fill('@_')}`),
  'Tektronix text': tektronix(fill('x\b')),
  'Tektronix clears': tektronix(fill('\x1b\fx')),
  'Tektronix queries': tektronix(fill('\x1b\x05\x1b\x1a\x1b\x05')),
  'Tektronix visits': fill(tektronix('x')),
};

function secondsOf(action) {
  const before = process.cpuUsage();
  const result = action();
  const { user, system } = process.cpuUsage(before);
  return [Number(((user + system) / 1e6).toFixed(2)), result];
}

function pour(name) {
  const extensions = [new RegisGraphics(), new TektronixMode(), new Locator()];
  const terminal = new Terminal({ dialect: xterm, cellWidth: 10, cellHeight: 20, extensions });
  const [seconds, events] = secondsOf(() => terminal.write(FLOODS[name]));
  const [asPictures] = secondsOf(() => toPictures(Buffer.from(FLOODS[name])));
  // The blanks earn what the flood has spent.
  terminal.write(`\x1bc${regis(`${' '.repeat(LENGTH)}V[]`)}`);
  const codes = events.flatMap((event) => (event.type === 'problem' ? event.code : []));
  return {
    flood: name,
    seconds,
    'as pictures': asPictures,
    'peak MB': peakMegabytes(),
    problems: [...new Set(codes)].join(', '),
    afterwards: terminal.cell(1, 1).image ? 'works' : 'BROKEN',
  };
}

if (process.argv[2]) console.log(JSON.stringify(pour(process.argv[2])));
else {
  const inChild = (name) => execFileSync(process.execPath, [fileURLToPath(import.meta.url), name]);
  const rows = Object.keys(FLOODS).map((name) => JSON.parse(inChild(name)));
  printTable('64 KiB of ReGIS and Tektronix floods, at 80 x 24', rows);
  const isTooSlow = (row) => Math.max(row.seconds, row['as pictures']) > MAX_SECONDS;
  if (rows.some((row) => row.afterwards !== 'works' || isTooSlow(row))) process.exitCode = 1;
}
