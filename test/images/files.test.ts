import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inflate, readImageFile, readTiff } from '../../src/protocols/image-files/index.js';
import { chunk, pixels, png, pngOf, range, rgbTags, tiff } from './support.js';

function describeFile(bytes) {
  const file = readImageFile(bytes);
  return file && `${file.type} ${file.width}x${file.height}`;
}

const segment = (marker, data) => [
  0xff,
  marker,
  (data.length + 2) >> 8,
  (data.length + 2) & 255,
  ...data,
];
const frame = (marker) => segment(marker, [8, 1, 2, 0, 3]);
const exif = (orientation) =>
  segment(0xe1, [...Buffer.from('Exif\0\0'), ...tiff([], { 274: orientation }, false)]);
const jpeg = (...segments) => Buffer.from([0xff, 0xd8, ...segments.flat()]);
const changed = (bytes, at) => bytes.map((byte, i) => (i === at ? byte ^ 1 : byte));

describe('a header', () => {
  const withNote = pngOf(pixels('R'), chunk('teXt', Buffer.of(1)));
  it.each([
    ['a PNG', png('RGB'), 'image/png 30x20'],
    ['a PNG with a damaged note', changed(withNote, 41), 'image/png 10x20'],
    ['a PNG with damaged pixels', changed(png('R'), 45), undefined],
    ['a PNG with no pixels', Buffer.concat([png('R').subarray(0, 33), chunk('IEND')]), undefined],
    ['a PNG of no width', pngOf({ width: 0, height: 1 }), undefined],
    ['a GIF of 1987', Buffer.from('GIF87a\x02\x01\x03\0'), 'image/gif 258x3'],
    ['a GIF of 1989', Buffer.from('GIF89a\x02\0\x03\0'), 'image/gif 2x3'],
    ['a GIF of no height', Buffer.from('GIF89a\x02\0\0\0'), undefined],
    [
      'a JPEG after tables and padding',
      jpeg(segment(0xc4, range(300)), [0xff], frame(0xc0)),
      'image/jpeg 3x258',
    ],
    ['a progressive JPEG', jpeg(frame(0xc2)), 'image/jpeg 3x258'],
    [
      'a lossless JPEG, which browsers lack',
      jpeg(frame(0xc3), segment(0xda, []), frame(0xc0)),
      undefined,
    ],
    ['a mirrored JPEG', jpeg(exif(4), frame(0xc0)), 'image/jpeg 3x258'],
    ['a turned JPEG', jpeg(exif(5), frame(0xc0)), 'image/jpeg 258x3'],
    [
      'a JPEG with broken Exif',
      jpeg(segment(0xe1, Buffer.from('Exif\0\0II*\0')), frame(0xc0)),
      'image/jpeg 3x258',
    ],
    ['text', Buffer.from('not an image at all'), undefined],
  ])('of %s is read', (_, bytes, expected) => {
    expect(describeFile(bytes)).toBe(expected);
  });

  it('is missed in every cut PNG', () => {
    const file = png('R');
    expect(range(file.length).filter((length) => readImageFile(file.subarray(0, length)))).toEqual(
      [],
    );
  });
});

describe('a TIFF', () => {
  const TAGS = rgbTags({ width: 1, height: 3 });
  const ALPHA = { ...TAGS, 257: 1, 277: 4 };
  const read = (...args) => readTiff(tiff(...args))?.data.join();

  it.each([
    ['RGB', [range(9), TAGS], '0,1,2,255,3,4,5,255,6,7,8,255'],
    [
      'big-endian strips',
      [range(9), { ...TAGS, 278: 2, 273: [11, 8] }, false],
      '3,4,5,255,6,7,8,255,0,1,2,255',
    ],
    ['plain alpha', [[10, 20, 30, 51], { ...ALPHA, 338: 2 }], '10,20,30,51'],
    ['premultiplied alpha', [[10, 20, 30, 51], { ...ALPHA, 338: 1 }], '50,100,150,51'],
  ])('of %s gives pixels', (_, args, expected) => {
    expect(read(...args)).toBe(expected);
  });

  it.each([
    { 259: 5 },
    { 258: 16 },
    { 262: 1 },
    { 277: 1 },
    { 284: 2 },
    { 278: 0 },
    { 278: 2 },
    { 273: 60_000 },
    { 256: 0 },
    { 256: 60_000, 257: 60_000 },
  ])('with %j gives none', (tags) => {
    expect(read(range(9), { ...TAGS, ...tags })).toBeUndefined();
  });
});

describe('inflating', () => {
  const noise = createHash('shake128', { outputLength: 200_000 }).digest();

  it('gives back what zlib made, at its length alone', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 1 }), fc.nat(9), (data, level) => {
        const packed = deflateSync(data, { level });
        const results = [-1, 0, 1].map((more) => inflate(packed, data.length + more));
        expect(results).toEqual([undefined, data, undefined]);
      }),
    );
  });

  it.each([0, 6])('reads a long stream of level %i', (level) => {
    for (const data of [noise, Buffer.alloc(300_000, 255)])
      expect(data.equals(inflate(deflateSync(data, { level }), data.length))).toBe(true);
  });

  it('notices damage in the header, the data and the checksum, and any cut', () => {
    const packed = deflateSync(noise.subarray(0, 20), { level: 0 });
    const damaged = [0, 1, 10, packed.length - 1].map((at) => changed(packed, at));
    const cut = range(packed.length).map((length) => packed.subarray(0, length));
    expect([...damaged, ...cut].filter((bytes) => inflate(bytes, 20))).toEqual([]);
  });
});
