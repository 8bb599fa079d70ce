import { expect, test } from 'vitest';
import { serialize } from 'vtwire/terminal';
import { cellsOf, rowNumbers, screen } from '../xterm/screen.js';

const bitmap = (width, height) => ({
  width,
  height,
  data: new Uint8ClampedArray(width * height * 4),
});

/** A screen of 6 x 3, with a picture of 3 x 2 cells at 1;2. */
function withPicture(before = '', placement = {}) {
  let host;
  const extensions = [{ attach: (given) => ((host = given), {}) }];
  const terminal = screen(before, { cols: 6, rows: 3, scrollback: 1, extensions });
  const picture = bitmap(20, 17);
  host.placeImage(picture, { row: 1, col: 2, ...placement });
  return { terminal, host, picture };
}

/** Each cell as the column of the picture that it shows. */
const covered = (terminal) =>
  rowNumbers(terminal)
    .map((row) => cellsOf(terminal, row).map(({ image }) => (image ? image.x / 8 : '.')))
    .map((cells) => cells.join('').replace(/\.+$/, ''))
    .join('|');

test('a picture lies over the text, a part in each cell', () => {
  const { terminal, host, picture } = withPicture('abcd');
  const image = { picture, x: 8, y: 16, width: 8, height: 16 };
  expect([terminal.cell(2, 3).image, host.imageAt(2, 3)]).toEqual([image, image]);
  expect(terminal.images(2)).toEqual([{ ...image, col: 2, cols: 3, x: 0, width: 24 }]);
  expect(terminal.cell(1, 1)).not.toHaveProperty('image');
  expect(terminal.text()).toBe('abcd');
});

test('a picture is cut at the edges, and as asked', () => {
  expect(covered(withPicture('', { row: 3, col: 5 }).terminal)).toBe('||....01');
  expect(covered(withPicture('', { skipRows: 1, skipCols: 1, cols: 1 }).terminal)).toBe('.1||');
});

test.each([
  ['a space', '\x1b[1;3H ', '.0.2|.012|'],
  ['ECH', '\x1b[1;3H\x1b[X', '.0.2|.012|'],
  ['EL', '\x1b[1;3H\x1b[K', '.0|.012|'],
  ['ED', '\x1b[2J', '||'],
  ['ICH', '\x1b[1;3H\x1b[@', '.0.12|.012|'],
  ['DCH', '\x1b[1;3H\x1b[P', '.02|.012|'],
  ['insert mode', '\x1b[4hx', '..012|.012|'],
  ['IL', '\x1b[2H\x1b[L', '.012||.012'],
  ['scrolling', '\x1b[S', '.012|.012||'],
  ['scrolling between side margins', '\x1b[?69h\x1b[3;6s\x1b[T', '.0|.012|..12'],
  ['DECCRA', '\x1b[1;3;1;4;1;3;1$v', '.012|.012|12'],
  ['DECCARA', '\x1b[;;;;1$r', '.012|.012|'],
  ['the alternate screen', '\x1b[?1049hxyz\x1b[?1049l', '.012|.012|'],
])('a picture after %s', (_name, input, cells) => {
  const { terminal } = withPicture();
  terminal.write(input);
  expect(covered(terminal)).toBe(cells);
});

test.each(['', '\x1b[2;5H'])('narrowing crops a picture, and widening shows it again', (move) => {
  const { terminal } = withPicture(move);
  terminal.resize(2, 3);
  expect(covered(terminal)).toBe('.0|.0|');
  terminal.resize(6, 3);
  expect(covered(terminal)).toBe('.012|.012|');
});

test('the part of a picture that wraps with its text leaves the first row', () => {
  const { terminal } = withPicture('\r\nabc\r\n');
  terminal.resize(2, 4);
  expect(covered(terminal)).toBe('.0|.0|12|');
  expect(terminal.cell(2, 3)).not.toHaveProperty('image');
});

test.each(['\x1b[Habcd\r\nabcd', '\x1b[3S', '\x1bc'])('the last cell frees it: %j', (input) => {
  const { terminal, host, picture } = withPicture();
  expect(host.pictures()).toEqual([picture]);
  terminal.write(input);
  expect(host.pictures()).toEqual([]);
});

test('removing a picture changes its rows, and leaves the others', () => {
  const { terminal, host, picture } = withPicture();
  host.placeImage(bitmap(1, 1), { row: 1, col: 3 });
  terminal.takeChangedRows();
  host.removePictures([picture]);
  expect([covered(terminal), terminal.takeChangedRows()]).toEqual(['..0||', [1, 2]]);
});

test('serialize asks for each run, in the scrollback too', () => {
  const { terminal } = withPicture('', { serialize: ({ x, y, cols }) => `${x}${y / 16}${cols}` });
  terminal.write('\x1b[S');
  expect(screen(serialize(terminal)).text({ scrollback: true })).toBe(' 003\n 013');
});

test('a bad picture or place is named', () => {
  const { host, picture } = withPicture();
  expect(() => host.placeImage({ ...picture, width: 1 }, { row: 1, col: 1 })).toThrow(/68 bytes/);
  expect(() => host.placeImage(picture, { row: 4, col: 1 })).toThrow(/row must be/);
});

test('erasing to the edge also takes the part of a picture that narrowing hid', () => {
  const { terminal } = withPicture();
  terminal.resize(3, 3);
  terminal.write('\x1b[1;3H\x1b[41m\x1b[K');
  terminal.resize(6, 3);
  expect(covered(terminal)).toBe('.0|.012|');
});
