import { describe, expect, test } from 'vitest';
import { ofType, sent } from '../../support/streams.js';
import { replyTo, screen } from './screen.js';

const dcs = (body) => `\x1bP${body}\x1b\\`;

test.each([
  ['DA1', '\x1b[c', '\x1b[?64;1;2;6;9;15;16;17;18;21;22;28c'],
  ['DA2', '\x1b[>c', '\x1b[>41;379;0c'],
  ['DA3', '\x1b[=c', dcs('!|00000000')],
  ['XTVERSION', '\x1b[>q', dcs('>|vtwire')],
  ['XTGETTCAP', dcs('+q436F'), dcs('1+r436F=323536')],
  ['DSR 5', '\x1b[5n', '\x1b[0n'],
  ['DECXCPR in origin mode', '\x1b[2;4r\x1b[?6h\x1b[2;3H\x1b[?6n', '\x1b[?2;3;1R'],
  ['the locator DSR', '\x1b[?55n', '\x1b[?53n'],
  ['DECRQM of a set mode', '\x1b[?2026h\x1b[?2026$p', '\x1b[?2026;1$y'],
  ['DECRQM of an ANSI mode', '\x1b[4$p', '\x1b[4;2$y'],
  ['DECRQM of an unknown mode', '\x1b[?999$p', '\x1b[?999;0$y'],
  ['DECRQSS of SGR', `\x1b[1;31;48;5;99m${dcs('$qm')}`, dcs('1$r0;1;31;48:5:99m')],
  ['DECRQSS of the margins', `\x1b[2;3r${dcs('$qr')}`, dcs('1$r2;3r')],
  ['DECRQSS of the cursor style', `\x1b[4 q${dcs('$q q')}`, dcs('1$r4 q')],
  ['DECRQSS after too high a level', `\x1b[65;1"p${dcs('$q"p')}`, dcs('1$r64;1"p')],
  ['the size in cells', '\x1b[18t', '\x1b[8;4;10t'],
  ['the size in pixels', '\x1b[14t', '\x1b[4;64;80t'],
  ['the size of a cell', '\x1b[16t', '\x1b[6;16;8t'],
  ['a request after S8C1T', `\x1b G\x1b[5n${dcs('$qr')}`, '\x9b0n\x901$r1;4r\x9c'],
  ['identify in VT52 mode', '\x1b[?2l\x1bZ\x1b[c', '\x1b/Z'],
])('answers %s', (_name, input, reply) => {
  expect(replyTo(input)).toBe(reply);
});

test("a reply never echoes the host's own text", () => {
  expect(replyTo(dcs('$qrm -rf\r') + dcs('+qrm -rf\r'))).toBe(dcs('0$r') + dcs('0+r'));
});

test('an unknown sequence comes back as a token, and the known part of it acts', () => {
  const terminal = screen();
  expect(terminal.write('\x1b[?999;1h\x1b]133;A\x07')).toEqual([
    { type: 'csi', prefix: '?', params: [999, 1], intermediates: '', final: 'h' },
    { type: 'osc', data: '133;A' },
  ]);
  expect(terminal.modes.applicationCursor).toBe(true);
});

describe('reading the screen', () => {
  const checksum = (area) => `\x1b[7;1;${area}*y`;

  test.each([
    ['DECRQCRA', checksum('1;1;1;5'), dcs('7!~FE8D')],
    ['DECRQCRA after XTCHECKSUM 3', `\x1b[3#y${checksum('1;1;1;5')}`, dcs('7!~00E3')],
    ['DECRQCRA after XTCHECKSUM 7', `\x1b[7#y${checksum('1;1;1;5')}`, dcs('7!~0123')],
    ['the title', '\x1b]2;top\x07\x1b[21t', '\x1b]ltop\x1b\\'],
    ['the icon name in hexadecimal', '\x1b]1;a\x07\x1b[>1t\x1b[20t', '\x1b]L61\x1b\\'],
  ])('with %s needs allowScreenReads', (_name, request, reply) => {
    const input = `a \x1b[1;4mb${request}`;
    expect(replyTo(input)).toBe('');
    expect(replyTo(input, { allowScreenReads: true })).toBe(reply);
  });
});

describe('resizing', () => {
  test.each([
    ['\x1b[8;5;20t', 20, 5],
    ['\x1b[30t', 10, 30],
    ['\x1b[6*|', 10, 6],
    ['\x1b[132$|', 132, 4],
    ['\x1b[8;9999;9999t', 1000, 1000],
  ])('with %j needs allowResize', (input, cols, rows) => {
    expect(screen(input)).toMatchObject({ cols: 10, rows: 4 });
    const terminal = screen('', { allowResize: true });
    expect(terminal.write(input)).toEqual([{ type: 'resize', cols, rows }]);
    expect(terminal).toMatchObject({ cols, rows });
  });

  test('with DECCOLM needs only mode 40, and clears the screen', () => {
    const terminal = screen('a\x1b[?3h');
    expect(terminal.text()).toBe('a');
    const events = terminal.write('\x1b[?40h\x1b[?3h');
    expect(ofType('resize', events)).toEqual([{ type: 'resize', cols: 132, rows: 4 }]);
    expect([terminal.text(), sent(events)]).toEqual(['', '']);
  });
});

test('a special colour is the foreground until it is set', () => {
  const color = (input) => /rgb:[\w/]+/.exec(replyTo(`\x1b]10;#123456\x07${input}`))[0];
  expect(color('\x1b]5;0;?\x07')).toBe('rgb:1212/3434/5656');
  expect(color('\x1b]5;0;#ff0000\x07\x1b]5;0;?\x07')).toBe('rgb:ffff/0000/0000');
});
