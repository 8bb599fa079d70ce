import { describe, expect, test } from 'vitest';
import { parseKey } from 'vtwire/input';
import { sent } from '../../support/streams.js';
import modified from './fixtures/keys-modified.json';
import { screen } from './screen.js';

const decode = (events) => Buffer.from(sent(events), 'latin1').toString();
const send = (event, setup = '') => decode(screen(setup).input(event));
const key = (name, code, rest) => ({ type: 'key', key: name, code, ...rest });
const ctrl = { ctrlKey: true };
const ctrlAlt = { ctrlKey: true, altKey: true };

describe('on other layouts', () => {
  test.each([
    ['Ctrl with a Russian letter is the US key', key('с', 'KeyC', ctrl), '\x03'],
    ['so it is in the place of a sign', key('х', 'BracketLeft', ctrl), '\x1b'],
    ['so it is with Alt too', key('с', 'KeyC', ctrlAlt), '\x1b\x03'],
    ['so it is for a key of two letters', key('لا', 'KeyB', ctrl), '\x02'],
    ['Alt keeps a Russian letter', key('с', 'KeyC', { altKey: true }), '\x1bс'],
    ['Ctrl follows a Latin letter that has moved', key('z', 'KeyY', ctrl), '\x1a'],
    ['so do Ctrl and Alt', key('z', 'KeyY', ctrlAlt), '\x1b\x1a'],
    ['Ctrl leaves a German letter', key('ü', 'BracketLeft', ctrl), 'ü'],
    ['AltGr types a sign on a letter', key('@', 'KeyQ', ctrlAlt), '@'],
    ['AltGr types a sign on a digit', key('{', 'Digit7', ctrlAlt), '{'],
    ["AltGr types the US key's shifted sign", key('@', 'Digit2', ctrlAlt), '@'],
    ['AltGr types a Polish letter', key('ą', 'KeyA', ctrlAlt), 'ą'],
    ['AltGr types the euro', key('€', 'KeyE', ctrlAlt), '€'],
    ['AltGr can be affirmed', key('[', 'BracketLeft', { ...ctrlAlt, altGraph: true }), '['],
    ['AltGr can be denied', key(',', 'KeyW', { ...ctrlAlt, altGraph: false }), '\x1b,'],
    [
      "Ctrl and Alt on the US key's sign are a chord",
      key(']', 'BracketRight', ctrlAlt),
      '\x1b\x1d',
    ],
    ['so they are without a code', key('@', undefined, ctrlAlt), '\x1b\0'],
  ])('%s', (_name, event, text) => {
    expect(send(event)).toBe(text);
  });
});

test.each([
  ['a repeat types again', key('a', 'KeyA', { action: 'repeat' }), 'a'],
  ['a release sends nothing', key('a', 'KeyA', { action: 'release' }), ''],
  ['a key in a composition sends nothing', key('Enter', 'Enter', { isComposing: true }), ''],
  ['typed text is never the name of a key', { type: 'text', text: 'Home' }, 'Home'],
  ['a typed line break is Enter', { type: 'text', text: '日本\n' }, '日本\r'],
])('%s', (_name, event, text) => {
  expect(send(event, '\x1b[?2004h')).toBe(text);
});

test('a locked keyboard types no text', () => {
  expect(send({ type: 'text', text: 'a' }, '\x1b[2h')).toBe('');
});

test('Num Lock overrides the application keypad', () => {
  expect(send(parseKey('NumpadEnter'), '\x1b=')).toBe('\x1bOM');
  expect(send({ ...parseKey('NumpadEnter'), numLock: true }, '\x1b=')).toBe('\r');
});

test('an unknown action is refused, rather than typed', () => {
  expect(() => send(key('a', 'KeyA', { action: 'up' }))).toThrow(/action .* not "up"/);
});

describe('modifyOtherKeys', () => {
  const CHORDS = ['', 'Shift+', 'Alt+', 'Ctrl+', 'Shift+Alt+', 'Shift+Ctrl+', 'Alt+Ctrl+'];

  // Recorded from xterm 379. Null is a chord of which xterm drops a modifier, and we do not.
  test.each(modified)('at level %i, %j with each modifier is as in xterm', (level, name, all) => {
    const chords = [...CHORDS, 'Shift+Alt+Ctrl+'].map((chord) => parseKey(chord + name));
    const ours = chords.map((event, i) => all[i] && send(event, `\x1b[>4;${level}m`));
    expect(ours).toEqual(all);
  });

  test.each([
    ['keeps Alt at level 1', 1, parseKey('Ctrl+Alt+1'), '\x1b[27;7;49~'],
    ['names the US key for Ctrl with a Russian letter', 2, key('с', 'KeyC', ctrl), '\x1b[27;5;99~'],
    ['types a capital beyond ASCII', 2, key('Ö', 'Semicolon', { shiftKey: true }), 'Ö'],
    ['types with AltGr', 2, key('@', 'KeyQ', ctrlAlt), '@'],
    ['sends nothing for a modifier', 2, key('Control', 'ControlLeft', ctrl), ''],
  ])('%s', (_name, level, event, text) => {
    expect(send(event, `\x1b[>4;${level}m`)).toBe(text);
  });
});

describe('the wheel', () => {
  function turn(setup, fields, times) {
    const terminal = screen(setup);
    const event = { type: 'pointer', x: 0, y: 0, buttons: 0, ...fields };
    return sent(Array.from({ length: times }, () => terminal.input(event)).flat());
  }

  test.each([
    [{ wheel: 0.25 }, 20, 65],
    [{ wheel: 0.1 }, 50, 65],
    [{ wheel: -0.5 }, 10, 64],
    [{ wheelX: -0.5 }, 10, 66],
    [{ wheelX: 2.5 }, 2, 67],
  ])('adds %j up, %i times, to five of button %i', (fields, times, button) => {
    expect(turn('\x1b[?1003;1006h', fields, times)).toBe(`\x1b[<${button};1;1M`.repeat(5));
  });

  test('sends arrows for whole notches, and none sideways', () => {
    expect(turn('\x1b[?1007;47h', { wheel: 0.5, wheelX: 1 }, 4)).toBe('\x1b[B\x1b[B');
  });

  test('works on after a turn that is no number', () => {
    const terminal = screen('\x1b[?1000;1006h');
    const at = { type: 'pointer', x: 0, y: 0, buttons: 0 };
    expect(terminal.input({ ...at, wheel: NaN })).toEqual([]);
    expect(sent(terminal.input({ ...at, wheel: 1 }))).toBe('\x1b[<65;1;1M');
  });
});

test.each([
  ['Ctrl+NumpadDivide', '/'],
  ['Ctrl+Numpad3', '3'],
  ['Alt+NumpadMultiply', '*'],
  ['Alt+NumpadEnter', '\r'],
])('%s types its plain character, as in xterm', (name, text) => {
  expect(sent(screen().input(parseKey(name)))).toBe(text);
});
