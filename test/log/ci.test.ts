import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LogConverter, logToAnsi, logToHtml, logToSvg, logToText } from 'vtwire/log';
import { chunkSizes, split } from '../support/streams.js';
import { read, stamped, STAMPS, TIME } from './support.js';

const T = `${TIME} `;

const logs = fc
  .array(
    fc.constantFrom(
      ...['a', 'some words', 'é漢', '\t', '\n', '\n', '\r\n', '\none\ntwo\n\nthree\n', '\r', '\b'],
      ...[
        '[31m',
        '[m',
        '[K',
        '[2K',
        '[A',
        '[3A',
        '[B',
        '[5G',
        '[M',
        '[L',
        '[J',
        '[2J',
        '[4;2H',
        '7',
        '8',
      ]
        .concat('[2P', '(0', '(B', '[?1049h', '[?1049l', '[3', ']0;title\x07')
        .map((sequence) => `\x1b${sequence}`),
    ),
    { size: 'medium' },
  )
  .map((parts) => `first\n${parts.join('')}`);

describe.each(Object.entries(STAMPS))('the stamps of %s', (_, [stamp, shown]) => {
  test('change nothing but the stamps, in any chunks', () => {
    const cols = fc.option(fc.integer({ min: 2, max: 12 }), { nil: undefined });
    fc.assert(
      fc.property(logs, cols, chunkSizes, (log, cols, sizes) => {
        const file = Buffer.from(stamped(log, stamp));
        const [bare, kept] = [logToAnsi(log, { cols }), logToAnsi(file, { cols })];
        expect(logToAnsi(file, { cols, stamps: false })).toBe(bare);
        expect(kept.replaceAll(`\n${shown}`, '\n').replace(shown, '')).toBe(bare);
        const converter = new LogConverter({ to: 'ansi', cols });
        const pieces = split(file, sizes).map((chunk) => converter.write(chunk));
        expect(pieces.join('') + converter.end()).toBe(kept);
      }),
    );
  });

  test.each([
    ['CR', 'copy 5%\rcopy 100%\n', 'copy 100%\n'],
    ['DL', 'scanning alpha\x1b[M\nnext\n', 'scanning alpha\nnext\n'],
    ['erasing', 'old text\x1b[2K\x1b[Gnew\n', 'new\n'],
    ['cursor-up', 'x\na 1\nb 1\nc 1\n\x1b[2Ab 2\nc 2\n', 'x\na 1\nb 2\nc 2\n'],
    ['empty lines', '\n\x1b[1m\n\nend', '\n\n\nend'],
  ])('stay before their lines under %s', (_, log, text) => {
    expect(logToText(stamped(log, stamp))).toBe(stamped(text, shown));
  });

  test('stand once before a very long line', () => {
    const line = 'x'.repeat(200_000);
    expect(logToText(`${stamp}${line}\n`)).toBe(`${shown}${line}\n`);
  });

  test('are drawn in a picture', () => {
    const log = 'one\ntwo\nthree\nfour\n';
    expect(logToSvg(stamped(log, stamp))).toContain(shown.slice(-10, -1));
    expect(logToSvg(stamped(log, stamp), { stamps: false })).toBe(logToSvg(log));
  });
});

test('the name of a job stays text', () => {
  const log = `<b>\x9b\tstep\t${T}a`;
  expect(logToHtml(log)).toContain(`&lt;b&gt;\ufffd\tstep\t${T}a`);
});

test('a stamp takes no colour from the line before', () => {
  expect(logToAnsi(`${T}\x1b[31ma\n${T}b`)).toBe(`${T}\x1b[0;31ma\x1b[0m\n${T}\x1b[0;31mb\x1b[0m`);
});

test('a line that is redrawn has the time of its last drawing', () => {
  const at = (second) => `2026-01-02T03:04:0${second}Z `;
  expect(logToText(`${at(1)}a\n${at(2)}\x1b[Ab\n`)).toBe(`${at(2)}b\n`);
  expect(logToText(`${at(1)}5%\r\x1b[K${at(2)}9%\n`)).toBe(`${at(2)}9%\n`);
  expect(logToText(`${T}${at(1)}5%\r${at(2)}9%\n`)).toBe(`${T}${at(2)}9%\n`);
});

test.each([
  ['the marks of joined Actions logs go', `\ufeff${T}a\n\ufeff${T}b\rc\n`, `${T}a\n${T}c\n`],
  [
    "GitLab's markers go, and + continues a line",
    `${T}00O section_start:1700000000:build\r\n${T}00O+\x1b[0KBuilding\n${T}01E a\n${T}01E+b\n`,
    `${T}Building\n${T}ab\n`,
  ],
  ["GitLab's markers erase no text", 'partsection_end:1:a\r\x1b[0K\n', 'part\n'],
  ["an echo of GitLab's marker stays", 'echo section_end:1:a\\r\n', 'echo section_end:1:a\\r\n'],
  ["GitLab's stream is only known after a stamp", `${T}00O size 1Z 00O x\n`, `${T}size 1Z 00O x\n`],
  ["Jenkins's notes go", 'by \x1b[8mha:////4AAAAQUJD==\x1b[0mPat', 'by Pat'],
  ["Buildkite's stamps inside a line go", 'a\r\x1b[K\x1b_bk;t=1700000000001\x07b\n', 'b\n'],
  ["Buildkite's other data goes", 'a\x1b_bk;dt=5\x07b\nc\n', 'ab\nc\n'],
])('%s', (_, log, text) => expect(read(log)).toEqual([text]));

