import { expect, test } from 'vitest';
import { parseHexDump } from 'vtwire/digitizer';
import { hex, SAVED_FORMS, thrownBy } from './support.js';

const MAX_HEX_DUMP_BYTES = 16 << 20;

test.each([
  'e0 33 09',
  'E03309',
  '{ 0xE0, 0x33, 0x9 }',
  '\\xe0\\x33\\x09',
  'e0:33-09h',
  '$e0 # header\n33 09 // rest',
])('reads the pairs in %j', (text) => {
  expect(parseHexDump(text)).toEqual(hex('e0 33 09'));
});

test.each([
  [
    'xxd',
    '00000000: 6162 2063 6420 237c 0001 0203 0405 0607  ab cd #|........\n' +
      '00000010: 6566 ff                                  ef.\n',
  ],
  [
    'hexdump -C',
    '00000000  61 62 20 63 64 20 23 7c  00 01 02 03 04 05 06 07  |ab cd #|........|\n' +
      '00000010  65 66 ff                                          |ef.|\n00000013\n',
  ],
  ['hexdump', '0000000 6261 6320 2064 7c23 0100 0302 0504 0706\n0000010 6665 00ff\n0000013\n'],
  [
    'od -t x1',
    '0000000 61 62 20 63 64 20 23 7c 00 01 02 03 04 05 06 07\n0000020 65 66 ff\n0000023\n',
  ],
])('reads the output of %s', (_, text) => {
  expect(parseHexDump(text)).toEqual(hex('6162 2063 6420 237c 0001 0203 0405 0607 6566 ff'));
});

test.each(Object.entries(SAVED_FORMS))('reads the same with %s', (_, save) => {
  expect(parseHexDump(save('# Gerät\ne0 33\n09\n'))).toEqual(hex('e0 33 09'));
});

test('repeats the row above a *', () => {
  expect(parseHexDump('00000000  01 02\n*\n00000006  03\n')).toEqual(hex('0102 0102 0102 03'));
});

test.each([
  ['e0 33\ne0 3', 'line 2: expected pairs of hex digits, not "3"'],
  ['e0 3g', 'not "3g"'],
  ['00000000  01 02\n00000004  03', 'line 2: the offset "00000004" does not follow 2 bytes'],
  ['0000000 061141 061440\n0000004', 'this dump is octal'],
  ['0000000 01 02\n*\n0000040', 'make the dump with -v'],
  ['00000000  01 02\n*', 'ends in *'],
])('names the fault in %j', (text, message) => {
  expect(thrownBy(() => parseHexDump(text))).toMatchObject({
    code: 'invalid-hex-dump',
    message: expect.stringContaining(message),
  });
});

test('refuses a dump that is, or stands for, more than the limit', () => {
  const repeated = (length) => `00000000  01\n*\n${length.toString(16).padStart(8, '0')}`;
  expect(parseHexDump(repeated(MAX_HEX_DUMP_BYTES)).length).toBe(MAX_HEX_DUMP_BYTES);
  expect(() => parseHexDump(repeated(MAX_HEX_DUMP_BYTES + 1))).toThrow('the dump is over');
  expect(() => parseHexDump(' '.repeat(MAX_HEX_DUMP_BYTES + 1))).toThrow('the limit is');
});
