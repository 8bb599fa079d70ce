import fc from 'fast-check';
import { RegisGraphics } from 'vtwire/regis';
import { Terminal, xterm } from 'vtwire/terminal';
import { sent } from '../support/streams.js';

export const regis = (data, mode = '') => `\x1bP${mode}p${data}\x1b\\`;

export const COLORS = (
  '000000 3333cc cc2121 33cc33 cc33cc 33cccc cccc33 878787 ' +
  '424242 545499 994242 549954 995499 549999 999954 cccccc'
).split(' ');

/** By default the text area has a pixel for each of the ReGIS screen's. */
export function terminalWith(stream = '', options = {}) {
  const defaults = { cellWidth: 10, cellHeight: 20, extensions: [new RegisGraphics()] };
  const terminal = new Terminal({ dialect: xterm, ...defaults, ...options });
  terminal.write(stream);
  return terminal;
}

export const drawn = (data) => terminalWith(regis(data));
export const repliesTo = (data) => sent(terminalWith().write(regis(data)));

/** `rrggbb`, or nothing where the text shows through. */
export function colorAt(terminal, x, y) {
  const { cellWidth, cellHeight } = terminal;
  const { image } = terminal.cell(Math.floor(y / cellHeight) + 1, Math.floor(x / cellWidth) + 1);
  if (!image) return undefined;
  const { data, width } = image.picture;
  const at = ((image.y + (y % cellHeight)) * width + image.x + (x % cellWidth)) * 4;
  return data[at + 3] ? Buffer.from(data.subarray(at, at + 3)).toString('hex') : undefined;
}

/** Rows of pixels, parted by spaces: a register's number, `.` for clear or `?` for another colour. */
export function pixelsOf(terminal, width, height, left = 0, top = 0) {
  const letterAt = (x, y) => {
    const color = colorAt(terminal, left + x, top + y);
    return color ? (COLORS.includes(color) ? COLORS.indexOf(color).toString(16) : '?') : '.';
  };
  const rowAt = (_, y) => Array.from({ length: width }, (_, x) => letterAt(x, y)).join('');
  return Array.from({ length: height }, rowAt).join(' ');
}

/** The pixels of each cell that has some, the scrollback's too, however they are stored. */
export function cellPixels(terminal) {
  const cells = {};
  for (let row = 1 - terminal.scrollbackRows; row <= terminal.rows; row++) {
    for (const { col, cols, picture, x, y, width, height } of terminal.images(row)) {
      const cellWidth = width / cols;
      for (let i = 0; i < cols; i++) {
        const lines = Array.from({ length: height }, (_, down) => {
          const start = ((y + down) * picture.width + x + i * cellWidth) * 4;
          return Buffer.from(picture.data.subarray(start, start + cellWidth * 4));
        });
        cells[`${row},${col + i}`] = Buffer.concat(lines).toString('base64');
      }
    }
  }
  return cells;
}

/** The first and last column and row with a pixel in them. */
export function boundsOf(terminal) {
  const [xs, ys] = [[], []];
  for (let row = 1; row <= terminal.rows; row++) {
    for (const { col, picture, x: left, width, height } of terminal.images(row)) {
      for (let i = 0; i < width * height; i++) {
        const [x, y] = [i % width, Math.floor(i / width)];
        if (!picture.data[(y * picture.width + left + x) * 4 + 3]) continue;
        xs.push((col - 1) * terminal.cellWidth + x);
        ys.push((row - 1) * terminal.cellHeight + y);
      }
    }
  }
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** A small screen, on which properties are quick. */
export const TINY = { cols: 8, rows: 4, cellWidth: 5, cellHeight: 6, scrollback: 5 };

const point = fc.oneof(
  fc.tuple(fc.nat(900), fc.nat(500)).map(([x, y]) => `[${x},${y}]`),
  fc.constantFrom('[]', '[+150]', '[,-90]', '[-33.5,+70]'),
);

const PHRASES = [
  ...'PVVCTFWSRL()();,\n 0357\'"[]é',
  ...['(B)', '(S)', '(E)', '(C)', '(A-100)', 'F(V', 'F(C', '(W(I3))', "T'a''b\r\n", 'T(D90,S8)'],
  ...[
    'W(I2)',
    'W(I(G))',
    'W(C)',
    'W(R,P3(M9))',
    'W(E)',
    'W(V,N1,F5)',
    'W(M70)',
    'W(S1)',
    'W(S(X))',
  ],
  ...['S(E)', 'S(I4)', 'S(M2(H10L40S90)7(Y))', 'S(A[0,479][767,0])', 'S(A[-9,-9][999,999])'],
  ...['@:A', '@:B', '@;', '@A', '@B', '@.', '@', 'R(P)', 'R(E)', 'R(M(A))'],
];

/** Parts of ReGIS in any order, with the ends and starts of strings, and text between them. */
export const anyRegisParts = fc.array(
  fc.oneof(
    { arbitrary: point, weight: 3 },
    { arbitrary: fc.constantFrom(...PHRASES), weight: 9 },
    fc.constantFrom(
      ...['', 'text\r', '\x1b[9B\n', '\x1b[K', '\x1bc'].map((text) => `\x1b\\${text}\x1bPp`),
      '\x18\x1bP1p',
    ),
  ),
  { maxLength: 50, size: 'max' },
);

export const anyRegis = anyRegisParts.map((parts) => `\x1bPp${parts.join('')}`);
