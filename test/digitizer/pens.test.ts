// What real devices send beyond a place and a button, and what counts as a press.
import { describe, expect, test } from 'vitest';
import {
  countsToInches,
  dgtProfile,
  encodePacket,
  PacketDecoder,
  PointerBridge,
  SimulatedTablet,
} from 'vtwire/digitizer';
import { decodeAll, latin1, ofType, problemCodes } from '../support/streams.js';
import { asciiDevice, byteLines, decode, device, hex, join, placesOf } from './support.js';

const samplesOf = (name, data) => ofType('sample', decode(dgtProfile(name), data));
const pressesOf = (events) =>
  ofType('sample', events)
    .map(({ press }) => Number(press))
    .join('');
const sent = (dgt, packets) =>
  join(packets.map((packet) => encodePacket(dgt, { x: 0, y: 0, ...packet })));
const FAR = { near: false, button: 0, press: false };

describe('a worked packet', () => {
  test.each([
    [
      'wacom-iv',
      'e8 33 39 0c 17 1e 10',
      { x: 6585, y: -2974, button: 1, press: true, near: true, pressure: 161 },
    ],
    ['wacom-iv', 'e0 33 39 00 17 1e 40 7f 05', { pressure: 0, tiltX: -1, tiltY: 5 }],
    ['wacom-iv', 'a8 00 00 08 00 00 05', FAR],
    [
      'wacom-v',
      'e0 27 1c 6a 59 70 03 07 07',
      { x: 20083, y: -21918, pressure: 3, button: 0, tiltX: 7 },
    ],
    ['wacom-v', '80 00 00 00 00 00 00 00 00', FAR],
    [
      'wacom-isdv4',
      'a1 01 7a 03 74 64 00 00 00',
      { x: 1000, y: -2000, button: 1, pressure: 100, near: true },
    ],
    ['summagraphics-mm', 'd9 68 07 50 0f', { x: 1000, y: 2000, ...FAR }],
    ['summagraphics-uiof', '41 03 2a 0f 00 10 1f 00', FAR],
    ['calcomp-23', 'c0 07 68 20 0f 50', FAR],
    ['calcomp-23-pen', 'bc 31 2d 00 2e 0f', { x: 6317, y: 5903, button: 15 }],
    ['calcomp-20', 'c0 07 68 00 0f 50 7e 03 55 00', { tiltX: -2, tiltY: 3, pressure: 85 }],
    ['dec-vsxxx-tablet', 'c1 28 0f 10 1f', { x: 1000, y: 2000, ...FAR }],
    ['microsoft-mouse', 'e0 80 80', { x: 0, y: 0, button: 1 }],
    ['microsoft-mouse', 'c1 8f 93', { x: 79, y: -19, button: 0 }],
    ['microsoft-wheel-mouse', '40 00 00 0f', { wheel: -1 }],
    ['mouse-systems', '87 05 03 04 02', { x: 9, y: 5, button: 0 }],
    ['mouse-systems', '83 80 00 80 00', { x: -256, button: 1 }],
    ['sun-mouse', '87 05 03 04 02', { x: 5, y: 3 }],
  ])('of %s, %s, gives its values', (name, bytes, expected) => {
    expect(samplesOf(name, hex(bytes))).toMatchObject([expected]);
  });

  test('of a Bit Pad Two with the flag 9 is far', () => {
    expect(samplesOf('bit-pad-two', '1000,2000,9\r1000,2000,1\r')).toMatchObject([
      FAR,
      { near: true, button: 1 },
    ]);
  });

  test.each(['dec-vsxxx-mouse', 'dec-vsxxx-tablet'])(
    'that answers a self-test is no click of %s',
    (name) => {
      expect(samplesOf(name, hex('a2 02 00 00 00'))).toEqual([]);
    },
  );

  test('that gives a tool ID, or is cut, is no place of a Wacom V', () => {
    const capture = 'c2 41 08 00 10 0c 7f 30 00 a0 27 70 00 00 00 e0 27 1c 6a 59 70 03 07 07';
    expect(placesOf(decode(dgtProfile('wacom-v'), hex(capture)))).toEqual([[20083, -21918]]);
  });
});

