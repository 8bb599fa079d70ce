import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LogConverter, logToAnsi, logToHtml, logToText } from 'vtwire/log';
import { Terminal, xterm } from 'vtwire/terminal';

const codesOf = (log, options) => {
  const codes = [];
  logToText(log, { ...options, onProblem: ({ code }) => codes.push(code) });
  return codes;
};

describe('nothing is wrapped, cut or dropped', () => {
  test.each([80, 90, 200_000])('a line of %i characters is one line', (length) => {
    const log = `${'x'.repeat(length)}\nnext\n`;
    expect([logToText(log), logToAnsi(log)]).toEqual([log, log]);
    expect(logToHtml(log)).toContain(log);
  });

  test.each([undefined, 80])('EL after column 80 spares it (cols: %s)', (cols) => {
    const start = 'a'.repeat(79);
    expect(logToText(`${start}X\x1b[m\x1b[KY\n`, { cols })).toBe(`${start}XY\n`);
  });

  test('25,000 lines are all kept', () => {
    const log = Array.from({ length: 25_000 }, (_, i) => `${i + 1}\n`).join('');
    expect(logToText(log)).toBe(log);
  });

  test('with any SGR and EL between the characters, the text out is the text in', () => {
    const sgr = fc.array(
      fc.oneof(fc.nat(110), fc.constantFrom('', '4:3', '38;5;9', '48:2::1:2:3')),
    );
    const between = fc.oneof(
      fc.constantFrom('', '\x1b[K', '\x1b[0K', '\x1b[m\x1b[K'),
      sgr.map((codes) => `\x1b[${codes.join(';')}m`),
    );
    const character = fc.oneof(
      fc.constantFrom(...'a \t\n<&漢\u0301\u200d😀'),
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
    );
    const cols = fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined });
    fc.assert(
      fc.property(
        fc.array(fc.tuple(character, between), { size: 'large' }),
        cols,
        (parts, cols) => {
          const log = parts.flat().join('');
          const text = parts.map(([each]) => each).join('');
          expect(logToText(log, { cols })).toBe(text);
          expect(logToText(new TextEncoder().encode(log), { encoding: 'utf-8' })).toBe(text);
          expect(logToText(logToAnsi(log))).toBe(text);
        },
      ),
      { numRuns: 300 },
    );
  });
});

test.each([
  ['LF starts a line among CR LF', 'one\r\ntwo\nthree\r\r\n', 'one\ntwo\nthree\n'],
  ['CR overwrites', '10%\r50%\r100%\n', '100%\n'],
  ['CR leaves what it does not cover', 'abcdef\rXY\n', 'XYcdef\n'],
  ['spaces that erased are not kept', 'working\r       \rok\n', 'ok\n'],
  ['BS steps back', 'a|\b/\b-\bb\n\b\bc', 'ab\nc'],
  ["npm's spinner goes", '⠙\x1b[1G\x1b[0K⠹\x1b[1G\x1b[0K\nadded 1\n⠹\x1b[1G\x1b[0K', '\nadded 1\n'],
  ['cursor-up redraws', 'a 1\nb 1\n\x1b[2A\x1b[2Ka 2\n\x1b[2Kb 2\n', 'a 2\nb 2\n'],
  ['cursor-down returns', 'a\nb\n\x1b[2Ac\r\x1b[2Bd\n', 'c\nb\nd\n'],
  ['an erased display leaves no lines', 'a\nb\nc\n\x1b[2K\x1b[A\x1b[2K\x1b[A\x1b[2K', 'a\n'],
  ['ED erases below', 'a\nb\nc\n\x1b[2F\x1b[Jd\n', 'a\nd\n'],
  ['EL erases to the left', 'abc\b\b\x1b[1K\n', '  c\n'],
  ['a cleared screen stays', 'a\n\x1b[H\x1b[2J\x1b[3Jb\n\x1b[H\x1b[Jc\x1bcd', 'a\nb\nc\nd'],
  ['a numbered row is a new line', 'a\n\x1b[1;3Hb\x1b[1;5Hc\x1b[2Hd', 'a\n  b c\nd'],
  [
    'a status line stays below',
    'a\n\x1b7\x1b[24;0f10%\x1b8b\n\x1b7\x1b[24;0f90%\x1b8c\n',
    'a\nb\nc\n90%\n',
  ],
  ['a status line can be erased', '\x1b7\x1b[24;0f10%\x1b8a\n\x1b[J', 'a\n'],
  ['a shell edits its line', 'wrld!\x1b[4D\x1b[@o\x1b[3C\x1b[P\n', 'world\n'],
  ['half a wide character is blanked', '漢字\x1b[2Gx\n', ' x字\n'],
  ['a mark goes with its character', 'e\u0301a\u0301\rx\n', 'xa\u0301\n'],
  ['a tab passes over text', 'abcdefghij\r\tX\n', 'abcdefghXj\n'],
  ['a tab over text stops at the next tab stop', 'abcdefghijkl\rabc\tX\n', 'abcdefghXjkl\n'],
  ['a tab from a tab stop goes to the next', `${'a'.repeat(18)}\x1b[9G\tX`, `${'a'.repeat(16)}Xa`],
  ['DL spares a line that then ends', 'a\nscanning\x1b[M\r\nb\n', 'a\nscanning\nb\n'],
  ['DL deletes a line that is then replaced', 'a\nscanning\x1b[Mdone\n', 'a\ndone\n'],
  ['DL deletes a finished line', 'a\nb\n\x1b[A\x1b[M\nc', 'a\n\nc'],
  ['a cleared screen is out of reach', 'one\ntwo\n\x1b[2J\x1b[2A\x1b[Jnew\n', 'one\ntwo\nnew\n'],
  [
    'a move past the top of a cleared screen overwrites nothing',
    'a\n\x1b[2Jb\n\x1b[2Ac',
    'a\nb\nc',
  ],
  ['a saved cursor keeps its row under IL', 'old\r\x1b7\x1b[L\x1b8new', 'new\nold'],
  ['a saved cursor keeps its row under DL', 'a\n\x1b7b\nc\n\x1b[3A\x1b[M\x1b8X\n', 'b\nX\n'],
  ['a tab that is written into becomes spaces', 'a\tb\x1b[4GX\n', 'a  X    b\n'],
  ['lines are inserted and deleted', 'a\nb\nc\n\x1b[2A\x1b[M\x1b[Ld\n\n', 'a\nd\nc\n'],
  ['REP repeats', '-\x1b[3b', '----'],
  ['line drawing is translated', '\x1b(0tq\x1b(Bq', '├─q'],
  ['other controls leave no trace', '\0\x07\x1b]0;title\x07\x1b[?25la\x1bPq#0\x1b\\', 'a'],
  ["a window's name in screen is no text", '\x1bkvim é\x1b\\$ ls\n\x1bkcut\nnext', '$ ls\n\nnext'],
  ["zsh's mark ends a line", `out\x1b[7m%\x1b[m${' '.repeat(79)}\r \r$ ls\n`, 'out%\n$ ls\n'],
])('%s', (_, log, text) => expect(logToText(log)).toBe(text));

