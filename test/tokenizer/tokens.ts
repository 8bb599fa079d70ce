// Short ways to write and to get tokens.
import { expect } from 'vitest';
import { Tokenizer } from 'vtwire/tokenizer';
import { decodeAll, joinText, split } from '../support/streams.js';

export const text = (text) => ({ type: 'text', text });
export const control = (code) => ({ type: 'control', code });
export const esc = (final, intermediates = '') => ({ type: 'esc', intermediates, final });
export const string = (type, data) => ({ type, data });

export function csi(final, params = [], { prefix = '', intermediates = '' } = {}) {
  return { type: 'csi', prefix, params, intermediates, final };
}

export const dcs = (data, ...header) => ({ ...csi(...header), type: 'dcs', data });

export function problem(code, offset = 0) {
  return { type: 'problem', code, message: expect.any(String), offset };
}

export const tokenize = (chunks, encoding) =>
  joinText(decodeAll(new Tokenizer({ encoding }), chunks));

/** Whole input takes the parser's shortcuts, and input in pieces its general path. */
export function expectTokens(input, tokens, { encoding, sizes } = {}) {
  expect(tokenize([input], encoding)).toEqual(tokens);
  expect(tokenize(split(input, sizes), encoding)).toEqual(tokens);
}
