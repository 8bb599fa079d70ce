import { expect, test } from 'vitest';
import { Parser, Tokenizer } from 'vtwire/tokenizer';
import { joinText, utf8 } from '../support/streams.js';
import { problem, string, text } from './tokens.js';

const header = ({ prefix, length, intermediates, final }) => [prefix, length, intermediates, final];

/** A parser that logs its calls, but for those that `overrides` takes. */
function recorder(overrides) {
  const calls = [];
  const parser = new Parser({
    ascii: (bytes, start, end) =>
      calls.push(['ascii', String.fromCharCode(...bytes.subarray(start, end))]),
    text: (codePoints, count) => calls.push(['text', ...codePoints.subarray(0, count)]),
    control: (code) => calls.push(['control', code]),
    esc: (sequence) => calls.push(['esc', ...header(sequence)]),
    csi: (sequence) => calls.push(['csi', ...header(sequence)]),
    dcs: (sequence, data) => calls.push(['dcs', ...header(sequence), data]),
    string: (...args) => calls.push(['string', ...args]),
    problem: (event) => calls.push(['problem', event]),
    ...overrides,
  });
  return { parser, calls };
}

test('each kind of item goes to its own method', () => {
  const { parser, calls } = recorder();
  parser.write('\x1b[1?mab\n😀c\x1b(B\x1b[?1;2$p\x1bP1$qm\x1b\\\x1b]a\x07\x1b]b\x1b\\');
  expect(calls).toEqual([
    ['problem', problem('malformed-sequence')],
    ['ascii', 'ab'],
    ['control', 10],
    ['text', 0x1f600, 0x63],
    ['esc', '', 0, '(', 'B'],
    ['csi', '?', 2, '$', 'p'],
    ['dcs', '', 1, '$', 'q', 'm'],
    ['string', 'osc', 'a', true],
    ['string', 'osc', 'b', false],
  ]);
});

test("a run of ASCII is a range of the caller's own buffer", () => {
  const chunk = utf8('\rhello\r');
  const runs = [];
  const ascii = (bytes, start, end) => runs.push([bytes === chunk, start, end]);
  recorder({ ascii }).parser.write(chunk);
  expect(runs).toEqual([[true, 1, 6]]);
});

test('one object stands for every sequence', () => {
  const seen = [];
  const keep = (sequence) => seen.push(sequence);
  recorder({ esc: keep, csi: keep }).parser.write('\x1b[m\x1b7\x1b[1:2m');
  expect([seen.length, new Set(seen).size]).toEqual([3, 1]);
});

test.each([
  ['4:3;1', true, [4, 3, 1, 9], [false, true, false, false]],
  ['0;;2', false, [0, 9, 2, 9], [false, false, false, false]],
  ['', false, [9, 9, 9, 9], [false, false, false, false]],
])('CSI %s m is read by index, with nothing left of the sequence before', (params, ...expected) => {
  let read;
  const indexes = [0, 1, 2, 3];
  const csi = (sequence) => {
    const values = indexes.map((i) => sequence.param(i, 9));
    read = [sequence.hasParts, values, indexes.map((i) => sequence.isPart(i))];
  };
  recorder({ csi }).parser.write(`\x1b[5:5:5:5m\x1b[${params}m`);
  expect(read).toEqual(expected);
});

test('a handler may write a string to another parser', () => {
  const inner = recorder();
  const outer = recorder({ control: () => inner.parser.write('something longer') });
  outer.parser.write('a\nb');
  expect(outer.calls).toEqual([
    ['ascii', 'a'],
    ['ascii', 'b'],
  ]);
  expect(inner.calls).toEqual([['ascii', 'something longer']]);
});

test('a view is read only within its bounds', () => {
  const bytes = utf8('xa\x1b[1mé');
  expect(new Tokenizer().write(bytes.subarray(1, 5))).toEqual([text('a')]);
  expect(new Tokenizer().write(bytes.subarray(6, 7))).toEqual([]);
});

test.each([1, 2, 5])("nothing keeps the caller's buffer, reused every %i bytes", (size) => {
  const stream = utf8('plain text, and 😀\x1b_é data\x1b\\');
  const tokenizer = new Tokenizer();
  const buffer = new Uint8Array(size);
  const tokens = [];
  for (let at = 0; at < stream.length; at += size) {
    const chunk = stream.subarray(at, at + size);
    buffer.set(chunk);
    tokens.push(...tokenizer.write(buffer.subarray(0, chunk.length)));
    buffer.fill(0);
  }
  expect(joinText(tokens)).toEqual([text('plain text, and 😀'), string('apc', 'é data')]);
});

test('a later write leaves earlier tokens alone', () => {
  const tokenizer = new Tokenizer();
  const first = tokenizer.write('\x1b[1ma');
  const copy = structuredClone(first);
  tokenizer.write('b\x1b[2m');
  expect(first).toEqual(copy);
});
