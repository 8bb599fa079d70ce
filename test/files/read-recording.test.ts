import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readRecording } from 'vtwire/files';
import { cast, conPty, fullScreen, V2, V3 } from './support.js';

const sizeOf = ({ terminal }) => [terminal.cols, terminal.rows];

describe('a raw recording', () => {
  test.each([
    [80, 24],
    [132, 43],
  ])('of %i by %i is shown at that size, as its last frame', (cols, rows) => {
    const recording = readRecording(fullScreen(cols, rows));
    const lines = recording.terminal.lines();
    expect([sizeOf(recording), recording.problems]).toEqual([[cols, rows], []]);
    expect([lines[0], lines[1], lines.at(-1)]).toEqual(['header', '|'.repeat(cols), 'F10Quit']);
  });

  test("has the size in script's header, or the one given", () => {
    const file = `Script started on today [TERM="xterm" COLUMNS="99" LINES="30"]\n${fullScreen(90, 20)}`;
    expect(sizeOf(readRecording(file))).toEqual([99, 30]);
    expect(sizeOf(readRecording(file, { cols: 100, rows: 40 }))).toEqual([100, 40]);
  });

  test('is not enlarged by a probe for the corner', () => {
    expect(sizeOf(readRecording('\x1b[?1049h\x1b[999;999H\x1b[6n\x1b[Ha'))).toEqual([80, 24]);
  });

  test('tells of the lines that it leaves out', () => {
    const { problems } = readRecording(`$ top\r\n${fullScreen(80, 24)}$ exit\r\n`);
    expect(problems).toMatchObject([
      { code: 'full-screen', message: expect.stringContaining('2 lines') },
    ]);
  });

  test('has an LF that returns, unless it came through a tty', () => {
    expect(readRecording('one\r\ntwo\nthree').terminal.text()).toBe('one\ntwo\nthree');
    expect(readRecording('\x1b[?1049ha\nb').terminal.text()).toBe('a\n b');
    expect(readRecording('a\nb', { lf: 'down' }).terminal.text()).toBe('a\n b');
  });
});

describe.each([V2, V3])('an asciicast of version $version', (header) => {
  test('shows its output at its size, with its resizes', () => {
    const events = [
      [0, 'o', 'abcdefghijkl\r\n'],
      [1, 'i', 'typed'],
      [1, 'm', ''],
    ];
    expect(readRecording(cast(header, ...events)).terminal.lines()).toEqual([
      'abcdefghij',
      'kl',
      '',
    ]);
    const resized = readRecording(
      cast(header, ...events, [2, 'r', '20x4'], [3, 'o', '\x1b[4;20Hz']),
    );
    expect([sizeOf(resized), resized.terminal.cell(4, 20).text]).toEqual([[20, 4], 'z']);
  });

  test('keeps the last column from the EL that gcc sends', () => {
    expect(readRecording(cast(header, [0, 'o', '123456789X\x1b[m\x1b[KY'])).terminal.text()).toBe(
      '123456789XY',
    );
  });

  test('ends on the last frame of a lone program, and otherwise as its player does', () => {
    const text = (before) =>
      readRecording(cast(header, [0, 'o', before + fullScreen(10, 3)])).terminal.text();
    expect([text('').slice(0, 6), text('$ top\r\n')]).toEqual(['header', '$ top']);
  });

  test('skips comments, and names the line of a damaged event', () => {
    const file = `\ufeff${cast(header)}# note\n\n[0,"o","a"]\n[1,"r","wide"]\n[2,"o","b`;
    const { terminal, problems } = readRecording(file.replaceAll('\n', '\r\n'));
    expect(terminal.text()).toBe('a');
    expect(problems).toMatchObject([
      {
        code: 'invalid-asciicast',
        message: 'Line 5: Skipped an event that is damaged, and 1 more',
      },
    ]);
  });
});

test("an asciicast's title and theme are used", () => {
  const theme = { fg: '#111111', bg: '#eeeeee', palette: Array(8).fill('#123456').join(':') };
  const { terminal, title } = readRecording(
    cast({ ...V3, title: 'Demo', term: { ...V3.term, theme } }),
  );
  expect([title, terminal.palette[0], terminal.palette[15]]).toEqual([
    'Demo',
    '#123456',
    '#123456',
  ]);
  expect(terminal.colors).toMatchObject({
    foreground: '#111111',
    background: '#eeeeee',
    cursor: '#111111',
  });
});

