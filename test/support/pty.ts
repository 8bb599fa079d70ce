import { spawn } from '@lydell/node-pty';
import { onTestFinished, vi } from 'vitest';

/** Starts a program on a pty for the present test. `onData` gets its output as bytes. */
export function startProgram(file, args, { cols = 80, rows = 24, home, onData }) {
  const env = { PATH: process.env.PATH, HOME: home, TERM: 'xterm-256color', LC_ALL: 'C.UTF-8' };
  const program = spawn(file, args, { cols, rows, cwd: home, env, encoding: null });
  program.onData(onData);
  onTestFinished(() => program.kill());
  return program;
}

/** Runs a program in a terminal. `input` passes an event to the terminal, and its bytes on. */
export function runInTerminal(terminal, file, args, home) {
  const forward = (events) => {
    for (const event of events) if (event.type === 'send') program.write(Buffer.from(event.bytes));
  };
  const { cols, rows } = terminal;
  const onData = (data) => forward(terminal.write(data));
  const program = startProgram(file, args, { cols, rows, home, onData });
  return { program, input: (event) => forward(terminal.input(event)) };
}

/** Retries an assertion until a program has caught up. */
export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 30_000, interval: 20 });
