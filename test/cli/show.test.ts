import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { artFile, cp437, PICTURE, PICTURE_LINES, SAVED_FORMS } from '../art/support.js';
import { scratchFolder, vtwire } from '../support/cli.js';
import { latin1, split, utf8 } from '../support/streams.js';

const LOOKAHEAD = 16 << 20;

const show = (stdin, args = '', options = {}) =>
  vtwire(['show', ...args.split(' ').filter(Boolean)], { stdin, ...options });
const text = async (stdin, args = '') => (await show(stdin, `--to text ${args}`)).stdout;

function saved(name, bytes) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytes);
  return path;
}

describe('the encoding', () => {
  test.each(SAVED_FORMS)('is found for %s in every dialect', async (_, save) => {
    for (const dialect of ['vtx', 'xterm', 'ansi-sys']) {
      expect(await text(split(save(PICTURE)), `--dialect ${dialect}`)).toBe(
        `${PICTURE_LINES.join('\n')}\n`,
      );
    }
  });

  test('can be given', async () => {
    expect(await text(latin1('\xe9'), '--encoding latin1')).toBe('é\n');
    expect(await text(utf8('é'), '--encoding CP437')).toBe('├⌐\n');
  });

  test.each([utf8, cp437])('is found after more ASCII than is held (%#)', async (save) => {
    expect(await text([new Uint8Array(LOOKAHEAD + 1).fill(8), save('░é')])).toBe('░é\n');
  });
});

describe('the dialect', () => {
  // Only ANSI.SYS has a glyph for this byte.
  const HEART = 'a\x03';
  const textOfFile = (name, bytes) => text('', saved(name, bytes));

  test.each(['a.ans', 'A.ANS', 'a.Asc', 'a.nfo', 'FILE_ID.DIZ', 'a.ice'])(
    'is ANSI.SYS for %s',
    async (name) => {
      expect(await textOfFile(name, HEART)).toBe('a♥\n');
    },
  );

  test('is ANSI.SYS for a SAUCE record, under any name or none', async () => {
    expect(await textOfFile('a.dat', artFile(HEART, {}))).toBe('a♥\n');
    expect(await text(split(artFile(HEART, {})))).toBe('a♥\n');
  });

  test('is ANSI.SYS for a record within the first 16 MiB', async () => {
    const file = (length) => artFile(`${HEART}\x1a`.padEnd(length - 129, '\0'), {});
    expect(await text(file(LOOKAHEAD))).toBe('a♥\n');
    expect(await text(file(LOOKAHEAD + 1))).toMatch(/^aSAUCE/);
  });

  test('is none for other text, which is a log', async () =>
    expect(await textOfFile('a.txt', HEART)).toBe('a\n'));

  test('is VTX for art that has VTX sequences, whose record stays unseen', async () => {
    expect(await textOfFile('a.ans', artFile(`\x1b[7;1[${HEART}`, {}))).toBe('a\n');
  });

  test('can be given', async () => {
    expect(await text(HEART, '--dialect ansi-sys')).toBe('a♥\n');
    expect(await text(artFile(HEART, {}), '--dialect vtx')).toBe('a\n');
  });

  test('is none for a file of another kind, which is named', async () => {
    expect(await show(latin1('\x89PNG\r\n'))).toMatchObject({
      code: 1,
      stdout: '',
      stderr: 'vtwire: this is a PNG image, not ANSI art or text\n',
    });
  });
});

