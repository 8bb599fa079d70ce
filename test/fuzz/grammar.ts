// Streams made from the dialects' own command tables, so that a new command is fuzzed at once.
import fc from 'fast-check';
import { ANSI_SYS_COMMANDS } from '../../src/terminal/dialects/ansi-sys/commands.js';
import { VTX_COMMANDS } from '../../src/terminal/dialects/vtx/commands.js';
import { CONTROLS, SEQUENCES } from '../../src/terminal/dialects/xterm/commands.js';
import { PLAIN_MODES } from '../../src/terminal/dialects/xterm/modes.js';
import { define, hotspot } from '../terminal/vtx/page.js';
import { stream, text } from '../terminal/xterm/arbitraries.js';
import { brokenBytes } from '../tokenizer/arbitraries.js';
import { mutated, one, several } from './mutate.js';

const weighted = (weight, arbitrary) => ({ weight, arbitrary });
const list = (item, maxLength) => fc.array(item, { maxLength }).map((items) => items.join(';'));

const param = fc.oneof(
  weighted(12, one('', 0, 1, 1, 2, 2, 3, 4, 5, 6, 7, 8)),
  weighted(3, fc.nat(110)),
  one(255, 256, 999, 1000, 1001, 0xd800, 0x4e2d, 0x110000, 2 ** 31 - 1, 2 ** 32),
  one('38;5', '48;2', '4:3', '38:2::1:2:3', '58:5:', ':'),
);
const privateMode = one(...Object.keys(PLAIN_MODES), 2, 3, 6, 33, 47, 50, 69, 1002, 1016, 1049);

/** Text that does harm if it reaches a page as markup. */
export const MARKUP = `"'><fuzz>&`;

const field = fc.oneof(
  one(...'?01m', '', '255', 'red', '#123', 'rgb:1/2/3', 'id=1', 'c', 'aGk=', '436f', ' q', '"p'),
  one(`http://a/${MARKUP}`, 'javascript:fuzz', MARKUP),
  text,
);
const data = list(field, 3);

/** Any sequence that a key of a command table, such as `CSI ? $ p`, stands for. */
function sequenceFor(key) {
  const [kind, ...words] = key.split(' ');
  const prefix = /^[<=>?]$/.test(words[0]) && kind !== 'ESC' ? words.shift() : '';
  const rest = words.join('').replace('SP', ' ');
  const params = prefix === '?' ? list(fc.oneof(privateMode, param), 3) : list(param, 9);
  const spell = {
    ESC: () => one(...'0AB<').map((final) => `\x1b${rest.replace('any', final)}`),
    CSI: () => fc.oneof(list(param, 2), params).map((text) => `\x1b[${prefix}${text}${rest}`),
    DCS: () => data.map((text) => `\x1bP${rest}${text}\x1b\\`),
    OSC: () => fc.tuple(data, one('\x07', '\x1b\\')).map((end) => `\x1b]${rest};${end.join('')}`),
    APC: () => data.map((text) => `\x1b_0;${text}\x1b\\`),
  }[kind];
  return spell?.() ?? fc.constant(key);
}

const anyOf = (...keys) => fc.oneof(...keys.flat().map(sequenceFor));

const streamOf = (...items) =>
  fc.oneof(
    weighted(3, several(fc.oneof(...items), 30)),
    weighted(2, mutated(several(fc.oneof(...items, brokenBytes), 20))),
  );

const anyText = fc.oneof(weighted(4, text), one(MARKUP, '█▒╔', '\u0600', '\u1100\u1161', '\xad'));

const xtermItems = [
  weighted(8, anyOf(Object.keys(SEQUENCES), Object.keys(CONTROLS))),
  weighted(4, anyText),
  weighted(1, stream),
  fc.tuple(privateMode, one(...'hhl')).map((parts) => `\x1b[?${parts.join('')}`),
];

const locatorItem = fc.oneof(
  anyOf("CSI ' z", "CSI ' {", "CSI ' |", "CSI ' w", 'CSI i'),
  one(...["1'z", "1;1'z", "1;3'{", '?55n', '?38h', '?38l', '7i', '6i'].map((s) => `\x1b[${s}`)),
  one('\x11', '\x13', '\x1b\x1a', '\x1b\x05', '\x1b\x03', '\x1bP1$w1/41/42;2/43\x1b\\'),
  several(one('R(P(I))', 'S(A[0,0][9,9])', 'S(A[', ...`(),;'"@:]`), 4).map(
    (regis) => `\x1bPp${regis}\x1b\\`,
  ),
);

const vtxItem = one(
  define(0),
  define(1, MARKUP),
  '\x1b[0;1;0;2;2;1_',
  hotspot('0;2;1;1', MARKUP),
  hotspot('1;2;2;0', `http://a/${MARKUP}`),
  hotspot('1;2;2;0', 'javascript:fuzz'),
);

export const xtermBytes = streamOf(...xtermItems);
export const locatorBytes = streamOf(...xtermItems, weighted(12, locatorItem));
export const vtxBytes = streamOf(weighted(6, anyOf(Object.keys(VTX_COMMANDS))), anyText, vtxItem);
export const artBytes = streamOf(weighted(3, anyOf(Object.keys(ANSI_SYS_COMMANDS))), anyText);

const pixel = fc.oneof(fc.integer({ min: -5, max: 120 }), one(0.5, 5000, -1e9, 1e21));

export const userInput = fc.oneof(
  fc.record({
    type: one('key'),
    key: one('a', ' ', '中', '', 'Enter', 'ArrowUp', 'F5', 'Escape', 'Dead', 'constructor'),
    shiftKey: fc.boolean(),
    altKey: fc.boolean(),
    ctrlKey: fc.boolean(),
  }),
  fc.record({
    type: one('pointer'),
    x: pixel,
    y: pixel,
    buttons: fc.nat(15),
    wheel: one(0, 0, -1, 2, 0.5, 1e9),
  }),
  fc.record({ type: one('paste'), text: fc.oneof(text, one('\x1b[201~', '\r\n', '\ud800')) }),
  fc.record({ type: one('focus'), focused: fc.boolean() }),
);
