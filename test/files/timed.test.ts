import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detectKind, readRecording, RecordingPlayer } from 'vtwire/files';
import { logToText } from 'vtwire/log';
import { Terminal, xterm } from 'vtwire/terminal';
import { read } from '../log/support.js';
import { chunkSizes, split } from '../support/streams.js';
import { cast, castV1, dockerFrames, RECORDERS, ttyrec, V2 } from './support.js';

const SESSION = [
  [0, '$ echo é\r\né\r\n$ vi\r\n'],
  [1.5, '\x1b[?1049h\x1b[Hediting'],
  [4, '\x1b[?10'],
  [4, '49l$ clear\r\n'],
  [5, '\x1b[H\x1b[2J\x1b[3J$ exit\r\n'],
];

const codesOf = ({ problems }) => problems.map(({ code }) => code);

describe.each(Object.entries(RECORDERS))('%s', (_, save) => {
  const [file, options] = save(SESSION);

  test('gives the transcript of the whole session', () => {
    expect(read(file, options)).toEqual([
      '$ echo é\né\n$ vi\n$ clear\n$ exit\n',
      'full-screen: Left out a full-screen program, from 1.5 s to 4 s',
    ]);
  });

  test.each([
    [0, '$ echo é\né\n$ vi'],
    [1.499, '$ echo é\né\n$ vi'],
    [1.5, 'editing'],
    [4, '$ echo é\né\n$ vi\n$ clear'],
    [Infinity, '$ exit'],
  ])('gives the screen at %d s', (at, text) => {
    const { terminal, problems } = readRecording(file, { ...options, at });
    expect([terminal.text(), problems]).toEqual([text, []]);
  });

  test('ends on its last screen, and says what that leaves out', () => {
    const { terminal, problems } = readRecording(file, options);
    expect([terminal.text(), ...problems.map(({ message }) => message)]).toEqual([
      '$ exit',
      expect.stringContaining('left out the 4 lines'),
      'Left out a full-screen program, from 1.5 s to 4 s',
    ]);
  });

  test('shows at any moment, from any chunks, what a terminal showed then', () => {
    const piece = fc.constantFrom(
      ...[
        'a',
        'é😀',
        '"\\',
        '\u2028',
        '\r\n',
        '\x1b[31m',
        '\x1b[3;4H',
        '\x1b[2J',
        '\x1b[?1049h',
        '\x1b[?1049l',
        '\x1b[',
      ],
    );
    const outputs = fc.array(fc.array(piece, { minLength: 1 }), { minLength: 1 });
    fc.assert(
      fc.property(outputs, fc.nat(9), chunkSizes, (outputs, moment, sizes) => {
        const events = outputs.map((pieces, i) => [i / 4, pieces.join('')]);
        const [file, options] = save(events);
        const player = new RecordingPlayer({
          ...options,
          at: moment / 4,
          cols: 80,
          rows: 24,
          lf: 'down',
        });
        for (const chunk of split(Buffer.from(file), sizes)) player.write(chunk);
        const live = new Terminal({ dialect: xterm });
        for (const [, data] of events.slice(0, moment + 1)) live.write(data);
        expect(player.end().terminal.lines()).toEqual(live.lines());
      }),
      { numRuns: 60 },
    );
  });
});

test.each([
  ['asciicast 1', 'asciicast'],
  ['asciicast 1 with sorted keys', 'asciicast'],
  ['ttyrec', 'recording'],
  ['script -r', 'recording'],
])('%s is known', (name, kind) => expect(detectKind(RECORDERS[name](SESSION)[0]).kind).toBe(kind));

test('a title may hold U+2028', () => {
  expect(readRecording(cast({ ...V2, title: 'a\u2028b' })).title).toBe('a\u2028b');
});

test('version 1 has the size and the title that follow its frames', () => {
  const file = JSON.stringify({
    ...castV1([[0, 'a']], {}),
    width: 7,
    height: 2,
    title: 'T',
    version: 1,
  });
  const { terminal, title } = readRecording(file);
  expect([terminal.cols, terminal.rows, title]).toEqual([7, 2, 'T']);
});

