import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serialize, xterm } from 'vtwire/terminal';
import { promptRow } from '../../../src/terminal/dialects/xterm/line-editor.js';
import { Flag } from '../../../src/style/pen.js';
import { problemCodes } from '../../support/streams.js';
import { size, stream } from './arbitraries.js';
import { range, replyTo, screen, stateOf } from './screen.js';

const osc = (body) => `\x1b]${body}\x1b\\`;

/** Every field of the dialect's own state, so that a new one is compared without being named. */
function fieldsOf({ emulation }) {
  const { state, lasting } = emulation;
  const defined = (list) => Object.entries(list).filter(([, entry]) => entry !== undefined);
  const plainColors = ({ palette, dynamic }) => [defined(palette), defined(dynamic)];
  return {
    ...state,
    ...lasting,
    tabStops: range(1000)
      .filter((x) => state.tabStops?.[x] ?? x % 8 === 0)
      .join(),
    colors: plainColors(state.colors),
    colorSlots: lasting.colorSlots.map(plainColors),
    savedCursors: defined(state.savedCursors),
    promptSerial: promptRow(emulation),
    penStack: lasting.penStack.map(({ pen, parts }) => [
      { ...pen, flags: pen.flags & ~Flag.Protected },
      parts,
    ]),
    savedModes: new Map(lasting.savedModes),
    // The first matters only straight after a character, and the second only spares repeated problems.
    lastPrinted: undefined,
    cellFull: undefined,
  };
}

test('a replay restores every field of the state', () => {
  fc.assert(
    fc.property(stream, size, (input, size) => {
      const original = screen(input, size);
      const copy = screen(serialize(original), { cols: original.cols, rows: original.rows });
      expect(fieldsOf(copy)).toEqual(fieldsOf(original));
    }),
  );
});

test('RIS leaves a terminal as new, but for its title and directory', () => {
  fc.assert(
    fc.property(stream, size, (input, size) => {
      // CAN ends a VT52 address, and `ESC <` that mode.
      const used = screen(`${input}\x18\x1b<\x1bc`, size);
      const fresh = screen('', { cols: used.cols, rows: used.rows });
      expect({ ...stateOf(used), title: '', directory: '' }).toEqual(stateOf(fresh));
      expect(used.emulation.state).toEqual(fresh.emulation.state);
    }),
  );
});

test('RIS resets the palette and the default colours', () => {
  const { palette, colors } = screen(`${osc('4;1;blue')}${osc('11;blue')}\x1bc`);
  expect([palette[1], colors.background]).toEqual(['#cd0000', '#000000']);
});

test.each([
  ['the pen stack', '\x1b[1m\x1b[#{', '\x1b[#}\x1bP$qm\x1b\\', '\x1bP1$r0;1m\x1b\\'],
  ['saved modes', '\x1b[?1h\x1b[?1s', '\x1b[?1r\x1b[?1$p', '\x1b[?1;1$y'],
  ['the colour stack', '\x1b[#P', '\x1b[#R', '\x1b[?1;1#Q'],
])('RIS keeps %s', (_name, before, after, reply) => {
  expect(replyTo(`${before}\x1bc${after}`)).toBe(reply);
});

test('the default modes cannot be changed', () => {
  expect(Reflect.set(xterm.defaultModes, 'autowrap', false)).toBe(false);
  expect(screen().modes.autowrap).toBe(true);
});

test.each([
  ['RIS', '\x1bc', ['full']],
  ['DECSTR', '\x1b[!p', ['soft']],
  ['DECSCL', '\x1b[62"p', ['soft']],
])('extensions hear of %s once, when it is done', (_name, input, kinds) => {
  const heard = [];
  const attach = (host) => ({ reset: (kind) => (heard.push([kind, host.modes.origin]), []) });
  screen(`\x1b[?6h${input}`, { extensions: [{ attach }] });
  expect(heard).toEqual(kinds.map((kind) => [kind, false]));
});

test('DA1 lists what extensions add, once and in order', () => {
  const extensions = [{ attach: () => ({ deviceAttributes: [29, 4, 22] }) }];
  expect(replyTo('\x1b[c', { extensions })).toBe('\x1b[?64;1;2;4;6;9;15;16;17;18;21;22;28;29c');
});

test.each([
  ['RIS', '\x1bc'],
  ['erasing the screen and the scrollback', '\x1b[2J\x1b[3J'],
  ['scrolling', '\r\n'.repeat(1100)],
])('after %s has removed the links that filled the budget, a link is kept', (_name, removal) => {
  const terminal = screen();
  const flood = range(4200).map((n) => `${osc(`8;;${String(n).padEnd(4000, '/')}`)}x`);
  expect(problemCodes(terminal.write(flood.join('')))).toContain('too-many-links');
  const url = 'new'.padEnd(4000, '/');
  terminal.write(`${removal}\x1b[H${osc(`8;;${url}`)}x`);
  expect(terminal.cell(1, 1).style.link?.url === url).toBe(true);
});

test.each([
  ['an underline style', '\x1b[21mx\x1b[24m'],
  ['an underline colour', '\x1b[58:5:9mx\x1b[m'],
  ['a link', `${osc('8;;http://a')}x${osc('8;;')}`],
])('cells that were each given %s share its storage', (_name, cell) => {
  const { styles, row } = screen(`${cell} ${cell}`).emulation.screen;
  expect(styles.read(row, 0).extras).toBeDefined();
  expect(styles.read(row, 2).extras).toBe(styles.read(row, 0).extras);
});
