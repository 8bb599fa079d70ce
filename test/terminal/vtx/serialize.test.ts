import { expect, test } from 'vitest';
import { serialize } from 'vtwire/terminal';
import { latin1, problemCodes, utf8 } from '../../support/streams.js';
import { define, hotspot, page, REAL_ANSI, stateOf, toRow } from './page.js';

/** Shows what no property does: REP's character, the saved position, definitions, hidden cells. */
const PROBE = '\x1b[b\x1b[u!\x1b[0;9;1_\x1b[0;8;2_\x1b[H\x1b[990P';

function expectReplay(input, options, rest = PROBE) {
  const original = page(input, options);
  const copy = page('', options);
  expect(copy.write(serialize(original))).toEqual([]);
  expect(stateOf(copy)).toEqual(stateOf(original));
  expect(copy.write(rest)).toEqual(original.write(rest));
  expect(stateOf(copy)).toEqual(stateOf(original));
}

test.each([
  ['an empty page', ''],
  ['styles from both modes', `\x1b[1;31ma\x1b[40mb${REAL_ANSI}c\x1b[50;38;2;1;2;3md\x1b[4m`],
  ['wrapped rows', 'x'.repeat(200)],
  ['cells past the edge', 'abc\r\x1b[997@'],
  ['row attributes', `\x1b[7;3[\x1b[0;4;2]\x1b#1a\n${REAL_ANSI}\x1b[0;0[\x1b[0;4;3]b\x1b[600b`],
  ['page attributes', '\x1b[0;9^\x1b[1;1^\x1b[2;1^\x1b[3;4^\x1b[4;5^\x1b[5;1;2^\x1b[6;3;4^'],
  ['a sprite whose definition changed', `${define(1)}\x1b[0;1;1;2;3;1_${define(1, 'BBBB')}`],
  ['a sprite whose definition is gone', `${define(1)}\x1b[0;1;1_\x1b_0\x1b\\${define(2)}`],
  ['a hotspot below the end of the page', `\x1b[9;9H${hotspot('1;2;3;1', 'é\x1b😀')}\x1b[H\x1b[J`],
  ['a saved position below the end of the page', 'a\x1b[9;9H\x1b[s\x1b[2J'],
  ['rows past 999', `${toRow(2500)}a\x1b[s${hotspot('0;1;1;0', 'a')}${toRow(1998)}`],
  ['column 1,000', `\x1b[999Ga\x1b[s${hotspot('0;1;1;0', 'a')}`, { cols: 1000 }],
  ['a page of one column', 'ab\x1b[H\x1b[@c', { cols: 1 }],
  ['a page in CP437', latin1('\xdb\xb0\xff'), { encoding: 'cp437' }],
  ['a themed page', 'a', { theme: { background: '#102030', cursor: '#405060' } }],
  ['unwrapped text in one column', '\x1b[0;0[abc', { cols: 1 }],
])('a replay restores %s', (_state, input, options) => {
  expectReplay(input, options);
});

test('a replay restores a page that overflowed, and reports that again', () => {
  const original = page(`${toRow(19_999)}above\n${'x'.repeat(80)}y`);
  const copy = page();
  expect(problemCodes(copy.write(serialize(original)))).toEqual(['page-full']);
  expect(stateOf(copy)).toEqual(stateOf(original));
});

test('a replay restores the largest sprite', () => {
  expectReplay(define(1, 'A'.repeat((8 << 20) - '0;1;'.length)));
});

test('a replay can go on from any byte of a stream', () => {
  const bytes = utf8(`a😀\x1b[1;31mb${define(1)}\x1b]é\x07\x1b[0;1;1_\x1b#1`);
  for (let at = 0; at < bytes.length; at++) expectReplay(bytes.slice(0, at), {}, bytes.slice(at));
});
