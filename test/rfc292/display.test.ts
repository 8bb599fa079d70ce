import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GraphicsDisplay, pictureToBraille, pictureToSvg } from 'vtwire/rfc292';
import { ofType, problemCodes } from '../support/streams.js';
import {
  anyStream,
  decode,
  dotAt,
  dotBy,
  drawBy,
  drawTo,
  END,
  ERASE,
  escape,
  hex,
  LAST,
  mistake,
  moveBy,
  moveTo,
  NULL,
  pictureOf,
  text,
  textR,
} from './support.js';

const feed = (display, commands) => commands.flatMap((command) => display.handle(command));
const line = (x1, y1, x2, y2) => ({ kind: 'line', x1, y1, x2, y2 });
const dot = (x, y) => ({ kind: 'dot', x, y });
const picture = (elements, complete = true) => ({ type: 'picture', elements, complete });

/** Each run of text with its column and its row, counted from the left and the middle. */
const runs = (...commands) =>
  pictureOf(...commands).elements.map(({ x, y, text }) => [
    Math.round((x + 0.5) * 72),
    Math.round(0 - y * 36),
    text,
  ]);

describe('the beam', () => {
  test('draws from where the last command left it', () => {
    const commands = [
      drawTo(0.25, 0),
      moveBy(0, 0.25),
      NULL,
      drawBy(-0.5, 0),
      dotBy(0, -0.5),
      drawTo(0, 0),
    ];
    expect(pictureOf(...commands)).toEqual(
      picture([
        line(0, 0, 0.25, 0),
        line(0.25, 0.25, -0.25, 0.25),
        dot(-0.25, -0.25),
        line(-0.25, -0.25, 0, 0),
      ]),
    );
  });

  test('returns to the origin on Erase', () => {
    const display = new GraphicsDisplay();
    feed(display, [ERASE, moveTo(0.25, 0.125)]);
    expect(display.beam).toEqual({ x: 0.25, y: 0.125 });
    display.handle(ERASE);
    expect(display.beam).toEqual({ x: 0, y: 0 });
  });

  test('leaves the screen and comes back, showing only what is on it', () => {
    expect(
      pictureOf(drawBy(0.75, 0), dotBy(0, 0.25), textR('hidden'), drawBy(-0.75, 0)).elements,
    ).toEqual([line(0, 0, LAST, 0), line(LAST, 0.25, 0, 0.25)]);
  });

  test('reaches all four corners', () => {
    const corners = [-0.5, LAST].flatMap((x) => [-0.5, LAST].map((y) => dot(x, y)));
    expect(pictureOf(...corners.map(({ x, y }) => dotAt(x, y))).elements).toEqual(corners);
  });
});

describe('text', () => {
  test('is appended after Text', () => {
    expect(runs(text('ab'), text('cd'), textR('e'))).toEqual([[36, 0, 'abcde']]);
  });

  test('starts from the same place after TextR', () => {
    expect(runs(textR('ab\r\n'), textR('cd'))).toEqual([
      [36, 0, 'ab'],
      [36, 0, 'cd'],
    ]);
  });

  test('wraps after 72 characters', () => {
    expect(runs(moveTo(-0.5, 0), text(`${'x'.repeat(72)}y`))).toEqual([
      [0, 0, 'x'.repeat(72)],
      [0, 1, 'y'],
    ]);
  });

  test('obeys CR, LF and BS, and ignores other controls', () => {
    expect(runs(text('a\nb\r\bc\bd\t\x1b\x7fe'))).toEqual([
      [36, 0, 'a'],
      [37, 1, 'b'],
      [0, 1, 'c'],
      [0, 1, 'de'],
    ]);
  });

  test('with a width of its own keeps it, and does not wrap', () => {
    const sized = { ...text('abcd'), characterWidth: 1 / 8 };
    expect(pictureOf(moveTo(0.25, 0), sized).elements).toEqual([
      { kind: 'text', x: 0.25, y: 0, text: 'abc', characterWidth: 1 / 8 },
    ]);
    expect(() => pictureOf({ ...sized, characterWidth: 0 })).toThrow(
      mistake('characterWidth must'),
    );
  });

  test('does not scroll at the bottom', () => {
    expect(runs(moveTo(0, -0.5), text('a\nb'))).toEqual([[36, 18, 'a']]);
  });

  test('shows a byte above 127 as U+FFFD', () => {
    expect(runs(text('a\x9b'))).toEqual([[36, 0, 'a\ufffd']]);
  });
});

