import { describe, expect, test } from 'vitest';
import { PictureContext, pictureToPixels } from 'vtwire/rfc292';
import { mistake } from '../rfc292/support.js';
import { DRAWINGS, SIZE } from './charts.mjs';
import {
  contextOf,
  drawn,
  linesOf,
  ofKind,
  pixelAt,
  pixelOf,
  rowsOf,
  stroke,
  textsOf,
} from './support.js';

/** Clips to a diamond in the square of 8 pixels at the origin. */
function clipToDiamond(context, sense = 1) {
  context.beginPath();
  for (const [x, y] of [
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
  ])
    context.lineTo(4 + 3.5 * x * sense, 4 + 3.5 * y);
  context.clip();
}

describe('a picture', () => {
  test('counts in fractions of the longer side, from the middle, with y up', () => {
    const style = { color: '#000000', lineWidth: 0.005, lineCap: 'butt', lineJoin: 'miter' };
    expect(drawn((context) => stroke(context, [0, 0, 200, 100]), 200, 100)).toEqual({
      type: 'picture',
      complete: true,
      frame: { width: 200, height: 100 },
      elements: [{ kind: 'line', x1: -0.5, y1: 0.25, x2: 0.5, y2: -0.25, shape: 0, style }],
    });
  });

  test('does not change with later drawing', () => {
    const context = contextOf((context) => context.fillRect(0, 0, 5, 5));
    const { picture } = context;
    context.fillRect(0, 0, 5, 5);
    expect([picture.elements.length, context.picture.elements.length]).toEqual([4, 8]);
  });

  test.each([
    ['clearRect', (context) => context.clearRect(0, 0, 100, 100), 0],
    ['an opaque background', (context) => context.fillRect(-1, -1, 200, 200), 4],
    ['reset', (context) => context.reset(), 0],
    ['a new width', (context) => (context.canvas.width = 50), 0],
    ['a new height', (context) => (context.canvas.height = 50), 0],
    ['nothing smaller', (context) => context.clearRect(0, 0, 99, 100), 5],
    [
      'no veil',
      (context) => Object.assign(context, { globalAlpha: 0.9 }).fillRect(0, 0, 100, 100),
      5,
    ],
    [
      'no clipped clearing',
      (context) => [
        context.beginPath(),
        context.rect(0, 0, 9, 9),
        context.clip(),
        context.clearRect(0, 0, 100, 100),
      ],
      5,
    ],
  ])('is emptied by %s', (_, clear, count) => {
    expect(
      drawn((context) => [stroke(context, [0, 0, 9, 9]), clear(context)]).elements,
    ).toHaveLength(count);
  });

  test('takes its frame from the canvas', () => {
    const context = new PictureContext({ width: 10, height: 20 });
    context.lineWidth = 3;
    context.canvas.width = 30;
    expect([context.picture.frame, context.lineWidth]).toEqual([{ width: 30, height: 20 }, 1]);
    expect(context.canvas.getContext('2d')).toBe(context);
    expect(context.canvas.getContext('webgl')).toBeNull();
  });

  test.each([
    [undefined, 'width must be a number from 1 to 100000, not undefined'],
    [{ width: 1, height: 0 }, 'height must be a number from 1 to 100000, not 0'],
    [{ width: 100_001, height: 1 }, 'width must be'],
  ])('cannot have the size %j', (size, message) => {
    expect(() => new PictureContext(size)).toThrow(mistake(message, 'invalid-option'));
  });
});

