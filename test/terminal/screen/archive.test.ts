// A packed scrollback must give what an unpacked one gives.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CellReader, ChangeTracker, findText, serialize } from 'vtwire/terminal';
import { Archive } from '../../../src/terminal/screen/archive/archive.js';
import { prose, size, stream } from '../xterm/arbitraries.js';
import { range, rowNumbers, screen, stateOf } from '../xterm/screen.js';

/** `policy` is absent for a terminal that never packs. */
function open(options, policy) {
  const terminal = screen('', options);
  const { main, styles } = terminal.emulation.screen;
  main.archive = policy && new Archive(terminal.cols, styles, { shallowLimit: 0, ...policy });
  return terminal;
}

const packedRows = (terminal) =>
  rowNumbers(terminal).filter((row) => terminal.grid.packedAround(row - 1)).length;

const one = (...values) => fc.constantFrom(...values);
const line = fc
  .array(
    one(
      ...[
        'a',
        'word',
        ' ',
        '   ',
        'a longer run of text',
        '語',
        '日本語',
        'e\u0301\u0302',
        '語\u0301',
        '😀',
        '\t',
      ],
      ...['\x1b[31m', '\x1b[44m', '\x1b[m', '\x1b[K', '\x1b[2X', '\x1b[4:3m', '\x1b[38;2;1;2;3m'],
      ...['\x1b]8;;http://a\x07', '\x1b]8;;http://b\x07', '\x1b]8;;\x07'],
    ),
    { maxLength: 6 },
  )
  .map((parts) => `${parts.join('')}\r\n`);
const lines = fc.array(line, { maxLength: 8 }).map((all) => all.join(''));

const step = fc.oneof(
  { arbitrary: fc.tuple(one('write'), fc.oneof(lines, lines, prose, stream)), weight: 6 },
  {
    arbitrary: fc.tuple(
      one('resize'),
      fc.integer({ min: 1, max: 30 }),
      fc.integer({ min: 1, max: 6 }),
    ),
    weight: 3,
  },
  { arbitrary: fc.tuple(one('anchor'), fc.nat(), fc.nat(), one('place', 'character')), weight: 2 },
  fc.tuple(one('hostResize'), fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 6 })),
  fc.tuple(one('configure'), fc.record({ scrollback: fc.nat(40) })),
  fc.tuple(one('read', 'read', 'release')),
);

function readAll(terminal, anchors) {
  const reader = new CellReader(terminal);
  const whole = { from: { row: -999, col: 2 }, to: { row: 9, col: 5 } };
  return {
    state: stateOf(terminal),
    continues: rowNumbers(terminal).map((row) => (reader.start(row), reader.continuesLine)),
    texts: [{ scrollback: true, spaces: true }, whole, { ...whole, rectangle: true }].map((how) =>
      terminal.text(how),
    ),
    found: [false, true].map((backward) => [...findText(terminal, /語\S|word$/, { backward })]),
    anchors: anchors.map(({ position, isGone }) => [position, isGone]),
    bytes: Buffer.from(serialize(terminal)).toString(),
  };
}

function play(terminal, steps) {
  const anchors = [];
  const readings = [];
  let trimmed = 0;
  terminal.use({ listeners: { trim: (rows) => (trimmed += rows) } });
  for (const [action, ...values] of [...steps, ['read']]) {
    if (action === 'read') readings.push(readAll(terminal, anchors), trimmed);
    else if (action === 'release') anchors.shift()?.release();
    else if (action === 'hostResize') {
      // A reflow that the host causes is postponed, and reading completes it.
      terminal.write(`\x1b[8;${values[1]};${values[0]}t`);
      readings.push(terminal.mainScreen.scrollbackRows);
    } else if (action === 'anchor') {
      const rows = rowNumbers(terminal);
      anchors.push(
        terminal.anchor(rows[values[0] % rows.length], 1 + (values[1] % terminal.cols), {
          holds: values[2],
        }),
      );
    } else terminal[action](...values);
  }
  return readings;
}

test('a terminal that packs at once agrees with one that never packs', () => {
  const policy = fc.record({
    liveRows: fc.integer({ min: 1, max: 2 }),
    pageRows: fc.integer({ min: 1, max: 6 }),
  });
  const steps = fc.array(step, { maxLength: 20, size: 'max' });
  fc.assert(
    fc.property(size, one(7, 20, 60, 500), policy, steps, (given, scrollback, packing, all) => {
      const options = { ...given, scrollback, allowResize: true };
      expect(play(open(options, packing), all)).toEqual(play(open(options), all));
    }),
  );
});

const AT_ONCE = { liveRows: 1, pageRows: 1 };

test.each([
  ['plain text', 'abc', 1],
  ['an empty line', '', 1],
  ['a wrapped line with a wide character at the edge', '012345678語x', 2],
  [
    'a link, a cluster and a direct colour',
    '\x1b]8;;http://a\x07e\u0301\x1b[38;2;1;2;3mx\x1b]8;;\x07\x1b[m',
    1,
  ],
  ['spaces at its end', 'a  ', 1],
  ['colour erased to the edge', 'a\x1b[44m\x1b[K\x1b[m', 1],
  ['a space and then erased colour', 'a \x1b[44m\x1b[K\x1b[m', 0],
  ['double width', '\x1b#6a', 0],
])('a line with %s is packed only if it can be laid out again', (_name, text, rows) => {
  const terminal = open({ rows: 1 }, AT_ONCE);
  terminal.write(`${text}\r\nnext\r\n`);
  expect(packedRows(terminal)).toBe(rows);
});

