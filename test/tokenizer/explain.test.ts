import { expect, test } from 'vitest';
import { explainToken, spellToken, Tokenizer } from 'vtwire/tokenizer';

test.each([
  ['\x1b[?25l', 'CSI ? 25 l', 'DECRST reset mode: visible cursor'],
  ['\x1b]2;a\x07', 'OSC "2;a"', 'title'],
  ['\x1b]999\x07', 'OSC "999"', 'operating system command'],
  ['\x7f', 'DEL', 'delete'],
  ['a\u202e', '"a\\u202e"', 'text'],
  ['\x1b[y', 'CSI y', undefined],
])('%j is spelled and explained', (stream, spelling, meaning) => {
  const [token] = new Tokenizer().write(stream);
  expect([spellToken(token), explainToken(token)]).toEqual([spelling, meaning]);
});

test.each([spellToken, explainToken])('anything but a token is refused (%#)', (describe) => {
  expect(() => describe({ type: 'send' })).toThrow(/must be a token's, not "send"/);
});
