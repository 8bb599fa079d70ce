import fc from 'fast-check';
import { encodeLocatorReport, LocatorReportDecoder } from 'vtwire/locator';
import { expect, test } from 'vitest';
import { chunkSizes, decodeAll, latin1, split, utf8 } from '../support/streams.js';
import { csi } from './rig.js';

/** The events, with adjacent key data joined as a string. */
function decode(data, sizes = [1], options = undefined) {
  const bytes = typeof data === 'string' ? latin1(data) : data;
  const events = [];
  for (const event of decodeAll(new LocatorReportDecoder(options), split(bytes, sizes))) {
    if (event.type !== 'key-data') events.push(event);
    else {
      const before = typeof events.at(-1) === 'string' ? events.pop() : '';
      events.push(before + String.fromCharCode(...event.bytes));
    }
  }
  return events;
}

const report = (fields) => ({ type: 'locator-report', buttons: 0, ...fields });

test('a modified key passes, and the report after it is read', () => {
  expect(decode(csi('1;2A', '2;4;3;11&w'))).toEqual([
    csi('1;2A'),
    report({ event: 'down', button: 'left', buttons: 1, row: 3, col: 11 }),
  ]);
});

test.each([
  ['0&w', report({ event: 'unavailable' })],
  ['&w', report({ event: 'unavailable' })],
  ['0;0;0;0;1&w', report({ event: 'unavailable' })],
  ['1;3&w', report({ event: 'request', buttons: 6 })],
  ['9;;;&w', report({ event: 'up', button: 'fourth' })],
  ['10;8;0;0;0&w', report({ event: 'outside', buttons: 8, row: 0, col: 0, page: 0 })],
  ['?50n', { type: 'locator-status', status: 'ready' }],
  ['?53n', { type: 'locator-status', status: 'none' }],
  ['?58n', { type: 'locator-status', status: 'busy' }],
  ['?57;0n', { type: 'locator-identity', device: 'unknown' }],
  ['?57;1n', { type: 'locator-identity', device: 'mouse' }],
  ['?57;2n', { type: 'locator-identity', device: 'tablet' }],
])('reads CSI %s, with either introducer', (body, event) => {
  expect(decode(`${csi(body)}\x9b${body}`)).toStrictEqual([event, event]);
});

test.each(['11;0&w', '2;16&w', '1;0;1;1;1;1&w', '1;0;2147483648;1&w'])(
  'CSI %s gives a problem, and decoding goes on',
  (body) => {
    expect(decode(`ab${csi(body)}c`)).toMatchObject([
      'ab',
      { code: 'invalid-locator-report', offset: 2 },
      'c',
    ]);
  },
);

test('a report is found after Escape, or a cut sequence', () => {
  expect(decode(`\x1b\x1b[1;${csi('0&w')}`)).toEqual([
    '\x1b\x1b[1;',
    report({ event: 'unavailable' }),
  ]);
});

test('a 9B inside a UTF-8 character is not CSI, but after a Latin-1 letter it is', () => {
  expect(decode(utf8('Û0&w'))).toEqual(['\xc3\x9b0&w']);
  expect(decode('\xc3\x9b0&w', [1], { encoding: 'latin1' })).toEqual([
    '\xc3',
    report({ event: 'unavailable' }),
  ]);
});

test('only what may become a report waits, until flush', () => {
  const decoder = new LocatorReportDecoder();
  expect(decoder.write(latin1('\x1b[A\x1b'))).toEqual([
    { type: 'key-data', bytes: latin1('\x1b[A') },
  ]);
  expect(decoder.flush()).toEqual([{ type: 'key-data', bytes: latin1('\x1b') }]);
  expect(decoder.end()).toEqual([]);
});

test('a sequence of over 64 bytes is key data', () => {
  const padded = (length) => csi(`${'0'.repeat(length - 4)}&w`);
  expect(decode(padded(64))).toEqual([report({ event: 'unavailable' })]);
  expect(decode(padded(65))).toEqual([padded(65)]);
});

test("a caller's mistakes are refused", () => {
  expect(() => new LocatorReportDecoder({ encoding: 'ascii' })).toThrow(/encoding must/);
  expect(() => new LocatorReportDecoder().write('text')).toThrow(/Uint8Array/);
});

test('decoding encoded reports among keys is the identity, however they are split', () => {
  const field = fc.integer({ min: 0, max: 0x7fffffff });
  const cause = fc.oneof(
    fc.record({ event: fc.constantFrom('request', 'outside') }),
    fc.record({
      event: fc.constantFrom('down', 'up'),
      button: fc.constantFrom('left', 'middle', 'right', 'fourth'),
    }),
  );
  const state = fc.record(
    { buttons: fc.nat(15), row: field, col: field, page: field },
    { requiredKeys: ['buttons'] },
  );
  const reports = fc.tuple(cause, state).map(([a, b]) => report({ ...a, ...b }));
  const keys = fc.string({ unit: fc.constantFrom(...'\x1b\x9b[?;15&An\0'), minLength: 1 });
  fc.assert(
    fc.property(fc.array(fc.tuple(reports, keys)), chunkSizes, (pairs, sizes) => {
      const stream = Buffer.concat(
        pairs.flatMap(([one, text]) => [encodeLocatorReport(one), latin1(text)]),
      );
      expect(decode(stream, sizes)).toEqual(pairs.flat());
    }),
  );
});
