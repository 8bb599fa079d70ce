import { createHash } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { InlineImages, KittyImages } from 'vtwire/images';
import { toSvg } from 'vtwire/render';
import { Terminal, xterm } from 'vtwire/terminal';

const COLORS = {
  R: [255, 0, 0],
  G: [0, 255, 0],
  B: [0, 0, 255],
  Y: [255, 255, 0],
  M: [255, 0, 255],
  W: [255, 255, 255],
  '.': [0, 0, 0],
};

export const range = (length, from = 0) => Array.from({ length }, (_, i) => from + i);
export const base64 = (bytes) => Buffer.from(bytes).toString('base64');

/** RGB pixels from letters, such as `RG/BY`, each of which fills a cell. */
export function pixels(pattern, [across, down] = [10, 20]) {
  const rows = pattern
    .split('/')
    .map((row) => [...row].flatMap((letter) => range(across).flatMap(() => COLORS[letter])));
  const data = Buffer.from(rows.flatMap((row) => range(down).flatMap(() => row)));
  return { width: rows[0].length / 3, height: rows.length * down, data };
}

const long = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();

export function chunk(type, data = Buffer.alloc(0)) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([long(data.length), body, long(crc32(body))]);
}

export function pngOf({ width, height, data = Buffer.alloc(0) }, ...extra) {
  const rows = range(height).flatMap((y) => [
    Buffer.of(0),
    data.subarray(y * width * 3, (y + 1) * width * 3),
  ]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([long(width), long(height), Buffer.of(8, 2, 0, 0, 0)])),
    ...extra,
    chunk('IDAT', deflateSync(Buffer.concat(rows))),
    chunk('IEND'),
  ]);
}

export const png = (pattern, cell) => pngOf(pixels(pattern, cell));

/** A TIFF of one directory, whose data starts at byte 8. Tags have 16-bit values. */
export function tiff(data, tags, isLittle = true) {
  const entries = Object.entries(tags).map(([tag, values]) => [Number(tag), [values].flat()]);
  const start = 8 + data.length;
  const file = Buffer.alloc(start + 6 + entries.length * 28);
  const view = new DataView(file.buffer, file.byteOffset);
  file.write(isLittle ? 'II*\0' : 'MM\0*');
  view.setUint32(4, start, isLittle);
  file.set(data, 8);
  view.setUint16(start, entries.length, isLittle);
  entries.forEach(([tag, values], i) => {
    const at = start + 2 + i * 12;
    const outside = start + 6 + entries.length * 12 + i * 16;
    view.setUint16(at, tag, isLittle);
    view.setUint16(at + 2, 3, isLittle);
    view.setUint32(at + 4, values.length, isLittle);
    if (values.length > 2) view.setUint32(at + 8, outside, isLittle);
    values.forEach((value, n) =>
      view.setUint16((values.length > 2 ? outside : at + 8) + n * 2, value, isLittle),
    );
  });
  return file;
}

export const rgbTags = ({ width, height }) => ({
  256: width,
  257: height,
  258: [8, 8, 8],
  262: 2,
  273: 8,
  277: 3,
});
export const tiffOf = (image) => tiff(image.data, rgbTags(image));

export const kitty = (keys, bytes) => `\x1b_G${keys}${bytes ? `;${base64(bytes)}` : ''}\x1b\\`;
/** Sends a PNG and places it. */
export const show = (pattern, keys = '') => kitty(`a=T,f=100,${keys}`, png(pattern));
export const iterm = (text) => `\x1b]1337;${text}\x07`;
export const inline = (bytes, given = '') => iterm(`File=inline=1;${given}:${base64(bytes)}`);
export const at = (row, col = 1) => `\x1b[${row};${col}H`;

const MARKS = ['\u0305', '\u030d', '\u030e', '\u0310'];
/** A placeholder with marks for these numbers: the row, the column and the id's top byte. */
export const tile = (...numbers) => `\u{10eeee}${numbers.map((n) => MARKS[n]).join('')}`;

/** Eight by six cells, of 10 by 20 pixels. */
export function terminalWith(input = '', options = {}) {
  const size = { cols: 8, rows: 6, cellWidth: 10, cellHeight: 20 };
  const extensions = [new KittyImages(), new InlineImages()];
  const terminal = new Terminal({ dialect: xterm, ...size, extensions, ...options });
  terminal.write(input);
  return terminal;
}

/** The letter of the colour in the middle of each cell, with `/` between rows. */
export function lettersOf({ width, height, pixels: data }) {
  const letterAt = (row, col) => {
    const start = ((row * 20 + 10) * width + col * 10 + 5) * 4;
    const isNear = (color) => color.every((level, i) => Math.abs(level - data[start + i]) < 24);
    return Object.keys(COLORS).find((letter) => isNear(COLORS[letter])) ?? '?';
  };
  const rows = range(height / 20).map((row) =>
    range(width / 10)
      .map((col) => letterAt(row, col))
      .join('')
      .replace(/\.+$/, ''),
  );
  return rows.join('/').replace(/\/+$/, '');
}

