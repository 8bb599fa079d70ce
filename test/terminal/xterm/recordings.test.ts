// The fixtures hold what real xterm did. docs/xterm.md says how they were recorded.
import { describe, expect, test } from 'vitest';
import { decodeAll, sent, split, utf8 } from '../../support/streams.js';
import edges from './fixtures/edges.json';
import keyboards from './fixtures/keys.json';
import mixed from './fixtures/mixed.json';
import mouse from './fixtures/mouse.json';
import vt420 from './fixtures/vt420.json';
import { cellsOf, position, range, screen } from './screen.js';

const RECORDED = 'fg bg bold faint italic underline blink inverse hidden strike'.split(' ');
const modifiers = (names = []) => Object.fromEntries(names.map((name) => [`${name}Key`, true]));

test.each([...edges, ...mixed, ...vt420])(
  '$name',
  ({ cols, rows, input, lines, cursor, styles, replies }) => {
    for (const chunks of [[input], split(utf8(input))]) {
      const terminal = screen('', { cols, rows });
      const events = decodeAll(terminal, chunks);
      expect(terminal.lines().join('\n').trimEnd()).toBe(lines.join('\n'));
      expect(position(terminal)).toEqual(cursor);
      if (replies !== undefined) expect(sent(events)).toBe(replies);
      for (const row of range(rows, 1)) {
        cellsOf(terminal, row).forEach(({ text, style }, x) => {
          // The styles of blanks cannot be read back from xterm.
          if (!text.trim()) return;
          const run = styles.find(
            ([y, col, length]) => y === row && col <= x + 1 && x + 1 < col + length,
          );
          expect(RECORDED.map((key) => style[key])).toEqual(RECORDED.map((key) => run?.[3][key]));
        });
      }
    }
  },
);

test.each(keyboards)('each key sends what xterm sends after $setup', ({ setup, keys }) => {
  const terminal = screen(setup);
  const pressed = keys.map(([key, code, held]) => {
    const events = terminal.input({ type: 'key', key, code, ...modifiers(held.split('+')) });
    return [key, code, held, sent(events)];
  });
  expect(pressed).toEqual(keys);
});

describe('the mouse', () => {
  const BUTTONS = { left: 1, right: 2, middle: 4, fourth: 8 };
  const WHEEL = { 'wheel-up': -1, 'wheel-down': 1 };

  test.each(mouse)('$name', ({ cols, rows, cellWidth, cellHeight, start, steps }) => {
    const terminal = screen('', { cols, rows, cellWidth, cellHeight });
    let [x, y] = start;
    let buttons = 0;
    terminal.input({ type: 'pointer', x, y, buttons });
    const replies = steps.map(({ host, move = [x, y], down, up, mods }) => {
      if (host !== undefined) return sent(terminal.write(host));
      [x, y] = move;
      buttons = (buttons | BUTTONS[down]) & ~BUTTONS[up];
      const pointer = { type: 'pointer', x, y, buttons, wheel: WHEEL[down], ...modifiers(mods) };
      return sent(terminal.input(pointer));
    });
    expect(replies).toEqual(steps.map(({ reply }) => reply));
  });
});
