import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KittyKeyboard } from 'vtwire/extensions';
import { parseKey } from 'vtwire/input';
import { serialize } from 'vtwire/terminal';
import { sent } from '../../support/streams.js';
import { range, screen, stateOf } from '../../terminal/xterm/screen.js';
import recorded from './fixtures/keys.json';

const open = (setup, options) => screen(setup, { extensions: [new KittyKeyboard()], ...options });
const send = (flags, event) =>
  Buffer.from(sent(open(`\x1b[>${flags}u`).input(event)), 'latin1').toString();
const flagsOf = (terminal) => sent(terminal.write('\x1b[?u'));
const key = (name, code, rest) => ({ type: 'key', key: name, code, ...rest });
const release = (name) => ({ ...parseKey(name), action: 'release' });

test.each(recorded)("after $setup, keys are as from kitty's own encoder", ({ setup, keys }) => {
  const terminal = open(setup);
  const ours = keys.map(([name, code, held, action]) => {
    const fields = (held.match(/\w+/g) ?? []).map((on) => [
      /Lock/.test(on) ? on : `${on}Key`,
      true,
    ]);
    const event = key(name, code, { action, ...Object.fromEntries(fields) });
    return [name, code, held, action, sent(terminal.input(event))];
  });
  expect(ours).toEqual(keys);
});

test.each([
  ['AltGr types its sign', 1, key('@', 'KeyQ', { ctrlKey: true, altKey: true }), '@'],
  ['a key in a composition sends nothing', 31, key('a', 'KeyA', { isComposing: true }), ''],
  ['a dead key sends nothing', 31, key('Dead', 'Equal'), ''],
  ['a key that kitty lacks is left to the dialect', 1, parseKey('Help'), '\x1b[28~'],
  ['the last function key has its number', 1, parseKey('F35'), '\x1b[57398u'],
  ['a German keypad has a decimal key', 24, key(',', 'NumpadDecimal'), '\x1b[57409;;44u'],
  [
    'a shifted sign is found by its place',
    12,
    key('/', 'Digit7', { shiftKey: true }),
    '\x1b[55:47;2u',
  ],
  ['or by its partner, on a letter', 8, key('<', 'KeyW', { shiftKey: true }), '\x1b[44;2u'],
  ['or by its partner, with no code', 8, key('!', undefined, { shiftKey: true }), '\x1b[49;2u'],
  [
    'Caps Lock leaves the shifted key',
    28,
    key('a', 'KeyA', { shiftKey: true, capsLock: true }),
    '\x1b[97:65;66;97u',
  ],
  ['a modifier counts from its own press', 8, key('Shift', 'ShiftLeft'), '\x1b[57441;2u'],
  ['event types alone leave a press as it was', 2, parseKey('Ctrl+A'), '\x01'],
  ['event types alone report a release', 2, release('Ctrl+A'), '\x1b[97;5:3u'],
  ['event types alone show Caps Lock', 2, { ...parseKey('Ctrl+A'), capsLock: true }, '\x1b[97;69u'],
  ['and Num Lock', 2, { ...parseKey('Esc'), numLock: true }, '\x1b[27;129u'],
  ['event types alone have no keypad', 2, release('Numpad1'), '\x1b[49;1:3u'],
  ['alternate keys alone leave a named key as it was', 4, parseKey('F1'), '\x1bOP'],
  ["X11's Alt with Shift is Alt", 8, key('Meta', 'AltLeft', { shiftKey: true }), '\x1b[57443;4u'],
  [
    'and is no longer held at its release',
    10,
    key('Meta', 'AltRight', { shiftKey: true, altKey: true, action: 'release' }),
    '\x1b[57449;2:3u',
  ],
  ['an Alt key that was made Super is Super', 8, key('Meta', 'AltLeft'), '\x1b[57444;9u'],
  ['Super with Shift is Super', 8, key('Meta', 'MetaLeft', { shiftKey: true }), '\x1b[57444;10u'],
  ['a modified Enter has a release', 3, release('Shift+Enter'), '\x1b[13;2:3u'],
  ['typed text is key 0', 24, { type: 'text', text: '日😀' }, '\x1b[0;;26085:128512u'],
  ['a typed control stays out of it', 24, { type: 'text', text: 'a\n' }, '\x1b[0;;97u\r'],
  ['typed text stays text without its flag', 15, { type: 'text', text: '日' }, '日'],
  ['a paste stays text', 31, { type: 'paste', text: 'a' }, 'a'],
])('%s', (_name, flags, event, text) => {
  expect(send(flags, event)).toBe(text);
});

