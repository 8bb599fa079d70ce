import { expect, test } from 'vitest';
import { Terminal, Tokenizer, xterm } from 'vtwire';
import { sent } from '../support/streams.js';

test('a filter can stand between a tokenizer and a terminal', () => {
  const terminal = new Terminal({ dialect: xterm });
  const tokens = new Tokenizer().write('\x1b[1ma\x1b[2Cb\x1b[6n');
  const events = tokens
    .filter(({ final }) => final !== 'm')
    .flatMap((token) => terminal.handle(token));
  expect([terminal.text(), terminal.pen, sent(events)]).toEqual(['a  b', {}, '\x1b[1;5R']);
});

test('handle takes input, and passes on events that are not for a terminal', () => {
  const terminal = new Terminal({ dialect: xterm });
  expect(sent(terminal.handle({ type: 'key', key: 'Enter' }))).toBe('\r');
  expect(terminal.handle({ type: 'bell' })).toEqual([{ type: 'bell' }]);
});

test('a text token cannot smuggle a sequence in', () => {
  const terminal = new Terminal({ dialect: xterm });
  expect(() => terminal.handle({ type: 'text', text: '\x1b[1m' })).toThrow(/well-formed text/);
});
