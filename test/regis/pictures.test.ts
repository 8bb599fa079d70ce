import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeRegis } from 'vtwire/regis';
import { detectGraphicsFormat, PictureDecoder, toPictures } from 'vtwire/rfc292';
import { chunkSizes, decodeAll, latin1, problemCodes, split, utf8 } from '../support/streams.js';
import { anyRegis, regis } from './support.js';

const pixel = (x, y) =>
  [x * 800 + 399.5, 239.5 - y * 800].map((value) => Math.round(value * 2) / 2 + 0);

/** Each element in the screen's pixels. */
const marksOf = ({ elements }) =>
  elements.map(({ kind, x, y, x1, y1, x2, y2, text }) =>
    (kind === 'line' ? [...pixel(x1, y1), ...pixel(x2, y2)] : [text ?? 'dot', ...pixel(x, y)]).join(
      ' ',
    ),
  );

const picturesOf = (stream, options) => toPictures(utf8(stream), options).pictures;
const pictureOf = (data) => picturesOf(regis(data))[0];
const stylesOf = (data) => pictureOf(data).elements.map(({ style }) => style);

describe('marks', () => {
  test('shading along one line is one area, so that no seam shows', () => {
    expect(marksOf(pictureOf('P[0,9]W(S1[,20])V[5,3][9,7][12,1]'))).toEqual([
      ...['0 20 0 9', '0 9 5 3', '5 3 9 7', '9 7 12 1'],
      ...['12 1 12 20', '12 20 0 20'],
    ]);
  });

  test.each([
    ['turns back', 'V[9,3][4,1]'],
    ['jumps', 'V[9,3]P[,5]V[12]'],
    ['changes colour', 'V[9,3]W(I2)V[12]'],
    ['follows a fill', 'F(V[9,3][,20][0])P[9,3]V[12]'],
  ])('shading that %s is a second area', (_, commands) => {
    const { elements } = pictureOf(`P[0,9]W(S1[,20])${commands}`);
    expect(new Set(elements.map(({ shape }) => shape)).size).toBe(2);
  });

  test('text in replace writing stays one label, on one area', () => {
    const area = (right) => [
      `0 0 ${right} 0`,
      `${right} 0 ${right} 19`,
      `${right} 19 0 19`,
      '0 19 0 0',
    ];
    expect(marksOf(pictureOf("W(R)T'-15'"))).toEqual([...area(26), '-15 -0.5 9.5']);
    expect(marksOf(pictureOf("W(R)T'  '"))).toEqual(area(17));
  });

  test('a picture has the frame and the background of the screen', () => {
    const frame = { width: 800, height: 480 };
    expect(pictureOf('S(I1)S(E)V[]')).toMatchObject({
      frame,
      background: '#3333cc',
      complete: true,
    });
    expect(pictureOf('S(I1)V[]').background).toBe('#000000');
  });

  test.each([
    ['P[1,2]V[][3,4][5,4]P[9,9]V[]', ['1 2 3 4', '3 4 5 4', 'dot 9 9']],
    ['F(V[9][,9])', ['0 0 9 0', '9 0 9 9', '9 9 0 0']],
    ["P[10,20]T' a b \r\nc'", ['a b 18.5 29.5', 'c 9.5 49.5']],
    ["T'a'(S2)'b'(W(I2))'c'", ['a -0.5 9.5', 'b 8.5 14.5', 'c 26.5 14.5']],
    ['W(P0)V[9]W(P1)P[1,1]V[]', ['dot 1 1']],
  ])('%j gives %j', (data, marks) => expect(marksOf(pictureOf(data))).toEqual(marks));

  test('lines, fills and erasing have their styles, in the colours that were set last', () => {
    const [line, fill, , , erased, flat] = stylesOf('V[9]F(V[,9][0])V(W(E))[,5]F(V[,7])S(M7(R))');
    expect(line).toEqual({ color: '#ff0000', lineWidth: 1 / 800 });
    expect(fill).toEqual({ color: '#ff0000', fill: 'evenodd' });
    expect(erased).toEqual({ color: '#000000', lineWidth: 1 / 800, erases: true });
    expect(flat).toEqual(line);
  });

  test.each([
    ['P3', [6, 4, 2, 4]],
    ['P2(M1),N1', [0, 4, 4, 0]],
  ])('W(%s) gives the dashes %j', (pattern, pixels) => {
    const [{ dashes, lineCap }] = stylesOf(`W(${pattern})V[99]`);
    expect([dashes.map((length) => Math.round(length * 800)), lineCap]).toEqual([pixels, 'butt']);
  });

  test('replace writing lays the background under the dashes, which run on', () => {
    const styles = stylesOf('W(P2,R)V[10][20]');
    expect(styles.map(({ erases }) => erases)).toEqual([true, undefined, true, undefined]);
    expect(styles[3].dashOffset * 800).toBeCloseTo(10);
  });

  test('text has its size and its angle', () => {
    const [{ characterWidth, characterHeight, angle }] = pictureOf("T(D90,S2)'a'").elements;
    expect([characterWidth * 800, characterHeight * 800, angle]).toEqual(
      [18, 30, Math.PI / 2].map((n) => expect.closeTo(n)),
    );
  });

  test('complement writing and masks are taken to lie on the background, and that is reported', () => {
    const { pictures, problems } = toPictures(utf8(regis('S(I1E)V(W(C))[9]V(W(F2,I6))[,9]')));
    expect(pictures[0].elements.map(({ style }) => style.color)).toEqual(['#999954', '#33cc33']);
    expect(problemCodes(problems)).toEqual(['unsupported-regis']);
  });

  test('maxMarks bounds each picture', () => {
    const { pictures, problems } = toPictures(utf8(regis('V0000S(E)V00')), { maxMarks: 2 });
    expect(pictures.map(({ elements }) => elements.length)).toEqual([2, 2]);
    expect(problemCodes(problems)).toEqual(['picture-too-large']);
  });
});