describe("GitLab's log", () => {
  const log = [
    '00O \x1b[0KRunning with gitlab-runner 18.7.0\x1b[0;m',
    '00O section_start:1700000000:build\r',
    '00O+\x1b[0KBuilding',
    '01O a long start',
    '01O+, and its end',
    '01O ',
    '00O section_end:1700000001:build\r',
    '00O+\x1b[0K',
  ]
    .map((line) => `${T}${line}\n`)
    .join('');
  const text = 'Running with gitlab-runner 18.7.0\nBuilding\na long start, and its end\n\n\n';

  test.each([
    ['as it was written', log],
    ['with a CR before each LF', log.replaceAll('\n', '\r\n')],
    ['with CR LF for each line end', log.replace(/\r?\n/g, '\r\n')],
    ['with LF for each line end', log.replaceAll('\r\n', '\n')],
    ['with blanks added to its lines', log.replace(/\r?\n/g, '  \n')],
    ['with the blanks trimmed from its lines', log.replace(/[ \r]+\n/g, '\n')],
    ['with no sequences', log.replace(/\x1b\[[\d;]*[mK]|\r/g, '')],
  ])('reads the same %s, in any chunks', (_, file) => {
    expect(logToText(file, { stamps: false })).toBe(text);
    const converter = new LogConverter({ stamps: false });
    expect([...file].map((part) => converter.write(part)).join('') + converter.end()).toBe(text);
  });

  test('lets a continuation redraw a line whose program wrote a CR', () => {
    expect(logToText(`${log}${T}01O 5%\r\n${T}01O+9%\n`, { stamps: false })).toBe(`${text}9%\n`);
  });

  test('keeps the stamp of a continuation whose start was cut off', () => {
    expect(logToText(`${T}01O+end\n${T}01O next\n`)).toBe(`${T}end\n${T}next\n`);
  });

  test.each([
    [19, `${T}of 12\n`],
    [20, `${T}10E of 12\n`],
  ])('is looked for in the first 20 stamped lines (after %i)', (count, last) => {
    const before = `${T}a\n`.repeat(count);
    expect(logToText(`${before}${T}10E of 12\n`)).toBe(before + last);
  });
});

test.each([
  ['0', '1970-01-01T00:00:00.000Z a\n'],
  ['1700000000999', '2023-11-14T22:13:20.999Z a\n'],
  ['1700000001090;x=1', '2023-11-14T22:13:21.090Z a\n'],
  ['9'.repeat(15), '+033658-09-27T01:46:39.999Z a\n'],
  ['9'.repeat(16), 'a\n'],
  ['', 'a\n'],
])("Buildkite's time %j is written out if it is one", (time, text) => {
  expect(logToText(`\x1b_bk;t=${time}\x1b\\a\n`)).toBe(text);
});

describe.each([
  ['the alternate screen', '\x1b[?1049hmenu'],
  ['Tektronix mode', '\x1b[?38hplot'],
  ['line drawing', '\x1b(0'],
  ['a sixel picture', '\x1bPq#0~~'],
])('a program that is killed in %s', (_, left) => {
  test.each([
    ['GitHub Actions', T, '##[error]exit code 1', '##[error]exit code 1'],
    ['GitHub Actions, at a group', T, '##[group]post', '##[group]post'],
    ['GitLab', STAMPS.GitLab[0], 'section_end:1:step\r\x1b[0Kfailed', 'failed'],
    ['Buildkite', STAMPS.Buildkite[0], '~~~ post', '~~~ post'],
    ['Jenkins', STAMPS.Jenkins[0], '[Pipeline] echo', '[Pipeline] echo'],
    ['Jenkins with no stamps', '', '[Pipeline] echo', '[Pipeline] echo'],
  ])('does not hide the rest of the job in %s', (_, stamp, line, shown) => {
    const text = logToText(stamped(`first\n${left}\n${line}\nlast\n`, stamp), { stamps: false });
    expect(text.split('\n').filter(Boolean)).toEqual(['first', shown, 'last']);
  });
});

test("a full-screen program that only shows a CI system's words stays left out", () => {
  const screen = '1 ##[group]a\r\n2 [Pipeline] b\r\n';
  expect(logToText(`\x1b[?1049h${screen}\x1b[?1049lend`)).toBe('end');
});

test.each([
  ["1339;url='https://a.example/?a;b';content=The build", 'https://a.example/?a;b', 'The build'],
  ['1339;url=https://a.example/', 'https://a.example/', 'https://a.example/'],
  ['1338;url="https://a.example/a.png";alt="A plot"', 'https://a.example/a.png', 'A plot'],
])("Buildkite's OSC %s is a link", (data, url, text) => {
  expect(logToAnsi(`\x1b]${data}\x07.`)).toBe(logToAnsi(`\x1b]8;;${url}\x07${text}\x1b]8;;\x07.`));
});

describe('folding', () => {
  /** `[title|lines]` for a closed group, and `[+title|lines]` for an open one. */
  const outline = (log) =>
    logToHtml(log, { fold: true, fragment: true, stamps: false })
      .replace(/<details[^>]*?( open)?><summary[^>]*>/g, (_, open) => (open ? '[+' : '['))
      .replaceAll('</summary>', '|')
      .replaceAll('</details>', ']')
      .replace(/<[^>]*>/g, '');
  const section = (edge, name) => `\x1b[0Ksection_${edge}:1:${name}\r\x1b[0K`;

  test.each([
    [
      'GitHub Actions',
      stamped('a\n##[group]One\nb\nc\n##[endgroup]\nd\n##[group]Two\ne\n##[group]Three\nf', T),
      'a\n[One|b\nc\n]d\n[Two|e\n][Three|f]',
    ],
    [
      'GitLab',
      `${section('start', 'a')}One\n${section('start', 'b[collapsed=true]')}\nx\n${section('end', 'b')}\n` +
        `y${section('end', 'a')}\nz\n`,
      '[+One|[b|x\n]y\n]z\n',
    ],
    [
      'Buildkite',
      stamped(
        '~~~ One\na\n--- Two\n--- a/file\n--- FAIL: TestX\n+++ Three\nb\n',
        STAMPS.Buildkite[0],
      ),
      '[~~~ One|a\n][--- Two|--- a/file\n--- FAIL: TestX\n][++++ Three|b\n]',
    ],
    [
      'Jenkins',
      '[Pipeline] { (Build)\n[Pipeline] {\na\n[Pipeline] }\nb\n[Pipeline] }\nc\n',
      '[[Pipeline] { (Build)|[Pipeline] {\na\n[Pipeline] }\nb\n[Pipeline] }\n]c\n',
    ],
    [
      'Buildkite with no stamps',
      '~~~ Running commands\n5%\r--- Two\nb\n',
      '[~~~ Running commands|][--- Two|b\n]',
    ],
    ['a diff', '--- old\n+++ new\n', '--- old\n+++ new\n'],
    ['an end with no start', `${section('end', 'a')}text\n##[endgroup]\nb`, 'text\nb'],
  ])('of %s', (_, log, folded) => expect(outline(log)).toBe(folded));

  test('is off by default', () => {
    expect(logToHtml('##[group]One\n')).toContain('>##[group]One\n');
  });

  test('keeps the stamp and the colour of a title, which stays text', () => {
    expect(logToHtml(`${T}##[group]\x1b[31m<b>\n`, { fold: true })).toMatch(
      /<summary[^>]*>2026\S+ <span[^>]*>&lt;b&gt;<\/span><\/summary><\/details>/,
    );
  });

  test('stops at a depth of 16, and loses no title', () => {
    const folded = outline(`${section('start', 'a')}T\n`.repeat(17));
    expect(folded).toBe(`${'[+T|'.repeat(16)}T\n${']'.repeat(16)}`);
  });

  test('starts afresh for each log of a converter', () => {
    const converter = new LogConverter({ to: 'html', fold: true });
    const convert = () => converter.write('##[group]a\nb\n') + converter.end();
    expect(convert()).toBe(convert());
  });
});

describe('escapes that were saved as text', () => {
  test.each(['^[', '#033', '\\u001b', '\\x1B', '\\033', '\\e', '␛', '←', '<ESC>', '<0x1b>'])(
    'with %s',
    (esc) => {
      const log = `${esc}[32mok${esc}[0m ${esc}]8;;https://a.example/${esc}\\link\n`;
      expect(read(log)).toEqual([log, expect.stringContaining(`with ${esc} for ESC`)]);
      expect(logToAnsi(log, { unescape: true })).toBe(logToAnsi(log.replaceAll(esc, '\x1b')));
      expect(read(log, { unescape: true })).toEqual(['ok link\n']);
    },
  );

  test('bring back a CR only where it cannot be text', () => {
    expect(read('5%^M^[[Kdone^M\ngrep ^Merge\n', { unescape: true })).toEqual([
      'done\ngrep ^Merge\n',
    ]);
  });

  test('are not seen in a pattern', () => {
    expect(read('grep "^[[:alpha:]]"\n', { unescape: true })).toEqual(['grep "^[[:alpha:]]"\n']);
  });
});
