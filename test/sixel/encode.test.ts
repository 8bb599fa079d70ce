import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeSixel, encodeSixel } from 'vtwire/sixel';
import { lacksPrograms } from '../support/programs.js';
import { bitmap, pixel } from './support.js';

const spelled = (...args) => Buffer.from(encodeSixel(...args)).toString('latin1');
const toPercentStep = (level) => Math.round((Math.round((level * 100) / 255) * 255) / 100);
const registersOf = (text) => text.match(/#\d+;2;/g).length;

/** Smooth, and in tens of thousands of colours. */
const photo = bitmap(320, 200, (x, y) => [
  128 + 120 * Math.sin(x / 53 + y / 90),
  128 + 120 * Math.sin(y / 37),
  128 + 120 * Math.cos(Math.hypot(x - 100, y - 60) / 45),
  255,
]);

function decibels(a, b) {
  const squares = a.reduce((sum, level, i) => sum + (level - b[i]) ** 2, 0);
  return 10 * Math.log10((255 ** 2 * a.length * 0.75) / squares);
}

describe('encodeSixel', () => {
  it('declares the size, defines registers first, and ends without -', () => {
    const picture = bitmap(5, 7, (_, y) => (y ? [0, 0, 255, 255] : [255, 0, 0, 255]));
    expect(spelled(picture)).toBe(
      '\x1bP0;1;0q"1;1;5;7#0;2;100;0;0#1;2;0;0;100#0!5@$#1!5}-#1!5@\x1b\\',
    );
  });

  it('keeps up to 256 colours and transparency, to the nearest percent', () => {
    const color = fc.tuple(
      fc.nat(255),
      fc.nat(255),
      fc.nat(255),
      fc.constantFrom(255, 128, 127, 0),
    );
    const palette = fc.array(color, { minLength: 1, maxLength: 256, size: 'max' });
    const choices = fc.array(fc.nat(255), { minLength: 1, maxLength: 400, size: 'max' });
    fc.assert(
      fc.property(fc.nat(40), fc.nat(20), palette, choices, (width, height, colors, picks) => {
        const colorAt = (x, y) => colors[picks[(y * width + x) % picks.length] % colors.length];
        const expected = bitmap(width, height, (x, y) =>
          colorAt(x, y)[3] < 128 ? [] : [...colorAt(x, y).slice(0, 3).map(toPercentStep), 255],
        );
        const decoded = decodeSixel(encodeSixel(bitmap(width, height, colorAt)));
        expect([decoded.width, decoded.height]).toEqual([width, height]);
        expect(Buffer.compare(Buffer.from(decoded.data), Buffer.from(expected.data))).toBe(0);
      }),
    );
  });

  it('does not count transparency as one of the 256', () => {
    const picture = bitmap(257, 1, (x) => [x, 0, 0, x < 256 ? 255 : 0]);
    expect(registersOf(spelled(picture))).toBe(256);
  });

  it('reduces a photograph to 256 colours at over 30 dB', () => {
    expect(registersOf(spelled(photo))).toBe(256);
    expect(decibels(photo.data, decodeSixel(encodeSixel(photo)).data)).toBeGreaterThan(30);
  });

  it('keeps transparency and a flat background when it reduces colours', () => {
    const picture = bitmap(320, 200, (x, y) => {
      if (x < 10) return [9, 9, 9, 0];
      return x < 160 ? [255, 255, 255, 255] : pixel(photo, x, y);
    });
    const decoded = decodeSixel(encodeSixel(picture));
    expect([pixel(decoded, 5, 5)[3], pixel(decoded, 50, 5)]).toEqual([0, [255, 255, 255, 255]]);
  });

  it('uses no more registers than it is allowed', () => {
    expect(registersOf(spelled(photo, { colors: 16 }))).toBe(16);
  });

  it('reads a Buffer that starts anywhere in its memory', () => {
    const data = Buffer.from([9, 0, 255, 0, 255]).subarray(1);
    expect(spelled({ width: 1, height: 1, data })).toContain('#0;2;0;100;0#0@');
  });

  it.each([
    [[undefined], /picture must be an object/],
    [[{ ...photo, width: 1.5 }], /width must be an integer/],
    [[{ width: 1, height: 1, data: [0, 0, 0, 0] }], /data must be a Uint8ClampedArray/],
    [[{ width: 2, height: 1, data: new Uint8Array(6) }], /data.length must be 8, four bytes/],
    [[photo, { colors: 1 }], /colors must be an integer from 2 to 1024/],
    [[photo, 16], /options must be an object/],
  ])('refuses a bad argument, case %#', (args, message) => {
    expect(() => encodeSixel(...args)).toThrow(message);
  });
});

describe.skipIf(lacksPrograms('sixel2png', 'img2sixel', 'convert'))('with libsixel', () => {
  const run = (program, args, input) => execFileSync(program, args, { input });
  const throughSixel2png = (bytes) =>
    run('convert', ['png:-', '-depth', '8', 'rgba:-'], run('sixel2png', [], bytes));

  it('sixel2png gets a photograph back at 30 dB or better', () => {
    expect(decibels(photo.data, throughSixel2png(encodeSixel(photo)))).toBeGreaterThan(30);
  });

  it('sixel2png gets each pixel of a drawing back', () => {
    const drawing = bitmap(301, 47, (x, y) => [
      x % 7 ? 255 : 0,
      y % 5 ? 51 : 204,
      x > y ? 102 : 0,
      255,
    ]);
    expect(throughSixel2png(encodeSixel(drawing)).equals(Buffer.from(drawing.data))).toBe(true);
  });

  it("img2sixel's output decodes as sixel2png decodes it", () => {
    const png = run(
      'convert',
      ['-size', '320x200', '-depth', '8', 'rgba:-', 'png24:-'],
      photo.data,
    );
    const bytes = run('img2sixel', [], png);
    const theirs = throughSixel2png(bytes);
    const { data } = decodeSixel(bytes);
    expect(data.length).toBe(theirs.length);
    expect(data.every((level, i) => Math.abs(level - theirs[i]) <= 1)).toBe(true);
  });
});
