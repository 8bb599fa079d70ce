import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GraphicsPen } from 'vtwire/rfc292';
import {
  anyAscii,
  dotAt,
  drawTo,
  END,
  ERASE,
  escape,
  LAST,
  mistake,
  moveTo,
  text,
  textR,
  transmit,
  UNIT,
} from './support.js';

/** The commands of one picture, less its Erase and End. */
const drawn = (draw, window) => new GraphicsPen({ window }).picture(draw).slice(1, -1);

const shown = (draw, window) => transmit(new GraphicsPen({ window }).picture(draw))[0];

describe('pictures', () => {
  test('are paired even when empty', () => {
    expect(new GraphicsPen().picture(() => undefined)).toEqual([ERASE, END]);
  });

  test('begin with the first mark, and can be sent in parts', () => {
    const pen = new GraphicsPen();
    expect(pen.end()).toEqual([]);
    expect(pen.lineTo(0.25, 0).flush()).toEqual([ERASE, drawTo(0.25, 0)]);
    expect(pen.lineTo(0.25, 0.25).flush()).toEqual([drawTo(0.25, 0.25)]);
    expect(pen.end()).toEqual([END]);
  });

  test('end the one before, and start from the middle', () => {
    const pen = new GraphicsPen().dot(0.25, 0);
    const commands = pen.picture(() => pen.lineBy(0, 0.25));
    expect(commands).toEqual([ERASE, dotAt(0.25, 0), END, ERASE, drawTo(0, 0.25), END]);
  });

  test('stay paired when drawing throws', () => {
    const pen = new GraphicsPen();
    expect(() => pen.picture(() => pen.dot(0, 0).dot(NaN, 0))).toThrow(mistake('x must be'));
    expect(pen.flush()).toEqual([ERASE, dotAt(0, 0), END]);
  });

  test('cannot be drawn by an async function, whose later marks would be lost', () => {
    expect(() => new GraphicsPen().picture(() => Promise.resolve())).toThrow(
      mistake('use flush and end'),
    );
  });
});

describe('shapes', () => {
  test('move the beam only where lines do not meet', () => {
    const commands = drawn((pen) =>
      pen.moveTo(0.1, 0.1).line(0, 0, 0.25, 0).line(0.25, 0, 0, 0.25).line(-0.25, 0, 0, 0),
    );
    expect(commands).toEqual([drawTo(0.25, 0), drawTo(0, 0.25), moveTo(-0.25, 0), drawTo(0, 0)]);
  });

  test('include a rectangle, which closes', () => {
    expect(drawn((pen) => pen.rectangle(-0.25, 0, 0.5, -0.125))).toEqual([
      moveTo(-0.25, 0),
      drawTo(0.25, 0),
      drawTo(0.25, -0.125),
      drawTo(-0.25, -0.125),
      drawTo(-0.25, 0),
    ]);
  });

  test('include a polyline from any iterable', () => {
    const points = new Set([
      { x: 0.25, y: 0 },
      { x: 0, y: 0.25 },
    ]);
    expect(drawn((pen) => pen.polyline([]).polyline(points))).toEqual([
      moveTo(0.25, 0),
      drawTo(0, 0.25),
    ]);
  });

  test('show a line of no length once', () => {
    expect(drawn((pen) => pen.lineBy(0, 0).lineBy(1e-9, 0))).toEqual([drawTo(0, 0)]);
  });

  test.each([0.01, 0.25, 0.49])('keep a closed circle of radius %d within 1/4096', (radius) => {
    const lines = shown((pen) => pen.circle(0, 0, radius));
    expect([lines.at(-1).x2, lines.at(-1).y2]).toEqual([lines[0].x1, lines[0].y1]);
    for (const { x1, y1, x2, y2 } of lines) {
      const middle = Math.hypot((x1 + x2) / 2, (y1 + y2) / 2);
      expect(Math.abs(middle - radius)).toBeLessThan(1 / 4096 + UNIT);
    }
  });

  test.each([1, -1])('turn an arc the way of its angles: %i', (way) => {
    const commands = drawn((pen) => pen.arc(0, 0, 0.25, 0, (way * Math.PI) / 2));
    expect(commands[0]).toEqual(moveTo(0.25, 0));
    expect(commands.at(-1)).toEqual(drawTo(0, way * 0.25));
    expect(commands.filter(({ x, y }) => x < 0 || y * way < 0)).toEqual([]);
  });

  test('draw at most one turn of an arc', () => {
    expect(drawn((pen) => pen.arc(0, 0, 0.25, 0, 1e9))).toEqual(
      drawn((pen) => pen.circle(0, 0, 0.25)),
    );
  });

  test('spend few lines on a huge circle', () => {
    const lines = shown((pen) => pen.circle(0, -1e9, 1e9));
    expect(lines.length).toBeLessThan(5);
    expect([lines[0].x1, lines.at(-1).x2]).toEqual([LAST, -0.5]);
  });

  test('include an Escape with its own copy of the bytes', () => {
    const bytes = Buffer.from([1, 2]);
    const pen = new GraphicsPen().escape(9, bytes);
    bytes.fill(0);
    expect(pen.end()).toEqual([ERASE, escape(9, [1, 2]), END]);
  });
});

