import { expect, test } from 'vitest';
import { dgtProfile, encodePacket, PointerBridge } from 'vtwire/digitizer';
import { decode, join, thrownBy } from './support.js';

const screen = { width: 640, height: 400 };
const area = { left: 1000, bottom: 1000, right: 7400, top: 5000 };

/** The pointer's `[x, y, buttons]` for each event that these `[x, y, code]` packets give. */
function follow(name, options, ...packets) {
  const dgt = dgtProfile(name);
  const bridge = new PointerBridge(dgt, { ...screen, ...options });
  return decode(dgt, join(packets.map(([x, y, code]) => encodePacket(dgt, { x, y, code }))))
    .flatMap((event) => bridge.handle(event))
    .map(({ x, y, buttons }) => [x, y, buttons]);
}

test("stretches a tablet's area over the screen, with y down, and stays on it", () => {
  expect(follow('calcomp-23', { area }, [1000, 5000], [4200, 4000], [9999, 0])).toEqual([
    [0, 0, 0],
    [320, 100, 0],
    [639, 399, 0],
  ]);
});

test('turns buttons 1 to 4 into the DOM mask, or as the caller says', () => {
  const presses = [0, 1, 2, 3, 4].map((code) => [1000, 5000, code]);
  const masks = (options) => follow('calcomp-23', options, ...presses).map((event) => event[2]);
  expect(masks({ area })).toEqual([1, 2, 4, 8, 0]);
  expect(masks({ area, buttons: (button) => Number(button === 5) })).toEqual([0, 1]);
});

test('gives nothing for a move within a pixel, or for another kind of event', () => {
  expect(follow('calcomp-23', { area }, [1000, 5000], [1009, 4991])).toHaveLength(1);
  const bridge = new PointerBridge(dgtProfile('microsoft-mouse'), screen);
  expect(bridge.handle({ type: 'problem', code: 'skipped-bytes', message: '' })).toEqual([]);
});

test('starts a mouse in the middle, and leaves an edge as soon as the mouse turns', () => {
  expect(follow('microsoft-mouse', {}, [5, 120, 3], [0, 120, 0], [0, -1, 0])).toEqual([
    [325, 320, 3],
    [325, 399, 0],
    [325, 398, 0],
  ]);
});

test("reads a Sun mouse's inverted buttons", () => {
  expect(follow('sun-mouse', {}, [0, 0, 7], [0, 0, 6]).map((event) => event[2])).toEqual([0, 1]);
});

test.each([
  [{}, 'area'],
  [{ area: { ...area, top: 1000 } }, 'area'],
  [{ area, width: 0 }, 'width'],
  [{ area, buttons: [1] }, 'buttons'],
])('refuses the options %j', (options, name) => {
  const make = () => new PointerBridge(dgtProfile('calcomp-23'), { ...screen, ...options });
  expect(thrownBy(make)).toMatchObject({
    code: 'invalid-option',
    message: expect.stringContaining(`${name} must be`),
  });
});