describe('settings', () => {
  const SETTINGS = [
    ['fillStyle', '#000000', 'rgba(255, 0, 0, 0.5)', [undefined, '', 'reddish']],
    ['strokeStyle', '#000000', '#ff8000', [null, 'rgb(1, 2)']],
    ['globalAlpha', 1, 0, [-0.1, 1.1, NaN]],
    ['lineWidth', 1, 2.5, [0, -1, Infinity, undefined]],
    ['lineCap', 'butt', 'square', ['bevel']],
    ['lineJoin', 'miter', 'bevel', ['butt']],
    ['miterLimit', 10, 2, [0, NaN]],
    ['lineDashOffset', 0, -3, [NaN, Infinity]],
    ['font', '10px sans-serif', 'bold 12px Arial', ['Arial', '12px', undefined]],
    ['textAlign', 'start', 'center', ['middle']],
    ['textBaseline', 'alphabetic', 'top', ['center', 'toString']],
    ['direction', 'inherit', 'rtl', ['up']],
    ['shadowBlur', 0, 4, []],
  ];

  test.each(SETTINGS)('%s is saved, and ignores what is invalid', (name, first, other, invalid) => {
    const context = new PictureContext(SIZE);
    context.save();
    for (const value of [other, ...invalid]) context[name] = value;
    expect(context[name]).toBe(other);
    context.restore();
    context.restore();
    expect(context[name]).toBe(first);
  });

  test('an odd number of dashes is doubled, and a negative one spoils them all', () => {
    const context = contextOf((context) => [
      context.setLineDash([1, 0, 3]),
      context.setLineDash([2, -1]),
    ]);
    expect(context.getLineDash()).toEqual([1, 0, 3, 1, 0, 3]);
  });

  test('transforms combine, and one with NaN is ignored', () => {
    const context = contextOf((context) => [
      context.translate(1, 2),
      context.scale(3, 4),
      context.rotate(NaN),
    ]);
    const transform = context.getTransform();
    expect(transform).toEqual({ a: 3, b: 0, c: 0, d: 4, e: 1, f: 2 });
    context.setTransform();
    expect(context.getTransform()).toEqual({ a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 });
    context.setTransform(transform);
    expect(context.getTransform()).toEqual(transform);
  });

  test('widths and dashes grow with the transform', () => {
    const picture = drawn((context) => {
      context.scale(2, 2);
      stroke(context, [0, 0, 9, 9], {
        lineWidth: 3,
        dashes: [1, 2],
        lineDashOffset: 4,
        miterLimit: 5,
      });
    });
    expect(picture.elements[0].style).toMatchObject({
      lineWidth: 0.06,
      dashes: [0.02, 0.04],
      dashOffset: 0.08,
      miterLimit: 5,
    });
  });
});

describe('paths', () => {
  test('a closed line keeps its last vertex, and goes on from its first', () => {
    const picture = drawn((context) => {
      for (const [x, y] of [
        [1, 1],
        [9, 1],
        [9, 9],
      ])
        context.lineTo(x, y);
      context.closePath();
      context.lineTo(1, 20);
      context.stroke();
    });
    expect(linesOf(picture)).toEqual(['1 1 9 1', '9 1 9 9', '9 9 1 1', '1 1 1 20']);
  });

  test('a call with NaN or an infinity adds nothing', () => {
    const picture = drawn((context) => {
      context.moveTo(1, 1);
      context.moveTo(NaN, 1);
      context.lineTo(Infinity, 1);
      context.bezierCurveTo(1, 2, NaN, 4, 5, 6);
      context.arc(5, 5, 5, 0, Infinity);
      context.arc(NaN, 5, 5, 0, 1);
      context.arcTo(5, 5, 9, NaN, 1);
      context.rect(1, 1, NaN, 5);
      context.roundRect(1, 1, 5, 5, NaN);
      context.lineTo(2, 2);
      context.stroke();
      context.fillText('a', NaN, 5);
    });
    expect([linesOf(picture), textsOf(picture)]).toEqual([['1 1 2 2'], []]);
  });

  test('a circle strays by no more than a twentieth of a pixel', () => {
    const picture = drawn((context) => [context.arc(50, 50, 40, 0, 7), context.stroke()]);
    const gaps = picture.elements.map(
      ({ x1, y1, x2, y2 }) => 40 - Math.hypot(x1 + x2, y1 + y2) * 50,
    );
    expect(Math.max(...gaps)).toBeLessThanOrEqual(0.05);
    expect(gaps).toHaveLength(63);
  });

  test('a vast circle takes a bounded number of lines', () => {
    const picture = drawn((context) => [context.arc(0, 0, 1e200, 0, 7), context.stroke()]);
    expect(picture.elements).toHaveLength(4096);
  });

  test('arcTo along a straight line is a line', () => {
    const picture = drawn((context) => [
      context.moveTo(0, 5),
      context.arcTo(5, 5, 9, 5, 3),
      context.stroke(),
    ]);
    expect(linesOf(picture)).toEqual(['0 5 5 5']);
  });

  test.each([
    ['arc', [0, 0, -1, 0, 1], 'radius must be 0 or more, not -1'],
    ['arcTo', [0, 0, 1, 1, -2], 'radius must be 0 or more, not -2'],
    ['roundRect', [0, 0, 1, 1, []], 'radii must be from one to four radii'],
    ['roundRect', [0, 0, 1, 1, [1, 1, 1, 1, 1]], 'radii must be'],
    ['fill', ['odd'], 'rule must be nonzero or evenodd'],
  ])('%s throws for %j, as on a canvas', (method, args, message) => {
    expect(() => new PictureContext(SIZE)[method](...args)).toThrow(mistake(message));
  });

  test.each([
    ['is transparent', (context) => (context.fillStyle = 'transparent')],
    ['is flattened', (context) => context.scale(0, 1)],
    ['is clipped to no path', (context) => context.clip()],
  ])('nothing is kept of what %s', (_, prepare) => {
    const picture = drawn((context) => [
      prepare(context),
      context.fillRect(0, 0, 9, 9),
      context.fillText('a', 5, 15),
    ]);
    expect(picture.elements).toEqual([]);
  });
});

