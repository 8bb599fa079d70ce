import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { serialize } from 'vtwire/terminal';
import { prose, size } from '../xterm/arbitraries.js';
import { cellsOf, position, screen, stateOf } from '../xterm/screen.js';

const allText = (terminal) => terminal.text({ scrollback: true });

test.each([
  ['a漢字b', 1],
  ['\x1b[4:3;31m漢\u0301\x1b[?2027h🇫🇷', 1],
  ['\x1b#6a漢b', 3],
  ['\x1b#6a漢b', 1],
])('wide characters in %j survive %i columns', (input, cols) => {
  const terminal = screen(input);
  terminal.resize(cols, 4);
  expect(allText(terminal)).toBe(screen(input).text());
  const copy = screen(serialize(terminal), { cols });
  for (const each of [terminal, copy]) {
    each.resize(10, 4);
    expect(cellsOf(each, 1)).toEqual(cellsOf(screen(input), 1));
  }
});

describe('a wrap into a row that is then erased', () => {
  test.each([
    ['ends, after zsh marks output with no newline', `out%${' '.repeat(9)}\r \r\x1b[J`, 'out%\n'],
    ['ends, after fish does', `out⏎${' '.repeat(7)}\r⏎ \r\x1b[K`, 'out⏎\n'],
    ['stays, when a line editor has only forced it', '0123456789 \r\x1b[K', '0123456789'],
    ['stays, as the first release serialized it', '012345678\x1b[10C\u3000\r\x1b[K', '012345678 '],
    ['stays, after ECH', '0123456789abc\r\x1b[9X', '0123456789'],
  ])('%s', (_name, input, text) => {
    expect(screen(`${input}$ ls\r\n`).text()).toBe(`${text}$ ls`);
  });

  test('ends in the scrollback too', () => {
    expect(allText(screen('abcdef\x1b[H\x1b[2Jx', { cols: 4, rows: 1 }))).toBe('abcd\nx');
  });
});

describe("a line editor's line", () => {
  const atPrompt = () => screen('kept\r\n\x1b[?2004h$ echo abcdefg', { rows: 5 });

  test.each([[[20]], [[20, 15]], [[5, 20]]])('loses no output to a redraw after %j', (widths) => {
    const terminal = atPrompt();
    for (const cols of widths) terminal.resize(cols, 5);
    expect(terminal.text()).toBe('kept\n$ echo abcdefg');
    terminal.write('\r\x1b[K\r\x1b[A\x1b[K\r$ echo abcdefg');
    expect(terminal.text()).toMatch(/^kept\n(.*\n)?\$ echo abcdefg$/);
  });

  test('loses no output to the redraw of a command of several lines', () => {
    const terminal = atPrompt();
    terminal.write('\r\nls');
    terminal.resize(20, 5);
    terminal.write('\r\x1b[2A\x1b[J$ echo abcdefg\r\nls');
    expect(terminal.text()).toBe('kept\n$ echo abcdefg\nls');
  });

  test('is the only one held, below a scrollback too', () => {
    const terminal = screen(`${'old\r\n'.repeat(9)}a line that wraps\r\n\x1b[?2004h$ `);
    terminal.resize(30, 4);
    expect(terminal.lines().slice(-2)).toEqual(['a line that wraps', '$']);
  });

  test('holds no line above it, in a replay either, where its prompt has no known start', () => {
    const terminal = screen('a long line of output\r\n$ \x1b[?2004h');
    for (const each of [screen(serialize(terminal)), terminal]) {
      each.resize(30, 4);
      expect(each.lines()[0]).toBe('a long line of output');
    }
  });

  test('keeps its rows and its cursor when widened, and is wrapped anew once it is left', () => {
    const terminal = atPrompt();
    terminal.resize(20, 5);
    expect([terminal.lines()[1], position(terminal)]).toEqual(['$ echo abc', [3, 5]]);
    terminal.write('\x1b[?2004l');
    terminal.resize(21, 5);
    expect([terminal.lines()[1], position(terminal)]).toEqual(['$ echo abcdefg', [2, 15]]);
  });
});

describe('a prompt whose first line wraps', () => {
  const PROMPT = '/a/long/directory\r\n$ ';

  test.each([[[20]], [[20, 30]]])("loses no output to zsh's redraw after %j", (widths) => {
    const terminal = screen(`kept\r\n\x1b[J${PROMPT}\x1b[?2004h`);
    for (const cols of widths) terminal.resize(cols, 4);
    const copy = screen(serialize(terminal), { cols: terminal.cols });
    for (const each of [terminal, copy]) {
      each.resize(40, 4);
      each.write(`\r\x1b[2A\x1b[J${PROMPT}`);
      expect(each.text()).toBe('kept\n/a/long/directory\n$');
    }
  });
});

describe('a resize by the host, which postpones most of the reflow,', () => {
  test('ends as one by the embedder does', () => {
    const history = `${'x中'.repeat(40)}\r\n\x1b#6${'y'.repeat(30)}\r\nshort\r\n`.repeat(40);
    const [byHost, byEmbedder] = [1, 2].map(() => screen(history, { cols: 80, allowResize: true }));
    for (const cols of [132, 50, 80]) {
      byHost.write(`\x1b[8;4;${cols}t${history}`);
      byEmbedder.resize(cols, 4);
      byEmbedder.write(history);
    }
    expect(stateOf(byHost)).toEqual(stateOf(byEmbedder));
  });

  test('makes no space of the gap that a wide character left', () => {
    const terminal = screen('123456789中a\r\n\r\n\x1b[8;2;2t', { rows: 1, allowResize: true });
    expect(allText(terminal)).toBe('123456789中a');
  });

  test('keeps all text, and leaves no row wider than the screen', () => {
    const steps = fc.array(fc.tuple(prose, size), { maxLength: 5 });
    fc.assert(
      fc.property(steps, (steps) => {
        const [terminal, untouched] = [1, 2].map(() => screen('', { allowResize: true }));
        for (const [text, { cols, rows }] of steps) {
          terminal.write(`.${text}\x1b[m.\x1b[8;${rows};${cols}t`);
          untouched.write(`.${text}\x1b[m.`);
        }
        expect(allText(terminal)).toBe(allText(untouched));
        for (let row = 1 - terminal.scrollbackRows; row <= terminal.rows; row++)
          expect(terminal.cell(row, terminal.cols + 1).text).toBe(' ');
      }),
      { numRuns: 300 },
    );
  });
});

describe('narrowing a line of the scrollback', () => {
  test('keeps its end, when it takes more rows than there are', () => {
    const terminal = screen('abcdefghij\r\n', { rows: 1, scrollback: 2 });
    terminal.resize(2, 1);
    expect(allText(terminal)).toBe('ghij');
  });

  test('to one column gives each wide character one row', () => {
    const terminal = screen('漢字\r\n', { rows: 1, scrollback: 20 });
    terminal.resize(1, 1);
    expect([terminal.scrollbackRows, allText(terminal)]).toEqual([2, '漢字']);
  });
});
