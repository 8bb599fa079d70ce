import { expect, test } from 'vitest';
import { pictureToPixels } from 'vtwire/rfc292';
import { dotAt, drawTo, LAST, mistake, moveTo, pictureOf, textR } from './support.js';

/** Each row, with `#` where a pixel is more ink than paper. */
function rowsOf(picture, options) {
  const { width, height, data } = pictureToPixels(picture, options);
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (data[(y * width + x) * 4] < 128 ? '#' : '.')).join(''),
  );
}

/** The centre of a pixel, in an image with no margin. */
const centre = (size, x, y) => [(x + 0.5) / size - 0.5, 0.5 - (y + 0.5) / size];

test('lines and dots are where the SVG has them, with y up', () => {
  const at = (x, y) => centre(5, x, y);
  const picture = pictureOf(moveTo(...at(0, 4)), drawTo(...at(0, 0)), drawTo(...at(4, 4)));
  expect(rowsOf(picture, { size: 5, margin: 0 })).toEqual([
    '#....',
    '##...',
    '#.#..',
    '#..#.',
    '#...#',
  ]);
  expect(rowsOf(pictureOf(dotAt(...at(3, 1))), { size: 5, margin: 0, lineWidth: 1.2 })).toEqual([
    '...#.',
    '..###',
    '...#.',
    '.....',
    '.....',
  ]);
});

test('what crosses an edge does not come in at the other', () => {
  const rows = rowsOf(pictureOf(dotAt(LAST, 0)), { size: 8, margin: 0, lineWidth: 2 });
  expect(rows.slice(2, 6)).toEqual(['.......#', '......##', '......##', '.......#']);
});

test('dashes run on across short lines', () => {
  const steps = Array.from({ length: 15 }, (_, x) => drawTo(...centre(16, x + 1, 0)));
  const dashed = steps.map((step) => ({ ...step, dash: 'short-dash' }));
  const [row] = rowsOf(pictureOf(moveTo(...centre(16, 0, 0)), ...dashed), { size: 16, margin: 0 });
  expect(row).toBe('####...####...##');
});

test('text is in strokes, at its own size', () => {
  const picture = pictureOf(moveTo(-0.5, 0), { ...textR('FL'), characterWidth: 6 / 14 });
  expect(rowsOf(picture, { size: 14, margin: 0 }).slice(3, 11)).toEqual([
    '.#####.#......',
    '.#.....#......',
    '.#.....#......',
    '.#.....#......',
    '.####..#......',
    '.#.....#......',
    '.#.....#......',
    '.#.....#####..',
  ]);
});

test('every printable character, and a stranger, looks like no other', () => {
  const looks = Array.from({ length: 96 }, (_, i) => {
    const text = i < 95 ? String.fromCharCode(32 + i) : 'é';
    const picture = pictureOf(moveTo(-0.25, 0), { ...textR(text), characterWidth: 0.4 });
    return rowsOf(picture, { size: 25, margin: 0 }).join();
  });
  expect(new Set(looks).size).toBe(96);
});

test.each([
  [{}, [0, 0, 0, 255], [255, 255, 255, 255]],
  [{ color: 'Lime', background: '#102030' }, [0, 255, 0, 255], [16, 32, 48, 255]],
  [{ color: '#f008', background: 'transparent' }, [255, 0, 0, 136], [0, 0, 0, 0]],
])('%j gives its ink and paper', (options, ink, paper) => {
  const { data } = pictureToPixels(pictureOf(dotAt(0, 0)), { size: 5, ...options });
  expect([[...data.slice(48, 52)], [...data.slice(0, 4)]]).toEqual([ink, paper]);
});

test.each([
  [{ size: 4097 }, 'size must be an integer from 1 to 4096'],
  [{ size: 10.5 }, 'size must be an integer'],
  [{ color: 'reddish' }, 'color must be hexadecimal'],
  [{ background: 'constructor' }, 'background must be hexadecimal'],
])('refuses %j', (options, message) => {
  expect(() => pictureToPixels(pictureOf(), options)).toThrow(mistake(message, 'invalid-option'));
});

test('refuses a dashed line with no end', () => {
  const elements = [{ kind: 'line', x1: 0, y1: 0, x2: Infinity, y2: 0, dash: 'dotted' }];
  expect(() => pictureToPixels({ elements })).toThrow(mistake('a coordinate of elements[0]'));
});
