import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { SixelImages } from 'vtwire/sixel';
import { Terminal, xterm } from 'vtwire/terminal';

export const RED = '#1;2;100;0;0';
export const GREEN = '#2;2;0;100;0';

export const sixel = (data, p2 = 1) => `\x1bP0;${p2}q${data}\x1b\\`;

/** A picture of one colour. */
export function block(width, height, color = RED) {
  const band = (rows) => `!${width}${String.fromCharCode(63 + 2 ** Math.min(rows, 6) - 1)}`;
  const bands = Array.from({ length: Math.ceil(height / 6) }, (_, i) => band(height - 6 * i));
  return sixel(color + bands.join('-'));
}

export const pixel = ({ width, data }, x, y) => [
  ...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4),
];

export function bitmap(width, height, colorAt) {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let i = 0; i < width * height; i++)
    data.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  return { width, height, data };
}

/** Eight by four cells, of 10 by 20 pixels. */
export function terminalWith(input = '', options = {}) {
  const size = { cols: 8, rows: 4, cellWidth: 10, cellHeight: 20 };
  const extensions = [new SixelImages()];
  const terminal = new Terminal({ dialect: xterm, ...size, extensions, ...options });
  terminal.write(input);
  return terminal;
}

const range = (length, from) => Array.from({ length }, (_, i) => from + i);
const allRows = ({ rows, scrollbackRows }) => range(rows + scrollbackRows, 1 - scrollbackRows);

/** Each row, scrollback first, with `#` where a cell has an image. */
export const coverage = (terminal) =>
  allRows(terminal).map((row) =>
    range(terminal.cols, 1)
      .map((col) => (terminal.cell(row, col).image ? '#' : ' '))
      .join('')
      .trimEnd(),
  );

function pixelOf({ picture, x, y }, across, down) {
  const isInside = x + across < picture.width && y + down < picture.height;
  return isInside ? pixel(picture, x + across, y + down) : [0, 0, 0, 0];
}

/** The pixel that a picture shows at a point of the screen. */
export function shownAt(terminal, x, y) {
  const { cellWidth, cellHeight } = terminal;
  const { image } = terminal.cell(Math.floor(y / cellHeight) + 1, Math.floor(x / cellWidth) + 1);
  return pixelOf(image, x % cellWidth, y % cellHeight);
}

/** A digest of all that the pictures show, scrollback included. */
export function pixelsOf(terminal) {
  const hash = createHash('md5');
  for (const row of allRows(terminal)) {
    for (const col of range(terminal.cols, 1)) {
      const { image } = terminal.cell(row, col);
      if (!image) continue;
      const { data } = bitmap(image.width, image.height, (x, y) => pixelOf(image, x, y));
      hash.update(`${row},${col}`).update(data);
    }
  }
  return hash.digest('hex');
}

const small = fc.nat(24);

/** Sixel data, mostly well formed. */
export const anyData = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        '~',
        '~~~',
        '?',
        '@',
        'N',
        'w',
        '$',
        '-',
        '-',
        ' ',
        '\r\n',
        ';',
        '!',
        '#',
        '7',
      ),
      small.map((count) => `!${count}~`),
      small.map((register) => `#${register}`),
      fc
        .tuple(small, fc.nat(3), fc.nat(400), fc.nat(120), fc.nat(120))
        .map((p) => `#${p.join(';')}?`),
      fc.tuple(small, small).map((size) => `"1;1;${size.join(';')}$`),
    ),
    { maxLength: 25, size: 'max' },
  )
  .map((parts) => parts.join(''));

/** Pictures among the sequences that move, erase and scroll them. */
export const anyStream = fc
  .array(
    fc.oneof(
      { weight: 2, arbitrary: fc.tuple(anyData, fc.nat(2)).map(([data, p2]) => sixel(data, p2)) },
      fc.tuple(fc.nat(5), fc.nat(9)).map((place) => `\x1b[${place.join(';')}H`),
      fc.constantFrom('a', '中', 'long text', '\r\n', '\x1bM', '\x1b#6', '\x1bP0q~\x18', '\x1bc'),
      fc
        .constantFrom(
          ...'K 1K J 2X @ P L M S T 2;3r r ?80h ?80l ?8452h ?1070l ?1049h ?1049l ?1;3;4S ?6h'.split(
            ' ',
          ),
          '?69h\x1b[2;6s',
          '1;1;2;3;1;2;4$v',
        )
        .map((rest) => `\x1b[${rest}`),
    ),
    { maxLength: 12, size: 'max' },
  )
  .map((parts) => parts.join(''));
