import { describe, expect, test } from 'vitest';
import { ansiSys, KittyKeyboard, Locator, parseKey, Terminal, vtx, xterm } from 'vtwire';
import { sent } from '../support/streams.js';

const release = (name) => ({ ...parseKey(name), action: 'release' });

describe.each([xterm, vtx, ansiSys])('in $name', (dialect) => {
  test.each([
    ['a repeat types', { ...parseKey('a'), action: 'repeat' }, 'a'],
    ['a release does not', release('a'), ''],
    ['nor that of a control', release('Ctrl+A'), ''],
    ['nor a key in a composition', { ...parseKey('a'), isComposing: true }, ''],
    ['text is typed as it is', { type: 'text', text: 'Home' }, 'Home'],
    ['Ctrl works on a Russian keyboard', { ...parseKey('Ctrl+A'), key: 'ф' }, '\x01'],
    ['AltGr types', { ...parseKey('Ctrl+Alt+Q'), key: '@' }, '@'],
  ])('%s', (_name, event, text) => {
    expect(sent(new Terminal({ dialect }).input(event))).toBe(text);
  });
});

describe('in graphics input', () => {
  function waiting(setup = '') {
    const locator = new Locator();
    const terminal = new Terminal({ dialect: xterm, extensions: [locator, new KittyKeyboard()] });
    terminal.write(`${setup}\x1bPpR(P(I))\x1b\\`);
    return { locator, send: (event) => sent(terminal.input(event)) };
  }

  test('a release neither answers nor moves the cross-hair', () => {
    const { send } = waiting('\x1b[>3u');
    expect(send(release('Esc')) + send(release('Right'))).toBe('');
    expect(send(parseKey('z'))).toBe(waiting().send(parseKey('z')));
  });

  test('typed text answers with its first character, and the rest follows', () => {
    const answer = waiting().send(parseKey('z'));
    expect(answer).toMatch(/^z\[\d+,\d+\]\r$/);
    expect(waiting().send({ type: 'text', text: 'zoo' })).toBe(`${answer}oo`);
  });

  test('a locator alone ignores a release', () => {
    const locator = new Locator();
    locator.handle({
      type: 'dcs',
      prefix: '',
      params: [],
      intermediates: '',
      final: 'p',
      data: 'R(P(I))',
    });
    expect(locator.handle(release('z'))).toEqual([]);
    expect(sent(locator.handle(parseKey('z')))).toMatch(/^z\[/);
  });
});
