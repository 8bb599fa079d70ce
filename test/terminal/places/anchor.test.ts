import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ansiSys, Terminal, vtx } from 'vtwire';
import { prose, size, stream } from '../xterm/arbitraries.js';
import { range, rowNumbers, screen } from '../xterm/screen.js';

const at = (row, col) => ({ row, col });

/** Where an anchor on the `e` is after `change`. */
function follow(change, options, anchorOptions) {
  const terminal = screen('abc\r\ndef\r\nghi', options);
  const anchor = terminal.anchor(2, 2, anchorOptions);
  terminal.write(change);
  return anchor.position;
}

describe('an anchor', () => {
  test.each([
    ['scrolling into the scrollback', '\n'.repeat(5), at(-2, 2)],
    ['an inserted row', '\x1b[H\x1b[L', at(3, 2)],
    ['a deleted row', '\x1b[H\x1b[M', at(1, 2)],
    ['scrolling in a region', '\x1b[2;4r\x1b[T', at(3, 2)],
    ['scrolling between side margins', '\x1b[?69h\x1b[2;3s\x1b[S', at(1, 2)],
    ['inserted characters', '\x1b[2H\x1b[3@', at(2, 5)],
    ['insert mode', '\x1b[2H\x1b[4h中', at(2, 4)],
    ['a deleted character', '\x1b[2H\x1b[P', at(2, 1)],
    ['a mark added to its character', '\x1b[2;2H\u0301', at(2, 2)],
    ['a redraw of the same text', '\x1b[2H\x1b[K\x1b[1mdef', at(2, 2)],
    ['a copy of its cell', '\x1b[2;1;2;3;1;4;1$v', at(2, 2)],
    ['the alternate screen', `\x1b[?1049h${'x\n'.repeat(9)}\x1b[?1049l`, at(2, 2)],
  ])('follows its cell through %s', (_name, change, position) => {
    expect(follow(change)).toEqual(position);
  });

  test.each([
    ['overwritten', '\x1b[2Hxyz'],
    ['erased', '\x1b[2J'],
    ['deleted', '\x1b[2;2H\x1b[P'],
    ['pushed past the edge', '\x1b[2H\x1b[9@'],
  ])('is gone when its character is %s, unless it holds the place', (_name, change) => {
    expect(follow(change)).toBeUndefined();
    expect(follow(change, {}, { holds: 'place' })).toEqual(at(2, 2));
  });

  test.each([
    ['is deleted', '\x1b[2H\x1b[M'],
    ['leaves the scrollback', '\r\ndef'.repeat(20)],
    ['is in a scrollback that is erased', '\n\n\n\n\x1b[3J'],
    ['is reset', '\x1bc'],
  ])('is gone when its row %s', (_name, change) => {
    expect(follow(change, { scrollback: 4 }, { holds: 'place' })).toBeUndefined();
  });

  test('on an empty cell waits for the text', () => {
    const terminal = screen('$ ');
    const anchor = terminal.anchor(1, 3);
    terminal.write('ls -l');
    terminal.resize(2, 4);
    expect(terminal.text({ from: anchor.position, to: at(4, 2) })).toBe('ls -l');
  });

  test('says whether it is on the screen', () => {
    const terminal = screen('a\r\nb\r\nc');
    const anchors = [1, 2, 3].map((row) => terminal.anchor(row, 1));
    terminal.write('\rx\x1b[S');
    expect(anchors.map(({ isOnScreen }) => isOnScreen)).toEqual([false, true, false]);
  });

  test('stays gone, and after release', () => {
    const terminal = screen('ab');
    const [a, b] = [terminal.anchor(1, 1), terminal.anchor(1, 2)];
    b.release();
    terminal.write('\rx');
    expect(a.position).toBeUndefined();
    terminal.write('\ra');
    expect([a.position, b.position]).toEqual([undefined, undefined]);
  });

  test('names its screen, and on the alternate one goes when that is left', () => {
    const terminal = screen('main\x1b[?47h\ralt');
    const anchors = [terminal.mainScreen.anchor(1, 4), terminal.anchor(1, 1)];
    terminal.resize(3, 4);
    expect(anchors.map(({ screen, position }) => [screen, position])).toEqual([
      ['main', at(2, 1)],
      ['alternate', at(1, 1)],
    ]);
    terminal.write('\x1b[?47l');
    expect(anchors[1].position).toBeUndefined();
  });

  test.each([vtx, ansiSys])('follows its cell on a page of $name', (dialect) => {
    const terminal = new Terminal({ dialect });
    terminal.write('a\r\nbc');
    const anchor = terminal.anchor(2, 2);
    terminal.write('\x1b[1;1H\x1b[2L\x1b[4;1H\x1b[2@');
    expect(terminal.cell(anchor.position.row, anchor.position.col).text).toBe('c');
    terminal.write('\x1b[2J');
    expect(anchor.position).toBeUndefined();
  });

  test('refuses a cell that is not there', () => {
    expect(() => screen().anchor(0, 1)).toThrow(/row must be/);
    expect(() => screen().anchor(1, 11)).toThrow(/col must be/);
    expect(() => screen().anchor(1, 1, { holds: 'row' })).toThrow(/holds must be/);
  });
});

test('under any output and resizing, an anchor is where its character is, or both are gone', () => {
  const MARKERS = [...'ӂӝ語'];
  const findMarkers = (view) => {
    const places = new Map();
    for (const row of rowNumbers(view))
      for (const col of range(view.cols, 1)) places.set(view.cell(row, col).text[0], at(row, col));
    return MARKERS.map((marker) => places.get(marker));
  };
  // DECCRA would make a second copy of a character.
  const output = fc.oneof(prose, stream).map((text) => text.replaceAll('$v', '$z'));
  const anySize = fc.oneof(size, size, fc.constant({ cols: 1, rows: 3 }));
  const steps = fc.array(fc.tuple(output, anySize, fc.boolean()), { maxLength: 4 });
  fc.assert(
    fc.property(prose, size, steps, (before, size, steps) => {
      const options = { ...size, rows: 5, scrollback: 30, allowResize: true };
      const terminal = screen(`${before}${MARKERS.join('x')}\r`, options);
      const anchors = findMarkers(terminal).map(({ row, col }) => terminal.anchor(row, col));
      for (const [text, { cols, rows }, byHost] of steps) {
        terminal.write(text);
        if (byHost) terminal.write(`\x1b[8;${rows};${cols}t`);
        else terminal.resize(cols, rows);
        const positions = anchors.map(({ position }) => position);
        expect(positions).toEqual(findMarkers(terminal.mainScreen));
      }
    }),
    { numRuns: 300 },
  );
});
