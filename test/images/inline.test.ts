import { describe, expect, it } from 'vitest';
import { InlineImages } from 'vtwire/images';
import { serialize } from 'vtwire/terminal';
import {
  at,
  base64,
  chunk,
  cursorOf,
  drawn,
  inline,
  iterm,
  pixels,
  png,
  pngOf,
  problemsOf,
  range,
  terminalWith,
  tiffOf,
} from './support.js';

const SQUARE = png('RG/BY');
const inParts = (...parts) =>
  ['MultipartFile=inline=1', ...parts.map((part) => `FilePart=${part}`), 'FileEnd']
    .map(iterm)
    .join('');

describe('an inline image', () => {
  it.each([
    ['has its own size', at(2, 3) + inline(SQUARE), '/..RG/..BY', [3, 5]],
    ['may be a TIFF', inline(tiffOf(pixels('RG/BY')), 'width=4'), 'RRGG/RRGG/BBYY/BBYY', [4, 5]],
    ['takes a width in cells', inline(png('RG'), 'width=4'), 'RRGG/RRGG', [2, 5]],
    ['takes a height in pixels', inline(png('RG'), 'height=40px;width=auto'), 'RRGG/RRGG', [2, 5]],
    [
      'takes percentages',
      inline(png('R'), 'width=30%;height=50%;preserveAspectRatio=0'),
      'RRR/RRR/RRR',
      [3, 4],
    ],
    ['fits a wider box', inline(SQUARE, 'width=6;height=2'), 'RG/BY', [2, 3]],
    ['fits a taller box', inline(SQUARE, 'width=2;height=5'), 'RG/BY', [2, 3]],
    ['ignores a size of nothing', inline(SQUARE, 'width=0;height=-1'), 'RG/BY', [2, 3]],
    ['covers a cell that it only touches', inline(png('R', [11, 21])), 'R', [2, 3]],
    ['shrinks to the screen', inline(png('RG', [80, 40])), 'RRRRGGGG', [1, 8]],
    ['is cut at the edge', at(1, 8) + inline(SQUARE), '.......R/.......B', [2, 8]],
    ['is spared by the text after it', `${at(1, 7)}${inline(png('RG'))} `, '......RG', [2, 2]],
    ['may end before the last column', `${at(1, 6)}${inline(png('RG'))} `, '.....RG', [1, 8]],
    ['scrolls', at(6) + inline(SQUARE), '////RG/BY', [6, 3]],
    ['may leave the cursor', at(5) + inline(png('R/G/B'), 'doNotMoveCursor=1'), '////R/G', [5, 1]],
    ['loses cells to text', `${inline(SQUARE)}\r ${at(1, 2)}\x1b[K`, 'R/.Y', [1, 2]],
    ['moves with its cells', `${inline(SQUARE)}\x1b[2G\x1b[2@`, 'RG/B..Y', [2, 2]],
    [
      'comes in parts that end anywhere',
      inParts(
        ...base64(SQUARE)
          .replace(/=/g, '')
          .match(/.{1,7}/g),
      ),
      'RG/BY',
      [2, 3],
    ],
    [
      'comes in parts that are padded',
      inParts(base64(SQUARE.subarray(0, 10)), '', base64(SQUARE.subarray(10))),
      'RG/BY',
      [2, 3],
    ],
  ])('%s', (_, input, colors, cursor) => {
    const terminal = terminalWith();
    expect(terminal.write(input)).toEqual([]);
    expect([drawn(terminal), cursorOf(terminal)]).toEqual([colors, cursor]);
  });

  it('reaches a painter as it came, and never as a bitmap', () => {
    const terminal = terminalWith(at(1, 3) + inline(SQUARE));
    expect(terminal.placements(2)).toEqual([
      {
        image: { type: 'image/png', width: 20, height: 40, bytes: new Uint8Array(SQUARE) },
        box: { x: 2, y: -1, width: 2, height: 2 },
        clip: { x: 2, y: 0, width: 2, height: 1 },
        plane: 'over-text',
      },
    ]);
    expect(terminal.images(2)).toEqual([]);
    expect(terminal.cell(2, 3)).not.toHaveProperty('image');
  });

  it('may have 2^26 pixels', () => {
    expect(terminalWith().write(inline(pngOf({ width: 8192, height: 8192 })))).toEqual([]);
  });

  it('shrinks to 255 rows', () => {
    const terminal = terminalWith(inline(pngOf({ width: 16, height: 16_384 })));
    expect(terminal.scrollbackRows + terminal.rows).toBe(255);
  });

  it.each([
    'File=inline=0:AAAA',
    'File=size=3:AAAA',
    'MultipartFile=size=3',
    'FilePart=AAAA',
    'FileEnd',
    'SetMark',
  ])('is not %s, which comes back', (text) => {
    expect(terminalWith().write(iterm(text))).toEqual([{ type: 'osc', data: `1337;${text}` }]);
  });

  it.each([
    ['an SVG', inline(Buffer.from('<svg onload="alert(1)"/>')), 'unsupported-image'],
    ['a cut PNG', inline(SQUARE.subarray(0, -1)), 'unsupported-image'],
    ['bad Base64', inParts('!!!!', '!!!!'), 'invalid-image'],
    ['a lone last digit', inParts('AAAAA'), 'invalid-image'],
    ['a transfer that another cuts', iterm('MultipartFile=inline=1').repeat(2), 'invalid-image'],
    ['too many pixels', inline(pngOf({ width: 8193, height: 8192 })), 'image-too-large'],
    ['cells of an unknown file', iterm('VtwireCells=1;1;0;0;1;1'), 'invalid-image'],
  ])('is dropped with one problem: %s', (_, input, code) => {
    const terminal = terminalWith();
    expect(problemsOf(terminal.write(`${input}x`))).toEqual([code]);
    expect([terminal.text(), terminal.placements(1)]).toEqual(['x', []]);
  });

  it('is forgotten half-way at RIS', () => {
    const terminal = terminalWith(inParts(base64(SQUARE)).replace('\x1b]1337;FileEnd', '\x1bc$&'));
    expect(drawn(terminal)).toBe('');
  });
});

