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
  test.each(['^[', '#033', '\\u001b', '\\x1B', '\\033', '\\e', '␛', '<ESC>'])('with %s', (esc) => {
    const log = `${esc}[32mok${esc}[0m ${esc}]8;;https://a.example/${esc}\\link\n`;
    expect(read(log)).toEqual([log, expect.stringContaining(`with ${esc} for ESC`)]);
    expect(logToAnsi(log, { unescape: true })).toBe(logToAnsi(log.replaceAll(esc, '\x1b')));
    expect(read(log, { unescape: true })).toEqual(['ok link\n']);
  });

  test('bring back a CR only where it cannot be text', () => {
    expect(read('5%^M^[[Kdone^M\ngrep ^Merge\n', { unescape: true })).toEqual([
      'done\ngrep ^Merge\n',
    ]);
  });

  test('are not seen in a pattern', () => {
    expect(read('grep "^[[:alpha:]]"\n', { unescape: true })).toEqual(['grep "^[[:alpha:]]"\n']);
  });
});
