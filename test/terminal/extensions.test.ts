import { expect, test } from 'vitest';
import { sent, utf8 } from '../support/streams.js';
import { screen } from './xterm/screen.js';

const withHooks = (...attachers) =>
  screen('', { extensions: attachers.map((attach) => ({ attach })) });
const note = (title) => ({ type: 'title', title });

test.each([
  ['\x05', '\x05', { type: 'control', code: 5 }],
  ['ESC # 7', '\x1b#7', { type: 'esc', intermediates: '#', final: '7' }],
  ['CSI ? SP z', '\x1b[?1:2 z', { type: 'csi', prefix: '?', params: [[1, 2]], final: 'z' }],
  ['DCS q', '\x1bPqab\x1b\\', { type: 'dcs', data: 'ab' }],
  ['OSC 1337', '\x1b]1337;a\x07', { type: 'osc', data: '1337;a' }],
  ['APC', '\x1b_a\x1b\\', { type: 'apc', data: 'a' }],
])('a handler for %j gets its token', (key, input, token) => {
  const tokens = [];
  const terminal = withHooks(() => ({ sequences: { [key]: (each) => (tokens.push(each), []) } }));
  expect(terminal.write(input)).toEqual([]);
  expect(tokens).toMatchObject([token]);
});

test('a handler replaces the dialect unless it calls next', () => {
  const terminal = withHooks(() => ({
    sequences: { 'CSI m': (token, next) => (token.params[0] === 5 ? [] : next()) },
  }));
  terminal.write('\x1b[5m\x1b[1m');
  expect(terminal.pen).toEqual({ bold: true });
});

test('extensions run in their order, and their events keep their place in the stream', () => {
  const around = (name) => () => ({
    sequences: { '\x07': (_token, next) => [note(name), ...next()] },
  });
  const events = withHooks(around('first'), around('second')).write('\x1b]2;a\x07\x07');
  expect(events).toEqual([note('a'), note('first'), note('second'), { type: 'bell' }]);
});

test('execute runs sequences that no extension sees', () => {
  const terminal = withHooks((host) => ({
    sequences: { 'CSI n': () => host.execute(`\x1b[${host.rows};${host.cols}H\x1b[6n`) },
  }));
  expect(sent(terminal.write('\x1b[5n'))).toBe('\x1b[4;10R');
});

test('a diversion takes raw bytes until it says where to go on', () => {
  const taken = [];
  function divert(bytes) {
    const end = bytes.indexOf(0x2e);
    taken.push(...bytes.subarray(0, end < 0 ? undefined : end));
    return { events: [], resumeAt: end < 0 ? undefined : end + 1 };
  }
  const terminal = withHooks((host) => ({
    sequences: { 'CSI i': () => (host.divert(divert), []) },
  }));
  terminal.write('a\x1b[ib\x1b[');
  terminal.write('2J.c');
  expect([terminal.text(), taken]).toEqual(['ac', [...utf8('b\x1b[2J')]]);
});

test('an input hook can swap an event', () => {
  const terminal = withHooks(() => ({ input: (event, next) => next({ ...event, key: 'b' }) }));
  expect(sent(terminal.input({ type: 'key', key: 'a' }))).toBe('b');
});

test('a misspelled sequence is refused', () => {
  expect(() => withHooks(() => ({ sequences: { 'CSI 1 m': () => [] } }))).toThrow(/"CSI 1 m"/);
});
