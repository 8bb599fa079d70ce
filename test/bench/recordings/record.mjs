// Records real programs at work on this project's source: `node test/bench/recordings/record.mjs`.
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawn } from '@lydell/node-pty';
import { COLS, ROWS } from '../workloads.mjs';

const VIM = "vim -u DEFAULTS -i NONE -n -R -c 'set number cursorline' src/tokenizer/parser.ts";
const GREP = 'grep -rn --color=always -E "screen|row" src/terminal/screen';
const BROWSE = [
  ...'\x06\x06\x06\x02\x06\x04\x15',
  ...'j'.repeat(45),
  ...'\x19'.repeat(10),
  '/sequence\r',
  ...'n'.repeat(15),
  ':vsplit\r',
  ...'\x06\x06\x02Gvkkkkkkkk\x1b',
  ':qa\r',
];
const SESSIONS = {
  vim: [VIM, BROWSE],
  tmux: [
    `tmux -L vtwire-record -f /dev/null set -g status-right '' \\; set -g set-titles off \\; new '${GREP} | while read -r l; do echo "$l"; sleep 0.02; done' \\; split-window -h "${VIM}"`,
    BROWSE,
  ],
  grep: [GREP, []],
};

for (const [name, [command, keys]] of Object.entries(SESSIONS)) {
  const env = { PATH: process.env.PATH, TERM: 'xterm-256color', LC_ALL: 'C.UTF-8' };
  const program = spawn('sh', ['-c', command], { cols: COLS, rows: ROWS, env, encoding: null });
  const chunks = [];
  program.onData((chunk) => chunks.push(chunk));
  const exit = new Promise((resolve) => program.onExit(resolve));
  await sleep(1500);
  for (const key of keys) {
    program.write(key);
    await sleep(60);
  }
  await exit;
  writeFileSync(new URL(`${name}.bin`, import.meta.url), Buffer.concat(chunks));
}