test('a format without pen fields gives none', () => {
  expect(Object.keys(samplesOf('altek-ac30', hex('c0 07 68 20 0f 50'))[0])).toEqual([
    'type',
    'x',
    'y',
    'button',
    'press',
    'packet',
  ]);
});

test.each([
  ['wacom-iv', 1270],
  ['wacom-v', 2540],
  ['wacom-isdv4', 2540],
  ['bit-pad-two', 200],
  ['dec-vsxxx-tablet', 200],
])('%s has %i counts in an inch', (name, x) =>
  expect(countsToInches(dgtProfile(name), { x, y: 0 }).x).toBe(1),
);

test.each([
  ['xxxxx,yyyyy', '-  12,+  34', [-12, 34]],
  ['x?xxx,y', '- 345,1', [-345, 1]],
])('a sign may stand apart from its digits in %s', (pattern, line, place) => {
  expect(placesOf(decode(asciiDevice(pattern), line))).toEqual([place]);
});

describe('a press', () => {
  test('is every packet with a button in point mode', () => {
    const dgt = dgtProfile('calcomp-23');
    const bytes = sent(dgt, [{ code: 0 }, { code: 0 }, {}, { code: 0 }, { code: 0, near: false }]);
    expect(pressesOf(decodeAll(new PacketDecoder(dgt, { mode: 'point' }), [bytes]))).toBe('11010');
    expect(() => new PacketDecoder(dgt, { mode: 'click' })).toThrow('mode must be one of');
  });

  test('is every packet in point mode if the format has no buttons', () => {
    const decoder = new PacketDecoder(asciiDevice('x,y'), { mode: 'point' });
    expect(pressesOf(decoder.write(latin1('1,2\r1,2\r')))).toBe('11');
  });

  test.each([
    'microsoft-mouse',
    'mouse-systems',
    'sun-mouse',
    'wacom-iv',
    'dec-vsxxx-tablet',
    'calcomp-23-pen',
  ])('of %s is a bit that goes down, never one that comes up', (name) => {
    const dgt = dgtProfile(name);
    const packets = [1, 3, 1, 3, 2, 0].map((mask) => ({
      code: name === 'sun-mouse' ? 7 - mask : mask,
    }));
    expect(pressesOf(decode(dgt, sent(dgt, packets)))).toBe('110100');
  });

  test('of a Wacom V tip is a pressure, and a trembling one presses once', () => {
    const dgt = dgtProfile('wacom-v');
    const packets = [29, 30, 25, 31, 14, 29, 900].map((pressure) => ({ pressure }));
    expect(pressesOf(decode(dgt, sent(dgt, packets)))).toBe('0100001');
  });

  test('comes again after a packet that says only that the pen has left', () => {
    const bits = (letter, high) =>
      `0 ${Array.from({ length: 7 }, (_, i) => letter + (high - i)).join(' ')}`;
    const format = byteLines(
      '1 0 0 0 0 0 0 p',
      bits('x', 13),
      bits('x', 6),
      bits('y', 13),
      bits('y', 6),
    );
    const panel = device({ setup: ['far_char = \\128', 'sync = all'], format });
    expect(decode(panel, hex('81 01 03 04 7e 80 00 ff 00 ff 81 79 7a 05 21'))).toMatchObject([
      { x: 131, y: 638, press: true, near: true },
      { x: 131, y: 638, ...FAR },
      { x: 15610, y: 673, press: true },
    ]);
  });

  test('is the touch of a panel that sends T and R', () => {
    const events = decode(
      asciiDevice('pxxxx,yyyy', 'button_up_char = R'),
      'T1013,0967\nR1012,0965\n',
    );
    expect(events).toMatchObject([{ x: 1013, y: 967, press: true }, { button: 0 }]);
  });

  test('is the touch of a panel that sends c8 and 88', () => {
    const format = byteLines(
      '1 p ? ? ? ? ? ?',
      '0 x6 x5 x4 x3 x2 x1 x0',
      '0 y6 y5 y4 y3 y2 y1 y0',
      '0 ? ? ? ? ? ? ?',
      '0 z6 z5 z4 z3 z2 z1 z0',
    );
    const events = decode(device({ format }), hex('c8 01 02 00 09 88 01 02 00 00'));
    expect(events).toMatchObject([{ press: true, pressure: 9 }, { button: 0 }]);
  });
});

