import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeSixel } from 'vtwire/sixel';
import { latin1, problemCodes } from '../support/streams.js';
import { GREEN, pixel, RED, sixel } from './support.js';

const decode = (data, p2) => decodeSixel(latin1(sixel(data, p2)));
const sizeOf = ({ width, height }) => [width, height];
const codesOf = ({ problems = [] }) => problemCodes(problems);
const colorOf = (definition) => pixel(decode(`${definition}~`), 0, 0).slice(0, 3);

describe('decodeSixel', () => {
  it('gives only width, height and data, with the low bit on top', () => {
    const data = Uint8ClampedArray.of(0, 0, 0, 0, 255, 0, 0, 255);
    expect(decode(`${RED}A`)).toEqual({ width: 1, height: 2, data });
  });

  it.each([
    ['the painted pixels', '~~-F', [2, 9]],
    ['nothing from blank columns or a last -', '~??!9?-!20?-', [1, 6]],
    ['a larger declared size', '"1;1;5;8~', [5, 8]],
    ['paint beyond the declared size', '"1;1;2;2!3~', [3, 6]],
    ['no size from an aspect ratio alone', '"2;1~', [1, 6]],
    ['one column from a repeat of 0 or none', '!0~!~', [2, 6]],
    ['a number that white space splits', '!1\r\n 2\n~', [12, 6]],
    ['no repeat when a command comes between', '!5#1~', [1, 6]],
    ['every column of a long band', '~'.repeat(300), [300, 6]],
  ])('takes %s', (_, data, size) => {
    expect(sizeOf(decode(data))).toEqual(size);
  });

  it('paints over earlier passes only where bits are set', () => {
    const picture = decode(`${RED}~$${GREEN}A`);
    expect([0, 1, 2].map((y) => pixel(picture, 0, y)[1])).toEqual([0, 255, 0]);
  });

  it('leaves unpainted pixels black, not in register 0, unless P2 is 1', () => {
    const corner = (p2) => pixel(decode('"1;1;2;7#0;2;50;0;50~', p2), 1, 6);
    expect([0, 1, 2].map(corner)).toEqual([
      [0, 0, 0, 255],
      [0, 0, 0, 0],
      [0, 0, 0, 255],
    ]);
  });

  it.each([
    ['#1', [51, 51, 204]],
    ['#99', [0, 0, 0]],
    ['#1;2;100;50;0', [255, 128, 0]],
    ['#1;2;900;;20', [255, 0, 51]],
    ['#1;2;0;0;100;7;7', [0, 0, 255]],
    ['#1;9;100;100;100', [51, 51, 204]],
    ['#1;1;0;50;100', [0, 0, 255]],
    ['#1;1;120;50;100', [255, 0, 0]],
    ['#1;1;180;50;100', [255, 255, 0]],
    ['#1;1;240;75;100', [128, 255, 128]],
    ['#1025;2;0;100;0#1', [0, 255, 0]],
  ])('reads the colour %s', (definition, color) => {
    expect(colorOf(definition)).toEqual(color);
  });

  it('recolours earlier bands when a register is defined again', () => {
    expect(pixel(decode(`${RED}~-#1;2;0;0;100`), 0, 0)).toEqual([0, 0, 255, 255]);
  });

  it.each([
    ['8-bit controls', '\x900;1q~~\x9c~'],
    [
      'other sequences around it',
      '\x1b[?25l\x1bP//~a comment, q\x1b\\\x1bP$qm\x1b\\\x1bPq~~\x1b\\bye',
    ],
    ['a second picture after it', sixel('~~') + sixel('~~~')],
  ])('finds a picture with %s', (_, text) => {
    const picture = decodeSixel(latin1(text));
    expect([picture.width, picture.problems]).toEqual([2, undefined]);
  });

  it.each([
    ['after UTF-8 text that holds the byte of DCS', (text) => Buffer.from(`┐q ${text}`)],
    ['saved as UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['saved as big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('finds a picture %s', (_, save) => {
    const text = '\x1bP0;1q#1;2;100;0;0!12~-@\x1b\\';
    expect(decodeSixel(save(text))).toEqual(decodeSixel(Buffer.from(text)));
  });

  it('says when there is no picture', () => {
    const picture = decodeSixel(latin1('\x89PNG'));
    expect([sizeOf(picture), codesOf(picture)]).toEqual([[0, 0], ['invalid-sixel']]);
  });

  it.each([
    ['\x1b[0m~', ['truncated-sequence']],
    ['\x18~', ['truncated-sequence']],
    ['\x1b\r\n\\', []],
  ])('tells whether %j cuts a picture short', (end, codes) => {
    expect(codesOf(decodeSixel(latin1(`\x1bPq~~${end}`)))).toEqual(codes);
  });

  it('gives what there is of an unfinished picture', () => {
    const picture = decodeSixel(latin1('\x1bPq~~'));
    expect([sizeOf(picture), codesOf(picture)]).toEqual([[2, 6], ['truncated-sequence']]);
  });

  it.each([
    ['!4096~', [4096, 6], []],
    ['!4096~~', [4096, 6], ['image-too-large']],
    ['!99999999999999999999~', [4096, 6], ['image-too-large']],
    ['~!9999?', [1, 6], []],
    [`${'!99999999999?'.repeat(99)}~`, [0, 0], ['image-too-large']],
    ['"1;1;1;4097', [1, 4096], ['image-too-large']],
    [`${'-'.repeat(682)}N`, [1, 4096], []],
    [`${'-'.repeat(682)}~`, [1, 4096], ['image-too-large']],
    [`~${'-'.repeat(683)}~`, [1, 6], ['image-too-large']],
  ])('keeps within 4,096 pixels a side, case %#', (data, size, codes) => {
    const picture = decode(data);
    expect([sizeOf(picture), codesOf(picture)]).toEqual([size, codes]);
  });

  it('stops repeating after four coats of the largest picture', () => {
    const coats = (count) => decode(`${RED}${'!4096~$'.repeat(count)}${GREEN}!4096~`);
    expect([pixel(coats(2729), 9, 0), codesOf(coats(2729))]).toEqual([[0, 255, 0, 255], []]);
    const tooMany = coats(2730);
    expect([pixel(tooMany, 9, 0)[0], codesOf(tooMany)]).toEqual([255, ['too-much-painting']]);
  });

  it('never throws on arbitrary bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), (bytes) => {
        for (const input of [bytes, Buffer.concat([latin1('\x1bPq'), bytes])]) {
          const { width, height, data } = decodeSixel(input);
          expect(data.length).toBe(width * height * 4);
        }
      }),
    );
  });

  it('refuses what is not bytes', () => {
    expect(() => decodeSixel(sixel('~'))).toThrow(/bytes must be a Uint8Array/);
  });
});

it('takes colours from sequences that paint nothing, and gives the picture after them', () => {
  const file = '\x1bPq#1;2;100;100;0\x1b\\\x1bPq#1!40~-!40~\x1b\\\x1bPq~\x1b\\';
  const picture = decodeSixel(Buffer.from(file));
  expect([sizeOf(picture), pixel(picture, 39, 11)]).toEqual([
    [40, 12],
    [255, 255, 0, 255],
  ]);
  expect(picture).not.toHaveProperty('problems');
});
