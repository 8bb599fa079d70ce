import { describe, expect, test } from 'vitest';
import { Tokenizer } from 'vtwire/tokenizer';
import { control, csi, dcs, esc, expectTokens, problem, string, text } from './tokens.js';

const check = (_behaviour, input, tokens) => expectTokens(input, tokens);
const characters = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i));

describe('text and controls', () => {
  test('an empty chunk gives nothing', () => {
    expect(new Tokenizer().write('')).toEqual([]);
  });

  test('a run of text within a chunk is one token', () => {
    const run = characters(0x20, 0x7e).join('') + 'é─😀'.repeat(300);
    expect(new Tokenizer().write(run)).toEqual([text(run)]);
  });

  test('every C0 control but ESC is a token, and so is DEL', () => {
    const controls = [...characters(0, 0x1f), '\x7f'].filter((c) => c !== '\x1b');
    for (const c of controls) {
      expectTokens(`a${c}é${c}`, [
        text('a'),
        control(c.charCodeAt(0)),
        text('é'),
        control(c.charCodeAt(0)),
      ]);
    }
  });
});

describe('escape sequences', () => {
  test('every final that introduces nothing ends one', () => {
    const finals = characters(0x30, 0x7e).filter((c) => !'PX[]^_'.includes(c));
    for (const final of finals) expectTokens(`\x1b${final}a`, [esc(final), text('a')]);
  });

  test('every intermediate is kept', () => {
    for (const c of characters(0x20, 0x2f)) expectTokens(`\x1b${c}B`, [esc('B', c)]);
  });

  test.each([
    ['intermediates keep their order', '\x1b$ /A', [esc('A', '$ /')]],
    ['an introducer is a final after an intermediate', '\x1b([a', [esc('[', '('), text('a')]],
    ['a digit is a final', '\x1b#9', [esc('9', '#')]],
  ])('%s', check);
});

describe('control sequences', () => {
  test("every final ends one, VTX's [ \\ ] ^ _ among them", () => {
    for (const final of characters(0x40, 0x7e)) {
      expectTokens(`\x1b[1;2${final}a`, [csi(final, [1, 2]), text('a')]);
    }
  });

  test.each([
    ['', []],
    ['0', [0]],
    ['007', [7]],
    ['0;', [0, null]],
    [';3', [null, 3]],
    [';;', [null, null, null]],
    ['4:3', [[4, 3]]],
    [':', [[null, null]]],
    ['1;38:2::9:8:7;4:;5', [1, [38, 2, null, 9, 8, 7], [4, null], 5]],
  ])('CSI %s m has the parameters %j', (spelling, params) => {
    expectTokens(`\x1b[${spelling}m`, [csi('m', params)]);
  });

  test.each([...'<=>?'])('%s is a prefix', (prefix) => {
    expectTokens(`\x1b[${prefix}c\x1b[${prefix};1c`, [
      csi('c', [], { prefix }),
      csi('c', [null, 1], { prefix }),
    ]);
  });

  test.each([
    ['intermediates need no parameter', '\x1b[!p', [csi('p', [], { intermediates: '!' })]],
    [
      'a prefix, parameters and intermediates go together',
      '\x1b[?1;2$ p',
      [csi('p', [1, 2], { prefix: '?', intermediates: '$ ' })],
    ],
    [
      'nothing carries over to the next sequence',
      '\x1b[?1:2$p\x1b[3;4m\x1b[m',
      [csi('p', [[1, 2]], { prefix: '?', intermediates: '$' }), csi('m', [3, 4]), csi('m')],
    ],
  ])('%s', check);
});

describe('control strings', () => {
  test.each([
    [']', 'osc'],
    ['_', 'apc'],
    ['^', 'pm'],
    ['X', 'sos'],
  ])('ESC %s begins an %s, and ST ends it', (introducer, type) => {
    expectTokens(`\x1b${introducer}0;é\\😀\x1b\\a`, [string(type, '0;é\\😀'), text('a')]);
    expectTokens(`\x1b${introducer}\x1b\\`, [string(type, '')]);
  });

  test.each([
    ['BEL ends an OSC', '\x1b]0;t\x07a', [string('osc', '0;t'), text('a')]],
    ['an OSC drops other C0 controls', '\x1b]a\r\n\0b\x07', [string('osc', 'ab')]],
    ['other strings keep them, and BEL', '\x1b_a\r\x07b\x1b\\', [string('apc', 'a\r\x07b')]],
    ['a DCS needs only a final', '\x1bPq\x1b\\', [dcs('', 'q')]],
    [
      'a DCS has the header of a control sequence',
      '\x1bP>1;2:3$qm\n\x07\x1b\\',
      [dcs('m\n\x07', 'q', [1, [2, 3]], { prefix: '>', intermediates: '$' })],
    ],
    ['ST alone is an escape sequence', '\x1b\\', [esc('\\')]],
  ])('%s', check);
});

describe('controls inside a sequence', () => {
  test.each([
    ['C0 acts after ESC', '\x1b\n(\rB', [control(10), control(13), esc('B', '(')]],
    ['C0 acts within a number', '\x1b[1\b2m', [control(8), csi('m', [12])]],
    ['C0 is dropped from the header of a DCS', '\x1bP1\n2q\x1b\\', [dcs('', 'q', [12])]],
    ['DEL is dropped from a header', '\x1b\x7f[1\x7f2m', [csi('m', [12])]],
  ])('%s', check);
});

describe('unfinished sequences', () => {
  const starts = ['', '(', '[', '[1', '[1$', 'P', 'P1', 'P$', 'Pqx', ']x', '_x', '^x', 'Xx'];

  test.each(starts)('CAN and SUB cancel ESC %s without a problem', (start) => {
    expectTokens(`\x1b${start}\x18m`, [control(0x18), text('m')]);
    expectTokens(`\x1b${start}\x1am`, [control(0x1a), text('m')]);
  });

  test.each(starts)('another sequence cuts ESC %s short', (start) => {
    expectTokens(`\x1b${start}\x1b[32m`, [problem('truncated-sequence'), csi('m', [32])]);
  });

  test.each([...starts, ']x\x1b'])('the end of the stream cuts ESC %j short', (start) => {
    expectTokens(`a\x1b${start}`, [text('a'), problem('truncated-sequence', 1)]);
  });

  test('end() readies the tokenizer for another stream', () => {
    const tokenizer = new Tokenizer();
    tokenizer.write('abc\x1b[1');
    tokenizer.end();
    expect(tokenizer.write('m\x1b[1?m')).toEqual([text('m'), problem('malformed-sequence', 1)]);
    expect(tokenizer.end()).toEqual([]);
  });
});

describe('malformed sequences', () => {
  test.each([
    ['a prefix after a parameter', '\x1b[1?2m'],
    ['a second prefix', '\x1b[??m'],
    ['a parameter after an intermediate', '\x1b[$1m'],
    ['several faults', '\x1b[1?$2?m'],
    ['a bad DCS header, with its data', '\x1bP1?qdata\x1b\\'],
    ['a character beyond ASCII, which ends the header', '\x1b[1😀'],
    ['a character beyond ASCII after ESC', '\x1bé'],
  ])('%s gives one problem, and text goes on', (_fault, input) => {
    expectTokens(`${input}a`, [problem('malformed-sequence'), text('a')]);
  });

  test('an offset counts bytes from the start of the stream', () => {
    expectTokens('é😀\x1b]x\x1b[1?m', [
      text('é😀'),
      problem('truncated-sequence', 6),
      problem('malformed-sequence', 9),
    ]);
  });
});
