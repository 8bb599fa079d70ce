// Grown pictures as pixels, as SVG and on a canvas.
import { describe, expect, test } from 'vitest';
import { paintPicture, PictureContext, pictureToPixels, pictureToSvg } from 'vtwire/rfc292';
import { mistake } from '../rfc292/support.js';
import { DRAWINGS, SIZE } from './charts.mjs';
import { drawn, droppedBy, linesOf, pixelAt, pixelOf, rowsOf, stroke } from './support.js';

const ring = (rule) => (context) => {
  context.rect(1, 0, 5, 3);
  context.rect(2, 1, 2, 1);
  context.fill(rule);
};

describe('pixels', () => {
  test('have the shape of the frame, at any size', () => {
    const sizeOf = (frame, options) => {
      const { width, height } = pictureToPixels({ elements: [], frame }, options);
      return [width, height];
    };
    expect(sizeOf({ width: 30, height: 10 })).toEqual([30, 10]);
    expect(sizeOf({ width: 10, height: 30 }, { size: 60 })).toEqual([20, 60]);
    expect(sizeOf({ width: 30, height: 10 }, { size: 40, margin: 5 })).toEqual([40, 20]);
    expect(sizeOf({ width: 50_000, height: 1 })).toEqual([4096, 1]);
    expect(() => sizeOf({ width: 0, height: 1 })).toThrow(mistake('frame.width must be above 0'));
  });

  test('fill by either rule', () => {
    expect(rowsOf(drawn(ring('evenodd'), 7, 3))).toEqual(['.#####.', '.#..##.', '.#####.']);
    expect(rowsOf(drawn(ring('nonzero'), 7, 3))).toEqual(['.#####.', '.#####.', '.#####.']);
  });

  test.each([
    ['nonzero', 200, '.###.##.'],
    ['evenodd', 200, '.....##.'],
    ['evenodd', 201, '.###.##.'],
  ])('fill by %s under %i outlines that lie on one another', (rule, count, row) => {
    const draw = (context) => {
      for (let i = 0; i < count; i++) context.rect(1, 0, 3, 1);
      context.rect(5, 0, 2, 1);
      context.fill(rule);
    };
    expect(rowsOf(drawn(draw, 8, 1))).toEqual([row]);
  });

  test('keep a margin clear', () => {
    const picture = drawn((context) => context.fillRect(-9, -9, 30, 30), 4, 1);
    expect(rowsOf(picture, { size: 6, margin: 1 })).toEqual(['......', '.####.', '......']);
  });

  test.each([
    [{}, '..######..'],
    [{ lineCap: 'square' }, '.########.'],
    [{ dashes: [2, 1] }, '..##.##...'],
    [{ dashes: [2, 1], lineDashOffset: 1 }, '..#.##.#..'],
    [{ dashes: [2, 1], lineDashOffset: -1 }, '...##.##..'],
    [{ dashes: [0, 0] }, '..######..'],
    [{ dashes: [1e-9, 1e-9] }, '..######..'],
  ])('show a line with %j', (settings, row) => {
    const picture = drawn(
      (context) => stroke(context, [2, 1, 8, 1], { lineWidth: 2, ...settings }),
      10,
      2,
    );
    expect(rowsOf(picture)).toEqual([row, row]);
  });

  test('keep the place of dashes that come from very far away', () => {
    const picture = drawn(
      (context) => stroke(context, [-4e9 - 1, 0.5, 4e9, 0.5], { dashes: [2, 2] }),
      8,
      1,
    );
    expect(rowsOf(picture)).toEqual(['#..##..#']);
  });

  test.each([
    ['miter', '######'],
    ['bevel', '####..'],
    ['round', '#####.'],
  ])('have a %s corner', (lineJoin, top) => {
    const picture = drawn(
      (context) => stroke(context, [0, 3, 3.2, 3, 3.2, 9], { lineWidth: 6, lineJoin }),
      6,
      9,
    );
    expect(rowsOf(picture)[0]).toBe(top);
  });

  test('darken where two translucent shapes cross, but not where one crosses itself', () => {
    const picture = drawn((context) => {
      context.globalAlpha = 0.5;
      stroke(context, [0, 5, 9, 5, 5, 9, 5, 0], { lineWidth: 2 });
      stroke(context, [1, 0, 1, 9]);
    }, 20);
    // JSON shares no styles, so it shows that shapes do not depend on that.
    const image = pictureToPixels(JSON.parse(JSON.stringify(picture)));
    expect([pixelAt(image, 4, 4)[0], pixelAt(image, 0, 4)[0]]).toEqual([128, 64]);
  });

  test('make a hairline paler', () => {
    const picture = drawn((context) => stroke(context, [0, 0.5, 4, 0.5], { lineWidth: 0.2 }), 4);
    expect(pixelAt(pictureToPixels(picture), 1, 0)).toEqual([204, 204, 204, 255]);
  });

  test('are erased to the background, even a transparent one', () => {
    const picture = drawn(
      (context) => [context.fillRect(0, 0, 3, 4), context.clearRect(1, 1, 1, 1)],
      4,
    );
    const erased = (options) =>
      pixelAt(pictureToPixels({ ...picture, background: 'red' }, options), 1, 1);
    expect([erased(), erased({ background: 'transparent' })]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 0, 0],
    ]);
    expect(droppedBy(pictureToSvg, picture, { background: 'transparent' })).toEqual([
      'dropped-fill',
    ]);
    expect(droppedBy(pictureToSvg, picture)).toEqual([]);
  });

  test('turn text', () => {
    const label = {
      kind: 'text',
      x: 0,
      y: -0.25,
      text: 'L',
      characterWidth: 0.5,
      angle: Math.PI / 2,
    };
    expect(rowsOf({ elements: [label] }, { size: 12, margin: 0 }).slice(4, 9)).toEqual([
      '.........#..',
      '.........#..',
      '.........#..',
      '.........#..',
      '..########..',
    ]);
  });

  test('have a look for each letter of Greek and Cyrillic and for each sign, and report others', () => {
    const of = (text) =>
      drawn((context) => Object.assign(context, { font: '30px a' }).fillText(text, 5, 32), 45);
    const known = [...'°±×÷≤≥≠€£ßæøłeéèêëÉçñåš2²₂αβγδεζηθλμξπρστφχψωΔΣΩбвгджзийлпфцчшщъыьэюяЖЯ温'];
    const looks = known
      .filter((letter) => letter !== 'ф')
      .map((letter) => rowsOf(of(letter)).join());
    expect(new Set(looks).size).toBe(looks.length);
    expect(droppedBy(pictureToPixels, of(known.slice(0, -1).join('')))).toEqual([]);
    expect(droppedBy(pictureToPixels, of('温'))).toEqual(['dropped-character']);
  });
});

