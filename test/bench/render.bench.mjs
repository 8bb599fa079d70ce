// Each renderer at two sizes: ten times the input should cost about ten times the time.
import { readArt } from 'vtwire/art';
import { toAnsi, toHtml, toSvg } from 'vtwire/render';
import { Terminal, vtx, xterm } from 'vtwire/terminal';
import { printTable, race, ratio } from './measure.mjs';

const SMALL_ROWS = 400;
const ROUNDS = 3;

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
const blocks = (row) =>
  `${times(19, (i) => `\x1b[${31 + ((row + i) % 7)};4${i % 8}m${'░▀█╬'[(row * i) % 4].repeat(4)}`)}\r\n`;
const sprite = (rows) => `\x1b_0;1;${'A'.repeat(rows * 500)}\x1b\\`;

const workloads = {
  blocks: [vtx, (rows) => times(rows, blocks)],
  hotspots: [vtx, (rows) => times(rows, () => '\x1b[0;6;1;1;65\\button\r\n')],
  sprites: [vtx, (rows) => sprite(rows) + times(rows, (i) => `\x1b[0;${i};1;2;1;0_\r\n`)],
  log: [
    xterm,
    (rows) =>
      times(
        rows,
        (i) =>
          `\x1b[32mok\x1b[m 漢字 \x1b]8;;https://example.com/${i}\x07test ${i}\x1b]8;;\x07\r\n`,
      ),
  ],
};

function measure(name, prepare) {
  const { small, large } = race(
    { small: prepare(SMALL_ROWS), large: prepare(SMALL_ROWS * 10) },
    ROUNDS,
  );
  const ms = (seconds) => (seconds * 1000).toFixed(1);
  return {
    workload: name,
    '400 rows': ms(small),
    '4,000 rows': ms(large),
    ratio: ratio(large, small),
  };
}

const rows = Object.entries(workloads).flatMap(([name, [dialect, make]]) =>
  Object.entries({ toHtml, toSvg, toAnsi }).map(([renderer, render]) =>
    measure(`${renderer}, ${name}`, (size) => {
      const terminal = new Terminal({ dialect, scrollback: size });
      terminal.write(make(size));
      return () => () => render(terminal, { scrollback: true });
    }),
  ),
);
rows.push(
  measure('readArt, blocks', (size) => {
    const bytes = new TextEncoder().encode(times(size, blocks));
    return () => () => readArt(bytes);
  }),
);
printTable('Rendering, ms', rows);
