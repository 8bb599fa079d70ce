import { expect, test } from 'vitest';
import { VtwireError } from 'vtwire/events';
import { Terminal, vtx } from 'vtwire/terminal';
import { Tokenizer } from 'vtwire/tokenizer';

test('VtwireError is an Error with a name, a code and a cause', () => {
  const cause = new RangeError('inner');
  const error = new VtwireError('invalid-option', 'outer', { cause });
  expect(error).toBeInstanceOf(Error);
  expect(error.code).toBe('invalid-option');
  expect(error.cause).toBe(cause);
  expect(String(error)).toBe('VtwireError: outer');
});

test.each([
  [
    'invalid-option',
    'encoding must be one of utf-8, cp437, latin1, not "utf8"',
    () => new Tokenizer({ encoding: 'utf8' }),
  ],
  [
    'invalid-option',
    'cols must be an integer from 1 to 1000, not 0',
    () => new Terminal({ dialect: vtx, cols: 0 }),
  ],
  [
    'invalid-argument',
    'chunk must be a Uint8Array or a string, not [object ArrayBuffer]',
    () => new Tokenizer().write(new ArrayBuffer(1)),
  ],
  [
    'invalid-argument',
    'chunk must be a Uint8Array or a string, not undefined',
    () => new Tokenizer().write(),
  ],
])('a mistake throws %s: %s', (code, message, mistake) => {
  expect(mistake).toThrow(VtwireError);
  expect(mistake).toThrow(expect.objectContaining({ code, message }));
});

test('a message quotes only the start of a long value, with its controls escaped', () => {
  expect(() => new Tokenizer({ encoding: '\x1b' + 'x'.repeat(1000) })).toThrow(
    /not "\\u001bx{59}"$/,
  );
});