describe('a picture', () => {
  test('is incomplete if an Erase or the end of the stream cuts it short', () => {
    const display = new GraphicsDisplay();
    expect(feed(display, [ERASE, dotAt(0, 0), ERASE])).toEqual([picture([dot(0, 0)], false)]);
    expect(display.end()).toEqual([picture([], false)]);
    expect(display.end()).toEqual([]);
  });

  test('is emitted once, and stays on the screen', () => {
    const display = new GraphicsDisplay();
    expect(feed(display, [ERASE, dotAt(0, 0), END, END])).toEqual([picture([dot(0, 0)])]);
    expect(display.picture).toEqual(picture([dot(0, 0)]));
  });

  test('starts with a mark that comes between pictures', () => {
    const events = feed(new GraphicsDisplay(), [ERASE, dotAt(0, 0), END, dotAt(0.25, 0), END]);
    expect(events).toEqual([picture([dot(0, 0)]), picture([dot(0.25, 0)])]);
  });

  test('is not changed by later commands', () => {
    const display = new GraphicsDisplay();
    feed(display, [ERASE, text('a')]);
    const before = display.picture;
    feed(display, [text('b'), dotAt(0, 0)]);
    expect(before).toEqual(picture([{ kind: 'text', x: 0, y: 0, text: 'a' }], false));
  });

  test('holds 500,000 marks', () => {
    const display = new GraphicsDisplay();
    expect(feed(display, Array(500_000).fill(dotAt(0, 0)))).toEqual([]);
    expect(problemCodes(display.handle(dotAt(0, 0)))).toEqual(['picture-too-large']);
  });

  test('drops marks past maxMarks with one problem, and the next starts afresh', () => {
    const events = feed(new GraphicsDisplay({ maxMarks: 3 }), [
      ERASE,
      dotAt(0, 0),
      textR('abc'),
      drawTo(0, 0),
      END,
      ERASE,
      dotAt(0, 0),
      END,
    ]);
    expect(events).toMatchObject([
      { code: 'picture-too-large' },
      picture([dot(0, 0), { text: 'ab' }]),
      picture([dot(0, 0)]),
    ]);
  });
});

test('Escape is passed on only for the configured device', () => {
  const escapes = [escape(0, [1]), escape(7, [2])];
  expect(feed(new GraphicsDisplay({ device: 0 }), escapes)).toEqual([escapes[0]]);
  expect(feed(new GraphicsDisplay(), escapes)).toEqual([]);
});

test("the decoder's problems pass through once, and other events are ignored", () => {
  const events = [...decode(hex('01 03 4000 0000 0a')), { type: 'text', text: 'x' }];
  expect(feed(new GraphicsDisplay(), events)).toMatchObject([{ code: 'off-screen' }, picture([])]);
});

test('mistakes are named', () => {
  expect(() => new GraphicsDisplay({ device: 256 })).toThrow(
    mistake('device must be', 'invalid-option'),
  );
  expect(() => new GraphicsDisplay({ maxMarks: 0 })).toThrow(
    mistake('maxMarks must be', 'invalid-option'),
  );
  expect(() => new GraphicsDisplay().handle([ERASE])).toThrow(mistake('event must be one event'));
  expect(() => new GraphicsDisplay().handle(drawTo(NaN, 0))).toThrow(
    mistake('x must be a finite number'),
  );
});

test('any bytes give pictures that lie on the screen and can be shown', () => {
  fc.assert(
    fc.property(anyStream, (bytes) => {
      const display = new GraphicsDisplay();
      for (const picture of ofType('picture', [
        ...feed(display, decode(bytes)),
        ...display.end(),
      ])) {
        const numbers = picture.elements
          .flatMap(Object.values)
          .filter((n) => typeof n === 'number');
        expect(numbers.filter((n) => !(n >= -0.5 && n < 0.5))).toEqual([]);
        expect(pictureToSvg(picture)).toMatch(/^[\n -~\ufffd]*$/);
        expect(pictureToBraille(picture)).toMatch(/^[\n -~\ufffd\u2801-\u28ff]*$/);
      }
    }),
  );
});
