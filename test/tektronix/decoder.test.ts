import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TektronixDecoder } from 'vtwire/tektronix';
import { END, ERASE, mistake, problemsIn } from '../rfc292/support.js';
import { chunkSizes, decodeAll, latin1, split, utf8 } from '../support/streams.js';
import { anyPlot, at, CLEAR, decode, ESC, FS, GS, marksOf, RS, US } from './support.js';

const LINE = GS + at(1, 2) + at(3001, 2002);
const textAt = (x, y, text) => GS + at(x, y) + US + text;

test('a page is commands on the square screen, between an Erase and an End', () => {
  expect(decode(`${CLEAR}${GS}${at(0, 0)}${ESC}a${at(2048, 1560)}${US}Hi`)).toStrictEqual([
    ERASE,
    { type: 'graphics', op: 'move', relative: false, x: -0.5, y: 488 / 4096 - 0.5 },
    { type: 'graphics', op: 'draw', relative: false, x: 0, y: 0, dash: 'dotted' },
    { type: 'graphics', op: 'move', relative: false, x: 0, y: 31 / 4096 },
    { type: 'graphics', op: 'text', text: 'Hi', restoreBeam: true, characterWidth: 56 / 4096 },
    END,
  ]);
});

test.each(['\x80', '\xff'])('padding with %j is no text, in a plot without parity', (byte) => {
  const padding = byte.repeat(50);
  const plot = `${padding}${CLEAR}${padding}${LINE}${US}label${padding}`;
  expect(decode(plot)).toEqual(decode(plot.replaceAll(byte, '')));
});

test('an 80 that ends a UTF-8 character is no padding', () => {
  expect(marksOf(utf8(textAt(0, 0, 'a—b, in a label that is long enough')))).toEqual([
    'text 0 0 56 a?b, in a label that is long enough',
  ]);
});

describe('addresses', () => {
  test.each([
    ['ten bits', `${GS}#d#D)l/T`, ['line 400 400 2000 1200']],
    ['Low X alone', `${GS}#d#DE`, ['line 400 400 404 400']],
    ['High Y and Low X', `${GS}#d#D$D`, ['line 400 400 400 528']],
    ['Low Y and High X', `${GS}#d#Dd$D`, ['line 400 400 528 400']],
    ['Extra, which is zero when left out', `${GS}#od#DE`, ['line 403 403 404 400']],
    ['space and DEL as data', `${GS} \x7f @A`, ['line 0 124 4 124']],
    ['bytes remembered over a clear', `${GS}#d#D${CLEAR}${GS}EF`, ['line 404 400 408 400']],
    ['padding inside', `${GS}#\0d\r\n#\x16D)l/T`, ['line 400 400 2000 1200']],
    ['a line feed between', `${GS}#d#D\n)l/T`, ['line 400 400 2000 1200']],
    ['BEL after GS', `${GS}#d#D${GS}\x07)l/T`, ['line 400 400 2000 1200']],
    ['BEL anywhere else', `${GS}#d#D${GS}\0\x07)l/T`, []],
    ['points', `${FS}#d#DE`, ['dot 400 400', 'dot 404 400']],
    ['points with intensities', `${ESC}${FS}w#d#DTE`, ['dot 400 400', 'dot 404 400']],
    ['steps', `${GS}#d#D${RS} APEJ`, ['line 401 400 402 401', 'line 402 401 401 400']],
  ])('may have %s', (_, stream, marks) => {
    expect(marksOf(stream)).toEqual(marks);
    expect(problemsIn(decode(stream))).toEqual([]);
  });

  test('reach every unit', () => {
    fc.assert(
      fc.property(fc.nat(4095), fc.nat(4095), (x, y) => {
        expect(marksOf(FS + at(x, y))).toEqual([`dot ${x} ${y}`]);
      }),
    );
  });
});

test('each group of selectors gives the five kinds of line, which a clear keeps', () => {
  const dashes = [...'`abcdehilpqtw'].map((byte) => marksOf(ESC + byte + CLEAR + LINE)[0]);
  expect(dashes.map((mark) => mark.split(' ')[5] ?? '-').join(' ')).toBe(
    '- dotted dot-dash short-dash long-dash - - dotted long-dash - dotted long-dash -',
  );
});

