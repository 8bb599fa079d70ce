// Starts a shell on a pty, with prompt marks and a size in pixels.
import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { spawn } from '@lydell/node-pty';

const FILES = fileURLToPath(new URL('shell', import.meta.url));

/** What makes each shell read our file as well as the user's. */
const MARKS = {
  bash: { args: ['--rcfile', join(FILES, 'bashrc')] },
  zsh: { env: { ZDOTDIR: FILES, VTWIRE_ZDOTDIR: process.env.ZDOTDIR ?? '' } },
  fish: {
    args: ['--init-command', 'source $VTWIRE_MARKS; set --erase VTWIRE_MARKS'],
    env: { VTWIRE_MARKS: join(FILES, 'marks.fish') },
  },
};

const TIOCSWINSZ = process.platform === 'linux' ? 0x5414 : 0x80087467;
const SET_SIZE = `open PTY, '<&=3' and ioctl PTY, ${TIOCSWINSZ}, pack 'S4', @ARGV or die`;

/** node-pty sets the size in pixels to 0 by 0, and Node has no `ioctl`. So Perl does it, if it is there. */
export function resizeShell(shell, { cols, rows, width, height }) {
  const size = [rows, cols, width, height].map((value) => String(Math.round(value)));
  const stdio = ['ignore', 'ignore', 'ignore', shell.fd];
  const isDone =
    process.platform !== 'win32' &&
    spawnSync('perl', ['-e', SET_SIZE, '--', ...size], { stdio }).status === 0;
  if (!isDone) shell.resize(cols, rows);
}

export function startShell(program, args, size) {
  const marks = MARKS[basename(program)];
  const shell = spawn(program, [...(marks?.args ?? []), ...args], {
    name: 'xterm-256color',
    cols: size.cols,
    rows: size.rows,
    env: { ...process.env, COLORTERM: 'truecolor', ...marks?.env },
    encoding: null,
  });
  resizeShell(shell, size);
  return shell;
}
