// Placements as any extension sees them.
import { describe, expect, it, vi } from 'vitest';
import { ChangeTracker } from 'vtwire/terminal';
import { at, drawn, kitty, png, range, show, terminalWith, tile } from './support.js';

const IMAGE = { type: 'image/png', width: 10, height: 60, bytes: png('R/G/B') };
const BOX = { x: 0, y: 0, width: 1, height: 3 };

/** A column of red, green and blue, by default in rows 2 to 4. */
function placed({ before = '', layer: layerOptions, terminal: options, ...placement } = {}) {
  let host;
  const terminal = terminalWith(before, {
    ...options,
    extensions: [{ attach: (given) => ((host = given), {}) }],
  });
  const [layer, onGone] = [host.imageLayer(layerOptions), vi.fn()];
  const handle = layer.place(IMAGE, { row: 2, col: 2, box: BOX, clip: BOX, onGone, ...placement });
  return { terminal, host, layer, handle, onGone };
}

describe('a placement', () => {
  it.each([
    ['outlasts text and erasing', `${at(2)}   ${at(3)}\x1b[2K\x1b[J\x1b[1J`, '/R/G/B'],
    ['ignores inserting and deleting', `${at(2)}\x1b[2@\x1b[P\x1b[2L\x1b[M`, '/R/G/B'],
    ['scrolls up', '\x1b[2S', 'G/B'],
    ['scrolls off the bottom and back', '\x1b[5T\x1b[4S', '//R/G/B'],
    ['is cut at the top margin for good', '\x1b[2;4r\x1b[S\x1b[T', '//G/B'],
    ['is cut at the bottom margin for good', '\x1b[2;4r\x1b[2T\x1b[2S', '/R'],
    ['stays across the top margin', '\x1b[3;6r\x1b[S', '/R/G/B'],
    ['stays across the bottom margin', '\x1b[1;3r\x1b[S\x1b[S', '/R/G/B'],
    ['moves in margins after others', '\x1b[3;6r\x1b[S\x1b[2;6r\x1b[T\x1b[T', '///R/G/B'],
    ['moves between side margins', '\x1b[?69h\x1b[2;3s\x1b[S\x1b[1;2s\x1b[S', 'G/B'],
    ['stays beside them', '\x1b[?69h\x1b[3;4s\x1b[S', '/R/G/B'],
  ])('%s', (_, input, colors) => {
    const { terminal, onGone } = placed();
    terminal.write(input);
    expect(drawn(terminal).replaceAll('.', '')).toBe(colors);
    expect(onGone).not.toHaveBeenCalled();
  });

  it.each([
    ['ED 2', '', '\x1b[2J'],
    ['RIS', '\x1b[4S', '\x1bc'],
    ['ED 3', '\x1b[3S\x1b[3J\x1b[S\x1b[2J', '\x1b[3J'],
    ['its last row leaving the margins', '\x1b[2;6r\x1b[2S', '\x1b[S'],
    ['its last row leaving the scrollback', '\x1b[5S', '\x1b[S'],
  ])('goes at %s', (_, before, input) => {
    const { terminal, handle, onGone } = placed({ terminal: { scrollback: 2 } });
    terminal.write(before);
    expect(handle.layout).toBeDefined();
    terminal.write(input);
    expect([handle.layout, onGone.mock.calls.length]).toEqual([undefined, 1]);
  });

  it('is read far back in the scrollback', () => {
    const { terminal, handle } = placed();
    terminal.write(at(6) + '\n'.repeat(66));
    expect(handle.layout).toEqual({ row: -64, col: 2, box: BOX, clip: BOX });
    const tops = [-65, -64, -63, -62, -61].map((row) => terminal.placements(row)[0]?.box.y);
    expect(tops).toEqual([undefined, 0, -1, -2, undefined]);
  });

  it('is moved and removed by its handle', () => {
    const { terminal, handle, onGone } = placed();
    handle.move({ row: 0, col: 3 });
    expect(drawn(terminal)).toBe('..G/..B');
    handle.remove();
    handle.move({ row: 1, col: 1 });
    expect([drawn(terminal), handle.layout, onGone.mock.calls]).toEqual(['', undefined, []]);
  });

  it('keeps to its row when the text above is wrapped anew', () => {
    const { terminal, handle } = placed({ before: 'abcdefgh\r\nx\r\n' });
    const rowAt = (cols) => (terminal.resize(cols, 6), handle.layout.row + terminal.scrollbackRows);
    expect([3, 1, 8].map(rowAt)).toEqual([4, 9, 2]);
  });

  it.each([
    [22, '.R/.G/.B'],
    [21, '.G/.B'],
    [20, '.B'],
    [19, ''],
  ])('loses the rows that wrapping pushes out of a scrollback of %i', (scrollback, colors) => {
    const { terminal, onGone } = placed({ terminal: { scrollback } });
    terminal.write(`\n\n\n\n${'abcdefgh\r\n'.repeat(12)}`);
    terminal.resize(4, 6);
    expect(drawn(terminal, { scrollback: true })).toBe(colors);
    expect(onGone).toHaveBeenCalledTimes(colors ? 0 : 1);
  });

  it('goes with its row, however deep in a packed scrollback', () => {
    const terminal = terminalWith('', { scrollback: 3000 });
    const block = `${show('R', 'C=1')}@\r\n${'abcdefgh\r\n'.repeat(49)}`;
    terminal.write(block.repeat(55));
    for (const cols of [4, 8, 3]) {
      terminal.resize(cols, 6);
      const rows = range(terminal.scrollbackRows, 1 - terminal.scrollbackRows);
      expect(rows.filter((row) => terminal.placements(row).length)).toEqual(
        rows.filter((row) => terminal.cell(row, 1).text === '@'),
      );
    }
  });

  it('waits below the screen when its row is cut from the bottom', () => {
    const before = `${'abcdefgh\r\n'.repeat(30)}\x1b[2J\x1b[Habcdefgh`;
    const { terminal, handle } = placed({ before, row: 5 });
    terminal.resize(2, 6);
    expect(handle.layout.row).toBe(7);
  });

  it('scrolls with its row when the host makes the screen lower', () => {
    const { terminal, handle } = placed({ before: `${at(6)}x`, terminal: { allowResize: true } });
    terminal.write('\x1b[8;4;8t');
    expect([terminal.rows, handle.layout.row]).toEqual([4, 0]);
  });

  it.each([
    { row: 1.5 },
    { box: { ...BOX, x: NaN } },
    { clip: { ...BOX, width: 0 } },
    { plane: 'top' },
    { z: NaN },
  ])('with %j is refused', (options) => {
    expect(() => placed(options)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
  });

  it('is only of a type that is safe to embed', () => {
    const { layer, host } = placed();
    const svg = { ...IMAGE, type: 'image/svg+xml' };
    const options = { row: 1, col: 1, box: BOX, clip: BOX, cols: 1, source: BOX };
    expect(() => layer.place(svg, options)).toThrow(/image\.type/);
    expect(() => host.fillCells(svg, options)).toThrow(/image\.type/);
  });
});

describe('a layer', () => {
  it('hears of erasing until it is closed, which takes only its own placements', () => {
    const onErase = vi.fn();
    const { terminal, host, layer } = placed({ layer: { onErase } });
    terminal.write('\x1b[J\x1b[2J');
    layer.place(IMAGE, { row: 1, col: 1, box: BOX, clip: BOX });
    host.imageLayer().place(IMAGE, { row: 1, col: 2, box: BOX, clip: BOX });
    layer.close();
    expect(drawn(terminal)).toBe('.R/.G/.B');
    terminal.write('\x1b[2J');
    expect(onErase).toHaveBeenCalledOnce();
  });

  it('that throws lets the write finish', () => {
    const { terminal } = placed({ layer: { onErase: () => JSON.parse('{') } });
    expect(() => terminal.write('\x1b[2Jafter')).toThrow(SyntaxError);
    expect(terminal.text()).toBe('after');
  });
});

describe('a ChangeTracker', () => {
  it.each([
    ['a new placement', at(5) + show('R', 'C=1'), [5], 0],
    ['a move', at(3) + kitty('a=p,i=1,p=1'), [2, 3, 4], 0],
    ['a delete', kitty('a=d'), [2, 3], 0],
    ['another image in the same place', at(2) + show('B/B', 'i=1'), [2, 3], 0],
    ['the image of a placeholder', show('R', 'i=9,U=1'), [6], 0],
    ['a scroll', '\x1b[S', [6], 1],
    ['text that moves under it', '\x1b[H\x1b[M', [1, 2, 3, 6], 1],
    ['an image that is only stored', kitty('i=4,f=100', png('R')), [], 0],
  ])('lists the rows of %s', (_, input, rows, scrolled) => {
    const terminal = terminalWith(
      `${at(6)}\x1b[38;5;9m${tile(0)}${at(2)}${show('R/G', 'i=1,p=1')}`,
    );
    const tracker = new ChangeTracker(terminal);
    tracker.take();
    terminal.write(input);
    expect(tracker.take()).toMatchObject({ rows, scrolled });
  });
});