describe('SVG', () => {
  test('has the colour, the rule and the nib of each shape', () => {
    const svg = pictureToSvg(
      drawn(
        (context) => {
          context.fillStyle = 'rgba(255, 0, 0, 0.5)';
          ring('evenodd')(context);
          stroke(context, [0, 0, 5, 5], { lineWidth: 3, dashes: [4, 2], lineDashOffset: 1 });
        },
        20,
        10,
      ),
    );
    expect(svg).toContain('width="20" height="10" viewBox="0 0 20 10"');
    expect(svg).toContain(
      'M2 1L4 1L4 2L2 2L2 1Z" fill="rgba(255, 0, 0, 0.5)" fill-rule="evenodd"/>',
    );
    expect(svg).toContain(
      'stroke-width="3" stroke-linecap="butt" stroke-linejoin="miter" stroke-miterlimit="10" stroke-dasharray="4 2" stroke-dashoffset="1"/>',
    );
    expect(svg).not.toContain('clip');
  });

  test('has text of any script, size and angle', () => {
    const svg = pictureToSvg(
      drawn((context) => {
        Object.assign(context, { font: 'italic bold 20px a', textBaseline: 'middle' }).translate(
          30,
          80,
        );
        context.rotate(-Math.PI / 2);
        context.fillText('温<', 0, 0);
      }),
    );
    expect(svg).toContain(
      '<text x="30" y="86.6" font-size="20" textLength="36" lengthAdjust="spacingAndGlyphs" transform="rotate(-90 30 80)" fill="#000000" font-weight="bold" font-style="italic" xml:space="preserve">温&lt;</text>',
    );
  });

  test.each([
    ['at the left', 5, 'right', 'x="0" y="50" font-size="10" textLength="30"'],
    ['at the right', 90, 'left', 'x="70" y="50" font-size="10" textLength="30"'],
  ])('moves a label %s in, to stay whole', (_, x, textAlign, markup) => {
    const picture = drawn((context) =>
      Object.assign(context, { textAlign }).fillText('-1500', x, 50),
    );
    expect(pictureToSvg(picture)).toContain(markup);
  });

  test('shrinks a label that is wider than the frame', () => {
    const picture = drawn((context) => context.fillText('x'.repeat(25), 5, 50));
    expect(pictureToSvg(picture)).toMatch(/x="0" .* textLength="100"/);
  });

  test('keeps a colour from being markup', () => {
    const elements = [{ kind: 'dot', x: 0, y: 0, style: { color: '"><b>' } }];
    expect(pictureToSvg({ elements })).not.toContain('<b>');
  });
});

describe('a canvas', () => {
  const repainted = (picture, width, height) =>
    drawn(
      (context) => paintPicture(picture, context, { background: 'transparent' }),
      width,
      height,
    );

  test('gets the picture as large as fits', () => {
    const picture = drawn((context) => stroke(context, [0, 0, 20, 10]), 20, 10);
    expect(linesOf(repainted(picture, 100, 30)).at(-1)).toBe('0 0 60 30');
  });

  test('gets turned text, and other scripts in one piece', () => {
    const picture = drawn((context) => [context.rotate(0.5), context.fillText('سلام', 30, 20)]);
    const [{ x, y }] = picture.elements;
    const copy = repainted(picture, 100, 100);
    expect(copy.elements).toMatchObject([{ text: 'سلام', angle: expect.closeTo(-0.5) }]);
    expect(pixelOf(copy, copy.elements[0].x, copy.elements[0].y)).toEqual(pixelOf(picture, x, y));
  });

  test('that has only the members of an older context is told what it lacks', () => {
    const picture = drawn(DRAWINGS['a Chart.js line chart'], SIZE.width, SIZE.height);
    const lacking = {
      clip: undefined,
      transform: undefined,
      setLineDash: undefined,
      closePath: undefined,
    };
    const paint = (members) => (picture, options) =>
      paintPicture(picture, Object.assign(new PictureContext(SIZE), members), options);
    expect(droppedBy(paint(lacking), picture)).toEqual([
      'dropped-dash',
      'dropped-text-style',
      'unsupported-drawing',
    ]);
    expect(droppedBy(paint({}), picture)).toEqual([]);
  });
});