describe('text', () => {
  test.each([
    ['starts at home', 'a', ['0 2992 56 a']],
    ['starts at home after a clear', `${GS}#d#D${CLEAR}a`, ['0 2992 56 a']],
    ['keeps only its inner spaces', textAt(0, 88, '  a b '), ['112 88 56 a b']],
    ['follows CR out of vector mode', `${GS}#d#D\ra`, ['0 400 56 a']],
    ['snaps to a line on LF', textAt(0, 400, 'a\nb'), ['0 400 56 a', '56 264 56 b']],
    ['rounds up to a line before VT', textAt(56, 100, '\va'), ['56 264 56 a']],
    ['rounds down to a line before LF', textAt(56, 250, '\na'), ['56 88 56 a']],
    ['reaches the top line by VT', textAt(56, 2904, '\va'), ['56 2992 56 a']],
    [
      'goes by VT from the top to the foot of the other column',
      textAt(56, 2905, '\va'),
      ['2104 0 56 a'],
    ],
    ['reaches the bottom line by LF', textAt(56, 88, '\na'), ['56 0 56 a']],
    [
      'goes by LF from the foot to the top of the other column',
      textAt(56, 87, '\na'),
      ['2104 2992 56 a'],
    ],
    [
      'goes by BS from the margin to the end of the line above',
      textAt(55, 88, '\ba'),
      ['4088 176 56 a'],
    ],
    ['obeys BS, HT and VT', textAt(56, 88, '\ba\t\vb'), ['0 88 56 a', '112 176 56 b']],
    ['backs up to the line above', textAt(0, 88, '\ba'), ['4088 176 56 a']],
    ['wraps', textAt(4032, 176, 'abc'), ['4032 176 56 ab', '0 88 56 c']],
    ['goes on in a second column', textAt(0, 0, '\na\rb'), ['2048 2992 56 a', '2048 2992 56 b']],
    ['returns to the first column', textAt(0, 0, `${'\n'.repeat(36)}a`), ['0 2992 56 a']],
    ['is hidden after ESC CAN, until US', `${ESC}\x18echo${US}a`, ['0 2992 56 a']],
    [
      'has four sizes',
      textAt(0, 0, [...'89:;'].map((size) => `${ESC}${size}a`).join('')),
      ['0 0 56 a', '56 0 51 a', '107 0 34 a', '141 0 31 a'],
    ],
  ])('%s', (_, stream, marks) => {
    expect(marksOf(stream)).toEqual(marks.map((mark) => `text ${mark}`));
  });
});

describe('pages', () => {
  const ops = (stream) => decode(stream).map(({ op }) => op);

  test('end at the next clear, and a second clear makes no empty one', () => {
    expect(ops(`${FS}#d#D${CLEAR}${CLEAR}${FS}D${CLEAR}`).join(' ')).toBe(
      'erase dot end erase dot end erase end',
    );
  });

  test('do not come of an empty stream', () => {
    expect(ops('')).toEqual([]);
  });
});

describe('in a terminal session', () => {
  test.each([`${ESC}\x03`, `${ESC}[?38l`])('text after %j is not part of the plot', (leave) => {
    const events = decode(utf8(`${LINE}${leave}$ ls “x”\r\n${ESC}(B${ESC}[?38h${LINE}`));
    expect(events).toEqual(decode(LINE + LINE));
  });

  test('a plot that follows with no switch of mode is still read', () => {
    expect(marksOf(`${ESC}\x03${CLEAR}a${ESC}\x03${LINE}`)).toHaveLength(2);
  });

  test.each([`${ESC}[1;32m`, `${ESC}]0;title\x07`, `${ESC}]0;title${ESC}\\`])(
    '%j is skipped',
    (sequence) => {
      expect(decode(GS + at(1, 2) + sequence + at(3001, 2002))).toEqual(decode(LINE));
    },
  );

  test('a sequence with no end does not swallow the plot', () => {
    expect(decode(`${ESC}]0;title${LINE}`)).toEqual(decode(LINE));
  });
});

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
])('a plot that was saved as %s with a byte-order mark is the same plot', (_, save) => {
  const plot = `${CLEAR}${LINE}${US}a label`;
  expect(decodeAll(new TektronixDecoder(), split(save(`\ufeff${plot}`)))).toEqual(decode(plot));
});

