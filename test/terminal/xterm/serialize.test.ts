import { expect, test } from 'vitest';
import { serialize, xterm } from 'vtwire/terminal';
import { latin1, utf8 } from '../../support/streams.js';
import { screen, stateOf } from './screen.js';

test.each([
  ['the main screen behind the alternate', 'main\x1b[?1049halt', '\x1b[?1049l!'],
  ['the scrollback', '1\r\n2\r\n3\r\n4\r\n5\r\n6 runs on and on', ''],
  ['a question mark that REP will repeat', 'a?', '\x1b[2b'],
  ['a saved mode that is on by default', '\x1b[?1046;7s', '\x1b[?1049halt'],
  ['a saved mode that is off by default', '\x1b[?1h\x1b[?1s\x1b[?1l', ''],
  ['a pending wrap', '0123456789', 'x'],
  ['a pending wrap that a back tab has moved', '0123456789\x1b[Z', 'x'],
  ['margins and origin mode', '\x1b[2;3r\x1b[?69;6h\x1b[3;6s', 'abcdefghijkl'],
  ['a saved cursor with its pen and charset', '\x1b[2;2H\x1b[1m\x1b(0\x1b7\x1b(B\x1b[m', '\x1b8q'],
  ['saved modes', '\x1b[?1002h\x1b[?1002s\x1b[?1002l', '\x1b[?1002r'],
  ['tab stops', '\x1b[3g\x1b[4G\x1bH\r', '\tx'],
  [
    'the stacks of titles and pens',
    '\x1b]2;a\x07\x1b[22t\x1b[1m\x1b[#{\x1bc\x1b]2;b\x07',
    '\x1b[23t\x1b[#}',
  ],
  ['the character that REP repeats', 'a', '\x1b[2b'],
  ['the cell that a mark joins', 'a\t', '\u0301'],
  ['protection that a reset has lifted', '\x1b[1"qa\x1b[!p', '\x1b[?2K'],
  ['a double row that side margins spared', '\x1b#6\x1b[?47;69h\x1b[?47l', ''],
  ['a saved mode 3', '\x1b[?40;3h\x1b[?3s\x1b[?3l', '\x1b[?3r'],
  ['a saved pending wrap over a blank', '0123456789\x1b7\x1b[2J', '\x1b[Habcdefghi漢'],
  ['a pending wrap over a blank', '0123456789\x1b7\x1b[2J\x1b8', 'x\x1b[Habcdefghi漢'],
  ['a wrap before a wide character', 'abcdefghi漢', ''],
  ['modifyOtherKeys', '\x1b[>4;2m\x1b[>1;0m', '\x1b[?4;1m'],
  ['a national set without its mode', '\x1b[?42h\x1b(K\x1b[?42l', '[\x1b(R['],
  [
    'a colour stack with gaps',
    '\x1b]11;red\x07\x1b[2#P\x1b]111\x07\x1b[5#P\x1b[2#Q',
    '\x1b[#R\x1b[5#Q',
  ],
  ['half a sequence', '\x1b[1;3', '1mx'],
  ['half a string', '\x1b]2;ti', 'tle\x07'],
  ['half a VT52 address', '\x1b[?2l\x1bF\x1bY"', '$a'],
])('a replay restores %s', (_name, past, future) => {
  const original = screen(past);
  const copy = screen(serialize(original));
  expect(stateOf(copy)).toEqual(stateOf(original));
  expect(copy.write(future)).toEqual(original.write(future));
  expect(stateOf(copy)).toEqual(stateOf(original));
});

test('a replay restores half a character', () => {
  const copy = screen(serialize(screen(utf8('中').subarray(0, 2))));
  copy.write(utf8('中').subarray(2));
  expect(copy.text()).toBe('中');
});

test('a replay in Latin-1 restores line drawing, and goes on in Latin-1', () => {
  const options = { encoding: 'latin1' };
  const copy = screen(serialize(screen('\x1b(0q\x1b(B', options)), options);
  copy.write(latin1('é'));
  expect(copy.text()).toBe('─é');
});

test('a replay restores the colour of blanks in one column', () => {
  const size = { cols: 1, rows: 2 };
  const original = screen('\x1b[42mab\x1b[ A', size);
  expect(original.cell(1, 1).style.bg).toBe(2);
  expect(stateOf(screen(serialize(original), size))).toEqual(stateOf(original));
});

test.each([false, true])(
  'mode 3 is restored at any width, where allowResize is %s',
  (allowResize) => {
    const original = screen('\x1b[?40;3h\x1b[?3sa', { allowResize });
    original.resize(50, 4);
    const copy = screen(serialize(original), { cols: 50, allowResize });
    expect(stateOf(copy)).toEqual(stateOf(original));
    copy.write('\x1b[?3l\x1b[?3r');
    expect(copy.cols).toBe(132);
  },
);

test('a replay restores the tab stops beyond the present width', () => {
  const copy = screen(serialize(screen('\x1b[3G\x1bH\r')));
  copy.resize(30, 4);
  copy.write('\t\t\t');
  expect(copy.cursor.col).toBe(17);
});

test('a replay in Latin-1 restores the shift of the upper half, and what REP repeats', () => {
  const options = { encoding: 'latin1' };
  const copy = screen(serialize(screen(latin1('\x1b)0\x1b~ñ'), options)), options);
  copy.write(latin1('\x1b[2bá'));
  expect(copy.text()).toBe('───▒');
});

test('a dialect under another name is serialized too', () => {
  expect(screen(serialize(screen('a', { dialect: { ...xterm, name: 'mine' } }))).text()).toBe('a');
});

test.each(['utf-8', 'latin1'])(
  "in %s, an extension's state may move the cursor and set the pen",
  (encoding) => {
    const extensions = [{ attach: () => ({ serialize: () => '\x1b[4Hé\x1b[m' }) }];
    const original = screen('\x1b[2;3r\x1b[?6h\x1b[1ma', { extensions, encoding });
    const copy = screen(serialize(original), { encoding });
    copy.write('\x1b[b');
    expect(copy.lines()).toEqual(['', 'aa', '', 'é']);
  },
);
