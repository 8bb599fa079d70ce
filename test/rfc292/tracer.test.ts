import { expect, test } from 'vitest';
import { StrokeTracer } from 'vtwire/rfc292';
import { dotAt, drawTo, END, ERASE, LAST, mistake, moveTo } from './support.js';

const window = { left: 0, right: 4, bottom: 0, top: 4 };

const sample = (x, y, button = 0, press = false) => ({
  type: 'sample',
  x,
  y,
  button,
  press,
  packet: { x, y },
});
const press = (x, y, button) => sample(x, y, button, true);

function trace(samples, options) {
  const tracer = new StrokeTracer({ window, ...options });
  return [...samples.flatMap((sample) => tracer.handle(sample)), ...tracer.end()];
}

test('a stroke follows the stylus while a button is held', () => {
  const samples = [
    sample(0, 0),
    press(1, 1, 1),
    sample(3, 1, 1),
    sample(3, 3),
    press(1, 3, 1),
    sample(2, 2, 1),
  ];
  expect(trace(samples)).toEqual([
    ERASE,
    moveTo(-0.25, -0.25),
    drawTo(0.25, -0.25),
    moveTo(-0.25, 0.25),
    drawTo(0, 0),
    END,
  ]);
});

test('each sample gives its line at once', () => {
  const tracer = new StrokeTracer({ window });
  tracer.handle(press(2, 2, 1));
  expect(tracer.handle(sample(3, 2, 1))).toEqual([drawTo(0.25, 0)]);
});

test('a stroke that never moves is a dot', () => {
  const samples = [press(1, 1, 1), sample(1, 1, 1), sample(1, 1), press(3, 3, 1)];
  expect(trace(samples)).toEqual([ERASE, dotAt(-0.25, -0.25), dotAt(0.25, 0.25), END]);
});

test('a stroke is clipped to the window', () => {
  expect(trace([press(2, 2, 1), sample(9, 2, 1)])).toEqual([ERASE, drawTo(LAST, 0), END]);
});

test('only the chosen button draws', () => {
  const samples = [press(0, 0, 1), sample(1, 1, 1), press(2, 2, 2), sample(3, 3, 2)];
  expect(trace(samples, { button: 2 })).toEqual([ERASE, drawTo(0.25, 0.25), END]);
});

test('in point mode presses are corners, until another button is pressed', () => {
  const samples = [
    press(2, 2, 1),
    sample(0, 0, 1),
    sample(0, 1),
    press(3, 2, 1),
    press(0, 0, 2),
    press(1, 1, 1),
  ];
  expect(trace(samples, { mode: 'point', button: 1 })).toEqual([
    ERASE,
    drawTo(0.25, 0),
    dotAt(-0.25, -0.25),
    END,
  ]);
});

test('hovering and other events draw nothing', () => {
  expect(trace([sample(1, 1), { type: 'problem' }, sample(2, 2)])).toEqual([]);
});

test.each([
  [undefined, 'window must be an object'],
  [{ window, mode: 'line' }, 'mode must be one of stream, point, not "line"'],
  [{ window, button: 0 }, 'button must be an integer from 1'],
])('the options may not be %j', (options, message) => {
  expect(() => new StrokeTracer(options)).toThrow(mistake(message, 'invalid-option'));
});

test('an array of samples is refused, not ignored', () => {
  expect(() => new StrokeTracer({ window }).handle([press(1, 1, 1)])).toThrow(
    mistake('event must be one event'),
  );
});
