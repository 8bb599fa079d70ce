import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  CaptureReader,
  dgtProfile,
  dgtProfileNames,
  parseHexDump,
  readCapture,
} from 'vtwire/digitizer';
import { chunkSizes, latin1, split } from '../support/streams.js';
import { captureOf, randomFrom, stroke } from './strokes.js';
import { hex, join, SAVED_FORMS, thrownBy } from './support.js';

const mouse = dgtProfile('microsoft-mouse');
const wacom = dgtProfile('wacom-iv');
const PUTTY = '=~=~=~=~=~=~=~=~=~=~=~= PuTTY log 2026.01.02 10:45:07 =~=~=~=~=~=~=~=~=~=~=~=\r\n';

function read(dgt, text, options?) {
  const warnings = [];
  const bytes = readCapture(dgt, latin1(text), {
    onWarning: (message) => warnings.push(message),
    ...options,
  });
  return { bytes, warnings };
}

const lineEach = (bytes, spell) =>
  Array.from(
    bytes,
    (byte, i) => `${spell(byte.toString(16).padStart(2, '0').toUpperCase(), i, byte)}\n`,
  ).join('');
const rows = (bytes, spell) =>
  split(bytes, [7])
    .map((row, i) => `${spell(Array.from(row), i)}\n`)
    .join('');
