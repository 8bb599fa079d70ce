import { expect, test } from 'vitest';
import { encodeTokens, Tokenizer } from 'vtwire/tokenizer';
import { latin1, utf8 } from '../support/streams.js';
import { control, csi, dcs, esc, string, text } from './tokens.js';

test.each([
  ['é😀', text('é😀')],
  ['', text('')],
  ['\r', control(13)],
  ['\x1b(B', esc('B', '(')],
  ['\x1b[m', csi('m')],
  ['\x1b[0;_', csi('_', [0, null])],
  ['\x1b[?1;4::3$p', csi('p', [1, [4, null, 3]], { prefix: '?', intermediates: '$' })],
  ['\x1bP1qdata\x1b\\', dcs('data', 'q', [1])],
  ['\x1b]0;t\x1b\\', string('osc', '0;t')],
  ['\x1b_a\x1b\\', string('apc', 'a')],
  ['\x1b^a\x1b\\', string('pm', 'a')],
  ['\x1bXa\x1b\\', string('sos', 'a')],
])('spells %j', (spelling, token) => {
  expect(encodeTokens([token])).toEqual(utf8(spelling));
});

test('writes the encoding that is asked for, with 7-bit introducers', () => {
  const tokens = [text('é'), csi('m')];
  expect(encodeTokens(tokens, { encoding: 'cp437' })).toEqual(latin1('\x82\x1b[m'));
  expect(encodeTokens(tokens, { encoding: 'latin1' })).toEqual(latin1('\xe9\x1b[m'));
});

test('takes any iterable, and skips problems', () => {
  expect(encodeTokens(new Tokenizer().write('a\x1b[1?mb').values())).toEqual(utf8('ab'));
});

test.each([
  ['text with a control', text('a\x1b[2J')],
  ['text with a lone surrogate', text('\ud83d')],
  ['text that the encoding lacks', text('█'), 'latin1'],
  ['a control that is a letter', control(65)],
  ['a control past 16 bits', control(0x1000a)],
  ['a control without a code', control(undefined)],
  ['ESC as a control', control(0x1b)],
  ['a control that is an introducer', control(0x9b), 'latin1'],
  ['an escape sequence that is an introducer', esc('[')],
  ['a final of two characters', csi('mm')],
  ['a missing final', csi('')],
  ['a digit as the prefix', csi('m', [2], { prefix: '1' })],
  ['a digit as an intermediate', csi('m', [2], { intermediates: '1' })],
  ['a negative parameter', csi('m', [-1])],
  ['a fraction as a parameter', csi('m', [[4, 0.5]])],
  ['a string as a parameter', csi('m', ['1'])],
  ['a parameter past 2^31 - 1', csi('m', [2 ** 31])],
  ['too many parameters', csi('m', Array(4097).fill(1))],
  ['an OSC that holds BEL', string('osc', 'a\x07b')],
  ['an OSC without data', string('osc', undefined)],
  ['data that holds ST', dcs('a\x1b\\b', 'q')],
  ['data that holds an 8-bit ST', string('apc', 'a\x9cb'), 'latin1'],
  ['an event that is no token', { type: 'bell' }],
])('refuses %s', (_mistake, token, encoding) => {
  expect(() => encodeTokens([token], { encoding })).toThrow(
    expect.objectContaining({ code: 'invalid-argument' }),
  );
});

test('an error says which token is at fault', () => {
  expect(() => encodeTokens([text('a'), text('b\n')])).toThrow(
    'token 1 must be one well-formed text token in utf-8, not "b\\n"',
  );
});

test.each([
  [{ type: 'text' }, 'text'],
  [{ type: 'csi', params: [1], final: 'm' }, 'prefix'],
  [{ type: 'esc', final: '7' }, 'intermediates'],
  [{ type: 'osc' }, 'data'],
])('%j is refused for its missing %s', (token, field) => {
  expect(() => encodeTokens([token])).toThrow(`the ${field} of a token must be a string`);
});

test('an encoding given in place of the options is refused', () => {
  expect(() => new Tokenizer('latin1')).toThrow('options must be an object');
});
