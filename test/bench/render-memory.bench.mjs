// The longest pages, each in a process with a heap of 512 MB. Each gives its page or `output-too-large`.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { toAnsi, toHtml, toSvg } from 'vtwire/render';
import { Terminal, xterm } from 'vtwire/terminal';
import { printTable } from './measure.mjs';
import { peakMegabytes } from './usage.mjs';

const ROWS = 700_000;
const RENDERERS = { toHtml, toSvg, toAnsi };
const LINES = {
  plain: (i) => `line ${i} of a build that goes on and on, with nothing much to say`,
  coloured: (i) =>
    `\x1b[32m✔\x1b[m test ${i} \x1b[1;44m passed \x1b[m in \x1b[33m${i % 97} ms\x1b[m`,
  Cyrillic: (i) => `строка ${i} очень длинной сборки, которой нечего сказать, но она всё идёт`,
  links: (i) => `\x1b]8;;https://example.com/${i % 100}\x07test ${i}\x1b]8;;\x07`,
};

function outcome(render, terminal) {
  try {
    // Counting its bytes makes the engine copy the page into one piece, as writing it would.
    return `${(Buffer.byteLength(render(terminal, { scrollback: true })) / 1e6).toFixed(0)} MB`;
  } catch (error) {
    if (error.code !== 'output-too-large') throw error;
    return error.code;
  }
}

function measure(renderer, rows) {
  const terminal = new Terminal({ dialect: xterm, scrollback: ROWS });
  for (let i = 0; i < ROWS; i++) terminal.write(`${LINES[rows](i)}\r\n`);
  const before = process.cpuUsage();
  const result = outcome(RENDERERS[renderer], terminal);
  const { user, system } = process.cpuUsage(before);
  const seconds = ((user + system) / 1e6).toFixed(1);
  return { renderer, rows, result, seconds, 'peak MB': peakMegabytes() };
}

if (process.argv[2]) console.log(JSON.stringify(measure(...process.argv.slice(2))));
else {
  const command = ['--max-old-space-size=512', fileURLToPath(import.meta.url)];
  const rows = Object.keys(RENDERERS).flatMap((renderer) =>
    Object.keys(LINES).map((name) =>
      JSON.parse(execFileSync(process.execPath, [...command, renderer, name])),
    ),
  );
  printTable(`${ROWS.toLocaleString('en')} rows under a heap of 512 MB`, rows);
}
