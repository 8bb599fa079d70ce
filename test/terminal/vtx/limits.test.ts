import { describe, expect, test } from 'vitest';
import { problemCodes } from '../../support/streams.js';
import { define, hotspot, page, position, range, stateOf, toRow } from './page.js';

const HUGE = 2 ** 31 - 1;

describe('counts', () => {
  const TEXT = `${define(HUGE)}abc\ndef\nghi\x1b[2;2H`;

  test('stop at 999', () => {
    expect(position(page('\x1b[998;998H'))).toEqual([998, 998]);
    expect(position(page('\x1b[1000;1000H'))).toEqual([999, 999]);
  });

  test.each([...'@ABCDEFGHILMPXZbf'])('of 2^31 - 1 act as 999 in CSI %s', (final) => {
    const after = (count) => stateOf(page(`${TEXT}\x1b[${count};${count}${final}`));
    expect(after(HUGE)).toEqual(after(999));
  });

  test.each([...'JKcmnsu[]^_\\'])('of 2^31 - 1 change nothing in CSI %s', (final) => {
    const input = `${TEXT}\x1b[s\x1b[${Array(6).fill(HUGE).join(';')}${final}`;
    expect(stateOf(page(input))).toEqual(stateOf(page(TEXT)));
  });

  test('of 2^31 - 1 make a sprite or a hotspot 999 cells large', () => {
    const size = `${HUGE};${HUGE}`;
    const { sprites, hotspots } = page(`${TEXT}\x1b[0;${size};${size}_\x1b[0;${size};0\\`);
    const largest = { width: 999, height: 999 };
    expect([...sprites, ...hotspots]).toMatchObject([largest, largest]);
  });
});

describe('a page', () => {
  test.each(['\n', '\x1b[B', '\x1b[E', '\x1b[L', 'x\x1b[79b'])(
    'holds 20,000 rows, and reports once that %j wants more',
    (grow) => {
      const terminal = page(`top${toRow(19_999)}`);
      expect(terminal.write(grow)).toEqual([]);
      expect(problemCodes(terminal.write(grow.repeat(3)))).toEqual(['page-full']);
      expect([terminal.rows, terminal.row(1).text]).toEqual([20_000, 'top']);
    },
  );

  test('reports again once it has shrunk and filled up', () => {
    const events = page().write(`${toRow(20_001)}\x1b[2J${toRow(20_001)}`);
    expect(problemCodes(events)).toEqual(['page-full', 'page-full']);
  });
});

describe('a row', () => {
  test('holds 1,000 cells', () => {
    const terminal = page('ab\r');
    expect(terminal.write('\x1b[998@')).toEqual([]);
    expect(terminal.cell(1, 1000).text).toBe('b');
    expect(problemCodes(terminal.write('\x1b[@'))).toEqual(['row-full']);
    expect([1000, 1001].map((col) => terminal.cell(1, col).text)).toEqual(['a', ' ']);
  });

  test('loses blanks from its end without a problem', () => {
    expect(page('a\x1b[2Cb\b\x1b[K\r').write('\x1b[999@')).toEqual([]);
  });

  test('shows from 1 to 1,000 columns at any size', () => {
    expect(page('\x1b[0;0[', { cols: 126 }).row(1).width).toBe(1000);
    expect(page('\x1b[7;3[', { cols: 3 }).row(1).width).toBe(1);
  });
});

describe('hotspots', () => {
  const one = hotspot('0;1;1;0', 'a');

  test('number up to 4,096, with one problem until they are cleared', () => {
    const terminal = page();
    for (const clear of ['', '\x1b[\\']) {
      expect(terminal.write(clear + one.repeat(4096))).toEqual([]);
      expect(problemCodes(terminal.write(one + one))).toEqual(['too-many-hotspots']);
      expect(terminal.hotspots).toHaveLength(4096);
    }
  });

  test('hold up to 4,092 characters', () => {
    const terminal = page(hotspot('1;1;1;0', 'a'.repeat(4092)));
    const events = terminal.write(hotspot('1;1;1;0', 'a'.repeat(4093)));
    expect(problemCodes(events)).toEqual(['too-many-params']);
    expect(terminal.hotspots.map(({ text }) => text.length)).toEqual([4092]);
  });
});

describe('sprites', () => {
  test.each([
    ['definitions', (n) => define(n)],
    ['shown copies', (n) => `\x1b[0;${n};0_`],
  ])('have up to 4,096 %s, which can still be replaced', (_kind, add) => {
    const terminal = page(define(0));
    expect(terminal.write(range(4096).map(add).join(''))).toEqual([]);
    expect(problemCodes(terminal.write(add(4096)))).toEqual(['too-many-sprites']);
    expect(terminal.write(add(1))).toEqual([]);
  });

  test('take up to 32 MiB as data URIs, until neither defined nor shown', () => {
    const quarter = 'A'.repeat((8 << 20) - 'data:image/svg+xml;base64,'.length);
    const terminal = page();
    const problems = (input) => problemCodes(terminal.write(input));
    expect(problems([1, 2, 3, 4, 4].map((n) => define(n, quarter)).join(''))).toEqual([]);
    expect(problems(define(4, `${quarter}A`))).toEqual(['too-many-sprites']);
    expect(problems(`\x1b[0;1;4_\x1b_0;4\x1b\\${define(5)}`)).toEqual(['too-many-sprites']);
    expect(problems(`\x1b[0;1_${define(5)}`)).toEqual([]);
  });
});
