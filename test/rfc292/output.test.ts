import { describe, expect, test } from 'vitest';
import { paintPicture, pictureToBraille, pictureToSvg, toPictures } from 'vtwire/rfc292';
import { dotAt, drawTo, LAST, mistake, moveTo, pictureOf, textR } from './support.js';

const sample = pictureOf(
  drawTo(0.25, 0),
  drawTo(0.25, 0.25),
  moveTo(-0.25, 0),
  drawTo(-0.5, -0.5),
  dotAt(0, -0.25),
  textR('Hi'),
);

const sized = (text, characterWidth) => ({ ...textR(text), characterWidth });
const styled = pictureOf(
  { ...drawTo(0.25, 0), dash: 'long-dash' },
  drawTo(0, 0),
  sized('Hi', 1 / 120),
);

describe('SVG', () => {
  test('shows dashes and sizes of text', () => {
    const svg = pictureToSvg(styled, { lineWidth: 2 });
    expect(svg).toContain('<path d="M550 370L370 370"/>');
    expect(svg).toContain('<path d="M370 370L550 370" stroke-dasharray="18 8"/>');
    expect(svg).toContain('<text x="370" y="373.3" font-size="10" textLength="12"');
  });

  test('has y up, joined lines, dots, and text at 10 pixels a character', () => {
    const svg = pictureToSvg(sample);
    expect(svg).toContain('viewBox="0 0 740 740"');
    expect(svg).toContain('<path d="M370 370L550 370L550 190M190 370L10 730"/>');
    expect(svg).toContain('<circle cx="370" cy="550" r="1.48"/>');
    expect(svg).toContain('<text x="370" y="555.5" textLength="20" xml:space="preserve">Hi</text>');
  });

  test('takes a style', () => {
    const svg = pictureToSvg(sample, {
      size: 100,
      margin: 0,
      color: 'lime',
      background: 'navy',
      lineWidth: 3,
    });
    expect(svg).toContain('<rect width="100" height="100" fill="navy"/>');
    expect(svg).toContain('stroke="lime" stroke-width="3"');
    expect(svg).toContain('L0 100"');
  });

  test('may be 100,000 pixels wide', () => {
    expect(pictureToSvg(sample, { size: 100_000 })).toContain('width="100000"');
  });

  test('keeps text, the title and colours from being markup', () => {
    const odd = '"><b>&';
    const svg = pictureToSvg(pictureOf(textR(odd)), { title: odd, color: odd, background: odd });
    expect(svg).not.toContain('<b>');
    expect(svg).toContain('>&quot;&gt;&lt;b&gt;&amp;</text>');
    expect(svg).toContain('<title>&quot;&gt;&lt;b&gt;&amp;</title>');
  });

  test('starts a new path after 4,096 lines, and loses none', () => {
    const lines = Array.from({ length: 4097 }, (_, i) => drawTo(i % 2 ? 0 : 0.25, 0));
    const paths = pictureToSvg(pictureOf(...lines)).match(/<path.*/g);
    expect(paths.map((path) => path.match(/L/g).length)).toEqual([4096, 1]);
    expect(paths[1]).toBe('<path d="M370 370L550 370"/>');
  });

  test.each([
    [{ size: 0 }, 'size must be a number from 1 to 100000, not 0'],
    [{ size: 100_001 }, 'size must be a number from 1 to 100000, not 100001'],
    [{ size: 100, margin: 26 }, 'margin must be a number from 0 to 25, not 26'],
    [{ lineWidth: NaN }, 'lineWidth must be a number'],
    [{ color: 0xff0000 }, 'color must be a string'],
    [{ title: 1 }, 'title must be a string'],
  ])('refuses %j', (options, message) => {
    expect(() => pictureToSvg(sample, options)).toThrow(mistake(message, 'invalid-option'));
  });
});

