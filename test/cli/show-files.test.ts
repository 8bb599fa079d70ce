import { execFileSync, spawnSync } from 'node:child_process';
import {
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../../src/cli/run.js';
import { cast, fullScreen, V2, V3 } from '../files/support.js';
import { scratchFolder, vtwire } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';
import { eventually, startProgram } from '../support/pty.js';
import { latin1 } from '../support/streams.js';

const LOOKAHEAD = 16 << 20;

const show = (stdin, args = '') => vtwire(['show', ...args.split(' ').filter(Boolean)], { stdin });
const text = async (stdin, args = '') => (await show(stdin, `--to text ${args}`)).stdout;

describe('with no flags', () => {
  test.each(['text', 'ansi', 'html'])('long lines are whole in %s', async (format) => {
    const log = `${'a'.repeat(80)}\n${'b'.repeat(90)}\n`;
    expect((await show(log, `--to ${format}`)).stdout).toContain(log);
  });

  test('25,000 lines are all kept', async () => {
    const log = Array.from({ length: 25_000 }, (_, i) => `${i + 1}\n`).join('');
    expect(await text(log)).toBe(log);
  });

  test('a full-screen program shows its screen', async () => {
    expect(await text(fullScreen(100, 3))).toBe(`header\n${'|'.repeat(100)}\nF10Quit\n`);
  });

  test.each([V2, V3])('an asciicast of version $version shows what it recorded', async (header) => {
    expect(await text(cast(header, [0, 'o', 'hi\r\n']))).toBe('hi\n');
  });

  test('lines that a clear erased are not lost silently', async () => {
    const log = 'one\ntwo\n\x1b[H\x1b[2J\x1b[3Jafter\n\x1b[6;1Hstatus\n';
    expect(await text(log)).toBe('one\ntwo\nafter\nstatus\n');
    expect((await show(log, '--as recording')).stderr).toMatch(/left out the 2 lines .*; --as log/);
  });

  test('the lines after a killed full-screen program are all kept', async () => {
    const log = Array.from({ length: 3000 }, (_, i) => `line ${i}\n`).join('');
    expect(await text(`\x1b[?1049h${log}`)).toBe(log);
  });

  test("script's header does not indent the first prompt", async () => {
    expect(await text('Script started on today\n$ top\x1b[?1h\x1b[3;1Ha')).toContain('\n$ top\n');
  });

  test('UTF-16 with no mark and no space is read as it was guessed', async () => {
    expect(await text(Buffer.from('日本語のログです\n', 'utf16le'))).toBe('日本語のログです\n');
  });

  test.skipIf(lacksPrograms('gcc'))(
    "gcc's coloured output has the text of its plain output",
    async () => {
      const input = `int main(void) { ${' '.repeat(50)}return missing + "${'x'.repeat(40)}" }\n`;
      const gcc = (when) =>
        spawnSync('gcc', [`-fdiagnostics-color=${when}`, '-fsyntax-only', '-xc', '-'], { input })
          .stderr;
      expect(String(gcc('always'))).toContain('\x1b[');
      expect(await text(gcc('always'))).toBe(String(gcc('never')));
    },
  );

  test.skipIf(lacksPrograms('htop'))('htop shows its last screen, though it has quit', async () => {
    const chunks = [];
    const onData = (chunk) => chunks.push(chunk);
    const htop = startProgram('htop', [], { cols: 100, rows: 30, home: scratchFolder(), onData });
    await eventually(() => expect(chunks.join('')).toContain('Quit'));
    htop.write('q');
    await eventually(() => expect(chunks.join('')).toContain('\x1b[?1049l'));
    expect(await text(Buffer.concat(chunks))).toMatch(/Mem\[.*PID USER.*F10Quit\s*$/s);
  });

  test.skipIf(lacksPrograms('grep'))("grep's coloured output is its input", async () => {
    const input = `${'a'.repeat(79)}XY\n\tX\n`;
    expect(await text(execFileSync('grep', ['--color=always', 'X'], { input }))).toBe(input);
  });
});

describe.each(['', '--dialect xterm'])('with "%s"', (args) => {
  test('EL after a colour spares column 80', async () => {
    expect(await text(`${'a'.repeat(79)}X\x1b[m\x1b[KY`, args)).toBe(`${'a'.repeat(79)}XY\n`);
  });

  test('Windows-1252 is read, with a word about it', async () => {
    expect(await show(latin1('caf\xe9 ferm\xe9'), `--to text ${args}`)).toMatchObject({
      stdout: 'café fermé\n',
      stderr: 'vtwire: The text is not UTF-8; read it as Windows-1252; --encoding names another\n',
    });
  });

  test('mixed line ends make no staircase', async () => {
    expect(await text('one\r\ntwo\nthree\n', args)).toBe('one\ntwo\nthree\n');
  });
});

describe('the guess', () => {
  test('is told on request', async () => {
    expect((await show('a', '--why')).stderr).toBe(
      'vtwire: read as log: it is written line by line; its encoding is utf-8\n',
    );
  });

  test.each([
    ['--as log', '█'.repeat(81), `${'█'.repeat(81)}\n`],
    ['--as log', cast(V2, [0, 'o', 'a\r\n\x1b[H\x1b[2Jb']), 'a\nb\n'],
    ['--as vtx', 'a'.repeat(81), `${'a'.repeat(80)}\na\n`],
    ['--as art', 'a\x03', 'a♥\n'],
    ['--as recording --rows 1 --scrollback 0', 'a\nb', 'b\n'],
    ['--as recording', '$\r\n'.repeat(9) + fullScreen(1, 3), 'header\n|\nF10Quit\n'],
    ['--encoding windows-1252 --as art', latin1('\x80'), '€\n'],
    ['--encoding windows-1252 --as vtx', latin1('\x80'), '€\n'],
    ['--cr newline', '1%\r2%\r', '1%\n2%\n'],
  ])('gives way to %s', async (args, stdin, shown) => expect(await text(stdin, args)).toBe(shown));

  test('of an asciicast cannot be forced on other text', async () => {
    expect(await show('a', '--as asciicast')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('header'),
    });
  });
});

test.each(['a', fullScreen(80, 24)])('--theme colours the page (%#)', async (stdin) => {
  expect((await show(stdin, '--to html --theme light')).stdout).toMatch(/--vt-background,#f{3}/);
});

test('--cursor and --no-cursor overrule a recording', async () => {
  const hasCursor = async (stdin, flag) =>
    (await show(`\x1b[?1049h${stdin}`, `--to html ${flag}`)).stdout.includes('class="vt-cursor');
  expect([await hasCursor('a', ''), await hasCursor('a', '--no-cursor')]).toEqual([true, false]);
  expect(await hasCursor('\x1b[?25l', '--cursor')).toBe(true);
});

describe('a long conversion', () => {
  const padding = Buffer.alloc(LOOKAHEAD + 1, '\x07');

  test('that fails leaves the output file as it was, and nothing beside it', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'out.html'), 'kept');
    function* failing() {
      yield padding;
      yield Buffer.from('line\n'.repeat(5000));
      throw new Error('the disk is gone');
    }
    const io = {
      stdin: Readable.from(failing()),
      stdout: new PassThrough(),
      stderr: new PassThrough(),
      env: {},
    };
    expect(await run(['show', '--as', 'log', '-o', join(folder, 'out.html')], io)).toBe(1);
    expect([readdirSync(folder), readFileSync(join(folder, 'out.html'), 'utf8')]).toEqual([
      ['out.html'],
      'kept',
    ]);
  });

  test.each([true, false])('shows its progress only on a terminal (%s)', async (isTTY) => {
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
    onTestFinished(() => clock.mockRestore());
    const folder = scratchFolder();
    writeFileSync(join(folder, 'a.log'), 'a\n');
    const stderr = Object.assign(new PassThrough(), { isTTY });
    const args = ['show', join(folder, 'a.log'), '-o', join(folder, 'a.txt')];
    await run(args, { stdin: new PassThrough(), stdout: new PassThrough(), stderr, env: {} });
    expect(String(stderr.read() ?? '')).toBe(
      isTTY ? '\rvtwire: 0 MB of 0 MB, 100%\x1b[K\r\x1b[K' : '',
    );
  });
});

