import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText, detectEncoding, readArt, writeSauce } from 'vtwire/art';
import { latin1, problemCodes, utf8 } from '../support/streams.js';
import {
  allRuns,
  artFile,
  cp437,
  drawn,
  join,
  patchRecord,
  PICTURE,
  PICTURE_LINES,
  SAVED_FORMS,
  utf16le,
} from './support.js';

describe.each(SAVED_FORMS)('a picture saved as %s', (_, save, encoding) => {
  const expected = allRuns(readArt(cp437(PICTURE)).terminal);

  test.each(['\r\n', '\n', '\r', '\r\r\n'])('is the same with the line ending %j', (ending) => {
    const art = readArt(save(PICTURE.replaceAll('\r\n', ending)));
    expect(art.encoding).toBe(encoding);
    expect(art.terminal.lines()).toEqual(PICTURE_LINES);
    expect(allRuns(art.terminal)).toEqual(expected);
  });

  test('is the same with a record added', () => {
    const { terminal, sauce } = readArt(writeSauce(save(PICTURE), { title: 'Café' }));
    expect([sauce.title, allRuns(terminal)]).toEqual(['Café', expected]);
  });
});

test.each(SAVED_FORMS.slice(1))(
  'a record that was converted to %s too is still read',
  (_, save) => {
    const trailer = Buffer.from(artFile('', { title: 'Caf?', width: 40 })).toString('latin1');
    const { terminal, sauce } = readArt(save(PICTURE + trailer.replace('?', 'é')));
    expect([sauce.title, terminal.cols, terminal.lines()]).toEqual(['Café', 40, PICTURE_LINES]);
  },
);

describe('the encoding', () => {
  test.each(['plain', '█▓', '─┐', '╔╗\r\n╚╝', '\xa0■ \x1b[1mx', '%%%%%%%%', ''])(
    'of %j in CP437 is found',
    (text) => expect(detectEncoding(cp437(text))).toBe('cp437'),
  );

  test('is UTF-8 despite a damaged byte', () => {
    expect(detectEncoding(join(utf8('░▒▓'), latin1('\xff')))).toBe('utf-8');
  });

  test('is not judged by what follows SUB', () => {
    expect(readArt(join(utf8('é\x1a'), latin1('\xdb\xdb\xdb'))).terminal.lines()).toEqual(['é']);
  });

  test('is UTF-16 although half of a character is SUB', () => {
    expect(readArt(utf16le('ab┚cd')).terminal.lines()).toEqual(['ab┚cd']);
  });

  test('is Latin-1, with an 8-bit CSI, where SAUCE names an Amiga font', () => {
    const { terminal, encoding } = readArt(
      artFile('\f\x9b31m\xaf\xf8', { font: 'Amiga Topaz 1+' }),
    );
    expect([encoding, terminal.lines(), terminal.cell(1, 1).style]).toEqual([
      'latin1',
      ['¯ø'],
      { fg: 1 },
    ]);
  });
});

describe('options', () => {
  test('override the encoding and the width', () => {
    expect(drawn('\xe9\xe9\xe9', { width: 9 }, { encoding: 'latin1', cols: 2 }).lines()).toEqual([
      'éé',
      'é',
    ]);
  });

  test('override both the iCE flag and mode 33', () => {
    const style = (text, iceColors) =>
      drawn(`${text}\x1b[5mx`, { iceColors: !iceColors }, { iceColors }).cell(1, 1).style;
    expect(style('\x1b[?33h', false)).toEqual({ blink: true });
    expect(style('\x1b[?33l', true)).toEqual({ bg: 8 });
  });

  test('that are undefined leave it to the file', () => {
    const options = { encoding: undefined, cols: undefined, iceColors: undefined };
    expect(drawn('', { width: 9, iceColors: true }, options)).toMatchObject({
      cols: 9,
      modes: { iceColors: true },
    });
  });

  test.each([
    [{ encoding: 'ebcdic' }, /encoding must be one of cp437, .*"ebcdic"/],
    [{ cols: 1001 }, /cols must be an integer from 1 to 1000, not 1001/],
    [{ iceColors: 1 }, /iceColors must be one of true, false/],
  ])('%j is refused', (options, message) => {
    expect(() => drawn('', undefined, options)).toThrow(
      expect.objectContaining({ code: 'invalid-option', message: expect.stringMatching(message) }),
    );
  });

  test('anything but bytes or a string is refused', () => {
    expect(() => readArt(7)).toThrow('file must be a Uint8Array or a string, not 7');
  });
});

describe('the picture', () => {
  test.each([
    ['ends at SUB, whatever follows', 'a\x1a\x1b[mb', ['a']],
    ['ends at the last row written on, even by a space', 'a\r\n \r\n\r\n\x1b[5B', ['a', '']],
    ['has no row after a full last one', 'x'.repeat(80), ['x'.repeat(80)]],
    ['shows BEL and BS as glyphs', '\x07\b', ['•◘']],
    ['keeps a tab in plain text', 'a\tb', ['a       b']],
    ['keeps the text after a stray ESC', '\x1b]ab', [']ab']],
    ['skips ANSI music', 'a\x1b[MF T120 O2 C8\x0eb', ['ab']],
    ['is one blank row for an empty file', '', ['']],
    ['keeps the meaning of CR where sequences move down', 'ab\rc\x1b[B\rd', ['cb', 'd']],
  ])('%s', (_, text, lines) => expect(drawn(text).lines()).toEqual(lines));

  test('has a hidden cursor', () => expect(drawn('a').cursor.visible).toBe(false));

  test("has the cell size of SAUCE's font and spacing", () => {
    expect(drawn('', { font: 'IBM VGA50', letterSpacing: 9 })).toMatchObject({
      cellWidth: 9,
      cellHeight: 8,
    });
  });

  test('is at most 1,000 columns wide', () => {
    expect(drawn('', { width: 1000 }).cols).toBe(1000);
    const { terminal, problems } = readArt(artFile('', { width: 1001 }));
    expect([terminal.cols, problemCodes(problems)]).toEqual([80, ['invalid-sauce']]);
  });

  test('comes with one problem of each kind', () => {
    const { problems } = readArt(latin1(`${'x\r'.repeat(20_005)}\x1b[`));
    expect(problemCodes(problems)).toEqual(['cr-line-endings', 'page-full', 'truncated-sequence']);
  });
});

