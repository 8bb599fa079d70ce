import { describe, expect, test } from 'vitest';
import { vtx } from 'vtwire/terminal';
import { alone, csi, dcs, inTerminal, LEFT, RIGHT, RIGS } from './rig.js';

const CLICKS = csi("1'z", "1;3'{");

describe.each(RIGS)('%s, at the edge of the screen', (_, create) => {
  test('a release outside is reported, once, if its press was inside', () => {
    const rig = create();
    rig.host(CLICKS);
    rig.hold(LEFT);
    rig.move(-5, 45);
    expect(rig.host(csi("'|"))).toBe(csi('1;4;;&w'));
    expect([rig.hold(LEFT | RIGHT), rig.hold(0)]).toEqual(['', csi('3;0;;&w')]);
    expect(rig.hold(LEFT) + rig.hold(0)).toBe('');
  });

  test('a release outside is not reported once the session has lost the focus', () => {
    const rig = create();
    rig.host(CLICKS);
    rig.hold(LEFT);
    expect(rig.focus(false) + rig.move(-5, 45) + rig.hold(0)).toBe('');
  });
});

const placeOf = (rig, x, y) => rig.move(x, y) + rig.host(csi("'|"));

describe('rows of other sizes', () => {
  const onPage = (rows) => {
    const rig = inTerminal({ dialect: vtx, cellWidth: 8, cellHeight: 16 });
    rig.host(csi("1'z") + rows);
    return rig;
  };

  test.each([
    [17, 31, '1;2'],
    [17, 33, '2;3'],
    [639, 63, '3;80'],
    [0, 64, ';'],
  ])('under a VTX row of twice the size, pixel %i, %i is at %s', (x, y, place) => {
    expect(placeOf(onPage('\x1b[7;1[a\r\nb\r\nc'), x, y)).toBe(csi(`1;0;${place}&w`));
  });

  test('what is left over at the right of a scaled row is its last cell', () => {
    expect(placeOf(onPage('\x1b[2;1['), 639, 11)).toBe(csi('1;0;1;106&w'));
  });

  test('the cross-hair reaches the bottom of a scaled page', () => {
    const rig = onPage(`\x1b[7;1[${dcs('pR(P(I))')}`);
    expect(rig.move(639, 31) + rig.key('a')).toBe('a[799,479]\r');
  });

  test.each(['#6', '#3', '#4'])(
    'ESC %s halves the columns, and leaves the rows and pixels',
    (size) => {
      const rig = inTerminal();
      rig.host(`${csi("1'z")}\x1b${size}`);
      expect(placeOf(rig, 105, 19) + placeOf(rig, 105, 20)).toBe(csi('1;0;1;6&w', '1;0;2;11&w'));
      rig.host(csi("1;1'z"));
      expect(placeOf(rig, 105, 19)).toBe(csi('1;0;20;106&w'));
    },
  );

  test('alone, the emulator names the scale of each row', () => {
    const rig = alone({ rowScale: (row) => ({ width: row, height: row }) });
    rig.host(csi("1'z"));
    expect(placeOf(rig, 105, 59)).toBe(csi('1;0;2;6&w'));
    expect(() => alone({ rowScale: 2 })).toThrow(/rowScale must be a function/);
  });
});

test('a resize that leaves the pointer outside fires the rectangle', () => {
  const { host, terminal } = inTerminal();
  host(csi("1'z", "'w"));
  expect(terminal.resize(5, 5)).toEqual([
    { type: 'send', bytes: new TextEncoder().encode(csi('10;0;;&w')) },
  ]);
});

test('a new cell size that puts another cell under the pointer fires the rectangle', () => {
  const { host, terminal } = inTerminal();
  terminal.input({ type: 'pointer', x: 25, y: 5, buttons: 0 });
  host(csi("1'z", "'w"));
  expect(terminal.configure({ cellWidth: 5 })).toEqual([
    { type: 'send', bytes: new TextEncoder().encode(csi('10;0;1;6&w')) },
  ]);
});

test('a position on a long page measures only its first 1,000 rows', () => {
  const asked = new Set();
  const rowScale = (row) => (asked.add(row), { width: 1, height: row === 1 ? 2 : 1 });
  const rig = alone({ rows: 20_000, rowScale });
  rig.host(csi("1'z"));
  asked.clear();
  expect(placeOf(rig, 5, 15_000 * 20)).toBe(csi('1;0;15000;1&w'));
  expect(asked.size).toBe(1001);
  expect(placeOf(rig, 5, 20_001 * 20)).toBe(csi('1;0;;&w'));
});
