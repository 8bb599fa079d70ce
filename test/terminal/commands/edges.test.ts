// Edges of single commands that recorded sessions seldom reach.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serialize } from 'vtwire';
import { position, replyTo, screen, stateOf } from '../xterm/screen.js';

const between = (min, max) => fc.integer({ min, max });
const boldColumns = (terminal, row) =>
  [1, 2, 3, 4, 5, 6].filter((col) => terminal.cell(row, col).style.bold);

test('CUB with a count goes as far as that many single steps, round and round', () => {
  const modes = fc.constantFrom('', '\x1b[?45h', '\x1b[?1045h');
  const margins = fc.constantFrom('', '\x1b[2;4r', '\x1b[2;3r\x1b[?69h\x1b[3;7s');
  fc.assert(
    fc.property(
      modes,
      margins,
      between(1, 4),
      between(3, 7),
      between(1, 400),
      (mode, margin, row, col, count) => {
        const start = `${'x'.repeat(35)}${mode}${margin}\x1b[${row};${col}H`;
        expect(position(screen(`${start}\x1b[${count}D`))).toEqual(
          position(screen(start + '\b'.repeat(count))),
        );
      },
    ),
  );
});

test.each([
  "\x1b['}",
  "\x1b['~",
  '\x1b[1;1;1;2$z',
  '\x1b[1;1;1;2${',
  '\x1b[120;1;1;1;2$x',
  '\x1b[1;1;1;1;1;2;1$v',
  '\x1b[1;1;1;2;1$r',
  '\x1b[1;1;1;2;1$t',
])('%j needs level 4', (sequence) => {
  const rowsAt = (level, last) => stateOf(screen(`\x1b[6${level};1"pabc\r${last}`)).rows;
  expect(rowsAt(3, sequence)).toEqual(rowsAt(3, ''));
  expect(rowsAt(4, sequence)).not.toEqual(rowsAt(4, ''));
});

test('DECRQSS is not answered at level 1', () => {
  expect(replyTo('\x1b[61"p\x1bP$qr\x1b\\')).toBe('');
});

test('DECSTR ends the protection of the cells that DECSCA marked', () => {
  expect(screen('\x1b[1"qab\x1b[?2K').text()).toBe('ab');
  expect(screen('\x1b[1"qab\x1b[!p\x1b[?2K').text()).toBe('');
});

test('DECCARA changes a wide character only if it covers the left half', () => {
  expect(boldColumns(screen('漢字x\x1b[1;2;1;3;1$r'), 1)).toEqual([3, 4]);
});

test('DECSACE goes back from a rectangle to a stream', () => {
  const after = (extents) => boldColumns(screen(`abcdef\r\nabcdef${extents}\x1b[1;3;2;4;1$r`), 2);
  expect(after('\x1b[2*x')).toEqual([3, 4]);
  expect(after('\x1b[2*x\x1b[1*x')).toEqual([1, 2, 3, 4]);
});

test.each([
  ['38;2;1', '#010000'],
  ['38:2:1;3', '#010000'],
  ['38;5', 0],
])('a colour cut short, %s, takes nothing from other parameters', (params, fg) => {
  expect(screen(`\x1b[9;9;9;9;9;9m\x1b[${params}m`).pen.fg).toBe(fg);
});

test('DECSLPP starts at 24 rows', () => {
  const rowsAfter = (count) => screen(`\x1b[${count}t`, { allowResize: true }).rows;
  expect([17, 24, 25].map(rowsAfter)).toEqual([4, 24, 25]);
});

test('a cursor saved below the text keeps its distance through a reflow', () => {
  const terminal = screen('abcdefgh\x1b[4;2H\x1b7\x1b[2H', { rows: 8 });
  terminal.resize(5, 8);
  terminal.write('\x1b8');
  expect(position(terminal)).toEqual([5, 2]);
});

test('a wrap that is pending away from a tab stop is serialized, and adds no stop', () => {
  const terminal = screen('0123456789\x1b[Z\x1b[3g');
  const copy = screen(serialize(terminal));
  expect(copy.cursor).toEqual(terminal.cursor);
  copy.write('\r\t');
  expect(position(copy)).toEqual([1, 10]);
});

test('a new terminal has no title and no directory', () => {
  expect(screen()).toMatchObject({ title: '', directory: '' });
});

test('a sequence passes an extension that does not name it, to a later one', () => {
  const extensions = [{}, { 'CSI z': () => [{ type: 'bell' }] }].map((sequences) => ({
    attach: () => ({ sequences }),
  }));
  expect(screen('', { extensions }).write('\x1b[z')).toEqual([{ type: 'bell' }]);
});

test.each([
  [{ type: 'pointer', x: NaN, y: 0, buttons: 0 }, /x of a pointer event must be a .*number/],
  [{ type: 'paste', text: 7 }, /text of a paste event must be a string/],
  [{ type: 'focus' }, /focused of a focus event must be/],
])('the input %j is refused', (input, message) => {
  expect(() => screen().input(input)).toThrow(message);
});
