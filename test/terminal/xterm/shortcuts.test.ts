import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serialize, Terminal, xterm } from 'vtwire/terminal';
import { Parser } from 'vtwire/tokenizer';
import { chunkSizes, split, utf8 } from '../../support/streams.js';
import { brokenBytes, encodings } from '../../tokenizer/arbitraries.js';
import { prose, stream } from './arbitraries.js';
import { stateOf } from './screen.js';

/** xterm with every shortcut taken out: each character is printed alone, and each command looked up. */
const general = {
  ...xterm,
  start(settings) {
    class General extends xterm.start(settings).constructor {}
    General.prototype.takeCommon = (start) => start;
    return new General(settings);
  },
};

const size = fc.record({
  cols: fc.integer({ min: 1, max: 30 }),
  rows: fc.integer({ min: 1, max: 4 }),
});
const oddHeader = fc
  .array(
    fc.constantFrom(
      '',
      '1',
      '38',
      '5',
      '007',
      '255',
      '1000',
      '0000000002',
      '4294967297',
      '4:3',
      '\r',
      '?',
      ' ',
    ),
    {
      maxLength: 20,
    },
  )
  .chain((params) =>
    fc.constantFrom(...'mHKrCX').map((final) => `\x1b[${params.join(';')}${final}`),
  );
const LONG_CHAIN = '\u200d👩'.repeat(15);
const clusters = fc
  .array(
    fc.constantFrom(
      LONG_CHAIN,
      '\x1b[?2027l',
      ...'\u0301a漢🙂👍🏽👩\u200d❤\ufe0f🇯🇵\u1100\u1161가\u0600क\u094d\r',
    ),
    {
      maxLength: 20,
    },
  )
  .map((characters) => `\x1b[?2027h${characters.join('')}`);
const designations = fc
  .array(fc.constantFrom('\x1b(B', '\x1b(0', '\x1b)B', '\x1b(', '\x0e', '\x0f', 'q', '\x1b[b'))
  .map((pieces) => pieces.join(''));
const anyText = fc.oneof(stream, prose, oddHeader, clusters, designations);
const anyBytes = fc
  .array(fc.oneof({ arbitrary: anyText.map(utf8), weight: 5 }, brokenBytes), { maxLength: 4 })
  .map((parts) => Buffer.concat(parts));

function expectSameInBoth(run) {
  expect(run(xterm)).toEqual(run(general));
}

test('the shortcuts give the events and the screen of the general path', () => {
  fc.assert(
    fc.property(anyBytes, size, encodings, chunkSizes, (bytes, size, encoding, sizes) => {
      for (const chunks of [[bytes], split(bytes, sizes)])
        expectSameInBoth((dialect) => {
          const terminal = new Terminal({ dialect, ...size, encoding });
          return [chunks.map((chunk) => terminal.write(chunk)), terminal.end(), stateOf(terminal)];
        });
    }),
  );
});

test('they do so when an extension names one of the common sequences', () => {
  const keys = fc.constantFrom('\r', '\n', 'CSI m', 'CSI K', 'ESC ( B');
  fc.assert(
    fc.property(anyBytes, size, keys, (bytes, size, key) =>
      expectSameInBoth((dialect) => {
        const extension = { attach: () => ({ sequences: { [key]: (token) => [token] } }) };
        const terminal = new Terminal({ dialect, ...size, extensions: [extension] });
        return [terminal.write(bytes), stateOf(terminal)];
      }),
    ),
  );
});

test('they do so for strings, cut anywhere', () => {
  fc.assert(
    fc.property(
      anyText,
      size,
      encodings,
      fc.integer({ min: 1, max: 40 }),
      (text, size, encoding, n) =>
        expectSameInBoth((dialect) => {
          const terminal = new Terminal({ dialect, ...size, encoding });
          const chunks = text.match(new RegExp(`[^]{1,${n}}`, 'g')) ?? [];
          return [chunks.map((chunk) => terminal.write(chunk)), terminal.end(), stateOf(terminal)];
        }),
    ),
  );
});

function expectSameAtEachCut(bytes) {
  for (let cut = 1; cut < bytes.length; cut++)
    expectSameInBoth((dialect) => {
      const terminal = new Terminal({ dialect, cols: 10, rows: 1 });
      const first = terminal.write(bytes.subarray(0, cut));
      return [first, serialize(terminal), terminal.write(bytes.subarray(cut)), terminal.runs(1)];
    });
}

test.each([61, 62, 63, 64, 65])('they do so for a header of %i digits, at each cut', (digits) => {
  expectSameAtEachCut(utf8(`a\x1b[${'31'.padStart(digits, '0')}mbc\x1b[1;?m`));
});

test.each([
  ['whole', [0xc3, 0xa9, 0xe6, 0x97, 0xa5, 0xf0, 0x9f, 0x99, 0x82]],
  ['broken by ASCII', [0xf0, 0x9f, 0x61, 0xe6, 0x62]],
  ['too long', [0xf8, 0x88, 0x80, 0x80, 0x80, 0x61]],
])('they do so for characters that are %s, at each cut', (_, bytes) => {
  expectSameAtEachCut(Uint8Array.from(bytes));
});

