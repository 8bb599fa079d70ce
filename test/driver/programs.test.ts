// Real programs, with no fixed sleep. `REPEATS=49` runs each test fifty times.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawn } from '@lydell/node-pty';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ProgramDriver } from 'vtwire/driver';
import { readRecording } from 'vtwire/files';
import { scratchFolder } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';

function start(home, [file, ...args], options) {
  const env = { PATH: process.env.PATH, HOME: home, LC_ALL: 'C.UTF-8', PS1: '$ ', HISTFILE: '' };
  const settings = { name: 'xterm-256color', cols: 120, rows: 24, cwd: home, env, encoding: null };
  const pty = spawn(file, args, settings);
  const driver = new ProgramDriver(pty, { timeout: 60_000, ...options });
  onTestFinished(async () => {
    await driver.close();
    expect(() => process.kill(pty.pid, 0)).toThrow('ESRCH');
  });
  return driver;
}

describe('the driver', { repeats: Number(process.env.REPEATS ?? 0) }, () => {
  test.skipIf(lacksPrograms('vim'))('edits a file in vim', async () => {
    const home = scratchFolder();
    writeFileSync(join(home, 'notes'), `first\n${'-'.repeat(98)} old\n`);
    const vim = start(home, ['vim', '--clean', '-n', '-c', 'set mouse=a ttymouse=sgr', 'notes']);
    await vim.waitForText('old');
    await vim.waitFor(() => vim.terminal.modes.mouseTracking !== 'off');
    vim.click('old');
    await vim.waitForText('2,100');
    vim.type('cwnew é');
    vim.paste('\n  pasted');
    await vim.waitForText('pasted');
    vim.press('Escape');
    await vim.waitFor(() => !vim.terminal.text().includes('INSERT'));
    vim.type(':wq\n');
    expect(await vim.waitForExit()).toEqual({ exitCode: 0 });
    expect(readFileSync(join(home, 'notes'), 'utf8')).toBe(
      `first\n${'-'.repeat(98)} new é\n  pasted\n`,
    );
  });

  test.skipIf(lacksPrograms('htop'))("goes through htop's menus by key and by mouse", async () => {
    const htop = start(scratchFolder(), ['htop', '--delay', '100', '--pid', String(process.pid)]);
    await htop.waitForText('F10Quit');
    htop.press('F2');
    await htop.waitForText('F10Done');
    await htop.waitUntilSettled();
    expect(htop.terminal.text()).toContain('Display options');
    htop.click('Done');
    await htop.waitForText('F10Quit');
    htop.press('q');
    expect(await htop.waitForExit()).toEqual({ exitCode: 0 });
  });

  test.skipIf(lacksPrograms('bash'))('works in a shell', async () => {
    const bash = start(scratchFolder(), ['bash', '--norc']);
    await bash.waitForText('$ ');
    bash.type('seq 3000; echo started; read; stty size; cat\n');
    await bash.waitForText(/^started$/m);
    expect(await bash.waitForText(/^17\n18$/m)).toBe('17\n18');
    bash.resize(50, 10);
    bash.press('Enter');
    await bash.waitForText('10 50');
    bash.press('Ctrl+D');
    await bash.waitForText(/10 50\n\$ $/);
    bash.type('exit 3\n');
    await expect(bash.waitForText('never')).rejects.toThrow(/with status 3 [^]*\| \$ exit 3/);
  });

  test('gives a program the bytes of a click in column 100', async () => {
    const script = String.raw`stty raw -echo; printf '\033[?1000hready'; od -An -tx1 -N6; cat`;
    const program = start(scratchFolder(), ['sh', '-c', script]);
    await program.waitForText('ready');
    program.click({ row: 1, col: 100 });
    expect(await program.waitForText(/( +\w\w){6}/)).toMatch(/1b +5b +4d +20 +84 +21/);
  });

  test.each([null, 'utf8'])(
    'has the last output of a program, with encoding %s',
    async (encoding) => {
      const program = new ProgramDriver(spawn('seq', ['9000'], { encoding }), { timeout: 60_000 });
      // A wait for text slows the reading, so the program ends with output still in the kernel.
      await program.waitForText('\n9000');
      await program.waitForExit();
      const numbers = Array.from({ length: 9000 }, (_, i) => i + 1);
      expect(program.terminal.text({ scrollback: true })).toBe(numbers.join('\n'));
    },
  );

  test('ends a program that ignores a hang-up', async () => {
    const program = start(scratchFolder(), ['sh', '-c', 'trap "" HUP; echo ready; read line']);
    await program.waitForText('ready');
    expect(await program.close()).toMatchObject({ signal: 9 });
  });

  test.skipIf(lacksPrograms('bash', 'asciinema'))(
    'makes a recording that asciinema plays',
    async () => {
      const home = scratchFolder();
      let cast = '';
      const bash = start(home, ['bash', '--norc'], { record: (line) => (cast += line) });
      await bash.waitForText('$ ');
      bash.type("printf '\\e[31m%s\\e[m\\n' 日本; read; exit\n");
      await bash.waitForText(/^日本$/m);
      bash.resize(100, 20);
      bash.press('Enter');
      await bash.waitForExit();
      writeFileSync(join(home, 'session.cast'), cast);

      const player = start(home, ['asciinema', 'play', '--speed', '100', 'session.cast']);
      expect(await player.waitForExit()).toEqual({ exitCode: 0 });
      expect(player.terminal.text()).toBe(bash.terminal.text());
      expect(player.terminal.cell(2, 1).style).toEqual({ fg: 1 });
      const { terminal, problems } = readRecording(Buffer.from(cast));
      expect([terminal.cols, terminal.text(), problems]).toEqual([100, bash.terminal.text(), []]);
    },
  );
});