describe('a file of another kind', () => {
  test.each([
    ['an XBin picture', 'XBIN\x1a\x50\0'],
    ['a RIP picture', '!|*|w0000000000|c0F'],
    ['a PNG image', '\x89PNG\r\n\x1a\n'],
    ['a GIF image', 'GIF89a'],
    ['a JPEG image', '\xff\xd8\xff\xe0'],
    ['a ZIP archive', 'PK\x03\x04'],
    ['a BinaryText picture', 'a\x07', { dataType: 5 }],
    ['a PCBoard picture', '@X0Fa', { fileType: 4 }],
  ])('is named: %s', (kind, text, sauce) => {
    const message = `this is ${kind}, not ANSI art or text`;
    expect(() => drawn(text, sauce)).toThrow(
      expect.objectContaining({ code: 'unsupported-format', message }),
    );
  });

  test('is drawn if only its record says so and it has SGR', () => {
    expect(drawn('\x1b[1mhi', { dataType: 5, width: 3 })).toMatchObject({ cols: 80, rows: 1 });
  });
});

test('a file may have 64 MiB', () => {
  const bytes = new Uint8Array((64 << 20) + 1).fill(0x1a);
  expect(readArt(bytes.subarray(1), { encoding: 'utf-8' }).terminal.rows).toBe(1);
  expect(() => readArt(bytes)).toThrow(expect.objectContaining({ code: 'art-too-large' }));
});

test('arbitrary bytes give a picture or our own error', () => {
  const marks = ['\x1b[', '\x1a', 'SAUCE00', 'COMNT', '\xff\xfe', '\xef\xbb\xbf', '999;', 'H'];
  const part = fc.oneof(fc.uint8Array({ maxLength: 130 }), fc.constantFrom(...marks.map(latin1)));
  const record = fc
    .uint8Array({ minLength: 121, maxLength: 121 })
    .map((rest) => join(latin1('SAUCE00'), rest));
  fc.assert(
    fc.property(fc.array(part), fc.oneof(part, record), (parts, end) => {
      let outcome;
      try {
        outcome = readArt(join(...parts, end)).terminal.rows > 0;
      } catch (error) {
        outcome = error.code;
      }
      expect([true, 'unsupported-format']).toContain(outcome);
    }),
    { numRuns: 500 },
  );
});

test('decodeText finds the encoding unless it is given, and refuses an unknown one', () => {
  expect(decodeText(latin1('\x1b\xdb'))).toBe('\x1b█');
  expect(decodeText(latin1('\xdb'), 'latin1')).toBe('Û');
  expect(decodeText(latin1('\xff\xfea\0'))).toBe('a');
  expect(() => decodeText(latin1('a'), 'ascii')).toThrow(/one of cp437.*"ascii"/);
});

test('a string is drawn as the file that it was decoded from', () => {
  const file = artFile('\x1b[31m\xdb\xb2\x82', { title: 'Café', width: 2 });
  const { terminal, sauce } = readArt(decodeText(file));
  expect([sauce.title, allRuns(terminal)]).toEqual(['Café', allRuns(readArt(file).terminal)]);
});

test('byte 09 is a glyph in a picture with escape sequences', () => {
  const terminal = drawn('\x1b[1;31m\xdb\xb2\tcdefgABCDEFGH12345678', { width: 8, height: 3 });
  expect(terminal.lines()).toEqual(['█▓○cdefg', 'ABCDEFGH', '12345678']);
});

describe("the code page of SAUCE's font", () => {
  const file = (font) => artFile('\x84\xa0', { font });

  test('is used', () => {
    const { terminal, codePage, problems } = readArt(file('IBM VGA 866'));
    expect([terminal.lines(), codePage, problems]).toEqual([['Да'], 866, []]);
  });

  test('gives way to a chosen encoding', () => {
    expect(readArt(file('IBM VGA 866'), { encoding: 'cp437' }).terminal.lines()).toEqual(['äá']);
  });

  test('gives a problem if it is unknown', () => {
    expect(problemCodes(readArt(file('IBM VGA50 KAM')).problems)).toEqual(['unknown-code-page']);
  });
});

test.each(['Café', 'Привет', '漢字 █'])(
  'the title %j in UTF-8 over CP437 is read, and kept',
  (title) => {
    const file = patchRecord(artFile('\xdb\xb2', {}), 7, Buffer.from(title).toString('latin1'));
    const { sauce, terminal } = readArt(file);
    expect([sauce.title, terminal.lines()]).toEqual([title, ['█▓']]);
    expect(readArt(writeSauce(file, { ...sauce, author: 'me' })).sauce.title).toBe(title);
  },
);
