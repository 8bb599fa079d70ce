import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serialize } from 'vtwire/terminal';
import { chunkSizes, decodeAll, split, utf8 } from '../../support/streams.js';
import { brokenBytes, encodings } from '../../tokenizer/arbitraries.js';
import { BBS, define, page, range, REAL_ANSI, stateOf } from './page.js';

const sequence = (finals, values, lengths, start = '') =>
  fc
    .tuple(fc.array(fc.constantFrom(...values), lengths), fc.constantFrom(...finals))
    .map(([params, final]) => `\x1b[${start}${params.join(';')}${final}`);

const SMALL = ['', 0, 1, 2, 3, 5, 7];
const command = fc.oneof(
  fc.constantFrom('a', 'é█', ' ', 'a longer text', ...'\r\n\b\t\x7f'),
  fc.constantFrom(REAL_ANSI, BBS, '\x1b#0', '\x1b#1', '\x1b#9', '\x1b[6n', '\x1b[\\'),
  fc.constantFrom(define(0), define(1), define(1, 'BBBB'), '\x1b_0;1\x1b\\', '\x1b_0\x1b\\'),
  sequence('@ABCDEFGHIJKLMPXZbsu', SMALL, { maxLength: 2 }),
  sequence('@CGPX', [30, 999], { minLength: 1, maxLength: 1 }),
  sequence('m', [0, 1, 4, 7, 21, 31, 40, 44, 57, 91, '38;5;200', '48;2;1;2;3'], { maxLength: 3 }),
  sequence('[]^', SMALL, { maxLength: 3 }),
  sequence('_\\', ['', 0, 1, 2], { maxLength: 5 }, '0;'),
);
const stream = fc.array(command, { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
const anyBytes = fc
  .array(fc.oneof(stream.map(utf8), brokenBytes), { maxLength: 3 })
  .map((parts) => Buffer.concat(parts));
const options = fc.record({ cols: fc.constantFrom(1, 2, 9, 80, 1000), encoding: encodings });

function run(chunks, settings) {
  const terminal = page('', settings);
  return { events: decodeAll(terminal, chunks), state: stateOf(terminal) };
}

test('any chunking gives the same events and the same page', () => {
  fc.assert(
    fc.property(anyBytes, options, chunkSizes, (bytes, settings, sizes) => {
      const whole = run([bytes], settings);
      expect(run(split(bytes, sizes), settings)).toEqual(whole);
      expect(run(split(bytes), settings)).toEqual(whole);
    }),
  );
});

test('a string does what its UTF-8 bytes do', () => {
  fc.assert(
    fc.property(stream, (input) => {
      expect(run([input])).toEqual(run([utf8(input)]));
    }),
  );
});

test('any bytes leave a valid page', () => {
  fc.assert(
    fc.property(anyBytes, options, (bytes, settings) => {
      const { cursor, rows } = run([bytes], settings).state;
      expect(rows[cursor.row - 1]).toBeDefined();
      expect(range(1000, 1)).toContain(cursor.col);
      for (const { text, width, runs } of rows) {
        const painted = runs.map((run) => run.text).join('');
        expect(painted.replace(/ +$/, '')).toBe(text);
        expect([...painted].length).toBeLessThanOrEqual(width);
        expect(text).not.toMatch(/[\p{Cc}\p{Cs}]/u);
      }
    }),
  );
});

test('takeChangedRows names every row that changed', () => {
  fc.assert(
    fc.property(stream, command, (before, change) => {
      const terminal = page(before, { cols: 9 });
      const rows = () => stateOf(terminal).rows.map((row) => JSON.stringify(row));
      const old = rows();
      terminal.takeChangedRows();
      terminal.write(change);
      const changed = rows().flatMap((row, y) => (row === old[y] ? [] : y + 1));
      expect(terminal.takeChangedRows()).toEqual(expect.arrayContaining(changed));
    }),
  );
});

test('serialize() replayed gives the same state, also after a resize, and the same future', () => {
  const widths = fc.constantFrom(2, 9, 80, 120);
  fc.assert(
    fc.property(stream, widths, widths, stream, (past, firstCols, cols, future) => {
      const original = page(past, { cols: firstCols });
      original.resize(cols, 1);
      const copy = page('', { cols });
      expect(copy.write(serialize(original))).toEqual([]);
      expect(stateOf(copy, 60)).toEqual(stateOf(original, 60));
      expect(copy.write(future)).toEqual(original.write(future));
      expect(stateOf(copy, 60)).toEqual(stateOf(original, 60));
    }),
  );
});