describe('the window', () => {
  test('puts its corners on those of the screen, with y either way', () => {
    const corners = (pen) => pen.dot(0, 0).dot(640, 480);
    const window = { left: 0, right: 640, bottom: 480, top: 0 };
    expect(drawn(corners, window)).toEqual([dotAt(-0.5, LAST), dotAt(LAST, -0.5)]);
  });

  test('clips a line without bending it', () => {
    expect(drawn((pen) => pen.line(-1, -0.5, 1, 0.5))).toEqual([
      moveTo(-0.5, -0.25),
      drawTo(LAST, 0.25),
    ]);
  });

  test('clips a line whose ends are as far as numbers go', () => {
    const far = Number.MAX_VALUE;
    expect(drawn((pen) => pen.line(-far, 0.25, far, 0.25))).toEqual([
      moveTo(-0.5, 0.25),
      drawTo(LAST, 0.25),
    ]);
  });

  test('hides what lies outside it, but the pen goes there', () => {
    const pen = new GraphicsPen().line(0.4, 0.7, 0.7, 0.4).text(0, 2, 'x').dot(3, 0);
    expect(pen.position).toEqual({ x: 3, y: 0 });
    expect(pen.end()).toEqual([ERASE, END]);
  });

  test('does not drift over 100,000 steps of less than a unit', () => {
    const pen = new GraphicsPen().moveTo(-0.4, 0);
    for (let i = 0; i < 100_000; i++) pen.lineBy(5e-6, 0).moveBy(3e-6, 0).flush();
    const [last] = pen.lineBy(0, 0.25).flush();
    expect(Math.abs(last.x - 0.4)).toBeLessThanOrEqual(UNIT / 2);
  });

  test.each([
    [{ left: 1, right: 1, bottom: 0, top: 1 }, 'window.right must be different from window.left'],
    [{ left: 0, right: 1, bottom: 0 }, 'window.top must be a finite number, not undefined'],
    [null, 'window must be an object'],
  ])('may not be %j', (window, message) => {
    expect(() => new GraphicsPen({ window })).toThrow(mistake(message, 'invalid-option'));
  });
});

test('a closed line keeps every vertex', () => {
  const corners = [
    [0, 0],
    [0.25, 0],
    [0.25, 0.25],
    [0, 0.25],
    [0, 0],
  ];
  const expected = corners.slice(1).map(([x, y]) => drawTo(x, y));
  expect(drawn((pen) => pen.polyline(corners.map(([x, y]) => ({ x, y }))))).toEqual(expected);
  expect(drawn((pen) => pen.rectangle(0, 0, 0.25, 0.25))).toEqual(expected);
});

