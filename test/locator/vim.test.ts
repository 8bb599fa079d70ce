import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';
import { eventually, runInTerminal, startProgram } from '../support/pty.js';
import { inTerminal, LEFT } from './rig.js';
import { withXtermJs } from './xterm-js.js';

const TEXT = 'alpha beta gamma\ndelta epsilon zeta\neta theta iota\n';
const ARGS = [
  '--clean',
  '-n',
  '--cmd',
  'set mouse=a ttymouse=dec',
  '-c',
  'set ttymouse=dec',
  'text',
];

function ours(home) {
  const { terminal, locator } = inTerminal();
  return {
    ...runInTerminal(terminal, 'vim', ARGS, home),
    state: () => locator.state,
    cursor: () => [terminal.cursor.row, terminal.cursor.col],
    line: (row) => terminal.lines()[row - 1],
  };
}

function theirs(home) {
  const { terminal, addon } = withXtermJs();
  const program = startProgram('vim', ARGS, { home, onData: (data) => terminal.write(data) });
  terminal.onData((data) => program.write(data));
  const buffer = () => terminal.buffer.active;
  return {
    program,
    input: (event) => addon.input(event),
    state: () => addon.state,
    cursor: () => [buffer().cursorY + 1, buffer().cursorX + 1],
    line: (row) =>
      buffer()
        .getLine(row - 1)
        .translateToString(true)
        .trimEnd(),
  };
}

describe.skipIf(lacksPrograms('vim')).each([
  ['our terminal', ours],
  ['@xterm/headless with the addon', theirs],
])('vim with ttymouse=dec, in %s', (_, start) => {
  async function startVim() {
    const home = scratchFolder();
    writeFileSync(join(home, 'text'), TEXT);
    const vim = start(home);
    let chunks = 0;
    vim.program.onData(() => chunks++);
    vim.received = () => chunks;
    await eventually(() => {
      expect(vim.line(1)).toBe('alpha beta gamma');
      expect(vim.state()).toMatchObject({ mode: 'on', down: true, up: true });
    });
    const point = (row, col, buttons) =>
      vim.input({ type: 'pointer', x: col * 10 - 5, y: row * 20 - 10, buttons });
    return { ...vim, point, home };
  }

  test('moves its cursor on a click', async () => {
    const vim = await startVim();
    vim.point(2, 7, LEFT);
    vim.point(2, 7, 0);
    await eventually(() => expect(vim.cursor()).toEqual([2, 7]));
  });

  test('a drag out of the window and back edits nothing, and ends at a release outside', async () => {
    const vim = await startVim();
    const polls = async () => {
      const before = vim.received();
      await eventually(() => expect(vim.received()).toBeGreaterThan(before + 20));
    };
    // A stray `&` would repeat this substitution.
    vim.program.write(':1s/a/A/\r');
    await eventually(() => expect(vim.line(1)).toBe('Alpha beta gamma'));
    vim.point(2, 7, LEFT);
    await eventually(() => expect(vim.cursor()).toEqual([2, 7]));
    vim.point(2, 90, LEFT);
    await polls();
    vim.point(3, 5, LEFT);
    await eventually(() => expect(vim.cursor()).toEqual([3, 5]));
    vim.point(-3, 5, LEFT);
    await polls();
    vim.point(-3, 5, 0);
    // While it believes that a button is held, vim asks for the position again after each answer.
    await eventually(async () => {
      const before = vim.received();
      await new Promise((resolve) => setTimeout(resolve, 300));
      expect(vim.received()).toBe(before);
    });
    vim.program.write('\x1c\x0e:w saved\r');
    const saved = () => readFileSync(join(vim.home, 'saved'), 'utf8');
    await eventually(() => expect(saved()).toBe(TEXT.replace('a', 'A')));
  });

  test('selects on a drag', async () => {
    const vim = await startVim();
    vim.point(1, 7, LEFT);
    await eventually(() => expect(vim.cursor()).toEqual([1, 7]));
    vim.point(2, 6, LEFT);
    await eventually(() => expect(vim.line(24)).toContain('VISUAL'));
    vim.point(2, 6, 0);
    vim.program.write('d');
    await eventually(() => expect(vim.line(1)).toBe('alpha epsilon zeta'));
  });
});
