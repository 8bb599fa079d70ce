import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { spawnSync } from 'node:child_process';
import { scratchFolder } from '../../support/cli.js';
import { lacksPrograms } from '../../support/programs.js';
import { eventually, runInTerminal } from '../../support/pty.js';
import { position, screen } from './screen.js';

function start(file, args, home) {
  const terminal = screen('before', { cols: 60, rows: 12 });
  const { input, program } = runInTerminal(terminal, file, args, home);
  const press = (key, modifiers) => input({ type: 'key', key, ...modifiers });
  const type = (text) => [...text].forEach((key) => press(key === '\n' ? 'Enter' : key));
  return { terminal, program, input, press, type };
}

test.skipIf(lacksPrograms('vim'))('vim edits a file, and gives the screen back', async () => {
  const home = scratchFolder();
  writeFileSync(join(home, 'a.c'), 'int one;\nint two;\n');
  const { terminal, input, press, type } = start('vim', ['--clean', '-n', 'a.c'], home);
  await eventually(() =>
    expect(terminal.lines().slice(0, 3)).toEqual(['int one;', 'int two;', '~']),
  );
  await eventually(() => expect(terminal.cell(1, 1).style.fg).toBeDefined());
  expect(terminal.modes).toMatchObject({ alternateScreen: true, bracketedPaste: true });

  press('ArrowDown');
  type('A // 中');
  input({ type: 'paste', text: ' pasted' });
  await eventually(() => expect(terminal.lines()[1]).toBe('int two; // 中 pasted'));
  await eventually(() => expect(position(terminal)).toEqual([2, 22]));

  press('c', { ctrlKey: true });
  await eventually(() => expect(terminal.lines()[11]).not.toContain('INSERT'));
  type(':wq\n');
  await eventually(() => expect(terminal.text()).toBe('before'));
  expect(readFileSync(join(home, 'a.c'), 'utf8')).toBe('int one;\nint two; // 中 pasted\n');
});

test.skipIf(lacksPrograms('tmux'))('tmux splits its window, and follows a resize', async () => {
  const home = scratchFolder();
  const socket = ['-S', join(home, 'socket')];
  writeFileSync(join(home, 'conf'), 'set -g default-command "PS1=$ sh"\n');
  onTestFinished(() => void spawnSync('tmux', [...socket, 'kill-server']));
  const { terminal, program, press, type } = start('tmux', [...socket, '-f', 'conf'], home);
  await eventually(() => expect(terminal.lines()[0]).toBe('$'));
  expect(terminal.cell(12, 1).style.bg).toBe(2);

  press('b', { ctrlKey: true });
  type('%');
  await eventually(() => expect(terminal.lines()[0]).toBe(`${'$'.padEnd(30)}│$`));
  type('seq 30\n');
  await eventually(() => expect(terminal.lines()[9]).toBe(`${' '.repeat(30)}│30`));
  expect(terminal.lines()[0]).toBe(`${'$'.padEnd(30)}│21`);

  terminal.resize(40, 12);
  program.resize(40, 12);
  await eventually(() => expect(terminal.lines()[9]).toBe(`${' '.repeat(20)}│30`));
});
