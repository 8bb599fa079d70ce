// Where the drop-in was made to follow the original, and where docs/from-xterm-headless.md says that it does not.
import { expect, test } from 'vitest';
import { heard, open, Original, putNow, stateOf, textOf } from './support.js';

function outcome(Class, steps) {
  const terminal = open({ cols: 6 }, Class);
  const [sent, sizes] = [heard(terminal.onData), heard(terminal.onResize)];
  for (const step of [steps].flat()) {
    if (typeof step === 'string') putNow(terminal, step);
    else terminal.resize(step.cols, step.rows);
  }
  const { active } = terminal.buffer;
  return {
    ...stateOf(active, terminal.cols),
    text: textOf(active),
    modes: terminal.modes,
    sent,
    sizes,
  };
}

const THREE_ROWS = 'abcdefghijklmn';

test.each([
  ['the order of replies', '\x1b[?2048$p\x1b[c\x1b[?1000$p\x1b[5n\x1b[?12$p\x1b[6n'],
  [
    'what a resize event says has changed',
    [
      { cols: 7, rows: 4 },
      { cols: 7, rows: 5 },
      { cols: 6, rows: 4 },
    ],
  ],
  ['origin mode after DECRC', '\x1b[4;3H\x1b7\x1b[2;3r\x1b[?6h\x1b8x'],
  ['origin mode that was on at DECSC', '\x1b[?6h\x1b[s\x1b[?6l\x1b[2;3r\x1b[ux'],
  ['origin mode after mode 1048', '\x1b[?6h\x1b[?1048l'],
  ['national sets in G2 and G3', '\x1b*K\x1b+R\x1bn[\x1bo['],
  ['SD with a parameter of 0', 'a\x1b[0T'],
  ['wraps after DL at the start of a line', `\n${THREE_ROWS}\x1b[2H\x1b[M`],
  ['wraps after DL at the end of a line', `${THREE_ROWS}\x1b[M`],
  ['wraps after DL above the bottom margin', `\n${THREE_ROWS}\x1b[1;3r\n\x1b[M`],
  ['wraps after IL inside a line', `${THREE_ROWS}\x1b[2H\x1b[2L`],
  ['wraps after RI at the top margin', `${THREE_ROWS}\x1b[2;3r\x1b[2H\x1bM`],
  ['wraps after SD of the whole region', `${THREE_ROWS}opqrst\x1b[2;3r\x1b[2T`],
])('they agree on %s', (_name, steps) => {
  expect(outcome(undefined, steps)).toEqual(outcome(Original, steps));
});

test.each([undefined, Original])('the private store tells of disposal (%#)', (Class) => {
  const terminal = open({}, Class);
  expect(terminal._core._store.isDisposed).toBe(false);
  terminal.dispose();
  expect(terminal._core._store.isDisposed).toBe(true);
});

test.each(['clear', 'reset'])('%s disposes every marker', (method) => {
  const terminal = putNow(open(), 'a\r\nb');
  const markers = [-1, 0, 9].map((offset) => terminal.registerMarker(offset));
  terminal[method]();
  expect(markers.map(({ isDisposed }) => isDisposed)).toEqual([true, true, true]);
});

test.each([
  ['SU', 'a\r\nb\x1b[S', 'b', 'a|b'],
  ["a resize on the cursor's line", ['abcdef', { cols: 3, rows: 4 }], 'abc', 'abc|def'],
  ['a resize with text below the cursor', ['a\r\nb\x1b[H', { cols: 6, rows: 1 }], 'a', 'a|b'],
  ['a resize during a pending wrap', ['abcdef', { cols: 6, rows: 3 }, 'x'], 'abcdex', 'abcdef|x'],
  ['DECRC of a pending wrap', 'abcdef\x1b7\x1b8x', 'abcdex', 'abcdef|x'],
  ['DECRC after scrolling', '\n\n\n\x1b7a\r\nb\x1b8x', '|||x|b', '|||a|x'],
  ['half of a wide character', '語\rx', 'x', 'x '],
  ['REP after a mark', 'e\u0301\x1b[b', 'e\u0301e\u0301', 'e\u0301e'],
  ['a move in origin mode', '\x1b[2;3r\x1b[?6h\x1b[Cx', '|| x', '| x'],
  ['an APC with text beyond ASCII', '\x1b_éa\x1b\\b', 'ab', 'b'],
])('they differ as listed on %s', (_name, steps, theirs, ours) => {
  const show = (Class) => outcome(Class, steps).text.join('|').replace(/\|+$/, '');
  expect([show(Original), show(undefined)]).toEqual([theirs, ours]);
});
