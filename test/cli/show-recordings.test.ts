import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cast, V2 } from '../files/support.js';
import { stamped, TIME } from '../log/support.js';
import { scratchFolder, vtwire } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';
import { eventually, startProgram } from '../support/pty.js';

const ONE_PIXEL_GIF = 'R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=';

const show = (stdin, ...args) => vtwire(['show', '--to', 'text', ...args], { stdin });

test('a log with a few stray screen sequences gives every finished line, or a message', () => {
  const stray = fc.constantFrom(
    ...[
      '[H',
      '[1;1H',
      '[5;10H',
      '[24;1H',
      '[3d',
      '[2J',
      '[J',
      '[1J',
      '[3J',
      '[H\x1b[2J',
      '[2K',
      'c',
      '[A',
      '[4A',
    ],
    ...[
      '[2F',
      'M',
      '7',
      '8',
      '[L',
      '[2M',
      '[2;5r',
      '[3S',
      '[2T',
      '[?1049h',
      '[?1049l',
      '[?1h',
      '[?25l',
    ],
    ...[
      '[9;0]',
      '[7;1[',
      '[1;2;3]',
      '#8',
      '#9',
      '[?3h',
      '[?7l',
      '[8;5;20t',
      '[40C',
      'Pq~\x1b\\',
      '[?9001h',
    ],
  );
  const logs = fc.record({
    lengths: fc.array(fc.nat(20), { minLength: 1, maxLength: 60, size: 'max' }),
    strays: fc.array(fc.tuple(fc.nat(60), stray), { minLength: 1, maxLength: 4 }),
    lineEnd: fc.constantFrom('\n', '\r\n'),
  });
  return fc.assert(
    fc.asyncProperty(logs, async ({ lengths, strays, lineEnd }) => {
      const lines = lengths.map((words, i) => `step ${i}:${' and so'.repeat(words)}.`);
      const parts = [...lines.map((line) => line + lineEnd), ''];
      for (const [at, sequence] of strays) {
        parts[at % parts.length] = `\x1b${sequence}${parts[at % parts.length]}`;
      }
      const { stdout, stderr } = await show(parts.join(''));
      const missing = lines.filter((line) => !stdout.includes(line));
      expect(stderr ? [] : missing).toEqual([]);
    }),
  );
});

test.each([
  [['--no-stamps'], stamped('5%\r9%\n', `${TIME} `), '9%\n'],
  [['--unescape'], '^[[32mok^[[0m\n', 'ok\n'],
  [['--reach', '0'], 'a\n\x1b[Ab\n', 'a\nb\n'],
])('%j changes how a log is read', async (args, stdin, shown) => {
  expect((await show(stdin, ...args)).stdout).toBe(shown);
});

test.each([
  ['^[[32mok\n', '--unescape reads them'],
  ['a\n\x1b[Ab\n', '--reach 0 keeps every line'],
  [cast(V2, [0, 'o', 'a\r\n\x1b[2J']), '--as log shows those'],
])('the message for %j names its flag', async (stdin, advice) => {
  expect((await show(stdin)).stderr).toContain(advice);
});

test('--fold gives HTML', async () => {
  expect((await vtwire(['show', '--fold'], { stdin: '##[group]a\n' })).stdout).toContain(
    '<details',
  );
  expect(await show('', '--fold')).toMatchObject({
    code: 2,
    stderr: 'vtwire: --fold needs --to html\n',
  });
});

describe('--at', () => {
  const file = cast(
    V2,
    [0, 'o', '1\r\n2\r\n3\r\n4'],
    [90, 'o', 'a'],
    [90.5, 'o', 'b'],
    [3690, 'o', 'c'],
  );

  test.each([
    ['89.9', ''],
    ['90', 'a'],
    ['1:30.5', 'ab'],
    ['1m30s', 'a'],
    ['1:01:29', 'ab'],
    ['1h1m30s', 'abc'],
  ])('%s gives that screen, without its history', async (time, end) => {
    expect(await show(file, '--at', time)).toMatchObject({ stdout: `2\n3\n4${end}\n`, stderr: '' });
  });

  test('gives the history with --scrollback', async () => {
    expect((await show(file, '--at', '0', '--scrollback', '9')).stdout).toBe('1\n2\n3\n4\n');
  });

  test.each([
    [file, ['--at', 'noon'], 2, 'must be a time'],
    [file, ['--at', '1', '--as', 'log'], 2, '--at needs --as recording'],
    ['a\n', ['--at', '1'], 1, 'has no times'],
  ])('is refused where it means nothing (%#)', async (stdin, args, code, message) => {
    expect(await show(stdin, ...args)).toMatchObject({
      code,
      stderr: expect.stringContaining(message),
    });
  });
});