test('they do so for two terminals that take turns', () => {
  fc.assert(
    fc.property(anyBytes, anyBytes, size, chunkSizes, (first, second, size, sizes) =>
      expectSameInBoth((dialect) => {
        const terminals = [0, 1].map(() => new Terminal({ dialect, ...size }));
        const queues = [split(first, sizes), split(second, sizes)];
        const events = [];
        while (queues.some((queue) => queue.length))
          terminals.forEach((terminal, i) => events.push(terminal.write(queues[i].shift() ?? '')));
        return [events, terminals.map(stateOf)];
      }),
    ),
  );
});

test('they do so when an extension writes to its own terminal and to another', () => {
  fc.assert(
    fc.property(fc.array(anyText, { maxLength: 4 }), anyText, size, (parts, nested, size) =>
      expectSameInBoth((dialect) => {
        const other = new Terminal({ dialect, ...size });
        const write = () => [...other.write(nested), ...terminal.write(nested)];
        const extension = { attach: () => ({ sequences: { 'OSC 4242': write } }) };
        const terminal = new Terminal({ dialect, ...size, extensions: [extension] });
        return [terminal.write(parts.join('\x1b]4242\x07')), stateOf(terminal), stateOf(other)];
      }),
    ),
  );
});

test.each(['\x1b[31mé', '😀', '\x1b]2;title\x07'])(
  '%j is whole across the end of the window',
  (text) => {
    for (let before = 1; before <= 4; before++) {
      const long = 'x'.repeat(0x10000 - before) + text;
      for (const chunk of [long, utf8(long)])
        expectSameInBoth((dialect) => {
          const terminal = new Terminal({ dialect, rows: 2, scrollback: 0 });
          return [terminal.write(chunk), stateOf(terminal)];
        });
    }
  },
);

test('an extension gets a common sequence, though an earlier one has written while attaching', () => {
  const early = { attach: (host) => (host.execute('a'), {}) };
  const blocker = { attach: () => ({ sequences: { 'CSI m': () => [] } }) };
  const terminal = new Terminal({ dialect: xterm, extensions: [early, blocker] });
  terminal.write('\x1b[1mb');
  expect([terminal.lines()[0], terminal.pen]).toEqual(['ab', {}]);
});

test('the shortcut reads each number of up to four digits', () => {
  const terminal = new Terminal({ dialect: xterm, cols: 1000, rows: 1 });
  for (let col = 1; col <= 1000; col++) {
    terminal.write(`\x1b[;${col}H`);
    expect(terminal.cursor.col).toBe(col);
  }
});

test.each([
  ['\r', '\r'],
  ['\n', '\n'],
  ['ESC ( B', '\x1b(B'],
  ['ESC ( any', '\x1b(B'],
  ['CSI any', '\x1b[m'],
  ...[...'mHKrCX'].map((final) => [`CSI ${final}`, `\x1b[${final}`]),
])('no shortcut keeps %j from an extension that names it', (key, text) => {
  const extension = { attach: () => ({ sequences: { [key]: () => [{ type: 'bell' }] } }) };
  const terminal = new Terminal({ dialect: xterm, extensions: [extension] });
  expect(terminal.write(`a${text}b`)).toEqual([{ type: 'bell' }]);
});

test("a handler's `ascii` gets a range of the caller's own buffer", () => {
  const bytes = utf8('\rabc\n');
  const calls = [];
  new Parser({ ascii: (...args) => calls.push(args), control() {} }).write(bytes);
  expect(calls).toEqual([[bytes, 1, 4]]);
  expect(calls[0][0]).toBe(bytes);
});

test('they do so for any SGR that starts like a whole colour, and for any short OSC', () => {
  const one = (...values) => fc.constantFrom(...values);
  const value = one('', 0, 7, 42, 255, 256, '007', 1000);
  const color = fc.tuple(one(38, 48, 58, 18), one(2, 5, 3, 25), fc.array(value, { maxLength: 4 }));
  const sgr = fc.tuple(
    fc.array(color, { minLength: 1, maxLength: 3 }),
    one('m', 'm', ';1m', 'H', ':1m'),
  );
  const osc = fc.tuple(
    one('2;', '02;', '2', '4;1;?', '9;'),
    one('', 'a', 'é', '\x7f', '\n', 'x'.repeat(254)),
    one('\x07', '\x1b\\', '\x1b[m'),
  );
  const sequence = fc.oneof(
    sgr.map(([colors, end]) => `\x1b[${colors.flat(2).join(';')}${end}x`),
    osc.map((parts) => `\x1b]${parts.join('')}`),
  );
  fc.assert(
    fc.property(fc.array(sequence, { maxLength: 4 }), (parts) => {
      const bytes = new TextEncoder().encode(parts.join(''));
      const [whole, slow] = [xterm, general].map(
        (dialect) => new Terminal({ dialect, cols: 6, rows: 2 }),
      );
      expect(whole.write(bytes)).toEqual(
        [...bytes].flatMap((byte) => slow.write(Uint8Array.of(byte))),
      );
      expect(stateOf(whole)).toEqual(stateOf(slow));
    }),
  );
});