describe('the format', () => {
  test.each([
    ['a.HTML', /^<!doctype html>/],
    ['a.svg', /^<svg /],
    ['a.txt', /^hi\n$/],
    ['a.out', /^\x1b\[/],
  ])('follows the name %s', async (name, start) => {
    const path = join(scratchFolder(), name);
    expect(await show('\x1b[1mhi', `-o ${path}`)).toMatchObject({
      code: 0,
      stdout: '',
      stderr: '',
    });
    expect(readFileSync(path, 'utf8')).toMatch(start);
  });

  test('is text under NO_COLOR, unless --to says otherwise', async () => {
    const env = { NO_COLOR: '1' };
    expect((await show('\x1b[31mhi', '', { env })).stdout).toBe('hi\n');
    expect((await show('\x1b[31mhi', '--to ansi', { env })).stdout).toContain('\x1b[');
  });

  test('can be a fragment', async () => {
    expect((await show('hi', '--fragment')).stdout).toMatch(/^<div /);
  });

  test.each([
    ['--dialect vtx', {}, '38;5;124'],
    ['--dialect vtx', { COLORTERM: 'truecolor' }, '38;2;170;0;0'],
    ['', {}, '[0;31m'],
    ['--colors theme', {}, '[0;31m'],
    ['--dialect xterm', { COLORTERM: 'truecolor' }, '[0;31m'],
  ])('has the colours that suit "%s" in %j', async (args, env, codes) => {
    expect((await show('\x1b[31mhi', args, { env })).stdout).toContain(codes);
  });

  test.each(['html', 'svg'])(
    "%s has SAUCE's title as text, or else the file's name",
    async (format) => {
      const title = async (...args) => /<title>(.*)<\/title>/.exec((await show(...args)).stdout)[1];
      expect(await title(artFile('', { title: '</title><b>' }), `--to ${format}`)).toBe(
        '&lt;/title&gt;&lt;b&gt;',
      );
      expect(await title('', `${saved('a.ans', '')} --to ${format}`)).toBe('a.ans');
    },
  );
});

describe('art', () => {
  test('keeps its rows in text, at the width given', async () => {
    expect(await text(artFile('abcde', { width: 9 }), '--cols 3')).toBe('abc\nde\n');
  });

  test('takes --ice and --no-ice', async () => {
    const ansi = async (iceColors, flag) =>
      (await show(artFile('\x1b[5;44ma', { iceColors }), `--colors theme ${flag}`)).stdout;
    expect(await ansi(false, '--ice')).toContain('[0;104m');
    expect(await ansi(true, '--no-ice')).toContain('[0;5;44m');
  });

  test('is refused beyond 64 MiB', async () => {
    const { code, stderr } = await show(new Uint8Array((64 << 20) + 1), '--dialect ansi-sys');
    expect([code, stderr]).toEqual([1, 'vtwire: an art file may have at most 67108864 bytes\n']);
  });
});

describe('xterm output', () => {
  const xtermText = (stdin, args = '') => text(stdin, `--dialect xterm ${args}`);

  test('includes the scrollback, with wrapped rows joined', async () => {
    expect(await xtermText('漢字abc\r\nd\r\ne', '--cols 4 --rows 2')).toBe('漢字abc\nd\ne\n');
    expect(await xtermText('a\r\nb\r\nc', '--rows 2 --scrollback 0')).toBe('b\nc\n');
  });

  test('has an LF that returns, unless it was recorded from a tty', async () => {
    expect(await xtermText('a\nb')).toBe('a\nb\n');
    expect(await xtermText('\x1b[Ha\nb\r\n')).toBe('a\n b\n');
    expect(await xtermText('a\nb', '--lf down')).toBe('a\n b\n');
  });

  test('has exact colours once the host has changed the palette', async () => {
    const { stdout } = await show('\x1b]4;1;#ff8700\x07\x1b[31ma', '--dialect xterm');
    expect(stdout).toContain('38;5;208');
  });

  test('warns when the scrollback is full', async () => {
    const warning = async (rows) =>
      (await show('\n'.repeat(rows), '--dialect xterm --rows 1 --to text')).stderr;
    expect(await warning(99_999)).toBe('');
    expect(await warning(100_000)).toContain('Kept only the last 100000 rows');
  });
});

describe('warnings', () => {
  test('name the first problem of each kind, and the rest is shown', async () => {
    const { code, stdout, stderr } = await show('\x1b[0;1;1_\x1b[0;1;2_hi\x1b[', '--to text');
    expect([code, stdout]).toEqual([0, 'hi\n']);
    expect(stderr).toMatch(/^vtwire: Cannot show sprite 1.*\nvtwire: byte 18: .*\n$/);
  });

  test('tell of rows that end in CR alone', async () => {
    expect((await show('a\rb\r', '--dialect vtx')).stderr).toContain('--dialect ansi-sys');
  });

  test('tell of sprites, but only on a terminal', async () => {
    expect((await show('', 'docs/examples/demo.vtx', { isTTY: true })).stderr).toContain(
      '-o page.html',
    );
    expect((await show('', 'docs/examples/demo.vtx')).stderr).toBe('');
  });
});

test.each([
  ['--to pdf', '--to must be one of ansi, text, html, svg, not "pdf"'],
  ['-o a.png', 'cannot write .png files; use .htm, .html, .svg, .txt'],
  ['--cols 0', '--cols must be a whole number from 1 to 1000, not "0"'],
  ['--rows 5', '--rows needs --dialect xterm'],
  ['--ice --dialect vtx', '--ice needs --dialect ansi-sys'],
  ['--ice --no-ice', 'give --ice or --no-ice, not both'],
  ['--fragment --to svg', '--fragment needs --to html'],
])('"%s" is a usage error', async (args, message) => {
  expect(await show('', args)).toMatchObject({ code: 2, stderr: `vtwire: ${message}\n` });
});
