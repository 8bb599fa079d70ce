import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ChangeTracker, Terminal, vtx } from 'vtwire/terminal';
import { prose, size, stream } from '../xterm/arbitraries.js';
import { cellsOf, range, screen } from '../xterm/screen.js';

const NOTHING = {
  scrolled: 0,
  rows: [],
  resized: false,
  colors: false,
  cursor: false,
  sprites: false,
  hotspots: false,
};
const ALL = [1, 2, 3, 4];

function tracked(terminal = screen('1\r\n2\r\n3\r\n4\r')) {
  const tracker = new ChangeTracker(terminal);
  tracker.take();
  return { terminal, tracker };
}

test('at first, everything has changed', () => {
  expect(new ChangeTracker(screen()).take()).toMatchObject({ rows: ALL, resized: true });
});

test.each([
  ['nothing', '', {}],
  ['a character', 'x\r', { rows: [4] }],
  ['a newline', '\n', { scrolled: 1, rows: [4] }],
  ['many newlines', '\n'.repeat(9), { scrolled: 9, rows: ALL }],
  ['scrolling down', '\x1b[T', { scrolled: -1, rows: [1] }],
  ['scrolling above a status line', '\x1b[1;3r\x1b[S\x1b[4H', { scrolled: 1, rows: [3, 4] }],
  ['a move', '\x1b[H', { cursor: true }],
  ['a palette entry', '\x1b]4;1;#123456\x07', { colors: true, rows: ALL }],
  ['the background', '\x1b]11;#123456\x07', { colors: true, rows: ALL }],
  ['reverse video', '\x1b[?5h', { colors: true, rows: ALL }],
  ['the alternate screen', '\x1b[?47h', { rows: ALL }],
])('the changes after %s', (_name, input, changes) => {
  const { terminal, tracker } = tracked();
  terminal.write(input);
  expect(tracker.take()).toEqual({ ...NOTHING, ...changes });
  expect(tracker.take()).toEqual(NOTHING);
});

test('a new size, cell size or theme lists every row', () => {
  const { terminal, tracker } = tracked();
  terminal.resize(11, 4);
  expect(tracker.take()).toEqual({ ...NOTHING, resized: true, rows: ALL });
  terminal.configure({ cellWidth: 9 });
  expect(tracker.take()).toEqual({ ...NOTHING, resized: true, rows: ALL });
  terminal.configure({ theme: { palette: ['#123456'] } });
  expect(tracker.take()).toEqual({ ...NOTHING, colors: true, rows: ALL });
});

test('each tracker has changes of its own, and so has takeChangedRows', () => {
  const { terminal, tracker } = tracked();
  const other = tracked(terminal).tracker;
  terminal.takeChangedRows();
  terminal.write('x');
  expect(tracker.take().rows).toEqual([4]);
  terminal.write('\x1b[Hy');
  expect([tracker.take().rows, other.take().rows]).toEqual([[1], [1, 4]]);
  expect(terminal.takeChangedRows()).toEqual([1, 4]);
});

test('a viewport that moves into the scrollback scrolls down', () => {
  const { tracker } = tracked(screen('1\r\n2\r\n3\r\n4\r\n5\r\n6'));
  expect(tracker.take({ top: -1 })).toEqual({ ...NOTHING, scrolled: -2, rows: [-1, 0] });
});

test('a bare row is no viewport', () => {
  expect(() => tracked().tracker.take(-1)).toThrow(/must be an object/);
});

test('a page tells of new rows, hotspots and sprites', () => {
  const { terminal, tracker } = tracked(new Terminal({ dialect: vtx }));
  terminal.write('\n\x1b[A\x1b[0;1;1;1;65\\');
  expect(tracker.take()).toEqual({ ...NOTHING, rows: [2], hotspots: true });
  terminal.input({ type: 'pointer', x: 1, y: 1, buttons: 0 });
  expect(tracker.take()).toEqual({ ...NOTHING, hotspots: true });
  terminal.write(`\x1b_0;1;${btoa('<svg xmlns="http://www.w3.org/2000/svg"/>')}\x1b\\`);
  terminal.write('\x1b[0;1;1_');
  expect(tracker.take()).toEqual({ ...NOTHING, sprites: true });
});

test.each([
  ['mode 69 ends a double size', screen('\x1b#6'), '\x1b[?69h'],
  ['a page unwraps it', new Terminal({ dialect: vtx, cols: 4 }), '\x1b[4G\x1b[K'],
])('a row is listed when %s', (_name, terminal, change) => {
  terminal.write('abcde\x1b[H\x1b[2P');
  terminal.takeChangedRows();
  terminal.write(change);
  expect(terminal.takeChangedRows()).toEqual([1]);
});

test.each([
  ['a screen', (size) => screen('', { ...size, scrollback: 3 })],
  ['a page', ({ cols }) => new Terminal({ dialect: vtx, cols })],
])('a mirror that is kept only from the changes equals %s', (_name, open) => {
  const step = fc.tuple(fc.oneof(stream, prose, size), fc.integer({ min: -3, max: 1 }));
  fc.assert(
    fc.property(size, fc.array(step, { maxLength: 6 }), (size, steps) => {
      const terminal = open(size);
      const tracker = new ChangeTracker(terminal);
      const paint = (row) =>
        JSON.stringify([terminal.row(row), cellsOf(terminal, row), terminal.palette[1]]);
      let mirror = [];
      for (const [change, top] of steps) {
        if (typeof change === 'string') terminal.write(change);
        else terminal.resize(change.cols, change.rows);
        const shown = range(Math.min(terminal.rows, 6), top);
        const { scrolled, rows } = tracker.take({ top, height: shown.length });
        mirror = shown.map((_, i) => mirror[i + scrolled]);
        for (const row of rows) mirror[row - top] = paint(row);
        expect(mirror).toEqual(shown.map(paint));
      }
    }),
  );
});
