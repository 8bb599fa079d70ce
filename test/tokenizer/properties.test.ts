import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeTokens } from 'vtwire/tokenizer';
import { chunkSizes, joinText, split, utf8 } from '../support/streams.js';
import { brokenBytes, brokenText, encodings } from './arbitraries.js';
import { control, csi, dcs, esc, string, text, tokenize } from './tokens.js';

const stringOf = (characters, lengths) =>
  fc.string({ unit: fc.constantFrom(...characters), ...lengths });

const value = fc.option(
  fc.oneof(
    fc.nat(300),
    fc.maxSafeNat().map((n) => n % 2 ** 31),
  ),
);
const intermediates = stringOf(' $/', { maxLength: 4 });
const header = fc.tuple(
  fc.constantFrom(...'@m[\\]^_~'),
  // A single omitted parameter is spelled like none.
  fc
    .array(fc.oneof(value, value, fc.array(value, { minLength: 2 })), { maxLength: 20 })
    .filter((params) => params.length !== 1 || params[0] !== null),
  fc.record({ prefix: stringOf('<=>?', { maxLength: 1 }), intermediates }),
);
const printable = stringOf('a1;[\\ é½\xa0', { minLength: 1 });
const token = fc.oneof(
  printable.map(text),
  fc.constantFrom(0, 7, 10, 0x18, 0x1a, 0x7f).map(control),
  fc.tuple(fc.constantFrom(...'07B\\~'), intermediates).map((parts) => esc(...parts)),
  header.map((parts) => csi(...parts)),
  fc.tuple(printable, header).map(([data, parts]) => dcs(data, ...parts)),
  fc.tuple(fc.constantFrom('osc', 'apc', 'pm', 'sos'), printable).map((parts) => string(...parts)),
);

test('any chunking gives the same tokens, problems and offsets', () => {
  fc.assert(
    fc.property(brokenBytes, encodings, chunkSizes, (bytes, encoding, sizes) => {
      const whole = tokenize([bytes], encoding);
      expect(tokenize(split(bytes, sizes), encoding)).toEqual(whole);
      expect(tokenize(split(bytes), encoding)).toEqual(whole);
    }),
  );
});

test('a string, cut anywhere, gives the tokens of its UTF-8 bytes', () => {
  fc.assert(
    fc.property(brokenText, encodings, chunkSizes, (input, encoding, sizes) => {
      expect(tokenize(split(input, sizes), encoding)).toEqual(tokenize([utf8(input)]));
    }),
  );
});

test('tokens to bytes to tokens is the identity', () => {
  fc.assert(
    fc.property(fc.array(token), encodings, (tokens, encoding) => {
      const bytes = encodeTokens(tokens, { encoding });
      expect(tokenize([bytes], encoding)).toEqual(joinText(tokens));
      expect(tokenize(split(bytes), encoding)).toEqual(joinText(tokens));
    }),
  );
});

test('the tokens of any bytes can be encoded, and read back the same', () => {
  fc.assert(
    fc.property(brokenBytes, encodings, (bytes, encoding) => {
      const tokens = tokenize([bytes], encoding);
      expect(tokenize([encodeTokens(tokens, { encoding })], encoding)).toEqual(
        joinText(tokens.filter(({ type }) => type !== 'problem')),
      );
    }),
  );
});