test('moves and edits within a screen leave what a terminal shows', () => {
  const step = fc.oneof(
    fc.constantFrom('ab', 'c', ' ', '漢', '\r', '\b', '\r\n', '\x1b[K', '\x1b[1K', '\x1b[2K'),
    fc.tuple(fc.nat(4), fc.constantFrom(...'ABCDEFGXP@')).map(([n, final]) => `\x1b[${n}${final}`),
  );
  const shown = (text) => text.replace(/ +$/gm, '').trimEnd();
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      // In a log this is overstrike.
      fc.pre(!steps.join('').includes('漢\b漢'));
      const terminal = new Terminal({ dialect: xterm, cols: 200, rows: 170 });
      terminal.write(steps.join(''));
      expect(shown(logToText(steps.join(''), { cr: 'return' }))).toBe(shown(terminal.text()));
    }),
    { numRuns: 500 },
  );
});

describe('with the width of its terminal', () => {
  test('CR and cursor-up move by rows, and the line stays whole', () => {
    expect(logToText('abcd \refg\x1b[A\rX\x1b[B\r\nnext', { cols: 4 })).toBe('Xbcdefg\nnext');
  });

  test("script's header gives the width", () => {
    const header = 'Script started on 2026-01-01 [TERM="xterm" COLUMNS="4" LINES="24"]\n';
    expect(logToText(`${header}abcd \refg\r\n`)).toBe(`${header}abcdefg\n`);
  });
});

test('a full-screen program is left out, with a problem', () => {
  const log = '$ vi\r\n\x1b[?1049h\x1b[Htext\r\n\x1b[?1049l$ exit\r\n';
  expect([logToText(log), codesOf(log)]).toEqual(['$ vi\n$ exit\n', ['full-screen']]);
});

describe.each(['\n', '\r\n'])('the line end %j', (end) => {
  test.each(['\x1b', '\x1b[3', '\x1b(', '\x1b]8;;http://a', '\x1b]0;a\x1b', '\x1bP', '\x1b_'])(
    'ends %j, which was cut short',
    (cut) => {
      const log = `a${end}b${cut}${end}first${end}\x1b[31msecond${end}`;
      expect([logToText(log), codesOf(log)]).toEqual([
        'a\nb\nfirst\nsecond\n',
        ['truncated-sequence'],
      ]);
    },
  );

  test.each(['\x1bP0;1q', '\x1b]52;c;', '\x1b]1337;File=:'])(
    'may lie in the data of %j',
    (start) => {
      expect(logToText(`a${start}AAAA${end}BBBB${end}\x1b\\b`)).toBe('ab');
    },
  );
});

test('a problem names its line, once for each kind', () => {
  const messages = [];
  logToText('a\n\x1b[é\n\x1b[é', { onProblem: ({ message }) => messages.push(message) });
  expect(messages).toEqual([expect.stringMatching(/^Line 2: /)]);
});

