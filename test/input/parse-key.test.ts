import { expect, test } from 'vitest';
import { parseKey } from 'vtwire/input';

test.each([
  ['Ctrl+C', { key: 'c', code: 'KeyC', ctrlKey: true }],
  ['ctrl+shift+c', { key: 'C', code: 'KeyC', ctrlKey: true, shiftKey: true }],
  ['Shift+Enter', { key: 'Enter', code: 'Enter', shiftKey: true }],
  ['a', { key: 'a', code: 'KeyA' }],
  ['A', { key: 'A', code: 'KeyA', shiftKey: true }],
  ['?', { key: '?', code: 'Slash', shiftKey: true }],
  ['Shift+1', { key: '!', code: 'Digit1', shiftKey: true }],
  ['+', { key: '+', code: 'Equal', shiftKey: true }],
  ['Alt++', { key: '+', code: 'Equal', shiftKey: true, altKey: true }],
  ['Ctrl+Space', { key: ' ', code: 'Space', ctrlKey: true }],
  ['Meta+Up', { key: 'ArrowUp', code: 'ArrowUp', metaKey: true }],
  ['f12', { key: 'F12', code: 'F12' }],
  ['Numpad7', { key: '7', code: 'Numpad7' }],
  ['Shift+é', { key: 'É', shiftKey: true }],
  ['😀', { key: '😀' }],
])('reads %s', (name, fields) => {
  expect(parseKey(name)).toEqual({ type: 'key', ...fields });
});

test.each([
  ['Entre', /a key must be .* not "Entre"/],
  ['Ctl+C', /a modifier must be .* not "Ctl"/],
  ['Ctrl+', /a key must be .* not "Ctrl\+"/],
  ['F36', /not "F36"/],
  ['constructor', /not "constructor"/],
  ['\n', /a key must be/],
  ['', /a key must be/],
  [3, /name must be a string/],
])('refuses %j, and names the part at fault', (name, message) => {
  expect(() => parseKey(name)).toThrow(message);
});
