import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KittyKeyboard } from 'vtwire/extensions';
import { domToInput, parseKey } from 'vtwire/input';
import { sent } from '../support/streams.js';
import { screen } from '../terminal/xterm/screen.js';

const textOf = (events) => Buffer.from(sent(events), 'latin1').toString();
const ascii = fc.integer({ min: 0x20, max: 0x7e }).map((code) => String.fromCharCode(code));
const typedText = fc.string({ unit: 'grapheme', minLength: 1 });
const modifiers = fc.subarray(['Shift', 'Alt', 'Ctrl', 'Meta']);
const keyName = fc.oneof(ascii, fc.constantFrom('Enter', 'Tab', 'Up', 'F1', 'F12', 'Numpad5'));
const chord = fc.tuple(modifiers, keyName).map(([held, key]) => [...held, key].join('+'));

test('the name of a character types that character', () => {
  fc.assert(
    fc.property(fc.oneof(ascii, fc.constantFrom('é', 'Ж', '日', '😀')), (character) => {
      expect(textOf(screen().input(parseKey(character)))).toBe(character);
    }),
  );
});

test('a chord is the same in any order and case', () => {
  fc.assert(
    fc.property(modifiers, keyName, (held, key) => {
      fc.pre(held.length > 0);
      const other = [...held.toReversed(), key].join('+').toUpperCase();
      expect(parseKey(other)).toEqual(parseKey([...held, key].join('+')));
    }),
  );
});

test('any other name is refused with a code', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 2 }), (word) => {
      const refusal = expect.objectContaining({ code: 'invalid-argument' });
      expect(() => parseKey(`${word}?!`)).toThrow(refusal);
    }),
  );
});

test("a browser's key sends what its name does, under any of kitty's flags", () => {
  fc.assert(
    fc.property(chord, fc.nat(31), fc.boolean(), (name, flags, isUp) => {
      const terminal = screen(`\x1b[>${flags}u`, { extensions: [new KittyKeyboard()] });
      const named = { ...parseKey(name), action: isUp ? 'release' : 'press' };
      const event = { ...parseKey(name), type: isUp ? 'keyup' : 'keydown' };
      const input = domToInput(event, { platform: 'other' });
      expect(terminal.handle(input)).toEqual(terminal.input(named));
    }),
  );
});

test('typed text reaches the host whole, and never the screen', () => {
  const carrier = fc.constantFrom(
    { type: 'compositionend' },
    { type: 'input', inputType: 'insertText' },
  );
  fc.assert(
    fc.property(carrier, typedText, (event, data) => {
      const terminal = screen();
      expect(textOf(terminal.handle(domToInput({ ...event, data })))).toBe(data);
      expect(terminal.text()).toBe('');
    }),
  );
});

test('a point keeps its place however its element is moved and stretched', () => {
  const axis = fc.record({
    start: fc.integer({ min: -500, max: 500 }),
    size: fc.integer({ min: 20, max: 2000 }),
    scale: fc.constantFrom(0.25, 0.5, 1, 1.5, 3),
    point: fc.integer({ min: -50, max: 2000 }),
  });
  const inWindow = ({ start, scale, point }) => start + point * scale;
  fc.assert(
    fc.property(axis, axis, (x, y) => {
      const [width, height] = [x.size * x.scale, y.size * y.scale];
      const element = {
        offsetWidth: x.size,
        offsetHeight: y.size,
        getBoundingClientRect: () => ({ left: x.start, top: y.start, width, height }),
      };
      const event = { type: 'pointermove', clientX: inWindow(x), clientY: inWindow(y), buttons: 0 };
      expect(domToInput(event, { element })).toMatchObject({
        x: expect.closeTo(x.point),
        y: expect.closeTo(y.point),
      });
    }),
  );
});

test('one notch of a wheel is one report, at any zoom from 67% to 175%', () => {
  const zoom = fc.integer({ min: 67, max: 175 }).map((percent) => percent / 100);
  const element = { getBoundingClientRect: () => ({ left: 0, top: 0, width: 80, height: 64 }) };
  const still = { type: 'wheel', clientX: 0, clientY: 0, buttons: 0, deltaMode: 0, deltaX: 0 };
  fc.assert(
    fc.property(zoom, fc.constantFrom(4, 53, 100, 120), fc.boolean(), (zoom, pixels, isUp) => {
      const sign = isUp ? -1 : 1;
      const deltas = {
        deltaY: (sign * pixels) / zoom,
        wheelDeltaY: -sign * Math.trunc(120 / zoom),
      };
      const input = domToInput({ ...still, ...deltas }, { element });
      expect(sent(screen('\x1b[?1000;1006h').input(input))).toBe(`\x1b[<${isUp ? 64 : 65};1;1M`);
    }),
  );
});