test("Docker's frames are a log, even where they cut a character", () => {
  const bytes = Buffer.from('café\nnext\n');
  const file = dockerFrames([bytes.subarray(0, 4), bytes.subarray(4)].map((part) => [0, part]));
  expect([detectKind(file).kind, ...read(file)]).toEqual(['log', 'café\nnext\n']);
});

describe('a damaged recording is played up to the damage, with a problem', () => {
  const events = [
    [0, 'one'],
    [1, 'two'],
    [2, 'three'],
  ];
  const damaged = ttyrec(events).fill(0x21, 30, 42);

  test.each([
    [
      'version 1, cut',
      JSON.stringify(castV1(events)).slice(0, -6),
      {},
      'onetwo',
      'invalid-asciicast',
    ],
    [
      'ttyrec, cut in a frame',
      ttyrec(events).subarray(0, -2),
      {},
      'onetwothr',
      'invalid-recording',
    ],
    ['ttyrec, cut in a header', ttyrec(events).subarray(0, -6), {}, 'onetwo', 'invalid-recording'],
    ['ttyrec, with a bad header', damaged, {}, `onetwo${'!'.repeat(12)}three`, 'invalid-recording'],
    ['a short typescript', 'head\none', { timing: '0.1 4\n' }, 'one', 'invalid-recording'],
    ['a short timing file', 'head\nonetwo', { timing: '0.1 3\n' }, 'onetwo', 'invalid-recording'],
  ])('%s', (_, file, options, text, code) => {
    const recording = readRecording(file, options);
    expect([recording.terminal.text(), codesOf(recording)]).toEqual([text, [code]]);
  });
});

test("script's advanced timing skips what was typed, and resizes", () => {
  const timing =
    'H 0.0 OUTPUT_LOG a\nH 0.0 INPUT_LOG a\nO 0.1 2\nI 0.1 3\nS 0.1 SIGWINCH ROWS=5 COLS=20\nO 0.1 2\n';
  const at = (at) => readRecording('x [COLUMNS="9" LINES="4"]\n$ pw\rok', { timing, at }).terminal;
  expect([at(0.29).cols, at(0.3).cols, at(0.3).rows, at(0.4).text()]).toEqual([9, 20, 5, '$ ok']);
});

test.each([
  [{ at: 1 }, 'this file has no times'],
  [{ at: -1 }, 'at must be a number of seconds'],
  [{ at: '1' }, 'at must be a number of seconds'],
  [{ timing: 'hello' }, 'timing must be what'],
  [{ timing: 5 }, 'timing must be a string'],
])('%j is refused', (options, message) => {
  expect(() => readRecording('a\nb', options)).toThrow(message);
});

test('the times of ten programs are listed', () => {
  const events = Array.from({ length: 22 }, (_, i) => [i, 'o', `$\x1b[?1049${'hl'[i % 2]}`]);
  expect(read(cast(V2, ...events))[1]).toMatch(
    /11 full-screen programs, from 0 s to 1 s, .* 19 s, and later$/,
  );
});

test('a transcript follows the width through a resize', () => {
  const file = cast(
    V2,
    [0, 'o', 'up\r\n'],
    [1, 'r', '4x3'],
    [2, 'o', 'abcd \refg\x1b[A\rX\x1b[B\r\n'],
  );
  expect(logToText(file)).toBe('up\nXbcdefg\n');
});

test('60,000 lines outlast a resize to half the width and back', () => {
  const text = Array.from({ length: 60_000 }, (_, i) => `${i}`.padEnd(50, '.')).join('\n');
  const header = { ...V2, width: 80, height: 24 };
  const file = cast(
    header,
    [0, 'o', text.replaceAll('\n', '\r\n')],
    [1, 'r', '40x24'],
    [2, 'r', '80x24'],
  );
  const { terminal, problems } = readRecording(file);
  expect([terminal.text({ scrollback: true }) === text, problems]).toEqual([true, []]);
});

test('a player starts another recording after its end', () => {
  const player = new RecordingPlayer();
  const play = (file) => (player.write(file), player.end().terminal.text());
  expect([play(cast(V2, [0, 'o', 'a'])), play('b')]).toEqual(['a', 'b']);
});
