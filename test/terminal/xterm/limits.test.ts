import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serialize } from 'vtwire/terminal';
import { problemCodes, sent } from '../../support/streams.js';
import { screen, stateOf } from './screen.js';

const osc = (body) => `\x1b]${body}\x1b\\`;
const link = (url) => osc(`8;;${url}`);

test('a directory has up to 4,096 characters', () => {
  const terminal = screen(osc(`7;${'a'.repeat(4096)}`));
  expect(problemCodes(terminal.write(osc(`7;${'b'.repeat(4097)}`)))).toEqual(['text-too-long']);
  expect(terminal.directory).toBe('a'.repeat(4096));
});

test('a link has up to 4,096 characters, with its parameters and their semicolon', () => {
  const terminal = screen(`${link('a'.repeat(4095))}x`);
  expect(problemCodes(terminal.write(`${link('b'.repeat(4096))}y`))).toEqual(['text-too-long']);
  expect([1, 2].map((col) => terminal.cell(1, col).style.link?.url.length)).toEqual([
    4095,
    undefined,
  ]);
});

test('links hold 2^24 characters in all, and erasing them makes room', () => {
  const terminal = screen('', { cols: 100, rows: 100 });
  const write = (count) => problemCodes(terminal.write(`${link('a'.repeat(2048))}x`.repeat(count)));
  expect(write(8192)).toEqual([]);
  expect(write(1)).toEqual(['too-many-links']);
  terminal.write('\x1b[2J');
  write(600);
  expect(write(1)).toEqual([]);
});

test('a colour string is read up to its 1,024th field', () => {
  expect(sent(screen().write(osc(`4${';1;?'.repeat(600)}`))).match(/rgb:/g)).toHaveLength(511);
});

test('REP repeats at most 65,535 times', () => {
  const terminal = screen('x\x1b[65536b', { cols: 1000, rows: 100 });
  expect(terminal.text()).toHaveLength(1 + 65535);
});

test('REP between side margins, which skips rows, does what that many characters do', () => {
  const place = fc.integer({ min: 1, max: 7 });
  const modes = fc.constantFrom('', '\x1b[4h', '\x1b[?7l', '\x1b[2;3r', '\x1b[44m');
  const counts = fc.integer({ min: 1, max: 400 });
  const characters = fc.constantFrom('x', '中');
  fc.assert(
    fc.property(
      fc.tuple(place, place, place, place),
      modes,
      characters,
      counts,
      (at, mode, c, n) => {
        const start = `\x1b#8\x1b[?69h\x1b[${at[0]};${at[1]}s${mode}\x1b[${at[2]};${at[3]}H${c}`;
        const after = (rest) => stateOf(screen(start + rest, { cols: 7 }));
        expect(after(`\x1b[${n}b`)).toEqual(after(c.repeat(n)));
      },
    ),
  );
});

test('serialize spells 2^25 characters of links, and the text after them without its links', () => {
  const options = { cols: 128, rows: 129 };
  const terminal = screen(
    `${link('a'.repeat(2047))}x${link('b'.repeat(2047))}y${link('')}`,
    options,
  );
  for (let n = 2; n < 128; n *= 2) terminal.write(`\x1b[1;1;1;${n};1;1;${n + 1}$v`);
  for (let n = 1; n < 129; n *= 2) terminal.write(`\x1b[1;1;${n};128;1;${n + 1};1$v`);
  const text = Buffer.from(serialize(terminal)).toString();
  expect(text.match(/\x1b]8;;[ab]/g)).toHaveLength(128 * 128);
  expect(screen(text, options).lines()).toEqual(terminal.lines());
});
