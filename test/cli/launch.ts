// The command, or an example, as a process of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';
import { soon } from '../serial/cable.js';
import { scratchFolder } from '../support/cli.js';

export function launch(
  args,
  { hasSerialport = true, script = 'src/cli/index.ts', shell = '', cwd = undefined } = {},
) {
  const home = scratchFolder();
  const outfile = join(home, 'main.mjs');
  const alias = {
    'vtwire/digitizer': './src/entries/digitizer',
    'vtwire/serial': './src/entries/serial',
  };
  buildSync({
    entryPoints: [script],
    outfile,
    alias,
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
  if (hasSerialport) symlinkSync(resolve('node_modules'), join(home, 'node_modules'), 'junction');
  const command = [process.execPath, outfile, ...args];
  if (shell) command.unshift('sh', '-c', `${shell}; exec "$@"`, 'sh');
  const child = spawn(command[0], command.slice(1), { cwd: cwd ?? home });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (output[name] += text));
  return {
    child,
    prints: (name, text) => soon(() => expect(output[name]).toContain(text)),
    done: once(child, 'close').then(([code]) => ({ code, ...output })),
  };
}