test.each([
  ['Shift+Enter', '\x1b[13;2u'],
  ['Shift+F3', '\x1b[13;2~'],
  ['F1', '\x1b[P'],
  ['Shift+Tab', '\x1b[9;2u'],
  ['Alt+Backspace', '\x1b[127;3u'],
  ['Alt+Escape', '\x1b[27;3u'],
  ['Up', '\x1b[A'],
  ['Ctrl+Shift+A', '\x1b[97;6u'],
  ['Ctrl+Alt+Shift+Space', '\x1b[32;8u'],
  ['Meta+A', '\x1b[97;9u'],
  ['Escape', '\x1b'],
  ['NumpadEnter', '\r'],
  ['Alt+Shift+A', '\x1bA'],
  ['Ctrl+Shift+Space', '\0'],
  ['Ctrl+Shift+-', '\x1f'],
])('under event types alone, and in the application modes, %s sends %j', (name, text) => {
  expect(sent(open('\x1b[?1h\x1b=\x1b[>2u').input(parseKey(name)))).toBe(text);
});

test('a locked keyboard sends nothing', () => {
  expect(open('\x1b[>31u\x1b[2h').input(parseKey('a'))).toEqual([]);
});

test('keys follow S8C1T and the encoding', () => {
  expect(sent(open('\x1b G\x1b[>1u').input(parseKey('Esc')))).toBe('\x9b27u');
  expect(sent(open('\x1b[>1u', { encoding: 'latin1' }).input(parseKey('é')))).toBe('\xe9');
});

describe('the flags', () => {
  test.each([
    ['start as none', '', 0],
    ['leave out unknown bits', '\x1b[>255u', 31],
    ['ignore an unknown way of setting', '\x1b[>1u\x1b[=8;4u', 1],
    ['are kept eight deep', `\x1b[>3u${'\x1b[>1u'.repeat(7)}\x1b[<7u`, 3],
    ['are replaced on the top entry alone', '\x1b[>3u\x1b[>1u\x1b[=8u\x1b[<u', 3],
    ['go with a soft reset', '\x1b[>5u\x1b[!p', 0],
    ['go from the hidden screen with it too', '\x1b[>5u\x1b[?47h\x1b[!p\x1b[?47l', 0],
    ['go from both screens with RIS', '\x1b[?47h\x1b[>5u\x1b[?47l\x1bc\x1b[?47h', 0],
  ])('%s', (_name, setup, flags) => {
    expect(flagsOf(open(setup))).toBe(`\x1b[?${flags}u`);
  });

  test('lose the oldest of nine entries, and keep the order of the rest', () => {
    const terminal = open(
      range(9, 1)
        .map((flags) => `\x1b[>${flags}u`)
        .join(''),
    );
    const popped = range(9).map(() => sent(terminal.write('\x1b[?u\x1b[<u')));
    expect(popped).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 0].map((flags) => `\x1b[?${flags}u`));
  });

  test('belong to a terminal, not to the extension', () => {
    const extensions = [new KittyKeyboard()];
    open('\x1b[>1u', { extensions });
    expect(flagsOf(open('', { extensions }))).toBe('\x1b[?0u');
  });

  test('are not claimed without the extension', () => {
    expect(flagsOf(screen())).toBe('');
  });

  test.each([
    [{}, 3, 1],
    [{ modes: false }, 0, 0],
    [{ alternateScreen: false }, 1, 1],
  ])('are serialized with %j as %i on show, and %i on the main screen', (options, shown, main) => {
    const copy = open(serialize(open('\x1b[>1u\x1b[?1049h\x1b[>3u'), options));
    expect(sent(copy.write('\x1b[?u\x1b[?1049l\x1b[?u'))).toBe(`\x1b[?${shown}u\x1b[?${main}u`);
  });

  test('survive serialize on both screens, and disturb nothing else', () => {
    const piece = fc.oneof(
      fc.nat(31).map((flags) => `\x1b[>${flags}u`),
      fc.constantFrom('\x1b[<u', '\x1b[=8;2u', '\x1b[?1049h', '\x1b[?1049l', '\x1b[?47h'),
      fc.constantFrom('0123456789', '\r\n', '\x1b[2;3r', '\x1b[?6h', '\x1b7', '\x1b[31m'),
      fc.constantFrom('\x1b[?2l', '\x1b<'),
    );
    const unwind = `${'\x1b[?u\x1b[<u'.repeat(8)}\x1b8x`;
    const probe = `\x1b<${unwind}\x1b[?47l${unwind}\x1b[?47h${unwind}`;
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), (pieces) => {
        const terminal = open(pieces.join(''));
        const copy = open(serialize(terminal));
        expect(stateOf(copy)).toEqual(stateOf(terminal));
        expect(sent(copy.write(probe))).toBe(sent(terminal.write(probe)));
        expect(stateOf(copy)).toEqual(stateOf(terminal));
      }),
    );
  });
});
