import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeTektronix } from 'vtwire/tektronix';
import { anyCoordinate, dotAt, LAST, mistake, problemsIn } from '../rfc292/support.js';
import { latin1 } from '../support/streams.js';
import { at, CLEAR, decode, ESC, GS, marksOf, US } from './support.js';

const encode = (...elements) => encodeTektronix({ elements });
const line = (x1, y1, x2, y2, dash) => ({ kind: 'line', x1, y1, x2, y2, dash });
const label = (x, y, text, characterWidth) => ({ kind: 'text', x, y, text, characterWidth });

test('the square screen is 3,120 units high and centred', () => {
  expect(marksOf(encode(line(-0.5, -0.5, LAST, LAST), { kind: 'dot', x: 0, y: 0 }))).toEqual([
    'line 488 0 3607 3119',
    'dot 2048 1560',
  ]);
});

test('lines that meet are one run of addresses, without their unchanged high bytes', () => {
  const bytes = encode(line(0, 0, 0.01, 0), line(0.01, 0, 0.01, 0.01));
  expect(Buffer.from(bytes).toString()).toContain(`${GS}${at(2048, 1560)}cfGomG${ESC}`);
});

test('a page neither relies on the styles of the terminal nor leaves its own', () => {
  const page = encode(line(0, 0, 0, 0), line(0, 0, 0, 0, 'dotted'), label(0, 0, 'a'));
  const stream = [latin1(`${ESC}d${ESC};`), page, latin1(`b${GS}${at(0, 0)}@`)];
  expect(marksOf(Buffer.concat(stream))).toEqual([
    'line 2048 1560 2048 1560',
    'line 2048 1560 2048 1560 dotted',
    'text 2048 1541 34 a',
    'text 0 0 56 b',
    'line 0 0 0 0',
  ]);
});

test.each([
  [undefined, 34],
  [1 / 20, 56],
  [52 / 3120, 51],
  [1 / 200, 31],
])('text of width %d takes a cell of %i', (characterWidth, width) => {
  expect(marksOf(encode(label(0, 0, 'a', characterWidth)))[0].split(' ')[3]).toBe(String(width));
});

test('text at an edge moves in to stay whole', () => {
  const long = 'x'.repeat(30);
  expect(marksOf(encode(label(0.4, LAST, long), label(0, -0.5, 'a')))).toEqual([
    `text 3076 3082 34 ${long}`,
    'text 2048 0 34 a',
  ]);
});

test('text cannot carry a control', () => {
  expect(marksOf(encode(label(0, 0, `a${CLEAR}${US}é😀`)))).toEqual(['text 2048 1541 34 a?????']);
});

test('switchMode takes xterm to its Tektronix window and back', () => {
  expect(Buffer.from(encodeTektronix({ elements: [] }, { switchMode: true })).toString()).toBe(
    `${ESC}[?38h${Buffer.from(encode())}${ESC}\x03`,
  );
});

test('mistakes are named', () => {
  expect(() => encodeTektronix([dotAt(0, 0)])).toThrow(mistake('picture must be a picture'));
  expect(() => encode(line(NaN, 0, 0, 0))).toThrow(mistake('must be a finite number'));
  expect(() => encode(line(0, 0, 0, 0, 'wavy'))).toThrow(mistake('dash must be one of dotted'));
});

test('any lines and dots come back in order, to the nearest unit', () => {
  const dash = fc.constantFrom(undefined, 'dotted', 'dot-dash', 'short-dash', 'long-dash');
  const coordinate = fc.oneof(anyCoordinate, fc.constantFrom(0, 0.01));
  const element = fc.oneof(
    fc.tuple(coordinate, coordinate, coordinate, coordinate, dash).map((args) => line(...args)),
    fc.record({ kind: fc.constant('dot'), x: coordinate, y: coordinate }),
  );
  const unit = (value) => Math.min(Math.round((value + 0.5) * 3120), 3119);
  const point = (x, y) => `${488 + unit(x)} ${unit(y)}`;
  const spell = ({ kind, x, y, x1, y1, x2, y2, dash = '' }) =>
    kind === 'dot' ? `dot ${point(x, y)}` : `line ${point(x1, y1)} ${point(x2, y2)} ${dash}`.trim();
  fc.assert(
    fc.property(fc.array(element), (elements) => {
      expect(marksOf(encode(...elements))).toEqual(elements.map(spell));
      expect(problemsIn(decode(encode(...elements)))).toEqual([]);
    }),
  );
});
