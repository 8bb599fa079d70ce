import { describe, expect, test } from 'vitest';
import { problemCodes } from '../../support/streams.js';
import { range, replyTo, screen } from './screen.js';

const osc = (body) => `\x1b]${body}\x1b\\`;

test.each([
  ['\x07', { type: 'bell' }],
  [osc('2;a;b'), { type: 'title', title: 'a;b' }],
  [osc('7;file://host/dir'), { type: 'directory', url: 'file://host/dir' }],
  [osc('52;c;w6k='), { type: 'clipboard', selection: 'c', text: 'é' }],
  [osc('52;c;?'), { type: 'osc', data: '52;c;?' }],
  [osc('52;c;!'), { type: 'clipboard', selection: 'c', text: '' }],
])('%j gives its event', (input, event) => {
  expect(screen().write(input)).toEqual([event]);
});

describe('the title', () => {
  test('is not the icon name', () => {
    expect(screen(osc('0;both') + osc('1;icon')).title).toBe('both');
  });

  test('holds no controls', () => {
    expect(screen(osc('2;a\x9bb\x7f')).title).toBe('ab');
    expect(screen(`\x1b[>0t${osc('2;611b62')}`).title).toBe('ab');
  });

  test('holds 4,096 characters', () => {
    const terminal = screen(osc(`2;${'a'.repeat(4096)}`));
    expect(problemCodes(terminal.write(osc(`2;${'b'.repeat(4097)}`)))).toEqual(['text-too-long']);
    expect(terminal.title).toBe('a'.repeat(4096));
  });

  test('has a stack that keeps the newest 10', () => {
    const pushes = range(11).map((n) => `${osc(`2;${n}`)}\x1b[22t`);
    expect(screen(`${pushes.join('')}\x1b[23t\x1b[23t`).title).toBe('9');
    expect(screen(pushes.join('') + '\x1b[23t'.repeat(11)).title).toBe('1');
  });

  test('is restored from an older entry if the newest holds only the icon name', () => {
    expect(screen(`${osc('0;old')}\x1b[22;2t\x1b[22;1t${osc('0;new')}\x1b[23t`).title).toBe('old');
  });
});

describe('colours', () => {
  test.each([
    ['rgb:f/80/1234', '#ff8012'],
    ['#123', '#102030'],
    ['#a1b2c3', '#a1b2c3'],
    ['Cyan', '#00ffff'],
    ['no colour', '#cd0000'],
  ])('OSC 4 reads %j as %s', (spec, color) => {
    expect(screen(osc(`4;1;${spec}`)).palette[1]).toBe(color);
  });

  test('are reported with the ending that the request had', () => {
    expect(replyTo('\x1b]4;196;?\x07')).toBe('\x1b]4;196;rgb:ffff/0000/0000\x07');
    expect(replyTo(osc('11;?'), { theme: { background: '#102030' } })).toBe(
      osc('11;rgb:1010/2020/3030'),
    );
  });

  test('are set one after another from OSC 10 on', () => {
    const { colors } = screen(osc('10;red;green;blue'));
    expect(colors).toEqual({ foreground: '#ff0000', background: '#00ff00', cursor: '#0000ff' });
  });

  test('go back to the theme', () => {
    const theme = { foreground: '#111111', palette: ['#222222', '#333333'] };
    const terminal = screen(osc('10;red') + osc('4;0;red;1;red') + osc('110') + osc('104;1'), {
      theme,
    });
    expect([terminal.colors.foreground, ...terminal.palette.slice(0, 2)]).toEqual([
      '#111111',
      '#ff0000',
      '#333333',
    ]);
    terminal.write(osc('104'));
    expect(terminal.palette[0]).toBe('#222222');
  });
});

test.each([
  ['\x1b[?25l', { visible: false }],
  ['\x1b[3 q', { shape: 'underline', blink: true }],
  ['\x1b[6 q', { shape: 'bar', blink: false }],
  ['\x1b[6 q\x1b[?25l\x1b[!p', { shape: 'block', visible: true }],
])('after %j the cursor is %j', (input, look) => {
  expect(screen(input).cursor).toMatchObject(look);
});