describe('pages', () => {
  test.each([
    [regis('S(E)S(E)V[]S(E)P0V[]S(E)'), [['dot 0 0'], ['dot 1 0']]],
    [`${regis('V[]')}V[9]${regis('P0V[]')}`, [['dot 0 0', 'dot 1 0']]],
    [`${regis('V[]')}\x1b[2J${regis('P0V[]')}`, [['dot 0 0'], ['dot 1 0']]],
    [`${regis('P0V[]')}\x1bc${regis('V[]')}`, [['dot 1 0'], ['dot 0 0']]],
    [regis('V[]P') + regis('0V[]', 1), [['dot 0 0']]],
    [regis('S(E)'), [[]]],
    [regis('W(I2)'), []],
  ])('%j gives %j', (stream, pages) => expect(picturesOf(stream).map(marksOf)).toEqual(pages));

  test("colours set just before an erase are the next page's", () => {
    const stream = regis('V[]S(M7(R))') + regis('S(M7(G))S(E)V[]');
    expect(picturesOf(stream).map(({ elements }) => elements[0].style.color)).toEqual([
      '#ff0000',
      '#00ff00',
    ]);
  });

  test.each([
    ['ReGIS', '\x1bPpV[9]', 'S(E)'],
    ['Tektronix', '\x1b\f\x1d#d#D)l/T', '\x1b\f'],
  ])('an open %s picture can be read as it arrives', (_, start, clear) => {
    const decoder = new PictureDecoder();
    expect([decoder.picture, decoder.write(utf8(start))]).toEqual([undefined, []]);
    expect(decoder.picture).toMatchObject({ complete: false, elements: [{ kind: 'line' }] });
    expect(decoder.write(utf8(clear))).toMatchObject([{ complete: true }]);
    expect(decoder.picture.elements).toEqual([]);
  });

  test('a stream that ends inside its string gives a picture that is not complete', () => {
    expect(picturesOf('\x1bPpV[9]')).toMatchObject([{ complete: false }]);
  });

  test('what encodeRegis writes is read back', () => {
    const picture = pictureOf(
      "S(I15)S(E)W(I2)P[10,10]V[200,50]P[99,99]F(V[+50][,+50])P[300,300]T'it''s'",
    );
    const { pictures, problems } = toPictures(encodeRegis(picture));
    expect(problems).toEqual([]);
    expect(pictures.map(marksOf)).toEqual([marksOf(picture)]);
  });
});

describe('files', () => {
  const DATA = "P[1,2]V[3,4]T'°C'";

  test.each([
    ['a session', utf8(`$ echo 'V[9,9]'\r\n\x1b[2J${regis(DATA, '1;2')}$ `)],
    ['Latin-1 with eight-bit controls', latin1(`\x901p${DATA}\x9cV[9]`)],
    ['ReGIS with no DCS', utf8(DATA)],
    ['the same, after a long comment', utf8(`W(I7)"${' '.repeat(70_000)}"${DATA}`)],
    ['UTF-8 with a mark', utf8(`\ufeff${regis(DATA)}`)],
    ['UTF-16', Buffer.from(`\ufeff${regis(DATA)}`, 'utf16le')],
  ])('%s is recognized and read', (_, bytes) => {
    expect(detectGraphicsFormat(bytes)).toBe('regis');
    expect(toPictures(bytes).pictures.map(marksOf)).toEqual([['1 2 3 4', '°C 2.5 13.5']]);
  });

  test.each(['\x1bPq~\x1b\\', '\x1bP$qp\x1b\\', 'Аp', 'plain'])('%j is not ReGIS', (text) => {
    expect(detectGraphicsFormat(utf8(text))).not.toBe('regis');
  });

  test('any stream gives the same in any chunks', () => {
    fc.assert(
      fc.property(anyRegis.map(utf8), chunkSizes, (bytes, sizes) => {
        expect(decodeAll(new PictureDecoder(), split(bytes, sizes))).toEqual(
          decodeAll(new PictureDecoder(), [bytes]),
        );
      }),
    );
  });
});
