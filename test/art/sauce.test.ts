import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readArt, readSauce, stripSauce, writeSauce } from 'vtwire/art';
import { latin1, problemCodes } from '../support/streams.js';
import { artFile, join, patchRecord, SAVED_FORMS } from './support.js';

const SAUCE = {
  title: 'Harbour ░',
  author: 'author',
  group: 'group',
  date: '1996-02-29',
  fileSize: 2,
  dataType: 1,
  fileType: 1,
  width: 300,
  height: 25,
  info3: 3,
  info4: 4,
  comments: ['one', 'two'],
  iceColors: true,
  letterSpacing: 9,
  aspectRatio: 'legacy',
  font: 'IBM VGA',
};

const FILE = latin1(
  `Hi\x1aCOMNT${'one'.padEnd(64)}${'two'.padEnd(64)}` +
    `SAUCE00${'Harbour \xb0'.padEnd(35)}${'author'.padEnd(20)}${'group'.padEnd(20)}19960229` +
    `\x02\0\0\0\x01\x01\x2c\x01\x19\0\x03\0\x04\0\x02\x0d${'IBM VGA'.padEnd(22, '\0')}`,
);

test('every field is read from its place', () => expect(readSauce(FILE)).toEqual(SAUCE));

test('every field is written in its place', () => {
  expect(writeSauce(latin1('Hi'), SAUCE)).toEqual(FILE);
});

test('writing replaces a record, and states the true size', () => {
  const file = writeSauce(FILE, { title: 'New', fileSize: 99 });
  expect(file).toHaveLength(2 + 1 + 128);
  expect(readSauce(file)).toMatchObject({ title: 'New', fileSize: 2, fileType: 1, comments: [] });
});

test('stripping leaves the data alone', () => expect(stripSauce(FILE)).toEqual(latin1('Hi')));

test.each(SAVED_FORMS.slice(1))(
  'a record that was converted to %s is read and stripped',
  (_, save) => {
    const sauce = { ...SAUCE, width: 80, comments: ['░░'] };
    const text = Buffer.from(artFile('Hi', sauce)).toString('latin1').replaceAll('\xb0', '░');
    expect(readSauce(save(text))).toEqual(sauce);
    expect(stripSauce(save(text))).toEqual(save('Hi'));
  },
);

test('a picture that mentions SAUCE has no record', () => {
  expect(readSauce(latin1('SAUCE is tasty'.padEnd(128, '.')))).toBeUndefined();
});

test('what is written is read back', () => {
  const text = (maxLength) =>
    fc
      .string({ unit: fc.constantFrom(...'aZ 0<&é░♥⌂←'), maxLength })
      .map((value) => value.trimEnd());
  const word = fc.nat(0xffff);
  const records = fc.record({
    title: text(35),
    author: text(20),
    group: text(20),
    font: text(22),
    date: fc.constantFrom('', '1989-12-31', '2024-02-29'),
    dataType: fc.nat(255),
    fileType: fc.nat(255),
    width: word,
    height: word,
    info3: word,
    info4: word,
    comments: fc.array(text(64)),
    iceColors: fc.boolean(),
    letterSpacing: fc.constantFrom(0, 8, 9),
    aspectRatio: fc.constantFrom('unspecified', 'legacy', 'square'),
  });
  fc.assert(
    fc.property(fc.uint8Array(), records, (data, sauce) => {
      const file = writeSauce(data, sauce);
      expect(readSauce(file)).toEqual({ ...sauce, fileSize: data.length });
      expect(stripSauce(file)).toEqual(data);
    }),
  );
});

describe('a damaged record loses nothing of the picture', () => {
  const withoutBlock = patchRecord(
    artFile('Hi', SAUCE).filter((_, i) => i < 2 || i > 135),
    104,
    '\x09',
  );

  test.each([
    ['a date that is no day', patchRecord(FILE, 82, '19960230'), { date: '' }, 1],
    ['a date of zeros', patchRecord(FILE, 82, '00000000'), { date: '' }, 0],
    ['too high a comment count', patchRecord(FILE, 104, '\xff'), { comments: ['one', 'two'] }, 1],
    ['a comment count of 0', patchRecord(FILE, 104, '\0'), { comments: ['one', 'two'] }, 1],
    ['no comment block and no SUB', withoutBlock, { comments: [] }, 1],
    ['a misspelt comment mark', patchRecord(FILE, -133, 'XXXXX'), { comments: [] }, 1],
    ['another version', patchRecord(FILE, 5, '\0\0'), { author: 'author' }, 0],
    ['rubbish after NUL in a field', patchRecord(FILE, 44, '\0xx'), { author: 'au' }, 0],
    ['a line ending after it', join(FILE, latin1('\r\n')), SAUCE, 0],
    ['1,024 bytes of padding', join(FILE, latin1('\x1a'.repeat(1024))), SAUCE, 0],
  ])('%s', (_, file, fields, problemCount) => {
    const { terminal, sauce, problems } = readArt(file);
    expect(terminal.lines()).toEqual(['Hi']);
    expect(sauce).toMatchObject(fields);
    expect(problemCodes(problems)).toEqual(Array(problemCount).fill('invalid-sauce'));
  });

  test('more padding hides the record', () => {
    const { terminal, sauce } = readArt(join(FILE, latin1('\x1a'.repeat(1025))));
    expect([terminal.lines(), sauce]).toEqual([['Hi'], undefined]);
  });
});

test('control bytes in a field are read as glyphs', () => {
  expect(readSauce(patchRecord(FILE, 42, '\x1b[2J\x07\n')).author).toBe('←[2J•◙');
});

test('there may be 255 comments', () => {
  expect(readSauce(artFile('', { comments: Array(255).fill('c') })).comments).toHaveLength(255);
});

test.each([
  [{ title: 'x'.repeat(36) }, 'title must be a string of up to 35 characters'],
  [{ author: '漢' }, 'characters of code page 437, not "漢"'],
  [{ date: '1996-02-30' }, 'date must be a day written YYYY-MM-DD'],
  [{ width: 65536 }, 'width must be an integer from 0 to 65535'],
  [{ comments: Array(256).fill('') }, 'the number of comments must be an integer from 0 to 255'],
  [{ comments: 'text' }, 'comments must be an array of strings'],
  [{ letterSpacing: 7 }, 'letterSpacing must be one of 0, 8, 9'],
])('a value that does not fit is refused, not cut (%#)', (sauce, message) => {
  expect(() => artFile('', sauce)).toThrow(
    expect.objectContaining({
      code: 'invalid-argument',
      message: expect.stringContaining(message),
    }),
  );
});