test('an asciicast with no usable size is played at 80 by 24, with a problem', () => {
  const recording = readRecording(cast({ ...V2, width: 0 }));
  expect([sizeOf(recording), recording.problems[0].code]).toEqual([[80, 24], 'invalid-asciicast']);
});

describe('the size of raw output', () => {
  const bar = `\x1b[20;1H${'[0] bash'.padEnd(55)}12:00\x1b[H`;

  test.each([
    ['Skript gestartet auf heute [TERM="xterm" COLUMNS="40" LINES="30"]\n$ ', [40, 30]],
    ['Script démarré sur hier [COMMAND="sh" COLUMNS="40" LINES="30"]\n$ ', [40, 30]],
    ['\x1b[8;30;40t$ ', [40, 30]],
    [conPty(Array(30).fill('x'.repeat(90))), [80, 24]],
    [`\x1b[?1049h\x1b[1;20r${bar}${'x'.repeat(83)}${bar}`, [60, 20]],
    [`\x1b[?1049h\x1b[1;20r${bar}${'x'.repeat(83)}\x1b[2Hy${bar}`, [83, 20]],
    [`\x1b[?1049h\x1b[H${'x'.repeat(90)}y\x1b[2;1Hyes`, [90, 24]],
    [`\x1b[?1049h\x1b[H${'x'.repeat(90)} \x1b[2;1Hno`, [90, 24]],
    [`\x1b[?1049h\x1b[H${'x'.repeat(90)}y\x1b[2;1Hno`, [91, 24]],
    [`\x1b[?1049h\x1b[H${'x'.repeat(90)}|\x1b[2;1H|`, [91, 24]],
    [`\x1b[?1049h\x1b7${'x'.repeat(70)}\x1b8${'漢'.repeat(45)}`, [90, 24]],
    [`\x1b[?1049h${'x'.repeat(70)}\x1b[1;30r${'x'.repeat(70)}`, [80, 30]],
  ])('is found (%#)', (file, size) => expect(sizeOf(readRecording(file))).toEqual(size));

  test('holds any drawing whole', () => {
    const size = fc.tuple(fc.integer({ min: 80, max: 300 }), fc.integer({ min: 3, max: 90 }));
    fc.assert(
      fc.property(size, ([cols, rows]) => {
        expect(sizeOf(readRecording(fullScreen(cols, rows)))).toEqual([cols, rows]);
      }),
      { numRuns: 30 },
    );
  });
});

test("script's header in another language does not indent the first prompt", () => {
  const file = 'Skript gestartet [COLUMNS="60" LINES="9"]\n$ top\x1b[?1h';
  expect(readRecording(file).terminal.lines()[1]).toBe('$ top');
});

test('a long raw recording ends on the last frame of its last program', () => {
  const file = `${fullScreen(80, 24)}${'line\r\n'.repeat(200_000)}\x1b[?1049h\x1b[H${'old\r'.repeat(30_000)}new\x1b[2J\x1b[?1049l$ `;
  expect(readRecording(file).terminal.text()).toBe('new');
});

test.each([
  ['a move', 'one\r\ntwo\r\n\x1b[Hnew', 'the line'],
  ['a margin', `\x1b[2;3r${'a\r\n'.repeat(5)}`, 'the 3 lines'],
  ['a reset', 'one\r\none\r\n\x1bcone\r\n', 'the 2 lines'],
])('lines that are lost to %s are counted', (_, file, count) => {
  expect(readRecording(file).problems).toMatchObject([
    { code: 'full-screen', message: expect.stringContaining(`left out ${count} that`) },
  ]);
});

test.each([
  ['a few lines', '\x1b[?1049hone\ntwo\nthree\n\x1b[2Anew\n'],
  ['lines with a second switch', '\x1b[?1049hone\ntwo\n\x1b[?1049hthree\n\x1b[2Anew\n'],
])('%s on an abandoned alternate screen are kept, and a loss is reported', (_, file) => {
  const { terminal, problems } = readRecording(file);
  expect(terminal.text()).toBe('one\nnew\nthree');
  expect(problems).toMatchObject([{ code: 'lines-overwritten' }]);
});
