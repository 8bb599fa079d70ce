import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  detectGraphicsFormat,
  encodeGraphics,
  PictureDecoder,
  pictureToGraphics,
  toPictures,
} from 'vtwire/rfc292';
import { chunkSizes, decodeAll, latin1, split } from '../support/streams.js';
import { anyPlot, at, CLEAR, ESC, FS, GS, US } from '../tektronix/support.js';
import {
  anyCommand,
  anyStream,
  dotAt,
  drawTo,
  END,
  ERASE,
  mistake,
  moveTo,
  pictureOf,
  textR,
  transmit,
} from './support.js';

const DOT = pictureOf(dotAt(0, 0));
const TEKTRONIX_DOT = `${CLEAR}${FS}${at(2048, 1560)}`;

describe('toPictures', () => {
  test.each([
    ['commands', [ERASE, dotAt(0, 0), END]],
    ['RFC 292', encodeGraphics([ERASE, dotAt(0, 0), END])],
    ['Tektronix', latin1(TEKTRONIX_DOT)],
    ['Tektronix in UTF-16', Buffer.from(`\ufeff${TEKTRONIX_DOT}`, 'utf16le')],
  ])('takes %s', (_, input) => {
    expect(toPictures(input)).toEqual({ pictures: [DOT], problems: [] });
  });

  test('gives an unfinished picture, and says what was wrong', () => {
    expect(toPictures(encodeGraphics([ERASE, dotAt(0, 0)]))).toMatchObject({
      pictures: [{ ...DOT, complete: false }],
      problems: [{ code: 'unpaired-erase' }],
    });
  });

  test('takes the format that it is told, or that opcodes imply', () => {
    expect(toPictures(latin1('a'), { format: 'tektronix' }).pictures).toHaveLength(1);
    const opcodes = { erase: 0x1b, dotAbsolute: 0x0c };
    const bytes = encodeGraphics([ERASE, dotAt(0, 0), END], { opcodes });
    expect(toPictures(bytes, { opcodes }).pictures).toEqual([DOT]);
  });

  test.each([[latin1(`${TEKTRONIX_DOT}AB`)], [[dotAt(0, 0), dotAt(0, 0)]]])(
    'bounds the marks of a picture',
    (input) => {
      expect(toPictures(input, { maxMarks: 1 })).toMatchObject({
        pictures: [{ elements: DOT.elements }],
        problems: [{ code: 'picture-too-large' }],
      });
    },
  );

  test('names mistakes', () => {
    expect(() => toPictures('plot.tek')).toThrow(mistake('input must be a Uint8Array, or'));
    expect(() => new PictureDecoder({ format: 'tek' })).toThrow(
      mistake('format must be one of rfc292, tektronix', 'invalid-option'),
    );
  });
});

describe('the format', () => {
  test.each([
    ['a clear', CLEAR],
    ['a switch of mode', `${ESC}[?38h`],
    ['a vector with no clear', `${GS}#d#D`],
    ['a parity bit', '\x9b\x8c'],
    ['a shell prompt first', `$ ls\t\x07\b\r\n${ESC}\x03${CLEAR}`],
    ['text alone', `${US}Hello`],
  ])('is Tektronix with %s', (_, stream) => {
    expect(detectGraphicsFormat(latin1(stream))).toBe('tektronix');
  });

  test.each([
    ['nothing', ''],
    ['stray bytes before an Erase', `x${GS}y\x01\x02${CLEAR}`],
    ['a clear inside an opening Escape', `\0\x0b\x07\x02${CLEAR}`],
  ])('is RFC 292 with %s', (_, stream) => {
    expect(detectGraphicsFormat(latin1(stream))).toBe('rfc292');
  });

  test('is RFC 292 for any commands that do not open with an End', () => {
    fc.assert(
      fc.property(fc.array(anyCommand), (commands) => {
        fc.pre(commands.find(({ op }) => op !== 'null')?.op !== 'end');
        expect(detectGraphicsFormat(encodeGraphics(commands))).toBe('rfc292');
      }),
    );
  });

  test('is settled within 64 KiB', () => {
    expect(detectGraphicsFormat(latin1(CLEAR.padStart(65_536)))).toBe('tektronix');
    expect(detectGraphicsFormat(latin1(CLEAR.padStart(65_537)))).toBe('rfc292');
  });
});

describe('a PictureDecoder', () => {
  test('gives a picture as soon as it ends', () => {
    expect(new PictureDecoder().write(encodeGraphics([ERASE, dotAt(0, 0), END]))).toEqual([DOT]);
    expect(new PictureDecoder().write(latin1(TEKTRONIX_DOT + CLEAR))).toEqual([DOT]);
  });

  test("keeps no reference to the caller's buffer", () => {
    const decoder = new PictureDecoder();
    const first = Buffer.from(ESC);
    decoder.write(first);
    first.fill(0);
    expect(decodeAll(decoder, [latin1(TEKTRONIX_DOT.slice(1))])).toEqual([DOT]);
  });

  test('gives the same in any chunks, stream after stream', () => {
    const used = new PictureDecoder();
    fc.assert(
      fc.property(fc.oneof(anyPlot, anyStream), chunkSizes, (bytes, sizes) => {
        expect(decodeAll(used, split(bytes, sizes))).toEqual(
          decodeAll(new PictureDecoder(), [bytes]),
        );
      }),
    );
  });
});

describe('pictureToGraphics', () => {
  test('draws the picture again, with no needless move', () => {
    const commands = [drawTo(0.25, 0), drawTo(0.25, 0), moveTo(0, 0.25), textR('a'), dotAt(0, 0)];
    expect(pictureToGraphics(pictureOf(...commands))).toEqual([ERASE, ...commands, END]);
  });

  test('keeps a small label whole at the right edge', () => {
    const { pictures } = toPictures(latin1(`${GS}${at(3900, 100)}${ESC};${US}label`));
    expect(transmit(pictureToGraphics(pictures[0]))).toMatchObject([[{ text: 'label' }]]);
  });

  test('gives a valid stream for any picture', () => {
    fc.assert(
      fc.property(fc.oneof(anyPlot, anyStream), (bytes) => {
        for (const picture of toPictures(bytes).pictures) {
          const countLines = (elements) => elements.filter(({ kind }) => kind === 'line').length;
          expect(transmit(pictureToGraphics(picture)).map(countLines)).toEqual([
            countLines(picture.elements),
          ]);
        }
      }),
    );
  });
});
