// 64 KiB of the dearest sixel streams, each in a process of its own. None may take 3 seconds.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { SixelImages } from 'vtwire/sixel';
import { Terminal, xterm } from 'vtwire/terminal';
import { printTable } from './measure.mjs';
import { peakMegabytes } from './usage.mjs';

const LENGTH = 65536;
/** At 80 x 24. A larger screen has more cells to cover. */
const MAX_SECONDS = 3;
const SIZES = [
  [80, 24],
  [1000, 1000],
];

const fill = (text) => text.repeat(Math.floor(LENGTH / text.length));
const picture = (data, p2 = 0) => `\x1bP0;${p2}q${data}\x1b\\`;
const HOME = '\x1b[H';

const FLOODS = {
  'the largest declared size': fill(picture('"1;1;99999;99999')),
  'the same in one place': `\x1b[?80h${fill(picture('"1;1;4096;4096'))}`,
  'the same, transparent': fill(picture('"1;1;4096;4096~', 1)),
  'repeats of 2^31': picture(fill('!2147483647~')),
  overpainting: picture(fill('!4096~$')),
  'overpainting in many pictures': fill(picture('!4096~$'.repeat(2000))),
  'solid pictures': fill(picture('!4096~-'.repeat(682))),
  'a dot at the end of each band': fill(picture('!4095?~-'.repeat(682), 1)),
  'tall and thin': fill(picture('"1;1;1;4096')),
  'the same between side margins': `\x1b[?69h\x1b[1;79s${fill(picture('"1;1;1;4096'))}`,
  'broad between side margins': `\x1b[?69h\x1b[1;79s${fill(picture('"1;1;999;4096'))}`,
  'a veil over a picture': fill(HOME + picture('!4096@--'.repeat(32), 1)),
  'the smallest pictures': fill('\x1bPq~\x1b\\\n'),
  'the highest register': fill('\x1bPq#1023~\x1b\\'),
};

function pour(name, cols, rows) {
  const terminal = new Terminal({ dialect: xterm, cols, rows, extensions: [new SixelImages()] });
  const before = process.cpuUsage();
  const events = terminal.write(FLOODS[name]);
  const { user, system } = process.cpuUsage(before);
  terminal.write(`\x1bc${picture('~')}`);
  const codes = events.flatMap((event) => (event.type === 'problem' ? event.code : []));
  return {
    flood: name,
    terminal: `${cols} x ${rows}`,
    seconds: ((user + system) / 1e6).toFixed(2),
    'peak MB': peakMegabytes(),
    problems: [...new Set(codes)].join(', '),
    afterwards: terminal.cell(1, 1).image ? 'works' : 'BROKEN',
  };
}

if (process.argv[2]) console.log(JSON.stringify(pour(...JSON.parse(process.argv[2]))));
else {
  const inChild = (...args) =>
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), JSON.stringify(args)]);
  const rows = Object.keys(FLOODS).flatMap((name) =>
    SIZES.map((size) => JSON.parse(inChild(name, ...size))),
  );
  printTable('64 KiB of sixel floods', rows);
  const isTooSlow = (row) => row.terminal === '80 x 24' && row.seconds > MAX_SECONDS;
  if (rows.some((row) => row.afterwards !== 'works' || isTooSlow(row))) {
    process.exitCode = 1;
  }
}
