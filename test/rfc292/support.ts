import fc from 'fast-check';
import { expect } from 'vitest';
import { encodeGraphics, GraphicsDecoder, GraphicsDisplay } from 'vtwire/rfc292';
import { decodeAll, ofType } from '../support/streams.js';

export const UNIT = 2 ** -15;
export const LAST = 0.5 - UNIT;

const command = (op, fields) => ({ type: 'graphics', op, ...fields });
const vector = (op, relative) => (x, y) => command(op, { relative, x, y });

export const NULL = command('null');
export const ERASE = command('erase');
export const END = command('end');
export const moveTo = vector('move', false);
export const moveBy = vector('move', true);
export const drawTo = vector('draw', false);
export const drawBy = vector('draw', true);
export const dotAt = vector('dot', false);
export const dotBy = vector('dot', true);
export const text = (text) => command('text', { text, restoreBeam: false });
export const textR = (text) => command('text', { text, restoreBeam: true });
export const escape = (device, bytes) =>
  command('escape', { device, bytes: Uint8Array.from(bytes) });

export const hex = (digits) => new Uint8Array(Buffer.from(digits.replaceAll(' ', ''), 'hex'));

export const decode = (bytes, options) => decodeAll(new GraphicsDecoder(options), [bytes]);

/** Each problem as `code@offset`. */
export const problemsIn = (events) =>
  ofType('problem', events).map(({ code, offset }) => `${code}@${offset}`);

/** The picture that these commands draw between an Erase and an End. */
export function pictureOf(...commands) {
  const display = new GraphicsDisplay();
  return [ERASE, ...commands, END].flatMap((command) => display.handle(command)).at(-1);
}

/** Sends commands over the wire, which must raise no problem, and gives each picture's elements. */
export function transmit(commands) {
  const display = new GraphicsDisplay();
  const events = decode(encodeGraphics(commands)).flatMap((event) => display.handle(event));
  expect(problemsIn(events)).toEqual([]);
  return ofType('picture', events).map(({ elements }) => elements);
}

export const mistake = (message, code = 'invalid-argument') =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

const units = (min, max) => fc.integer({ min, max }).map((count) => count * UNIT);

export const anyCoordinate = units(-0x4000, 0x3fff);
export const anyDelta = units(-0x7fff, 0x7fff);
export const anyAscii = fc.string({ unit: 'binary-ascii', maxLength: 200, size: 'max' });

export const anyCommand = fc.oneof(
  fc.constantFrom(NULL, ERASE, END),
  fc
    .tuple(fc.constantFrom(moveTo, drawTo, dotAt), anyCoordinate, anyCoordinate)
    .map(([make, x, y]) => make(x, y)),
  fc
    .tuple(fc.constantFrom(moveBy, drawBy, dotBy), anyDelta, anyDelta)
    .map(([make, x, y]) => make(x, y)),
  fc.tuple(fc.constantFrom(text, textR), anyAscii).map(([make, string]) => make(string)),
  fc
    .tuple(fc.nat(255), fc.uint8Array({ maxLength: 200, size: 'max' }))
    .map(([device, bytes]) => escape(device, bytes)),
);

/** Any bytes, with enough small ones to be opcodes and short counts. */
export const anyStream = fc
  .array(fc.oneof(fc.nat(12), fc.nat(12), fc.nat(255)), { maxLength: 200, size: 'max' })
  .map((bytes) => Uint8Array.from(bytes));