describe('a stream', () => {
  test('reaches 1,000 lines up', () => {
    expect(logToText(`a${'\n'.repeat(1000)}\x1b[1000Ab`)).toBe('b\n');
  });

  test('overwrites nothing when the cursor goes past its reach', () => {
    const log = 'a\nb\nc\n\x1b[3Ad\n';
    expect(logToText(log, { reach: 2 })).toBe('a\nb\nc\nd\n');
    expect(codesOf(log, { reach: 2 })).toEqual(['out-of-reach']);
  });

  test('gives each line at once with a reach of 0', () => {
    const converter = new LogConverter({ reach: 0 });
    expect(converter.write(new TextEncoder().encode('café\n5%'))).toBe('café\n');
    expect([converter.write('\r9%'), converter.end()]).toEqual(['', '9%']);
  });

  test('hands over the start of a line of over 65,536 columns', () => {
    expect(new LogConverter().write('x'.repeat(65_536))).toBe('');
    expect(new LogConverter().write('x'.repeat(65_537))).toHaveLength(65_536);
  });

  test('holds about a million columns of long lines', () => {
    const line = `${'x'.repeat(65_000)}\n`;
    expect(new LogConverter().write(line.repeat(18))).toBe(line.repeat(2));
  });

  test.each([0, 1000])('neither hoards nor overwrites inserted lines (reach: %i)', (reach) => {
    const converter = new LogConverter({ reach });
    const early = converter.write(`\x1b[L${'x'.repeat(65_000)}`.repeat(30));
    expect(early.length).toBeGreaterThan(0);
    expect((early + converter.end()).replaceAll('\n', '')).toHaveLength(30 * 65_000);
  });

  test('starts another log after its end', () => {
    const converter = new LogConverter({ to: 'html' });
    const convert = (log) => converter.write(log) + converter.end();
    expect([convert('\x1b[31ma'), convert('b')]).toEqual([logToHtml('\x1b[31ma'), logToHtml('b')]);
  });

  test.each(['text', 'html', 'ansi'])(
    'gives the same %s for plain lines, together or singly',
    (to) => {
      const part = fc.constantFrom(
        ...[
          'a\nb <&> "c"\n\nd \n',
          '\r\none\r\ntwo \r\n',
          '\n\n\n',
          'é',
          '\r',
          '\x1b[31m',
          '\x1b[m',
        ],
        ...[
          '\x1b[3A',
          '\x1b[9A',
          '\x1b7',
          '\x1b8',
          '\x1b[L',
          '\x1b[M',
          '\x1b[J',
          '\x1b[2H',
          '\x1b[b',
        ],
        ...['\x1b[', '\x1bPq', '\x1bk', '\x1b(0', '\x1b(B', '\x1b[?47h', '\x1b[?47l'],
      );
      const convert = (chunks, reach) => {
        const problems = [];
        const converter = new LogConverter({ to, reach, onProblem: (each) => problems.push(each) });
        return [chunks.map((chunk) => converter.write(chunk)).join('') + converter.end(), problems];
      };
      fc.assert(
        fc.property(fc.array(part, { size: 'medium' }), fc.nat(12), (parts, reach) => {
          const log = `\n${parts.join('')}`;
          expect(convert([log], reach)).toEqual(convert([...log], reach));
        }),
        { numRuns: 300 },
      );
    },
  );

  test('gives the same for any bytes, however they are cut', () => {
    const marks =
      '\r|\n|\t|\x1b[|\x1b7|\x1b8|\x1b[31m|\x1b[2A|\x1b[9;3H|\x1b[2L|\x1b[M|\x1b[2P|\x1b[J|é漢|ab c';
    const part = fc.oneof(
      {
        arbitrary: fc.constantFrom(...marks.split('|').map((mark) => Buffer.from(mark))),
        weight: 6,
      },
      { arbitrary: fc.uint8Array({ maxLength: 3 }), weight: 1 },
    );
    const options = fc.record(
      { reach: fc.nat(3), cols: fc.integer({ min: 1, max: 6 }) },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(fc.array(part, { size: 'medium' }), options, (parts, options) => {
        const bytes = Buffer.concat(parts);
        const converter = new LogConverter({ ...options, to: 'ansi' });
        const pieces = Array.from(bytes, (byte) => converter.write(Uint8Array.of(byte)));
        const whole = logToAnsi(bytes, options);
        expect(pieces.join('') + converter.end()).toBe(whole);
        expect(whole.replace(/\x1b\[[\d;:]*m|[\n\t]/g, '')).not.toMatch(/\p{Cc}/u);
      }),
      { numRuns: 500 },
    );
  });
});

test.each([
  [{ to: 'pdf' }, 'to must be one of text, html, ansi, not "pdf"'],
  [{ cols: 0 }, 'cols must be an integer from 1 to 1000'],
  [{ reach: 10_001 }, 'reach must be an integer from 0 to 10000'],
  [{ encoding: 'ebcdic' }, 'encoding must be one of'],
  [{ onProblem: [] }, 'onProblem must be a function'],
])('%j is refused', (options, message) => expect(() => new LogConverter(options)).toThrow(message));

test('a log is bytes or a string', () => {
  expect(() => logToText(7)).toThrow('a log must be a Uint8Array or a string, not 7');
});