const pairs = (row) => row.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
const arduino = (row) => row.map((byte) => byte.toString(16).toUpperCase()).join(' ');
const python = (row) =>
  row
    .map((byte) =>
      byte < 32 || byte > 126
        ? `\\x${pairs([byte])}`
        : String.fromCharCode(byte).replace(/['\\]/, '\\$&'),
    )
    .join('');
const raw = (bytes) => String.fromCharCode(...bytes);

const TEXT_FORMS = {
  'Python strings': (bytes) => rows(bytes, (row) => `b'${python(row)}'`),
  'Python strings after times': (bytes) =>
    rows(bytes, (row, i) => `${i}.125 bytearray(b'${python(row)}')`),
  'Python hexlify': (bytes) => rows(bytes, (row) => `b'${pairs(row).replaceAll(' ', '')}'`),
  'a Python list': (bytes) => `[${bytes.join(', ')}]\n`,
  'a Saleae Logic 1 table': (bytes) =>
    `Time [s],Value,Parity Error,Framing Error\n${lineEach(bytes, (pair, i) => `0.${i},0x${pair},,`)}`,
  'that table with no header': (bytes) => lineEach(bytes, (pair, i) => `0.${i},0x${pair},,`),
  'a Saleae Logic 2 table': (bytes) =>
    `name,type,start_time,duration,"data"\n${lineEach(bytes, (pair, i) => `"Async Serial","data",0.${i},0.001,0x${pair}`)}`,
  sigrok: (bytes) => lineEach(bytes, (pair) => `uart-1: ${pair}`),
  'sigrok with its bits': (bytes) =>
    lineEach(
      bytes,
      (pair) => `uart-1: Start bit\nuart-1: 1\n12-20 uart-1: ${pair}\nuart-1: Stop bit`,
    ),
  Arduino: (bytes) => rows(bytes, arduino),
  'the Arduino monitor': (bytes) => rows(bytes, (row) => `10:45:07.120 -> ${arduino(row)}`),
  'dates before hex': (bytes) => rows(bytes, (row) => `2026-01-02 10:45:07 ${pairs(row)}`),
  'dates on their own lines': (bytes) => rows(bytes, (row) => `2026-01-02 10:45:07\n${pairs(row)}`),
  'dates after hex': (bytes) => rows(bytes, (row) => `${pairs(row)}  02.01.2026 10:45:07`),
  'times and labels': (bytes) => rows(bytes, (row) => `[10:45:07] RX: ${pairs(row)}`),
  'ISO times': (bytes) => rows(bytes, (row) => `2026-01-02T10:45:07.120Z,${pairs(row)}`),
  'Node buffers': (bytes) => rows(bytes, (row) => `<Buffer ${pairs(row)}>`),
  'hex in a PuTTY log': (bytes) => PUTTY + rows(bytes, pairs),
};

const RAW_FORMS = {
  'raw bytes': raw,
  'a PuTTY log': (bytes) => PUTTY + raw(bytes),
  'two PuTTY logs in one file': (bytes) =>
    PUTTY + raw(bytes.subarray(0, 20)) + PUTTY + raw(bytes.subarray(20)),
  'the log of script': (bytes) =>
    `Script started on 2026-01-02 10:45:07+00:00 [TERM="xterm"]\n${raw(bytes)}\nScript done on 2026-01-02 10:46:00+00:00\n`,
  'a log with times': (bytes) =>
    `[2026-01-02 10:45:07.120] ${raw(bytes).replaceAll('\n', '\n[2026-01-02 10:45:08.000] ')}`,
};

describe.each(Object.entries({ ...TEXT_FORMS, ...RAW_FORMS }))('%s', (_, save) => {
  test.each([
    'microsoft-mouse',
    'wacom-iv',
    'bit-pad-one',
    'mouse-systems',
    'calcomp-9500',
    'kurta-3-ascii',
  ])('gives back the bytes of %s', (name) => {
    const dgt = dgtProfile(name);
    const bytes = captureOf(dgt, stroke(dgt, randomFrom(7), 20));
    expect(read(dgt, save(bytes)).bytes).toEqual(bytes);
  });
});

test.each(Object.entries(SAVED_FORMS))('a Python log reads the same with %s', (_, save) => {
  expect(readCapture(mouse, Buffer.from(save("b'@\\x05\\x03'\nb'@#/'\n")))).toEqual(
    hex('40 05 03 40 23 2f'),
  );
});

test.each([
  ['E0 33 39 0', 'e0 33 39 00'],
  ['10:45:07.120 -> E0', 'e0'],
  ['224, 51, 57, 0', 'e0 33 39 00'],
  ['Uint8Array(2) [ 224, 51 ]', 'e0 33'],
  ['40:05:03\n10:05:03', '40 05 03 10 05 03'],
])('parseHexDump reads %j', (text, bytes) => {
  expect(parseHexDump(text)).toEqual(hex(bytes));
});

test('chunk boundaries change nothing', () => {
  const bytes = captureOf(mouse, stroke(mouse, randomFrom(3), 12));
  const forms = Object.values({ ...TEXT_FORMS, ...RAW_FORMS });
  fc.assert(
    fc.property(fc.constantFrom(...forms), chunkSizes, (save, sizes) => {
      const reader = new CaptureReader(mouse);
      const parts = split(latin1(save(bytes)), sizes).map((chunk) => reader.write(chunk));
      expect(join([...parts, reader.end()])).toEqual(bytes);
    }),
    { numRuns: 40 },
  );
});

test('raw bytes flow through before the end', () => {
  expect(new CaptureReader(mouse).write(hex('40 05 03 40'))).toEqual(hex('40 05 03 40'));
});

test("a mouse's bytes are its own even when all are printable", () => {
  expect(read(mouse, 'O?>O>=O??').bytes).toEqual(latin1('O?>O>=O??'));
});

test('lines of text before raw bytes are left out, with a warning', () => {
  expect(read(mouse, 'Connected to COM3 at 1200\r\n@\x05\x03')).toEqual({
    bytes: hex('40 05 03'),
    warnings: ['left out the text before the packets: "Connected to COM3 at 1200"'],
  });
});

test('bytes that an analyser marks as damaged are left out, with a warning', () => {
  expect(read(mouse, '0.1,0x40,,\n0.2,0x7F,,Error\n0.3,0x03,,\n')).toEqual({
    bytes: hex('40 03'),
    warnings: [
      expect.stringContaining(
        'left out 1 of 3 bytes for parity or framing errors, the first on line 2',
      ),
    ],
  });
});

describe('numbers that could be hex or decimal', () => {
  test('are read in the radix that fits the device', () => {
    expect(read(mouse, '40 5 3 60 1 2')).toEqual({ bytes: hex('40 05 03 60 01 02'), warnings: [] });
    expect(read(mouse, '96 50 3 96 51 2').bytes).toEqual(Uint8Array.of(96, 50, 3, 96, 51, 2));
  });

  test('are refused if both fit, until the option says which', () => {
    expect(() => read(mouse, '64 5 3')).toThrow('could be hex or decimal; set the input option');
    expect(() => parseHexDump('64 5 3')).toThrow('could be hex or decimal');
    expect(read(mouse, '64 5 3', { input: 'decimal' }).bytes).toEqual(hex('40 05 03'));
    expect(read(mouse, '64 5 3', { input: 'hex' }).bytes).toEqual(hex('64 05 03'));
  });
});

test.each([
  ['<Buffer e0 33 ... 14 more bytes>', 'Node.js printed only some of the bytes'],
  ["b'@\\x05", 'a quote is not closed'],
  ['\\xe039\\x00', 'is an escape and then text'],
  ['11100000 00110011', 'seem to be in binary'],
  ['4512 9301\n1987 2026', 'seem to be numbers rather than bytes'],
  ['Time [s],Value\n#DIV/0!,0x40\n,\n0.2,Error', 'line 4: expected one byte'],
  ['[-32, 51, 57]', 'a negative number'],
  ['uart-1: 40\nuart-2: 41', 'line 2: "uart-2" is a second channel'],
  ['uart-1: @', "set the decoder's format to hex"],
  ["Time [s],Value\n0.1,'5'", 'export the values in hex'],
  ['TX: 53 54\nRX: e0 33', 'line 1: expected pairs of hex digits, not "TX"'],
])('%j is refused with the cause', (text, message) => {
  expect(thrownBy(() => read(wacom, text))).toMatchObject({
    code: 'invalid-hex-dump',
    message: expect.stringContaining(message),
  });
});

test.each([
  'Sheet 12, surveyed in 1987 (B. 4), at 1:25 000.\n',
  '\x1b[32mok\x1b[0m A12 at 10:45, B34 failed (exit 1)\n',
  'Größe der Fläche: 12 × 30, übermäßig schön\n',
  'the build rang a bell\x07 and then failed with code A12 again\n',
  '{"x": 1000, "y": 2000}\n',
])('the text %j never becomes the bytes of a device', (text) => {
  for (const name of dgtProfileNames()) {
    for (const bytes of [latin1(text), Buffer.from(text), Buffer.from(text, 'utf16le')]) {
      expect(() => readCapture(dgtProfile(name), bytes), name).toThrow('line 1');
    }
  }
});

test.each([
  '\x1b]0;me@pc: ~\x07$ ls -l\r\n\x1b(B\x1b[0mA\bA12 B34 C56\r\n',
  `$ cat A1\b2\r\n${'A12 B34 C56 D78\r\n'.repeat(9)}`,
])('the log of a shell, %j, never becomes the clicks of a mouse', (text) => {
  expect(() => read(mouse, text)).toThrow('line 1');
});

describe('a capture whose bytes were changed in saving', () => {
  const tablet = dgtProfile('summagraphics-mm');
  const packets = Array.from({ length: 20 }, (_, i) => ({ x: 1290 + i, y: 2000 + 3 * i }));
  const bytes = captureOf(tablet, packets);
  const words = (size) =>
    split(bytes, [size]).map((word) => pairs([...word].reverse()).replaceAll(' ', ''));
  const withOffsets = (spell) =>
    split(Uint8Array.from(words(4).keys()), [4])
      .map(
        (row, i) =>
          `${spell((i * 16).toString(16))} ${Array.from(row, (at) => words(4)[at]).join(' ')}\n`,
      )
      .join('');

  test('by the terminal of script is put right', () => {
    const log = `Script started on 2026-01-02 10:45:07\n${raw(bytes).replaceAll('\n', '\r\n')}`;
    expect(bytes).toContain(0x0a);
    expect(read(tablet, log).bytes).toEqual(bytes);
  });

  test.each([
    ['Latin-1 as UTF-8', raw(Buffer.from(raw(bytes))), 'saved as UTF-8'],
    ['replacement characters', raw(Buffer.from(new TextDecoder().decode(bytes))), 'saved as UTF-8'],
    ['od -An -x', words(2).join(' '), 'words of 2 bytes, low byte first'],
    ['xxd -e', withOffsets((at) => `${at.padStart(8, '0')}:`), 'words of 4 bytes, low byte first'],
    ['od -Ax -t x4', withOffsets((at) => at.padStart(6, '0')), 'holds words, not bytes'],
  ])('by %s is refused with the cause', (_, text, message) => {
    expect(() => read(tablet, text)).toThrow(message);
  });
});
