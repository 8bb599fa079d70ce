import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chunkSizes, latin1, utf8 } from '../support/streams.js';
import { control, csi, dcs, expectTokens, problem, string, text, tokenize } from './tokens.js';

describe('UTF-8', () => {
  test('is the default, and decodes the first and last character of each length', () => {
    const edges = '\xa0\u07ff\u0800\ud7ff\ue000\uffff\u{10000}\u{10ffff}';
    expectTokens(utf8(edges), [text(edges)]);
  });

  test('keeps a byte order mark', () => {
    expectTokens(utf8('\ufeffa\x1b_\ufeff\x1b\\'), [text('\ufeffa'), string('apc', '\ufeff')]);
  });

  test('gives a C1 character as a control that introduces nothing', () => {
    expectTokens(utf8('\x85\x9b1m'), [control(0x85), control(0x9b), text('1m')]);
  });

  test('does not take a continuation byte for ST', () => {
    expectTokens(utf8('\x1b]0;Ü\x07'), [string('osc', '0;Ü')]);
  });

  test.each([
    ['a stray continuation byte', '\x9b', 1],
    ['a byte that starts nothing', '\xff', 1],
    ['an overlong ESC', '\xc0\x9b', 2],
    ['an overlong character of three bytes', '\xe0\x9f\xbf', 3],
    ['an overlong character of four bytes', '\xf0\x8f\xbf\xbf', 4],
    ['a surrogate', '\xed\xa0\x80', 3],
    ['a code point past U+10FFFF', '\xf4\x90\x80\x80', 4],
    ['a cut character', '\xf0\x9f\x98', 1],
  ])('replaces %s', (_fault, bytes, count) => {
    const replaced = text('\ufffd'.repeat(count));
    expectTokens(latin1(`${bytes}\x1b[m${bytes}`), [replaced, csi('m'), replaced]);
  });

  test('replaces bad bytes exactly as TextDecoder does, in text and in strings', () => {
    const edges = [
      ...latin1('a\x80\x8f\x90\x9f\xa0\xbf\xc0\xc1\xc3\xdf\xe0\xe1\xed\xef\xf0\xf4\xf5'),
    ];
    const bytes = fc.array(fc.constantFrom(...edges), { minLength: 1, maxLength: 24 });
    fc.assert(
      fc.property(bytes, chunkSizes, (body, sizes) => {
        const decoded = new TextDecoder().decode(Uint8Array.from(body));
        const stream = Uint8Array.from([...body, ...utf8('\x1b]'), ...body, 7, ...body]);
        expectTokens(stream, [text(decoded), string('osc', decoded), text(decoded)], { sizes });
      }),
    );
  });
});

describe('CP437', () => {
  const options = { encoding: 'cp437' };

  test('has a character for every high byte, and no 8-bit control', () => {
    expectTokens(latin1('\x80\x9b\x9c\xb0\xc9\xdb\xe1\xfe\xff'), [text('Ç¢£░╔█ß■\xa0')], options);
    const high = Uint8Array.from({ length: 128 }, (_, i) => 128 + i);
    expect(new Set(tokenize([high], 'cp437')[0].text).size).toBe(128);
  });

  test('applies inside a string', () => {
    expectTokens(latin1('\x1b]a\x9c\xdbb\x07'), [string('osc', 'a£█b')], options);
  });

  test('loses one byte with a broken header', () => {
    expectTokens(latin1('\x1b[\xdb\xb0'), [problem('malformed-sequence'), text('░')], options);
  });
});

describe('Latin-1', () => {
  test.each([
    ['high bytes are their own code points', '\xa0\xe9\xff', [text('\xa0éÿ')]],
    ['C1 bytes are controls', '\x80\x85\x9c', [control(0x80), control(0x85), control(0x9c)]],
    ['9B is CSI', '\x9b1m', [csi('m', [1])]],
    ['90 is DCS, and 9C is ST', '\x901q\xe9\x9c', [dcs('é', 'q', [1])]],
    [
      '9D, 9F, 9E and 98 begin strings',
      '\x9da\x07\x9fb\x9c\x9ec\x1b\\\x98d\x9c',
      [string('osc', 'a'), string('apc', 'b'), string('pm', 'c'), string('sos', 'd')],
    ],
    [
      'a C1 byte cuts a sequence short',
      '\x9b1\x85\x9da\x9bm',
      [problem('truncated-sequence'), control(0x85), problem('truncated-sequence', 3), csi('m')],
    ],
  ])('%s', (_behaviour, bytes, tokens) => {
    expectTokens(latin1(bytes), tokens, { encoding: 'latin1' });
  });
});

describe('strings', () => {
  test.each(['utf-8', 'cp437', 'latin1'])('are text already, also under %s', (encoding) => {
    expectTokens('é█😀\x1b]é😀\x07', [text('é█😀'), string('osc', 'é😀')], { encoding });
  });

  test('have lone surrogates replaced', () => {
    expectTokens('\ude00a\ud83da\ud83d', [text('\ufffda\ufffda\ufffd')]);
  });

  test('may take turns with bytes', () => {
    expect(tokenize(['\x1b[1', utf8('2m'), '\ud83d', utf8('a')])).toEqual([
      csi('m', [12]),
      text('\ufffda'),
    ]);
  });

  test.each([65_536, 65_537])('arrive whole at %i characters of three bytes', (length) => {
    expect(tokenize(['█'.repeat(length)])).toEqual([text('█'.repeat(length))]);
  });
});