describe('text', () => {
  test.each([
    ['left', 0.25],
    ['center', 0.125],
    ['right', 0],
  ])('aligns to the %s', (align, x) => {
    const label = 'eighteen character';
    expect(drawn((pen) => pen.text(0.25, 0.25, label, { align }))).toEqual([
      moveTo(x, 0.25),
      textR(label),
    ]);
  });

  test('starts each line under the first', () => {
    const lines = shown((pen) => pen.text(0.25, 0, 'a\r\nb\n\nc'));
    expect(lines.map(({ x, y, text }) => [x, Math.round(y * 36), text])).toEqual([
      [0.25, 0, 'a'],
      [0.25, -1, 'b'],
      [0.25, -3, 'c'],
    ]);
  });

  const PERCENT = { left: 0, right: 100, bottom: 0, top: 100 };
  /** Each label as its column, its row above the middle, and its text. */
  const labels = (draw, window) =>
    shown(draw, window).map(({ x, y, text }) => [
      Math.round((x + 0.5) * 72),
      Math.round(y * 36),
      text,
    ]);

  test.each([
    [5, 'right', 0],
    [0, 'right', 0],
    [-6, 'left', 0],
    [98, 'left', 67],
    [100, 'center', 67],
    [100, 'left', 67],
  ])('at %i, aligned %s, moves in to stay whole', (x, align, column) => {
    expect(labels((pen) => pen.text(x, 50, '-1500', { align }), PERCENT)).toEqual([
      [column, 0, '-1500'],
    ]);
  });

  test.each([
    [-7.1, 50],
    [100.1, 50],
    [50, 100.1],
    [50, -0.1],
  ])('at %d, %d is wholly off the screen, and stays there', (x, y) => {
    expect(labels((pen) => pen.text(x, y, '-1500'), PERCENT)).toEqual([]);
  });

  test('of several lines moves up or down to keep them all', () => {
    const rows = (y) => labels((pen) => pen.text(0, y, 'a\nb')).map(([, row]) => row);
    expect([rows(-0.5), rows(0.51)]).toEqual([
      [-17, -18],
      [18, 17],
    ]);
  });

  test('that is wider than the screen breaks at a space, and not in a number', () => {
    const start = 'x'.repeat(68);
    expect(labels((pen) => pen.text(-0.5, 0, `${start} -1500`))).toEqual([
      [0, 0, start],
      [0, -1, '-1500'],
    ]);
    expect(labels((pen) => pen.text(0, 0, `${start} -15`))).toEqual([[0, 0, `${start} -15`]]);
  });

  test.each([
    ['20 °C', '20 degC'],
    ['−5 µs ± 1', '-5 us +/- 1'],
    ['10⁻³ m², CO₂', '10^-3 m^2, CO_2'],
  ])('%s is spelt %s', (given, spelt) => {
    expect(drawn((pen) => pen.text(0, 0, given))).toEqual([textR(spelt)]);
  });

  describe('with letters outside ASCII', () => {
    /** The least and the most x of its lines, in characters from the middle of the screen. */
    function reachOf(x, y, label, options) {
      const elements = shown((pen) => pen.text(x, y, label, options));
      expect(elements.filter(({ kind }) => kind === 'text')).toEqual([]);
      const places = elements.flatMap(({ x1, x2 }) => (x1 === undefined ? [] : [x1 * 72, x2 * 72]));
      return [Math.floor(Math.min(...places)), Math.ceil(Math.max(...places)) + 0];
    }

    test.each(['año', 'Straße', 'Łódź', 'Ωμέγα', 'Москва'])('%s is drawn as lines', (label) => {
      expect(reachOf(0, 0, label)).toEqual([0, label.length]);
      expect(reachOf(0, 0, label, { align: 'right' })).toEqual([-label.length, 0]);
    });

    test('keeps its accents, however they are written', () => {
      const [plain, composed, parted] = ['Жu', 'Жü', 'Жu\u0308'].map((label) =>
        drawn((pen) => pen.text(0, 0, label, { align: 'center' })),
      );
      expect(composed.slice(plain.length).map(({ op }) => op)).toEqual(['dot', 'dot']);
      expect(parted).toEqual(composed);
    });

    test.each([0.5, -0.5])('keeps its accents and descenders at y = %d', (edge) => {
      const heightAt = (y) => {
        const places = drawn((pen) => pen.text(0, y, 'Åg')).map((command) => command.y);
        return Math.max(...places) - Math.min(...places);
      };
      expect(heightAt(edge)).toBeCloseTo(heightAt(0), 4);
    });

    test('stays whole at an edge, and shrinks if it is wider than the screen', () => {
      expect(reachOf(0.49, 0.5, 'Москва')).toEqual([30, 36]);
      expect(reachOf(0, 0, 'Ж'.repeat(100))).toEqual([-36, 36]);
    });
  });

  test('is split past 32,767 characters, and the beam is then placed anew', () => {
    const most = 'x'.repeat(32767);
    expect(drawn((pen) => pen.text(0, 0, most))).toEqual([textR(most)]);
    expect(drawn((pen) => pen.text(0, 0, `${most}y`).lineTo(0.25, 0))).toEqual([
      text(most),
      textR('y'),
      moveTo(0, 0),
      drawTo(0.25, 0),
    ]);
  });
});