test('an output file keeps its mode, and a link to it stays a link', async () => {
  const folder = scratchFolder();
  const [file, link] = [join(folder, 'a.txt'), join(folder, 'b.txt')];
  writeFileSync(file, 'old', { mode: 0o600 });
  symlinkSync(file, link);
  await show('new', `-o ${link}`);
  expect([
    readFileSync(file, 'utf8'),
    statSync(file).mode & 0o777,
    lstatSync(link).isSymbolicLink(),
  ]).toEqual(['new\n', 0o600, true]);
});

test.each(['build.log', 'LICENSE'])('"vtwire %s" suggests show', async (name) => {
  expect(await vtwire([name])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`"vtwire show ${name}"`),
  });
});

test('a Tektronix plot is referred to the command that draws it', async () => {
  expect((await show('\x1b\f\x1d#`#@&`&@\x1f')).stderr).toContain('"vtwire graphics show"');
});

describe('a sixel picture', () => {
  const data = 'q"1;1;800;6#1;2;100;0;0!800~';

  test.each([`\x1bP${data}\x1b\\`, `\x90${data}\x9c`])(
    'is shown at its full width (%#)',
    async (file) => {
      const { stdout, stderr } = await show(latin1(file), '--to svg');
      expect([stdout.includes('data:image/png'), stderr]).toEqual([true, '']);
      expect(stdout).toContain('viewBox="0 0 800 ');
    },
  );

  test.each(['', '--dialect xterm'])("has the theme's background with '%s'", async (args) => {
    const pngOf = async (file) =>
      /data:image[^"]+/.exec((await show(file, `--to svg --theme light ${args}`)).stdout)[0];
    const picture = '\x1bPq"1;1;8;6#1;2;0;0;0@\x1b\\';
    expect(await pngOf(picture)).toBe(await pngOf(`\x1b]11;#ffffff\x07${picture}`));
  });

  test('is found in its 8-bit form after much ASCII', async () => {
    const file = latin1(`${'\r'.repeat(70_000)}\x90${data}\x9c`);
    expect((await show(file, '--to svg')).stdout).toContain('data:image/png');
  });

  test.each([
    ['--to text', '-o page.html'],
    ['--to svg --dialect xterm', 'may be cut; --cols'],
    ['--to svg --cols 90', 'may be cut; --cols'],
    ['--as log', 'Left out a sixel picture'],
  ])('is not lost silently under %s', async (args, warning) => {
    expect((await show(`\x1bP${data}\x1b\\`, args)).stderr).toContain(warning);
  });
});