describe('text', () => {
  const labelOf = (settings, ...args) => {
    const picture = drawn((context) =>
      Object.assign(context, settings).fillText('abcd', 50, 50, ...args),
    );
    const [label] = ofKind('text', picture);
    return { ...label, at: pixelOf(picture, label.x, label.y) };
  };

  test.each([
    [{}, [50, 46.7]],
    [{ textAlign: 'center', textBaseline: 'middle' }, [38, 50]],
    [{ textAlign: 'end', textBaseline: 'top' }, [26, 54.7]],
    [{ direction: 'rtl', textBaseline: 'bottom' }, [26, 44.7]],
    [{ direction: 'rtl', textAlign: 'end', textBaseline: 'hanging' }, [50, 53.1]],
  ])('with %j has the middle of its left edge at %j', (settings, at) => {
    expect(labelOf(settings).at).toEqual(at);
  });

  test.each([
    ['20px serif', 0.12, {}],
    ['italic 700 15pt/1.2 "A 9px B"', 0.12, { bold: true, italic: true }],
    ['normal 400 2em a', 0.12, {}],
    ['oblique bolder 50% a', 0.03, { bold: true, italic: true }],
  ])('in %s has its size and face', (font, width, face) => {
    const { characterWidth, style } = labelOf({ font });
    expect(characterWidth).toBeCloseTo(width);
    expect(style).toEqual({ color: '#000000', ...face });
  });

  test('is squeezed into its greatest width', () => {
    expect(labelOf({}, 12)).toMatchObject({ characterWidth: 0.03, characterHeight: 0.12 });
    expect(labelOf({}, 25)).not.toHaveProperty('characterHeight');
  });

  test('turns with the transform', () => {
    const picture = drawn((context) => {
      Object.assign(context, { textAlign: 'center', textBaseline: 'middle' }).translate(20, 50);
      context.rotate(-Math.PI / 2);
      context.fillText('°C', 0, 0);
    });
    const [{ x, y, angle, align }] = picture.elements;
    expect([pixelOf(picture, x, y), angle, align]).toEqual([[20, 56], Math.PI / 2, 'center']);
  });

  test('is measured in cells', () => {
    const context = new PictureContext(SIZE);
    expect(['ab', '温度', 'e\u0301', 1234].map((text) => context.measureText(text).width)).toEqual([
      12, 24, 6, 24,
    ]);
    context.textAlign = 'right';
    expect(context.measureText('ab')).toMatchObject({
      actualBoundingBoxLeft: 12,
      actualBoundingBoxRight: 0,
      actualBoundingBoxAscent: 8,
      actualBoundingBoxDescent: 2,
    });
  });

  test('is one line, and is left out if blank or off the canvas', () => {
    const picture = drawn((context) => {
      for (const [text, x] of [
        ['a\nb', 5],
        [' ', 5],
        ['gone', 101],
        [42, 99],
      ])
        context.fillText(text, x, 20);
    });
    expect(textsOf(picture)).toEqual(['a b', '42']);
  });
});