test.each([
  [1000, 0],
  [1001, 641],
])('of 900 lines in a scrollback of %i, %i are packed', (scrollback, rows) => {
  const terminal = screen(range(900).join('\r\n'), { scrollback, rows: 1 });
  expect(packedRows(terminal)).toBe(rows);
  expect(terminal.text({ scrollback: true })).toBe(range(900).join('\n'));
});

test('an anchor keeps only its own line from being packed', () => {
  const terminal = screen(range(900).join('\r\n'), { scrollback: 2000, rows: 1 });
  const anchor = terminal.anchor(-700, 2);
  expect(packedRows(terminal)).toBe(640);
  terminal.resize(2, 1);
  expect(
    terminal.text({ from: anchor.position, to: { row: anchor.position.row + 1, col: 1 } }),
  ).toBe('98');
});

test('packed styles outlast a sweep of the style table', () => {
  const terminal = screen('', { scrollback: 5000, rows: 1 });
  const colorOf = (i) => `#0${(i % 10).toString()}${i.toString(16).padStart(4, '0')}`;
  const spell = (i) => `\x1b[38;2;${i % 10};${i >> 8};${i & 255}mx`;
  for (let i = 0; i < 40_000; i += 10) {
    terminal.write(`${range(10, i).map(spell).join('')}\r\n`);
    if (i % 5000 === 0) terminal.row(1 - terminal.scrollbackRows);
  }
  for (const i of [0, 9, 2571, 20_003])
    expect(terminal.cell(Math.floor(i / 10) - 3999, 1 + (i % 10)).style.fg).toBe(colorOf(i));
});

test('lines written after a resize by the host are packed too, unread', () => {
  const terminal = screen(range(500).join('\r\n'), { scrollback: 9000, allowResize: true });
  terminal.write(`\x1b[8;4;20t${'\r\nx'.repeat(5000)}`);
  expect(terminal.emulation.screen.main.archive.length).toBeGreaterThan(5000);
});

const archived = (terminal) => terminal.emulation.screen.main.archive.length;

test('a reflow that the host caused is completed unread only once scrolls have paid for it', () => {
  const terminal = screen('\x1b#6a\r\n'.repeat(10_000), { scrollback: 99_999, allowResize: true });
  const before = archived(terminal);
  terminal.write(`\x1b[8;4;20t${'\n'.repeat(12_287)}`);
  expect(archived(terminal)).toBe(before);
  terminal.write('\n');
  expect(archived(terminal)).toBe(terminal.scrollbackRows - 128);
});

test('a reflow for one column, where each cell becomes a row, waits longer still', () => {
  const terminal = screen('abc\r\n'.repeat(1000), { scrollback: 99_999, allowResize: true });
  const before = archived(terminal);
  terminal.write(`\x1b[8;4;1t${'\n'.repeat(4096)}`);
  expect(archived(terminal)).toBe(before);
  terminal.write('\n'.repeat(4096));
  expect(archived(terminal)).toBeGreaterThan(before);
});

test('a screen that the host makes taller draws on packed lines of an earlier width', () => {
  const [packing, plain] = [AT_ONCE, undefined].map((policy) => {
    const terminal = open({ rows: 2, allowResize: true }, policy);
    terminal.write(
      range(30)
        .map((i) => `${i} abcdef語ghi`)
        .join('\r\n'),
    );
    terminal.write('\x1b[8;2;4t\x1b[8;9;7t\x1b[8;20;30t');
    return stateOf(terminal);
  });
  expect(packing).toEqual(plain);
});

test('a line whose rows REP made from one is not packed', () => {
  const terminal = open({ rows: 1 }, AT_ONCE);
  terminal.write('x\x1b[999b\r\nnext\r\nlast\r\n');
  expect(packedRows(terminal)).toBe(1);
  expect(terminal.text({ scrollback: true })).toBe(`${'x'.repeat(1000)}\nnext\nlast`);
});

test('a view of the history that anchors cut into many pages is not painted again', () => {
  const terminal = screen('a\r\n'.repeat(3000), { scrollback: 9000 });
  for (let row = -2000; row < -1960; row += 2) terminal.anchor(row, 1);
  const [tracker, viewport] = [new ChangeTracker(terminal), { top: -2000, height: 1000 }];
  tracker.take(viewport);
  expect(tracker.take(viewport)).toMatchObject({ scrolled: 0, rows: [] });
});

test('reading a whole history leaves little of it unpacked', () => {
  const terminal = screen('a\r\n'.repeat(5000), { scrollback: 9000 });
  for (const row of rowNumbers(terminal)) terminal.row(row);
  expect(terminal.grid.stored().length).toBeLessThan(2000);
});

test('links that have left a packed history make room for new ones', () => {
  const terminal = screen('', { scrollback: 5000, rows: 1 });
  const link = (i) => `\x1b]8;;${`${i}`.padEnd(4000, 'u')}\x07x\x1b]8;;\x07`;
  const refused = range(4200).filter((i) => terminal.write(`${link(i)}\r\n`).length);
  expect(refused).toEqual(range(6, 4194));
  terminal.write('\n'.repeat(2000) + link('new'));
  expect(terminal.cell(1, 1).style.link.url).toMatch(/^new/);
});