describe('limits', () => {
  it('end a file past 32 MiB', () => {
    const terminal = terminalWith(iterm('MultipartFile=inline=1'));
    const part = iterm(`FilePart=${base64(Buffer.alloc(4 << 20))}`);
    expect(range(8).flatMap(() => terminal.write(part))).toEqual([]);
    expect(problemsOf(terminal.write(iterm('FilePart=AA==')))).toEqual(['image-too-large']);
  });

  it('remove the oldest past 128 MiB', () => {
    const terminal = terminalWith('', { rows: 30 });
    const file = `${inline(pngOf(pixels('R'), chunk('fiLL', Buffer.alloc(5 << 20))))}\r\n`;
    expect(range(25).flatMap(() => terminal.write(file))).toEqual([]);
    expect(problemsOf(terminal.write(file))).toEqual(['too-many-images']);
    expect([4, 5].map((row) => terminal.placements(row).length)).toEqual([0, 1]);
  });

  it('drop images that cover far more than their bytes', () => {
    const flood =
      `${inline(png('R', [1, 1]), 'width=100%;height=255;preserveAspectRatio=0')}\r`.repeat(6);
    const terminal = terminalWith('', { cols: 1000, scrollback: 0 });
    expect(problemsOf(terminal.write(flood))).toContain('too-much-painting');
  });
});

it('serializes the images of an instance that was removed apart from those of the next', () => {
  const terminal = terminalWith('', { extensions: [] });
  for (const [col, pattern] of ['R/R', 'G/G'].entries()) {
    const remove = terminal.use(new InlineImages());
    terminal.write(at(1, col + 1) + inline(png(pattern)));
    remove();
  }
  expect(drawn(terminalWith(serialize(terminal)))).toBe('RG/RG');
});
