import { expect, test } from 'vitest';
import { sent } from '../../support/streams.js';
import { page } from './page.js';

const press = (key, modifiers, encoding) =>
  page('', { encoding }).input({ type: 'key', key, ...modifiers });

test.each(
  Object.entries({
    a: 'a',
    '~': '~',
    Backspace: '\x08',
    Tab: '\x09',
    Enter: '\x0d',
    Escape: '\x1b',
    ' ': ' ',
    PageUp: '\x1b[V',
    PageDown: '\x1b[U',
    End: '\x1b[K',
    Home: '\x1b[H',
    ArrowLeft: '\x1b[D',
    ArrowUp: '\x1b[A',
    ArrowRight: '\x1b[C',
    ArrowDown: '\x1b[B',
    Insert: '\x1b[@',
    Delete: '\x7f',
    F1: '\x1bOP',
    F2: '\x1bOQ',
    F3: '\x1bOR',
    F4: '\x1bOS',
    F5: '\x1bOt',
    F6: '\x1b[17~',
    F7: '\x1b[18~',
    F8: '\x1b[19~',
    F9: '\x1b[20~',
    F10: '\x1b[21~',
    F11: '\x1b[23~',
    F12: '\x1b[24~',
  }),
)('%j sends %j', (key, bytes) => {
  expect(sent(press(key))).toBe(bytes);
});

test.each([...'ABDEFGHIJKLMOPQRSUXYZ[\\]'])('Ctrl+%s sends its control character', (key) => {
  const control = String.fromCharCode(key.charCodeAt(0) - 64);
  expect(sent(press(key, { ctrlKey: true }))).toBe(control);
  expect(sent(press(key.toLowerCase(), { ctrlKey: true }))).toBe(control);
});

test.each([
  ...[...'cntvw1'].map((key) => [key, { ctrlKey: true }]),
  ['a', { altKey: true }],
  ['a', { metaKey: true }],
  ['Tab', { ctrlKey: true }],
  ['ArrowLeft', { altKey: true }],
  ...['Shift', 'Dead', 'F13', 'constructor', ''].map((key) => [key, {}]),
])('%j with %j is left to the browser', (key, modifiers) => {
  expect(press(key, modifiers)).toEqual([]);
});

test.each([
  ['A', { shiftKey: true }, 'A'],
  ['Enter', { shiftKey: true }, '\r'],
  ['@', { ctrlKey: true, altKey: true }, '@'],
  ['😀', {}, '\xf0\x9f\x98\x80'],
])('%j with %j is typed', (key, modifiers, bytes) => {
  expect(sent(press(key, modifiers))).toBe(bytes);
});

test.each([
  ['utf-8', '\xc2\xa0'],
  ['latin1', '\xa0'],
  ['cp437', '\xff'],
])('Shift+Space sends a no-break space in %s', (encoding, bytes) => {
  expect(sent(press(' ', { shiftKey: true }, encoding))).toBe(bytes);
});

test('a paste is sent with CR for each line break', () => {
  expect(sent(page().input({ type: 'paste', text: 'a\r\nb\nc' }))).toBe('a\rb\rc');
});

test('a change of focus sends nothing', () => {
  expect(page().input({ type: 'focus', focused: true })).toEqual([]);
});
