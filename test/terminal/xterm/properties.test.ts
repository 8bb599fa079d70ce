import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serialize } from 'vtwire/terminal';
import { chunkSizes, decodeAll, split, utf8 } from '../../support/streams.js';
import { brokenBytes, encodings } from '../../tokenizer/arbitraries.js';
import { prose, size, stream } from './arbitraries.js';
import { cellsOf, rowNumbers, screen, stateOf } from './screen.js';

const anyBytes = fc
  .array(fc.oneof(stream.map(utf8), brokenBytes), { maxLength: 3 })
  .map((parts) => Buffer.concat(parts));

function run(chunks, options) {
  const terminal = screen('', options);
  return { events: decodeAll(terminal, chunks), state: stateOf(terminal) };
}

function expectValid(terminal) {
  const { row, col } = terminal.cursor;
  expect(row >= 1 && row <= terminal.rows && col >= 1 && col <= terminal.cols).toBe(true);
  for (const y of rowNumbers(terminal)) {
    const widths = cellsOf(terminal, y).map(({ width }) => width);
    expect(widths.join('')).toMatch(/^(1|20)*$/);
    // A left half is known by its right half, so only its text can show that it stands alone.
    for (const { text, width } of cellsOf(terminal, y))
      if (terminal.cols > 1 && /^[中😀]/u.test(text)) expect(width).toBe(2);
  }
}

test('any chunking gives the same events and the same screen', () => {
  fc.assert(
    fc.property(anyBytes, size, encodings, chunkSizes, (bytes, size, encoding, sizes) => {
      const whole = run([bytes], { ...size, encoding });
      expect(run(split(bytes, sizes), { ...size, encoding })).toEqual(whole);
      expect(run(split(bytes), { ...size, encoding })).toEqual(whole);
    }),
  );
});

test('any bytes and resizes leave the cursor on the screen, and no half of a wide character', () => {
  const anySize = fc.oneof(size, fc.constant({ cols: 1, rows: 1 }));
  fc.assert(
    fc.property(fc.array(fc.tuple(anyBytes, anySize), { maxLength: 3 }), (steps) => {
      const terminal = screen('', { scrollback: 3 });
      for (const [bytes, { cols, rows }] of steps) {
        terminal.write(bytes);
        expectValid(terminal);
        terminal.resize(cols, rows);
        expectValid(terminal);
      }
    }),
  );
});

test('a replay gives the same state and the same future, wherever the stream was cut', () => {
  fc.assert(
    fc.property(stream, stream, size, fc.nat(6), (past, future, size, back) => {
      const bytes = utf8(past + future);
      const cut = Math.max(0, utf8(past).length - back);
      const options = { ...size, scrollback: 3 };
      const original = screen(bytes.subarray(0, cut), options);
      const copy = screen(serialize(original), options);
      expect(stateOf(copy)).toEqual(stateOf(original));
      expect(copy.write(bytes.subarray(cut))).toEqual(original.write(bytes.subarray(cut)));
      expect(stateOf(copy)).toEqual(stateOf(original));
    }),
  );
});

test('a replay gives the same state after a resize', () => {
  fc.assert(
    fc.property(stream, size, size, (input, before, after) => {
      const original = screen(input, before);
      original.resize(after.cols, after.rows);
      expect(stateOf(screen(serialize(original), after))).toEqual(stateOf(original));
    }),
  );
});

test('narrowing and then widening keeps the text, and the cursor after it', () => {
  fc.assert(
    fc.property(prose, size, size, (input, wide, narrow) => {
      const first = { cols: narrow.cols + wide.cols, rows: wide.rows };
      const [terminal, untouched] = [screen(input, first), screen(input, first)];
      for (const { cols, rows } of [narrow, first]) {
        terminal.resize(cols, rows);
        expect(terminal.text({ scrollback: true })).toBe(untouched.text({ scrollback: true }));
      }
      for (const each of [terminal, untouched]) each.write('!');
      expect(terminal.text({ scrollback: true })).toBe(untouched.text({ scrollback: true }));
    }),
  );
});

test('takeChangedRows names every row that changed', () => {
  fc.assert(
    fc.property(stream, stream, size, (before, change, size) => {
      const terminal = screen(before, { ...size, scrollback: 0 });
      const old = stateOf(terminal).rows;
      terminal.takeChangedRows();
      terminal.write(change);
      const changed = stateOf(terminal).rows.flatMap((row, y) => (row === old[y] ? [] : y + 1));
      expect(terminal.takeChangedRows()).toEqual(expect.arrayContaining(changed));
    }),
  );
});
