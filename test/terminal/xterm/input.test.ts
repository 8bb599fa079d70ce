import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sent } from '../../support/streams.js';
import { screen } from './screen.js';

const send = (setup, event) => sent(screen(setup).input(event));
const key = (name, rest) => ({ type: 'key', key: name, ...rest });

test.each([
  ['Alt sends an ESC prefix', '', key('x', { altKey: true }), '\x1bx'],
  ['a modifier alone sends nothing', '', key('Shift'), ''],
  ['text is UTF-8', '', key('é'), '\xc3\xa9'],
  ['Enter follows newline mode', '\x1b[20h', key('Enter'), '\r\n'],
  ['a locked keyboard sends nothing', '\x1b[2h', key('a'), ''],
  ['arrows follow S8C1T', '\x1b G', key('ArrowUp'), '\x9bA'],
  ['arrows follow VT52 mode', '\x1b[?2l', key('ArrowUp'), '\x1bA'],
  ['focus is not reported unasked', '', { type: 'focus', focused: true }, ''],
  ['lost focus is reported', '\x1b[?1004h', { type: 'focus', focused: false }, '\x1b[O'],
  [
    'the wheel can send arrows',
    '\x1b[?1007;47h',
    { type: 'pointer', x: 0, y: 0, buttons: 0, wheel: -2 },
    '\x1b[A\x1b[A',
  ],
])('%s', (_name, setup, event, bytes) => {
  expect(send(setup, event)).toBe(bytes);
});

describe('a paste', () => {
  test('sends line breaks as CR', () => {
    expect(send('', { type: 'paste', text: 'a\r\nb\nc' })).toBe('a\rb\rc');
  });

  test('cannot end its own bracket', () => {
    const pieces = fc.array(
      fc.constantFrom('\x1b', '[201~', '\x1b[201~', '\x9b201~', '\x1b[20', '1~'),
    );
    fc.assert(
      fc.property(pieces, (parts) => {
        const bytes = send('\x1b[?2004h', { type: 'paste', text: parts.join('') });
        expect(bytes).toMatch(/^\x1b\[200~[ -~]*\x1b\[201~$/);
      }),
    );
  });
});

test('the mouse has its first encoding again once another is reset', () => {
  expect(screen('\x1b[?1006h\x1b[?1006l').modes.mouseEncoding).toBe('default');
});