export function drawn(terminal, options) {
  const svg = toSvg(terminal, { cursor: false, ...options });
  const {
    width,
    height,
    pixels: data,
  } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  return lettersOf({ width, height, pixels: data });
}

export const cursorOf = ({ cursor }) => [cursor.row, cursor.col];
export const problemsOf = (events) =>
  events.flatMap((event) => (event.type === 'problem' ? event.code : []));

/** Each reply, without its framing and the text of an error. */
export const repliesOf = (events) =>
  events.flatMap((event) =>
    event.type === 'send'
      ? Buffer.from(event.bytes).toString().slice(3, -2).replace(/:.*/, '')
      : [],
  );

/** All that a screen shows of images, scrollback included, as data to compare. */
export function imagesOf(view) {
  const plain = (key, value) => {
    if (typeof value === 'number') return Math.round(value * 1e4) + 0;
    if (key !== 'image' && key !== 'picture') return value;
    return createHash('md5')
      .update(value.data ?? value.bytes)
      .digest('hex');
  };
  const rows = range(view.rows + view.scrollbackRows, 1 - view.scrollbackRows);
  return rows.map((row) => JSON.stringify([view.placements(row), view.images(row)], plain));
}

const keysFrom = (choices, maxLength) =>
  fc.subarray(choices.split(' '), { maxLength }).map((keys) => keys.join(','));
const name = fc.constantFrom('', 'i=1', 'i=1', 'i=2', 'I=5');
const layout = keysFrom(
  'p=1 p=2 c=3 r=2 r=7 x=2 y=3 w=4 h=5 X=3 Y=7 z=-1 z=2 z=-2000000000 C=1 U=1 q=1',
  4,
);
const anyPixels = fc.constantFrom(
  pixels('RG/BY', [7, 15]),
  pixels('M', [3, 4]),
  pixels('G/B/R', [2, 20]),
);

const anyUpload = fc
  .tuple(fc.constantFrom('T', 'T', 't', 'q'), name, layout, anyPixels, fc.nat(3))
  .map(([action, id, keys, image, form]) => {
    const start = `a=${action},${id},${keys}`;
    const raw = `${start},f=24,s=${image.width},v=${image.height}`;
    if (form === 0) return kitty(`${raw},o=z`, deflateSync(image.data));
    if (form === 1)
      return kitty(`${raw},m=1`, image.data.subarray(0, 7)) + kitty('m=0', image.data.subarray(7));
    return kitty(`${start},f=100`, pngOf(image));
  });

const anyInline = fc
  .tuple(
    anyPixels,
    fc.constantFrom(pngOf, tiffOf),
    keysFrom('width=3 width=100% height=33px height=4 preserveAspectRatio=0 doNotMoveCursor=1', 3),
    fc.boolean(),
  )
  .map(([image, encode, keys, isWhole]) => {
    const [given, digits] = [keys.replaceAll(',', ';'), base64(encode(image))];
    if (isWhole) return inline(encode(image), given);
    const parts = [
      `MultipartFile=inline=1;${given}`,
      `FilePart=${digits.slice(0, 9)}`,
      `FilePart=${digits.slice(9)}`,
      'FileEnd',
    ];
    return parts.map(iterm).join('');
  });

/** Images of both protocols among the sequences that move, erase and scroll them. */
export const anyStream = fc
  .array(
    fc.oneof(
      { weight: 3, arbitrary: anyUpload },
      anyInline,
      fc.tuple(name, layout).map((keys) => kitty(`a=p,${keys.join(',')}`)),
      fc
        .tuple(fc.constantFrom(...'aAiInNrRcCpPqQxXyYzZ'), name, keysFrom('x=1 y=2 z=2 p=1', 3))
        .map((keys) => kitty(`a=d,d=${keys.join(',')}`)),
      fc.tuple(fc.nat(6), fc.nat(8)).map((place) => at(...place)),
      fc.constantFrom(
        'a',
        'some long text',
        '\r\n',
        '\n\n\n\n',
        '\x1bM',
        '\x1bc',
        `\x1b[38;5;1m${tile(0, 0)}${tile()}\x1b[m`,
      ),
      fc
        .constantFrom(
          ...'K J 2J 3J 2X @ P L M S 2S T 2;5r 1;4r r ?1049h ?1049l ?47h ?47l'.split(' '),
        )
        .map((rest) => `\x1b[${rest}`),
    ),
    { maxLength: 14, size: 'max' },
  )
  .map((parts) => parts.join(''));
