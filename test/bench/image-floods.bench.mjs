// 64 KiB of the dearest kitty and iTerm2 streams, each in a process with a heap of 512 MB. None may
// take 3 seconds at 80 x 24.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { deflateSync } from 'node:zlib';
import { InlineImages, KittyImages } from 'vtwire/images';
import { Terminal, xterm } from 'vtwire/terminal';
import { printTable } from './measure.mjs';
import { peakMegabytes } from './usage.mjs';

const LENGTH = 65536;
const MAX_SECONDS = 3;

const kitty = (keys, data) => `\x1b_G${keys}${data ? `;${data}` : ''}\x1b\\`;
const zeros = (length) => deflateSync(Buffer.alloc(length)).toString('base64');
const gif = (given) => `\x1b]1337;File=inline=1;${given}:${btoa('GIF89a\x01\0\x01\0')}\x07`;
const fill = (text, start = '') =>
  start + text.repeat(Math.floor((LENGTH - start.length) / text.length));

const DOT = kitty('i=1,f=24,s=1,v=1', 'AAAA');
const many = (keys = '') => DOT + kitty(`a=p,i=1,C=1${keys}`).repeat(1500);

const FLOODS = {
  'a dot that inflates to 48 MB': () => kitty('i=1,s=1,v=1,o=z', zeros(48e6)),
  'an image that inflates to 48 MB': () => kitty('a=T,f=24,s=4000,v=4000,o=z', zeros(48e6)),
  'a claim of 40 GB': () => fill(kitty('i=1,s=99999,v=99999,o=z', zeros(1e6))),
  'claims of 64 MiB': () => fill(kitty('i=1,s=4096,v=4096,o=z', zeros(1))),
  'tall placements': () => fill(kitty('a=p,i=1,c=1,r=10000'), DOT),
  'the same between side margins': () =>
    fill(kitty('a=p,i=1,c=1,r=10000'), `${DOT}\x1b[?69h\x1b[1;79s`),
  'line feeds under tall placements': () => fill('\n', many(',c=1,r=10000')),
  'repeats under tall placements': () => fill('x\x1b[65535b', many(',c=1,r=10000')),
  'scrolling to and fro': () => fill('\x1b[S\x1b[T', many()),
  'the same in margins': () => fill('\x1b[S\x1b[T', `\x1b[9H${many()}\x1b[2;20r`),
  'repeats beside placements': () => fill('x\x1b[65535b', `${many()}\x1b[2;20r`),
  resizing: () => fill('\x1b[8;9;9t\x1b[8;24;80t', many()),
  'resizing the alternate screen': () => fill('\x1b[25t\x1b[24t', `\x1b[?1049h${many()}`),
  'deletes that miss': () => fill(kitty('a=d,d=z,z=1'), many()),
  'erasing beside boxes': () =>
    fill('\x1b[2J', DOT + kitty('I=1,a=T,U=1,f=24,s=1,v=1', 'AAAA').repeat(1000)),
  'ED 3 above placements': () => fill('\x1b[3J', many()),
  'stretched files': () => fill(gif('width=100%;height=255;preserveAspectRatio=0')),
  'the smallest files': () => fill(gif('')),
  'restored cells': () => fill('\x1b]1337;VtwireCells=1;999;0;0;1;1\x07', gif('vtwire=1')),
};

function pour(name, cols, rows) {
  const extensions = [new KittyImages(), new InlineImages()];
  const terminal = new Terminal({ dialect: xterm, cols, rows, extensions, allowResize: true });
  const flood = FLOODS[name]();
  const before = process.cpuUsage();
  const events = terminal.write(flood);
  const { user, system } = process.cpuUsage(before);
  terminal.write(`\x1bc${DOT}${kitty('a=p,i=1')}`);
  const codes = events.flatMap((event) => (event.type === 'problem' ? event.code : []));
  return {
    flood: name,
    terminal: `${cols} x ${rows}`,
    seconds: ((user + system) / 1e6).toFixed(2),
    'peak MB': peakMegabytes(),
    problems: [...new Set(codes)].join(', '),
    afterwards: terminal.placements(1).length === 1 ? 'works' : 'BROKEN',
  };
}

if (process.argv[2]) console.log(JSON.stringify(pour(process.argv[2], 80, 24)));
else {
  const command = ['--max-old-space-size=512', fileURLToPath(import.meta.url)];
  const rows = Object.keys(FLOODS).map((name) =>
    JSON.parse(execFileSync(process.execPath, [...command, name])),
  );
  printTable('64 KiB of kitty and iTerm2 floods', rows);
  if (rows.some((row) => row.afterwards !== 'works' || row.seconds > MAX_SECONDS))
    process.exitCode = 1;
}