/** Runs a program on a pty. Each step waits for some output, and then types. */
async function record(home, [file, ...args], steps) {
  const chunks = [];
  const program = startProgram(file, args, { home, onData: (chunk) => chunks.push(chunk) });
  const exit = new Promise((resolve) => program.onExit(resolve));
  let seen = 0;
  for (const [awaited, keys] of steps) {
    const since = () => String(Buffer.concat(chunks).subarray(seen));
    await eventually(() => expect(since()).toContain(awaited));
    // Times are given to a hundredth of a second, so the screens must lie apart.
    await sleep(100);
    seen = Buffer.concat(chunks).length;
    program.write(keys);
  }
  await exit;
  return Buffer.concat(chunks);
}

const SHELL = 'env PS1=ready: sh';

describe.each([
  ['asciinema', ['rec', '-q', '-c', SHELL, 'saved'], () => []],
  ['ttyrec', ['-e', SHELL, 'saved'], () => []],
  [
    'script',
    ['-q', '-c', SHELL, '-T', 'times', 'saved'],
    (home) => ['--timing', join(home, 'times')],
  ],
])('a real session under %s', (recorder, args, flagsFor) => {
  test.skipIf(lacksPrograms(recorder, 'vim'))(
    'gives its transcript, and the screen of vim at a time that the message gives',
    async () => {
      const home = scratchFolder();
      await record(
        home,
        [recorder, ...args],
        [
          ['ready:', 'echo before\r'],
          ['ready:', 'vim -u NONE -n -i NONE\r'],
          ['~', 'iinside\x1b'],
          ['inside', ':q!\r'],
          ['ready:', 'clear\r'],
          ['ready:', 'exit\r'],
        ],
      );
      const showIt = (...more) =>
        show(readFileSync(join(home, 'saved')), ...flagsFor(home), ...more);
      const { stdout, stderr } = await showIt('--as', 'log');
      expect(stdout).toBe(
        'ready:echo before\nbefore\nready:vim -u NONE -n -i NONE\nready:clear\nready:exit\n',
      );
      const [, end] = /from [\d.]+ s to ([\d.]+) s; --at/.exec(stderr);
      expect((await showIt('--at', (end - 0.05).toFixed(2))).stdout).toMatch(
        /^inside\n(~ *\n){21}/,
      );
      expect(await showIt()).toMatchObject({
        stdout: 'ready:exit\n',
        stderr: expect.stringContaining('4 lines'),
      });
    },
    120_000,
  );
});

describe.each([
  ['kitty', '\x1b_Ga=T,f=24,s=1,v=1;/wAA\x1b\\'],
  ['iTerm2', `\x1b]1337;File=inline=1:${ONE_PIXEL_GIF}\x07`],
  ['ReGIS', '\x1bP1pP[0,0]V[799,479]\x1b\\'],
  ['Tektronix', '\x1b[?38h\x1b\f\x1d#d#D)l/T\x1f\x1b\x03'],
])('a picture for %s', (_, picture) => {
  const output = `title\r\n${picture}`;

  test.each([output, cast({ ...V2, width: 80, height: 24 }, [0, 'o', output])])(
    'is shown with its text, on a screen of the usual width (%#)',
    async (stdin) => {
      const { stdout, stderr } = await vtwire(['show', '--to', 'svg'], { stdin });
      expect(stdout).toMatch(/viewBox="0 0 640 /);
      expect([/data:image/.test(stdout), /title</.test(stdout)]).toEqual([true, true]);
      expect(stderr).not.toMatch(/cut|left out|not on/i);
    },
  );
});

test('a picture that was erased is not lost silently', async () => {
  expect((await show('\x1bP1pP[0,0]V[9,9]\x1b\\\x1b[2J')).stderr).toContain(
    'a ReGIS picture that is not on',
  );
});