test('bytes that only begin like a byte-order mark are kept', () => {
  expect([marksOf('\xef'), marksOf('\xef\xbba')]).toEqual([
    ['text 0 2992 56 o'],
    ['text 0 2992 56 ?a'],
  ]);
});

describe('bit 7', () => {
  const plot = latin1(`${ESC}[?38h${CLEAR}Title${LINE}${US}label${ESC}\x03${ESC}[?38hmore${LINE}`);
  const ones = (byte) => byte.toString(2).replaceAll('0', '').length;
  const withOddParity = (byte) => (ones(byte) % 2 ? byte : byte | 0x80);

  test.each([
    ['mark', (byte) => byte | 0x80],
    ['even', (byte) => withOddParity(byte) ^ 0x80],
    ['odd', withOddParity],
    ['noisy', (byte, i) => withOddParity(byte) ^ (i === 15 ? 0x80 : 0)],
  ])('changes nothing as %s parity', (_, addParity) => {
    expect(decode(plot.map(addParity))).toEqual(decode(plot));
  });

  test.each([
    ['latin1', '25°C, 5 µs', '25?C, 5 ?s'],
    ['utf8', '25°C “Мл” 📈 1', '25?C ???? ? 1'],
  ])('in a %s label gives a ? and a problem for each character', (encoding, label, shown) => {
    const withLabel = (text) => `${'\0'.repeat(500)}${LINE}${US}${text}${LINE}`;
    const bytes = Buffer.from(withLabel(label), encoding);
    expect(marksOf(bytes)).toEqual(marksOf(withLabel(shown)));
    expect(problemsIn(decode(bytes))).toHaveLength(shown.split('?').length - 1);
  });

  test('in the very first label is not taken for parity', () => {
    const withLabel = (text) => `${CLEAR}${text} pressure${LINE}`;
    expect(marksOf(Buffer.from(withLabel('Öl')))).toEqual(marksOf(withLabel('?l')));
  });

  test("in a recorded session's prompts and titles draws nothing", () => {
    const prompt = `${ESC}]0;“~”\x07~ ❯ `;
    const session = `${prompt}plot\r\n${CLEAR}${LINE}${ESC}\x03${prompt}exit\r\n`;
    expect(marksOf(Buffer.from(session))).toEqual([
      'text 0 2992 56 ~ ? plot',
      'line 1 2 3001 2002',
    ]);
  });
});

test.each([
  ['an address cut by a control', `${GS}#d${LINE}`, 'truncated-command@1'],
  ['an address cut by the end', `${LINE}#d#`, 'truncated-command@11'],
  ['an escape cut by the end', `${LINE}${ESC}[3`, 'truncated-command@11'],
  ['a command of a later model', `${ESC}M${LINE}`, 'unknown-opcode@0'],
  ['a point above the square screen', `${LINE}${FS}${at(0, 3607)}${at(0, 3608)}`, 'off-screen@17'],
  ['a label in UTF-8', `${LINE}${US}20\xc2\xb0`, 'non-ascii-text@14'],
])('%s is a problem, and the rest is read', (_, stream, problem) => {
  expect(problemsIn(decode(stream))).toEqual([problem]);
  expect(marksOf(stream)).toContain('line 1 2 3001 2002');
});

test('a string in place of bytes is refused', () => {
  expect(() => new TektronixDecoder().write(LINE)).toThrow(mistake('chunk must be a Uint8Array'));
});

test('any bytes give the same whole pages in any chunks, also from a used decoder', () => {
  const decoder = new TektronixDecoder();
  fc.assert(
    fc.property(fc.oneof(anyPlot, fc.uint8Array()), chunkSizes, (bytes, sizes) => {
      const events = decode(bytes);
      expect(decodeAll(decoder, split(bytes, sizes))).toEqual(events);
      expect(events.map(({ op }) => op).join('')).toMatch(/^(erase(move|draw|dot|text)*end)*$/);
    }),
  );
});