describe('a canvas', () => {
  function paint(picture, canvas, options) {
    const calls = [];
    const context = new Proxy(
      { canvas },
      {
        get: (target, name) => target[name] ?? ((...args) => calls.push([name, ...args].join(' '))),
      },
    );
    paintPicture(picture, context, options);
    return { calls, context };
  }

  test('gets the geometry of the SVG, in its largest square', () => {
    const { calls, context } = paint(sample, { width: 1000, height: 740 }, { color: 'lime' });
    expect(calls).toEqual([
      'save',
      'clearRect 0 0 740 740',
      'fillRect 0 0 740 740',
      'beginPath',
      'moveTo 370 370',
      'lineTo 550 370',
      'lineTo 550 190',
      'moveTo 190 370',
      'lineTo 10 730',
      'stroke',
      'beginPath',
      `arc 370 550 1.48 0 ${2 * Math.PI}`,
      'fill',
      'fillText H 375 555.5',
      'fillText i 385 555.5',
      'restore',
    ]);
    expect([context.strokeStyle, context.fillStyle]).toEqual(['lime', 'lime']);
  });

  test('gets dashes after the solid lines, and sizes of text', () => {
    const { calls, context } = paint(styled, { width: 740, height: 740 }, { lineWidth: 2 });
    expect(calls.slice(6, 10)).toEqual([
      'stroke',
      'setLineDash 18,8',
      'beginPath',
      'moveTo 370 370',
    ]);
    expect(calls.slice(-3, -1)).toEqual(['fillText H 373 373.3', 'fillText i 379 373.3']);
    expect(context.font).toBe('10px monospace');
  });

  test('may have no area yet', () => {
    expect(paint(sample, { width: 0, height: 0 }).calls.at(-1)).toBe('restore');
  });

  test('must be given as its context', () => {
    expect(() => paintPicture(sample, { width: 9, height: 9 })).toThrow(
      mistake('context must be a Canvas 2D context'),
    );
  });
});

describe('braille', () => {
  const frame = [
    moveTo(-0.5, -0.5),
    drawTo(LAST, -0.5),
    drawTo(LAST, LAST),
    drawTo(-0.5, LAST),
    drawTo(-0.5, -0.5),
  ];

  test('reaches every edge', () => {
    expect(pictureToBraille(pictureOf(...frame), { cols: 6 })).toBe('⡏⠉⠉⠉⠉⢹\n⡇    ⢸\n⣇⣀⣀⣀⣀⣸');
  });

  test('has y up', () => {
    const picture = pictureOf(moveTo(-0.5, -0.5), drawTo(LAST, LAST), dotAt(-0.5, LAST));
    expect(pictureToBraille(picture, { cols: 4 })).toBe('⠁ ⡠⠊\n⡠⠊');
  });

  test('fits 72 characters in each of 36 rows', () => {
    const rows = Array.from({ length: 36 }, (_, row) => String(row).padEnd(72, '.'));
    expect(pictureToBraille(pictureOf(moveTo(-0.5, LAST), textR(rows.join(''))))).toBe(
      rows.join('\n'),
    );
  });

  test('puts text over lines, and moves it left to keep it whole', () => {
    const picture = pictureOf(moveTo(0.25, 0.4), textR('abc'), ...frame);
    expect(pictureToBraille(picture, { cols: 6 }).split('\n')[0]).toBe('⡏⠉⠉abc');
  });

  test('gives labels that fall on one row a row each', () => {
    const picture = pictureOf(moveTo(0, 0.02), textR('one'), moveTo(0, 0.005), textR('two'));
    expect(pictureToBraille(picture).trim().split(/\s+/)).toEqual(['one', 'two']);
  });

  test('loses nothing of a page of Tektronix text, whose lines are closer than its rows', () => {
    for (const [size, cols, count] of [
      ['8', 73, 35],
      ['9', 80, 38],
      [':', 120, 58],
      [';', 132, 64],
    ]) {
      const lines = Array.from({ length: count }, (_, row) => String(row).padEnd(cols, '.'));
      const [page] = toPictures(Buffer.from(`\x1b${size}\x1b\f${lines.join('\r\n')}`)).pictures;
      expect(pictureToBraille(page).trim().split(/\n+/)).toEqual(lines);
    }
  });

  test('lets no control through from a picture that was built by hand', () => {
    const picture = { elements: [{ kind: 'text', x: -0.5, y: 0, text: '\x1bc' }] };
    expect(pictureToBraille(picture, { cols: 2 })).toBe('\ufffdc');
  });

  test('is from 2 to 1,000 columns wide', () => {
    expect(pictureToBraille(pictureOf(...frame), { cols: 1000 })).toHaveLength(1001 * 500 - 1);
    for (const cols of [1, 1001]) {
      expect(() => pictureToBraille(sample, { cols })).toThrow(
        mistake('cols must be', 'invalid-option'),
      );
    }
  });
});

test.each([pictureToSvg, pictureToBraille, paintPicture])(
  '%o refuses commands in place of a picture',
  (output) => {
    expect(() => output([dotAt(0, 0)])).toThrow(mistake('picture must be a picture'));
  },
);
