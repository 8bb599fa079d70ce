import { describe, expect, test } from 'vitest';
import { sent, utf8 } from '../../support/streams.js';
import { hotspot, page, position } from './page.js';

const point = (terminal, x, y, buttons = 0) => terminal.input({ type: 'pointer', x, y, buttons });
const click = (terminal, x, y) => [...point(terminal, x, y, 1), ...point(terminal, x, y)];

describe('defining', () => {
  test('puts the top left at the cursor, which stays', () => {
    const terminal = page(`\x1b[2;3H${hotspot('0;4;2;1', 'go')}`);
    expect(terminal.hotspots).toEqual([
      {
        action: 'send',
        text: 'go',
        highlight: true,
        state: 'idle',
        row: 2,
        col: 3,
        width: 4,
        height: 2,
        box: { x: 16, y: 16, width: 32, height: 32 },
      },
    ]);
    expect(position(terminal)).toEqual([2, 3]);
  });

  test('defaults to one cell without a highlight', () => {
    expect(page(hotspot('1;;;', 'a')).hotspots).toMatchObject([
      { action: 'link', width: 1, height: 1, highlight: false },
    ]);
  });

  test.each([
    ['a code point', ';128512', '😀'],
    ['a surrogate pair', ';55357;56832', '😀'],
    ['a code past Unicode', ';1114112', '\ufffd'],
    ['an empty parameter', ';97;;98', 'ab'],
    ['no code', '', ''],
  ])('reads %s', (_kind, codes, text) => {
    expect(page(`\x1b[0;1;1;0${codes}\\`).hotspots[0].text).toBe(text);
  });

  test.each([
    ['\\', 0],
    ['0\\', 0],
    ['1\\', 0],
    ['2J', 0],
    ...['J', '1J', '2K', 'L', 'M', '@', 'P'].map((edit) => [edit, 2]),
  ])('CSI %s leaves %i of a string and a link', (input, count) => {
    const both = hotspot('0;1;1;0', 'a') + hotspot('1;1;1;0', 'b');
    expect(page(`${both}\x1b[${input}`).hotspots).toEqual(page(both).hotspots.slice(0, count));
  });

  test.each(['0;1', '0;1;1', '2;1;1;0;97'])('CSI %s \\ comes back as a token', (params) => {
    const terminal = page();
    expect(terminal.write(`\x1b[${params}\\`)).toMatchObject([{ type: 'csi', final: '\\' }]);
    expect(terminal.hotspots).toEqual([]);
  });
});

describe('clicking', () => {
  const A_AND_B = `${hotspot('0;1;1;1', 'a')} ${hotspot('0;1;1;1', 'b')}`;
  const [A, B, OUTSIDE] = [0, 8, 16];

  test("sends the string as it is, in the terminal's encoding", () => {
    const input = hotspot('0;1;1;0', 'é\x1b[A');
    expect(click(page(input), 0, 0)).toEqual([{ type: 'send', bytes: utf8('é\x1b[A') }]);
    expect(sent(click(page(input, { encoding: 'cp437' }), 0, 0))).toBe('\x82\x1b[A');
  });

  test('a link gives an event and sends nothing', () => {
    const url = 'https://example.com/';
    expect(click(page(hotspot('1;1;1;0', url)), 0, 0)).toEqual([{ type: 'link', url }]);
  });

  test.each([
    [16, 16, 'a'],
    [47.5, 47.5, 'a'],
    [15, 16, ''],
    [16, 15, ''],
    [48, 16, ''],
    [16, 48, ''],
    [-1, -1, ''],
  ])('at %d, %d of a box from 16 to 48 sends %j', (x, y, text) => {
    expect(sent(click(page(`\x1b[2;3H${hotspot('0;4;2;0', 'a')}`), x, y))).toBe(text);
  });

  test('on a scaled row, the size is still in default cells', () => {
    const terminal = page(`\x1b[0[\n\x1b[7;3[x${hotspot('0;2;1;0', 'a')}`);
    expect(terminal.hotspots[0].box).toEqual({ x: 32, y: 4, width: 16, height: 16 });
    expect([47, 48].map((x) => sent(click(terminal, x, 4)))).toEqual(['a', '']);
  });

  test('the oldest of overlapping hotspots wins', () => {
    const terminal = page(hotspot('0;1;1;0', 'old') + hotspot('0;2;1;0', 'new'));
    expect([0, 8].map((x) => sent(click(terminal, x, 0)))).toEqual(['old', 'new']);
  });

  test.each([
    ['fires on release', [A, A, A], [1, 1, 0], ['', '', 'a']],
    ['fires once', [A, A, A], [1, 0, 0], ['', 'a', '']],
    ['survives a drag out and back', [A, OUTSIDE, A], [1, 1, 0], ['', '', 'a']],
    ['is called off by a release outside', [A, OUTSIDE], [1, 0], ['', '']],
    ['is called off by a release on another', [A, B], [1, 0], ['', '']],
    ['must begin inside', [OUTSIDE, A, A], [1, 1, 0], ['', '', '']],
    ['takes only the left button', [A, A], [6, 0], ['', '']],
  ])('a click %s', (_behaviour, xs, buttons, expected) => {
    const terminal = page(A_AND_B);
    expect(xs.map((x, i) => sent(point(terminal, x, 0, buttons[i])))).toEqual(expected);
  });

  test('a press does not carry over to the hotspots of a new page', () => {
    const terminal = page(A_AND_B);
    point(terminal, A, 0, 1);
    terminal.write(`\x1b[2J${A_AND_B}`);
    expect(point(terminal, A, 0)).toEqual([]);
  });

  test('the state follows the pointer', () => {
    const terminal = page(A_AND_B);
    const statesAt = (x, buttons) => {
      point(terminal, x, 0, buttons);
      return terminal.hotspots.map(({ state }) => state);
    };
    expect(statesAt(A, 0)).toEqual(['hover', 'idle']);
    expect(statesAt(A, 1)).toEqual(['pressed', 'idle']);
    expect(statesAt(B, 1)).toEqual(['idle', 'hover']);
    expect(statesAt(OUTSIDE, 0)).toEqual(['idle', 'idle']);
  });
});

describe('activating by index', () => {
  const MENU = hotspot('0;4;1;1', 'Q\r') + hotspot('1;4;1;0', 'https://example.com/');

  test('does what a click does, also for a hotspot that an older one covers', () => {
    const terminal = page(MENU);
    expect(terminal.activateHotspot(0)).toEqual([{ type: 'send', bytes: Uint8Array.of(81, 13) }]);
    expect(terminal.activateHotspot(1)).toEqual([{ type: 'link', url: 'https://example.com/' }]);
  });

  test.each([-1, 2, 0.5])('refuses the index %d', (index) => {
    expect(() => page(MENU).activateHotspot(index)).toThrow(/from 0 to 1/);
  });
});