test.each([
  ['lineTo', [0, NaN], 'y must be a finite number, not NaN'],
  ['moveBy', ['1', 0], 'dx must be a finite number, not "1"'],
  ['polyline', [[{ x: 0, y: 0 }, { x: 0.1, y: 0 }, [0, 1]]], 'points[2].x must be a finite number'],
  ['polyline', [5], 'points must be iterable, not 5'],
  ['rectangle', [0, 0, 1], 'height must be a finite number, not undefined'],
  ['circle', [0, 0, -1], 'radius must be 0 or more, not -1'],
  ['arc', [0, 0, 1, 0, Infinity], 'end must be a finite number, not Infinity'],
  ['text', [0, 0, 'ok\n😀'], 'text[3] must be ASCII, or a Latin, Greek or Cyrillic letter'],
  ['text', [0, 0, 42], 'text must be a string, not 42'],
  ['text', [0, 0, 'a', { align: 'middle' }], 'align must be one of left, center, right'],
  ['escape', [300, new Uint8Array()], 'device must be an integer from 0 to 255, not 300'],
  ['escape', [0, new Uint8Array(32768)], 'bytes.length must be an integer from 0 to 32767'],
  ['picture', [], 'draw must be a function'],
])('%s draws nothing and names mistake %#', (method, args, message) => {
  const pen = new GraphicsPen();
  expect(() => pen[method](...args)).toThrow(message);
  expect(pen.end()).toEqual([]);
});

test('whatever the pen draws, in any window, decodes with no problem', () => {
  const number = fc.oneof(
    fc.integer({ min: -200, max: 200 }).map((n) => n / 100),
    fc.double({ min: -1e300, max: 1e300, noNaN: true }),
  );
  const call = (names, ...args) => fc.tuple(fc.constantFrom(...names), ...args);
  const radius = number.map(Math.abs);
  const align = fc.record({ align: fc.constantFrom('left', 'center', 'right') });
  const calls = fc.oneof(
    call(['moveTo', 'moveBy', 'lineTo', 'lineBy', 'dot'], number, number),
    call(['line', 'rectangle'], number, number, number, number),
    call(['polyline'], fc.array(fc.record({ x: number, y: number }))),
    call(['circle', 'arc'], number, number, radius, number, number),
    call(['text'], number, number, anyAscii, align),
    call(['escape'], fc.nat(255), fc.uint8Array()),
    call(['flush', 'end']),
  );
  const window = fc
    .record({ left: number, right: number, bottom: number, top: number })
    .filter(({ left, right, bottom, top }) => left !== right && bottom !== top);
  fc.assert(
    fc.property(
      fc.option(window, { nil: undefined, freq: 2 }),
      fc.array(calls),
      (window, calls) => {
        const pen = new GraphicsPen({ window });
        const taken = calls.map(([name, ...args]) => pen[name](...args)).filter(Array.isArray);
        const commands = [...taken.flat(), ...pen.end()];
        expect(transmit(commands)).toHaveLength(commands.filter(({ op }) => op === 'erase').length);
      },
    ),
  );
});