describe('problems', () => {
  const set = (settings) => (context) => {
    Object.assign(context, settings).fillText('a', 5, 15);
  };

  test.each([
    ['images', (context) => context.drawImage({}, 0, 0)],
    ['images', (context) => context.putImageData({}, 0, 0)],
    [
      'gradient',
      (context) => set({ fillStyle: context.createRadialGradient(0, 0, 1, 0, 0, 2) })(context),
    ],
    ['pattern', (context) => set({ fillStyle: context.createPattern({}, 'repeat') })(context)],
    ['shadows', set({ shadowColor: 'black', shadowOffsetY: 1 })],
    ['filters', set({ filter: 'blur(2px)' })],
    ['source-over', set({ globalCompositeOperation: 'multiply' })],
    ['letterSpacing', set({ letterSpacing: '1px' })],
    ['colour "oklch(0 0 0)"', set({ fillStyle: 'oklch(0 0 0)' })],
    ['font "large"', set({ font: 'large' })],
    ['Path2D', (context) => context.fill({})],
    ['Path2D', (context) => context.stroke({})],
    ['Path2D', (context) => context.clip({})],
    ['outlined text', (context) => context.strokeText('a', 5, 15)],
    ['mirrored', (context) => [context.scale(1, -1), context.fillText('a', 5, -15)]],
    ['skewed', (context) => [context.transform(1, 0, 0.5, 1, 0, 0), context.fillText('a', 5, 15)]],
    ['uneven scale', (context) => [context.scale(1, 2), stroke(context, [0, 0, 9, 9])]],
    ['not convex', (context) => [context.arc(9, 9, 5, 0, 4), context.lineTo(9, 9), context.clip()]],
    [
      'not convex',
      (context) => [context.rect(0, 0, 2, 2), context.rect(5, 5, 2, 2), context.clip()],
    ],
    ['not convex', (context) => [stroke(context, [0, 0, 4, 4, 8, 8]), context.clip()]],
    ['strokes', (context) => [clipToDiamond(context), stroke(context, [0, 0, 9, 9])]],
    ['text', (context) => [clipToDiamond(context), context.fillText('a', 5, 15)]],
  ])('name %s, once', (word, draw) => {
    const context = contextOf((context) => [
      context.save(),
      draw(context),
      context.restore(),
      draw(context),
    ]);
    expect(context.problems).toEqual([
      { type: 'problem', code: 'unsupported-drawing', message: expect.stringContaining(word) },
    ]);
  });

  test('leave out a shadow that would not show', () => {
    expect(contextOf(set({ shadowBlur: 5 })).problems).toEqual([]);
    expect(contextOf(set({ shadowColor: 'black' })).problems).toEqual([]);
  });

  test('a gradient paints with the mean of its stops', () => {
    const picture = drawn((context) => {
      context.fillStyle = context.createLinearGradient(0, 0, 9, 0);
      for (const color of ['red', 'blue', 'transparent']) context.fillStyle.addColorStop(0, color);
      context.fillRect(0, 0, 9, 9);
    });
    expect(pixelAt(pictureToPixels(picture, { background: 'transparent' }), 4, 4)).toEqual([
      128, 0, 128, 170,
    ]);
  });
});

describe('a convex clip', () => {
  const DIAMOND = [
    '........',
    '...##...',
    '..####..',
    '.######.',
    '.######.',
    '..####..',
    '...##...',
    '........',
  ];

  test.each([1, -1])('cuts a fill, whichever way round it goes (%i)', (sense) => {
    const context = contextOf(
      (context) => [clipToDiamond(context, sense), context.fillRect(0, 0, 8, 8)],
      8,
    );
    expect(rowsOf(context.picture)).toEqual(DIAMOND);
    expect(context.problems).toEqual([]);
  });

  test('cuts an erasure, and ends at restore', () => {
    const picture = drawn((context) => {
      context.fillRect(0, 0, 8, 8);
      context.save();
      clipToDiamond(context);
      context.clearRect(0, 0, 8, 8);
      context.restore();
      context.clearRect(0, 0, 1, 1);
    }, 8);
    expect(rowsOf(picture).slice(0, 3)).toEqual(['.#######', '###..###', '##....##']);
  });

  test('leaves nothing of a fill in a corner of the rectangle around it', () => {
    expect(
      drawn((context) => [clipToDiamond(context), context.fillRect(0, 0, 1, 1)]).elements,
    ).toEqual([]);
  });
});

test.each([
  ['a Chart.js line chart', ['Temperature (°C)', 'Zürich', 'Jun', '-5']],
  ['a Chart.js bar chart', ['Profit', '-1,500']],
  ['a Chart.js doughnut', ['Jan', 'Apr']],
  ['d3-shape', []],
  ['d3-geo', []],
])('%s draws unchanged', (name, labels) => {
  const context = contextOf(DRAWINGS[name], SIZE.width, SIZE.height);
  expect(textsOf(context.picture)).toEqual(expect.arrayContaining(labels));
  expect(ofKind('line', context.picture).length).toBeGreaterThan(300);
  expect(context.problems).toEqual([]);
});