test('a cut leaving packet does not swallow the next one', () => {
  const events = decode(dgtProfile('wacom-v'), hex('80 00 00 e0 27 1c 6a 59 70 03 07 07'));
  expect([events.map(({ near }) => near), problemCodes(events)]).toEqual([[false, true], []]);
});

describe('the pointer bridge', () => {
  function follow(name, bytes, mode?) {
    const dgt = dgtProfile(name);
    const area = { left: 0, bottom: -4000, right: 4000, top: 4000 };
    const bridge = new PointerBridge(dgt, { width: 400, height: 400, area });
    return decodeAll(new PacketDecoder(dgt, { mode }), [hex(bytes)]).flatMap((event) =>
      bridge.handle(event),
    );
  }

  test("makes a DEC tablet's buttons left, middle, right and fourth", () => {
    const bytes = ['c2', 'c4', 'c8', 'd0', 'c6'].map((first) => `${first} 28 0f 10 1f`).join('');
    expect(follow('dec-vsxxx-tablet', bytes).map(({ buttons }) => buttons)).toEqual([
      1, 4, 2, 8, 5,
    ]);
  });

  test('lets go where the pen last was, when it leaves or clicks a menu strip', () => {
    const events = follow(
      'wacom-iv',
      'e8 07 68 08 0f 50 10 a8 00 00 08 00 00 05 a8 00 00 08 00 00 05',
    );
    expect(events).toMatchObject([
      { x: 100, buttons: 1 },
      { x: 100, buttons: 0 },
    ]);
  });

  test('gives each click of point mode', () => {
    const events = follow('calcomp-23', 'c0 07 68 00 0f 50'.repeat(2), 'point');
    expect(events.map(({ buttons }) => buttons)).toEqual([1, 0, 1]);
  });

  test('passes the wheel on', () => {
    const events = follow('microsoft-wheel-mouse', '40 00 00 0f 40 00 00 0f 40 00 00 00');
    expect(events.map(({ wheel }) => wheel)).toEqual([-1, -1]);
  });
});

describe('the simulator', () => {
  async function play(name, ...cursors) {
    const dgt = { ...dgtProfile(name), actions: { startrun: [] } };
    const tablet = new SimulatedTablet(dgt);
    await tablet.open();
    for (const cursor of cursors) tablet.move({ x: 0, y: 0, ...cursor });
    return decode(dgt, await tablet.read());
  }

  test.each([
    ['wacom-iv', { pressure: 200, tiltX: -5, tiltY: 0, button: 3 }],
    ['wacom-v', { pressure: 1023, tiltX: 63, tiltY: -64, button: 1 }],
    ['wacom-isdv4', { near: false }],
    ['bit-pad-two', { near: false }],
    ['microsoft-wheel-mouse', { wheel: -8 }],
    ['mouse-systems', { x: 254, y: -200, button: 4 }],
  ])('of %s sends %j', async (name, cursor) => {
    expect(await play(name, cursor)).toMatchObject([cursor]);
  });

  test('sends nothing for a far pen if the format cannot say so', async () => {
    expect(await play('altek-ac30', { near: false }, { x: 1 })).toMatchObject([{ x: 1 }]);
  });
});
