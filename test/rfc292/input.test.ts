import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeGraphicsInput, GRAPHICS_INPUT_DEVICES, GraphicsInputDecoder } from 'vtwire/rfc292';
import { chunkSizes, decodeAll, split } from '../support/streams.js';
import { anyAscii, anyCoordinate, anyStream, hex, mistake, problemsIn } from './support.js';

const typed = (device, text) => ({ type: 'graphics-input', op: 'text', device, text });
const pointed = (device, x, y) => ({ type: 'graphics-input', op: 'position', device, x, y });
const decode = (...chunks) => decodeAll(new GraphicsInputDecoder(), chunks);

test.each([
  ['text', typed(1, 'ok\r'), '01 01 03 6f6b0d'],
  ['long text', typed(7, 'A'.repeat(128)), `01 07 8080 ${'41'.repeat(128)}`],
  ['a position', pointed(5, 0.25, -0.5), '02 05 04 2000 c000'],
])('the input stream carries %s', (_, command, digits) => {
  expect(encodeGraphicsInput([command])).toEqual(hex(digits));
  expect(decode(hex(digits))).toEqual([command]);
});

test('devices have the numbers of RFC 336', () => {
  const names = 'unspecified keyboard tablet mouse joystick lightPen cursor keyset mouseAndKeyset';
  expect(Object.entries(GRAPHICS_INPUT_DEVICES)).toEqual(
    names.split(' ').map((name, i) => [name, i]),
  );
});

test('input makes a round trip in any chunks', () => {
  const command = fc.oneof(
    fc.tuple(fc.nat(255), anyAscii).map((fields) => typed(...fields)),
    fc.tuple(fc.nat(255), anyCoordinate, anyCoordinate).map((fields) => pointed(...fields)),
  );
  fc.assert(
    fc.property(
      fc.array(command, { size: 'medium', maxLength: 30 }),
      chunkSizes,
      (commands, sizes) => {
        expect(decode(...split(encodeGraphicsInput(commands), sizes))).toEqual(commands);
      },
    ),
  );
});

test('any bytes give the same events, however they are cut', () => {
  fc.assert(
    fc.property(anyStream, chunkSizes, (bytes, sizes) => {
      expect(decode(...split(bytes, sizes))).toEqual(decode(bytes));
    }),
  );
});

test.each([
  ['unknown-opcode', '03'],
  ['unsupported-position', '02 03 06 010101 020202'],
  ['off-screen', '02 03 04 4000 0000'],
  ['non-ascii-text', '01 01 01 80'],
])('decoding goes on after %s', (code, digits) => {
  const events = decode(hex(`${digits} 01 01 01 41`));
  expect(problemsIn(events)).toEqual([`${code}@0`]);
  expect(events.at(-1)).toEqual(typed(1, 'A'));
});

test('a truncated command is reported at the end', () => {
  expect(problemsIn(decode(hex('01 01 00 02 03 04 00')))).toEqual(['truncated-command@3']);
});

test.each([
  [pointed(3, 0.5, 0), 'commands[0].x must be a number in [-0.5, 0.5), not 0.5'],
  [typed(-1, ''), 'commands[0].device must be an integer from 0 to 255, not -1'],
  [typed(1, 'ß'), 'commands[0].text[0] must be ASCII, not "ß"'],
  [{ op: 'erase' }, 'commands[0].op must be one of text, position, not "erase"'],
])('the encoder refuses %j', (command, message) => {
  expect(() => encodeGraphicsInput([command])).toThrow(mistake(message));
});
