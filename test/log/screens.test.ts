// What was written for a screen or a printer, read as a log.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { logToAnsi, logToText } from 'vtwire/log';
import { toAnsi } from 'vtwire/render';
import { conPty } from '../files/support.js';
import { screen } from '../render/support.js';
import { read } from './support.js';

describe('the pen', () => {
  test.each([
    '\x1b[38;5;mx',
    '\x1b[32m\x1b7\x1b[31m\x1b8x',
    '\x1b[1;31;44m\x1bcx',
    '\x1b[32m\x1b7\x1bc\x1b8x',
    '\x1b[31m\x1b8x',
    '\x1b]8;;https://a.example/\x07\x1bcx',
  ])("is the terminal's after %j", (log) =>
    expect(logToAnsi(`${log}\n`)).toBe(toAnsi(screen(log))),
  );

  test("is the terminal's after any saving, restoring and resetting", () => {
    const sequence = fc.constantFrom(
      ...[
        '[31m',
        '[1m',
        '[44m',
        '[4:3m',
        '[m',
        '[38;5;m',
        '[38;2;1m',
        '[48:5m',
        '7',
        '8',
        '[s',
        '[u',
      ],
      ...['c', '[!p', '[?1048h', '[?1048l'],
    );
    fc.assert(
      fc.property(fc.array(sequence), (sequences) => {
        const log = `${sequences.map((each) => `\x1b${each}`).join('')}x\n`;
        expect(logToAnsi(log)).toBe(toAnsi(screen(log)));
      }),
    );
  });
});

test.each([
  ['N\bN _\bf', '\x1b[1mN\x1b[m \x1b[4mf'],
  ['aN\bNA\bAb', 'a\x1b[1mNA\x1b[mb'],
  ['f\b_', '\x1b[4mf'],
  ['_\bf\bf', '\x1b[1;4mf'],
  ['\x1b[31mé\béa', '\x1b[1;31mé\x1b[22ma'],
  ['漢\b漢字\b\b字_\b本a', '\x1b[1m漢字\x1b[0;4m本\x1b[ma'],
  ['+\bo', 'o'],
  ['_\b \ba', 'a'],
  ['ab\b\bab', 'ab'],
  ['\x1b[?2004hl\bls', 'ls'],
])('the overstrike in %j is %j', (log, same) => expect(logToAnsi(log)).toBe(logToAnsi(same)));

test.each([
  ['a sixel picture', '\x1bPq~\x1b\\'],
  ['a kitty picture', '\x1b_Gf=100,a=T;AAAA\x1b\\'],
  ['an iTerm2 picture', '\x1b]1337;File=size=3;inline=1:AAAA\x07'],
  ['a ReGIS picture', '\x1bP1pP[0,0]\nV[9,9]\x1b\\'],
  ['a Tektronix plot', '\x1b[?38h\x1b\f\x1d#d#D)l/T\x1f\x1b\x03'],
])('%s is left out, with a problem', (name, picture) => {
  expect(read(`a\n${picture}After\n`)).toEqual([
    'a\nAfter\n',
    `picture-left-out: Line 2: Left out ${name}`,
  ]);
});

test.each(['\x1b_Ga=q,i=1;AAAA\x1b\\', '\x1bP+q544e\x1b\\', '\x1bP$qm\x1b\\'])(
  'the query %j is no picture',
  (query) => expect(read(`${query}a`)).toEqual(['a']),
);

test.each([
  'Skript gestartet auf 2026-01-02 [TERM="xterm" COLUMNS="4" LINES="30"]\n',
  '2026-01-02 にスクリプトを開始しました [COLUMNS="4" LINES="30"]\n',
  '\x1b[8;30;4t\n',
])('the width in %j keeps an edited command from the line above', (header) => {
  expect(logToText(`${header}up\r\nabcd \refg\x1b[A\rX\x1b[B\r\n`)).toMatch(/\nup\nXbcdefg\n$/);
});

describe("ConPTY's output", () => {
  test('has whole lines', () => {
    const lines = Array.from({ length: 51 }, (_, i) => `${i} `.padEnd(i * 5, 'abcdefg'));
    expect(read(conPty(lines))).toEqual([`${lines.join('\n')}\n`]);
  });

  test('has the empty lines that it skips, and a prompt that it redraws', () => {
    const log = '\x1b[?9001h\x1b[2J\x1b[Ha\r\nb\x1b[5;1H> l\x1b[5;3Hls\r\n';
    expect(logToText(log)).toBe('a\nb\n\n\n> ls\n');
  });
});

describe('a finished line that is drawn over', () => {
  const frames = (count) =>
    Array.from({ length: count + 1 }, (_, i) => `a ${i}\nb ${i}\n`).join(
      '\x1b[A\x1b[2K\x1b[A\x1b[2K',
    );
  const lost = (line) => [`lines-overwritten: Line ${line}: The cursor came back and drew over it`];

  test.each([
    ['by text', 'one\ntwo\nthree\n\x1b[2Afour\n', lost(2)],
    ['by ED', 'one\n\ntwo\n\x1b[2A\x1b[J', lost(3)],
    ['by DL', 'one\ntwo\n\x1b[A\x1b[M', lost(2)],
    ['after a restore', 'one\n\x1b7two\n\x1b8new', lost(2)],
    ['four times', frames(4), lost(2)],
    ['five times, as by a display', frames(5), []],
    ['long after a display', `${frames(9)}x\ny\n\x1b[Az`, lost(4)],
    ['by a line editor', '\x1b[?2004h$ l\r\nmenu\x1b[A\x1b[?2004l\r\n\x1b[J', []],
    ['only by an addition', 'Starting\n\x1b[A\x1b[20C[ ok ]\n', []],
  ])('%s', (_, log, problems) => expect(read(log).slice(1)).toEqual(problems));

  test('is kept with a reach of 0', () => {
    expect(logToText('one\ntwo\n\x1b[2A\x1b[Jnew\n', { reach: 0 })).toBe('one\ntwo\nnew\n');
  });
});

test('a move up over the rows of a picture draws over no line', () => {
  const picture = '\x1b]1337;File=inline=1:AAAA\x07';
  expect(read(`before\nleft\n${picture}\n\x1b[3A\x1b[2Cright\n`)).toEqual([
    'before\nleft\n\n  right\n',
    'picture-left-out: Line 3: Left out an iTerm2 picture',
  ]);
});
