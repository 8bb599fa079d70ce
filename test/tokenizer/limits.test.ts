import { describe, expect, test } from 'vitest';
import { csi, dcs, esc, expectTokens, problem, string, text, tokenize } from './tokens.js';

const MIB = 1 << 20;
const inLargePieces = { sizes: [65_521] };

describe.each([
  ['parameters', ';', (values) => values],
  ['colon parts', ':', (values) => [values]],
])('%s', (_name, separator, shape) => {
  const ones = (count) => Array(count).fill(1);
  const spell = (count) => `\x1b[${ones(count).join(separator)}m`;

  test('number up to 4,096', () => {
    const token = csi('m', shape(ones(4096)));
    expectTokens(spell(4096) + spell(4096), [token, token]);
  });

  test('drop the sequence at 4,097, also once the parser has made room for 4,096', () => {
    expectTokens(`${spell(4097)}${spell(4097)}a`, [
      problem('too-many-params'),
      problem('too-many-params', spell(4097).length),
      text('a'),
    ]);
  });
});

test.each([
  ['16777216', 2 ** 24],
  ['167772159', 167_772_159],
  ['2147483647', 2 ** 31 - 1],
  ['2147483648', 2 ** 31 - 1],
  ['4294967297', 2 ** 31 - 1],
  ['9'.repeat(40), 2 ** 31 - 1],
])('the value %s reads as %i', (digits, value) => {
  expectTokens(`\x1b[${digits};1m`, [csi('m', [value, 1])]);
});

test('a sequence has up to 4 intermediates', () => {
  expectTokens('\x1b////B\x1b[?////p', [
    esc('B', '////'),
    csi('p', [], { prefix: '?', intermediates: '////' }),
  ]);
  expectTokens('\x1b     Ba', [problem('malformed-sequence'), text('a')]);
  expectTokens('\x1b[     pa', [problem('malformed-sequence'), text('a')]);
});

describe.each([
  ['an OSC', '\x1b]', (data) => string('osc', data)],
  ['a DCS', '\x1bP1;2q', (data) => dcs(data, 'q', [1, 2])],
])('%s', (_name, start, token) => {
  const data = 'x'.repeat(8 * MIB);

  test('holds 8 MiB', () => {
    expectTokens(`${start}${data}\x1b\\`, [token(data)], inLargePieces);
  });

  test('is dropped at one byte more', () => {
    const tokens = [problem('sequence-too-long'), text('a')];
    expectTokens(`${start}${data}x\x1b\\a`, tokens, inLargePieces);
  });
});

test('the limit on a string counts bytes of UTF-8', () => {
  expect(tokenize([`\x1b_${'é'.repeat(4 * MIB)}x\x1b\\`])).toEqual([problem('sequence-too-long')]);
});

test('a header of over 8 MiB is dropped, whole or in pieces', () => {
  const tokens = [problem('sequence-too-long'), text('a')];
  expectTokens(`\x1b[${'0'.repeat(8 * MIB)}ma`, tokens, inLargePieces);
});
