import { describe, expect, test } from 'vitest';
import { page, position, REAL_ANSI } from './page.js';

describe('from row 5, column 20', () => {
  const from = (input) => page(`\x1b[5;20H${input}`);

  test.each([
    ['CUU', 'A', [4, 20], [2, 20], [1, 20]],
    ['CUD', 'B', [6, 20], [8, 20], [104, 20]],
    ['CUF', 'C', [5, 21], [5, 23], [5, 80]],
    ['CUB', 'D', [5, 19], [5, 17], [5, 1]],
    ['CNL', 'E', [6, 1], [8, 1], [104, 1]],
    ['CPL', 'F', [4, 1], [2, 1], [1, 1]],
    ['CHA', 'G', [5, 1], [5, 3], [5, 99]],
    ['CUP', 'H', [1, 1], [3, 1], [99, 1]],
    ['HVP', 'f', [1, 1], [3, 1], [99, 1]],
    ['CHT', 'I', [5, 25], [5, 41], [5, 73]],
    ['CBT', 'Z', [5, 17], [5, 1], [5, 1]],
  ])('%s (CSI %s) reaches %j by default, %j with 3 and %j with 99', (_name, final, ...places) => {
    const reached = ['', 0, 1, 3, 99].map((count) => position(from(`\x1b[${count}${final}`)));
    expect(reached).toEqual([places[0], places[0], ...places]);
  });

  test.each([
    ['CUP takes a row and a column', '\x1b[7;9H', [7, 9]],
    ['HVP takes a row and a column', '\x1b[7;9f', [7, 9]],
    ['an empty first parameter leaves the second in force', '\x1b[;3H', [1, 3]],
    ['CR goes to column 1', '\r', [5, 1]],
    ['LF returns in BBS mode', '\n', [6, 1]],
    ['LF keeps the column in real ANSI mode', `${REAL_ANSI}\n`, [6, 20]],
    ['BS goes left', '\b', [5, 19]],
    ['BS stops at column 1', '\r\b', [5, 1]],
    ['HT goes to the next stop', '\t\t', [5, 33]],
    ['HT stays on the last stop', '\x1b[73G\t', [5, 73]],
    ['HT does not go back to the last stop', '\x1b[77G\t', [5, 77]],
    ['CBT goes from a stop to the one before', '\x1b[17G\x1b[Z', [5, 9]],
    ['RCP goes home before any SCP', '\x1b[u', [1, 1]],
    ['RCP goes to the last SCP, any number of times', '\x1b[s\n\x1b[s\x1b[u\n\x1b[u', [6, 1]],
    ['RCP reaches a row that was erased', '\x1b[s\x1b[2J\x1b[u', [5, 20]],
    ['a control acts inside a sequence', '\x1b[2\rC', [5, 3]],
  ])('%s', (_behaviour, input, expected) => {
    const terminal = from(input);
    expect(position(terminal)).toEqual(expected);
    expect(terminal.rows).toBeGreaterThanOrEqual(expected[0]);
  });
});

test('BS and HT erase nothing', () => {
  expect(page('abc\b\bX\r\tY').lines()).toEqual(['aXc     Y']);
});

test('SCP does not save the pen', () => {
  expect(page('\x1b[31m\x1b[s\x1b[32m\x1b[u').pen).toEqual({ fg: 2 });
});
