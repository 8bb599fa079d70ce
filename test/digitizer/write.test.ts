import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dgtToText, parseDgt } from 'vtwire/digitizer';
import { anyCase, asciiDevice, device, hex } from './support.js';

const freeText = fc.string().map((text) => text.replace(/[#{}]/g, '').trim());
const baud = fc.constantFrom(300, 9600, 115200);

const nameText = fc.string({ unit: fc.constantFrom(...'a é#{}\\035') });
const perhaps = (values) => fc.option(values, { nil: undefined });

const setups = fc.record({
  name: nameText,
  description: nameText,
  buttonType: perhaps(fc.constantFrom('number', 'mask')),
  middleButton: perhaps(fc.constantFrom(2, 3)),
  tipPressure: perhaps(fc.integer({ min: 1, max: 999 })),
  farChar: perhaps(
    fc.uint8Array({ minLength: 1, maxLength: 3 }).map((bytes) => String.fromCharCode(...bytes)),
  ),
  sync: perhaps(fc.constantFrom('column', 'all')),
  baud,
  parity: fc.constantFrom('none', 'odd', 'even'),
  dataBits: fc.constantFrom(5, 6, 7, 8),
  stopBits: fc.constantFrom(1, 2),
  buttons: fc.nat(),
  buttonStart: fc.nat(),
  buttonOffset: fc.integer({ min: -99, max: 99 }),
  buttonUpChar: fc.uint8Array({ maxLength: 1 }).map((bytes) => String.fromCharCode(...bytes)),
  footswitch: fc.boolean(),
  debounceDelay: fc.nat(20),
  debounceRepeat: fc.integer({ min: 1, max: 20 }),
  unitsPerInch: fc.double({ min: 0.001, max: 1e9, noNaN: true }),
  coordinates: fc.constantFrom('absolute', 'relative'),
  signType: fc.constantFrom('none', '0negative', '1negative', '2s-complement'),
  xPositive: fc.constantFrom('right', 'left'),
  yPositive: fc.constantFrom('up', 'down'),
  cursorFile: freeText,
});

const actionGroups = fc.dictionary(
  fc.constantFrom('startrun', 'startpoint', 'startquery', 'query', 'stop'),
  fc.array(
    fc.oneof(
      fc.uint8Array().map((bytes) => ({ op: 'send', bytes })),
      fc.nat().map((count) => ({ op: 'read', count })),
      fc.nat(3_600_000).map((ms) => ({ op: 'wait', seconds: ms / 1000 })),
      fc.record({ op: fc.constantFrom('rts', 'dtr'), on: fc.boolean() }),
      baud.map((rate) => ({ op: 'baud', baud: rate })),
    ),
    { maxLength: 4 },
  ),
);

test('writing and parsing gives back any setup, actions and format', () => {
  fc.assert(
    fc.property(setups, actionGroups, anyCase, (setup, actions, { dgt: { format } }) => {
      const parsed = parseDgt(dgtToText({ setup, actions, format }));
      expect(parsed).toEqual({ setup, actions, format, warnings: expect.any(Array) });
      expect(dgtToText(parsed)).toBe(dgtToText({ setup, actions, format }));
    }),
  );
});

test('leaves out defaults, and escapes what the syntax would take for its own', () => {
  const dgt = asciiDevice('xx,yy', 'parity = odd', 'baud = 9600');
  dgt.actions = { startrun: [{ op: 'send', bytes: hex('1b 31 23 7d 5c 20') }] };
  expect(dgtToText(dgt)).toBe(
    'setup\n{\n    parity = odd\n    units_per_inch = 1000\n}\n\n' +
      'startrun\n{\n    send = \\0271\\035\\125\\092\\032\n}\n\n' +
      'format\n{\n    ascii = xx,yy\n}\n',
  );
});

test.each([
  [{ name: 'a\n}\nstop {' }, 'name must be one line'],
  [{ sync: 'some' }, 'sync must be one of'],
  [{ baud: 7 }, 'baud must be one of'],
])('refuses %j, which a file cannot hold', (change, message) => {
  const dgt = device();
  expect(() => dgtToText({ ...dgt, setup: { ...dgt.setup, ...change } })).toThrow(message);
});
