import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkDgt, DgtError, parseDgt } from 'vtwire/digitizer';
import { byteLines, device, file, group, hex, SAVED_FORMS, SMALL, thrownBy } from './support.js';

const MAX_DGT_BYTES = 1 << 20;

const show = ({ severity, message }) => `${severity}: ${message}`;
const messagesOf = (parts) => checkDgt(file(parts)).map(show);
const setupOf = (...setup) => device({ setup }).setup;
const starting = (...lines) => ({ groups: group('startrun', ...lines) });
const actionsOf = (...lines) => device(starting(...lines)).actions.startrun;
const repeat = (count, line) => Array(count).fill(line);

describe('setup', () => {
  test('fills in the defaults', () => {
    expect(setupOf()).toEqual({
      name: '',
      description: '',
      baud: 9600,
      parity: 'none',
      dataBits: 8,
      stopBits: 1,
      buttons: 0,
      buttonStart: 0,
      buttonOffset: 0,
      buttonUpChar: '',
      footswitch: false,
      debounceDelay: 0,
      debounceRepeat: 1,
      unitsPerInch: 1000,
      coordinates: 'absolute',
      signType: 'none',
      xPositive: 'right',
      yPositive: 'up',
      cursorFile: '',
    });
  });

  test.each([
    ['digname = Pad \\0352', { name: 'Pad #2' }],
    ['description = C:\\35 \\123a\\125 \\027', { description: 'C:\\35 {a} \\027' }],
    ['far_char = \\128\\129', { farChar: '\x80\x81' }],
    ['sync = ALL', { sync: 'all' }],
    ['button_type = mask', { buttonType: 'mask' }],
    ['middle_button = 2', { middleButton: 2 }],
    ['tip_pressure = 30', { tipPressure: 30 }],
    ['description = a = b, c', { description: 'a = b, c' }],
    ['baud=1800', { baud: 1800 }],
    ['parity = ODD', { parity: 'odd' }],
    ['data_bits = 5', { dataBits: 5 }],
    ['stop_bits =2', { stopBits: 2 }],
    ['buttons = 16', { buttons: 16 }],
    ['buttonstart = 1', { buttonStart: 1 }],
    ['buttonoffset = -15', { buttonOffset: -15 }],
    ['button_up_char = \\032', { buttonUpChar: ' ' }],
    ['footswitch = 1', { footswitch: true }],
    ['debounce = 9 2', { debounceDelay: 9, debounceRepeat: 2 }],
    ['debounce = 9', { debounceDelay: 9, debounceRepeat: 3 }],
    ['debounce = 2', { debounceDelay: 2, debounceRepeat: 1 }],
    ['units_per_inch = 25.4', { unitsPerInch: 25.4 }],
    ['coordinates = relative', { signType: '2s-complement', unitsPerInch: 1000 }],
    ['sign_type = none\ncoordinates = relative', { signType: 'none', coordinates: 'relative' }],
    ['x_positive = left', { xPositive: 'left' }],
    ['y_positive = down', { yPositive: 'down' }],
    ['digcursor = keys.cur', { cursorFile: 'keys.cur' }],
  ])('reads %j', (line, expected) => {
    expect(device({ setup: [line] })).toMatchObject({ setup: expected, warnings: [] });
  });

  test('takes the last of a repeated key, and warns only if the values differ', () => {
    expect(setupOf('baud = 300', 'baud = 600').baud).toBe(600);
    expect(messagesOf({ setup: ['baud = 300', 'baud = 600'] })).toEqual([
      'warning: this baud replaces the one on line 2',
    ]);
    expect(messagesOf({ setup: ['baud = 300', 'baud = 300'] })).toEqual([]);
  });
});

describe('actions', () => {
  test('keep their order', () => {
    expect(actionsOf('send = A', 'baud = 2400', 'wait = .6', 'read = 3', 'wait=0.0016')).toEqual([
      { op: 'send', bytes: hex('41') },
      { op: 'baud', baud: 2400 },
      { op: 'wait', seconds: 0.6 },
      { op: 'read', count: 3 },
      { op: 'wait', seconds: 0.002 },
    ]);
  });

  test.each([
    ['\\027%R\\13', '1b 25 52 0d'],
    ['\\0134', '0d 34'],
    ['\\000\\035\\255', '00 23 ff'],
    ['\\300', '2c'],
    ['\\\\65', '5c 36 35'],
    ['\\r', '5c 72'],
    ['/027', '2f 30 32 37'],
    ['"a =\tb"  # note', '22 61 20 3d 09 62 22'],
    ['', ''],
  ])('send = %s gives its bytes', (text, bytes) => {
    expect(actionsOf(`send = ${text}`)).toEqual([{ op: 'send', bytes: hex(bytes) }]);
  });

  test('come in five groups, in any order and with braces anywhere', () => {
    const groups =
      'stop {}\nquery\n{ send = q\n}\nstartquery { send = c }\nstartpoint {\nread = 1 } startrun{}\n';
    expect(device({ groups }).actions).toEqual({
      startrun: [],
      startpoint: [{ op: 'read', count: 1 }],
      startquery: [{ op: 'send', bytes: hex('63') }],
      query: [{ op: 'send', bytes: hex('71') }],
      stop: [],
    });
  });
});

describe('format', () => {
  test('orders bytes by their numbers', () => {
    expect(device({ format: SMALL.toReversed() }).format).toEqual(device().format);
  });

  test.each(['byte4o', 'byte 4o', 'byte4 o', 'BYTE4O'])('takes %s for an optional byte', (key) => {
    expect(device({ format: [...SMALL, `${key} = 0 ? ? ? ? ? ? b4`] }).format.bytes[3]).toEqual({
      bits: ['0', ...'??????', 'b4'],
      optional: true,
    });
  });

  test('keeps an ASCII pattern, in lower case', () => {
    expect(device({ format: ['ascii =?XXX,yyy,pbCL'] }).format).toEqual({
      type: 'ascii',
      pattern: '?xxx,yyy,pbcl',
    });
  });
});

describe('errors', () => {
  test('are listed all at once, each with its place, what is allowed and what was found', () => {
    const error = thrownBy(() =>
      device({
        setup: ['  parity = mark', 'colour = red', 'data_bits=9'],
        format: ['ascii = xyz'],
      }),
    );
    expect(error).toBeInstanceOf(DgtError);
    expect(error.code).toBe('invalid-dgt');
    expect(error.message.split('\n')).toEqual([
      'line 2, column 12: parity must be one of none, odd, even, not "mark"',
      'line 4, column 11: data_bits must be one of 5, 6, 7, 8, not "9"',
      'line 10, column 11: a character of ascii must be x, y, b, p, c, l, a comma, or ? for any other, not "z"',
    ]);
    expect(error.messages[1]).toMatchObject({ severity: 'warning', line: 3, column: 1 });
  });

  test.each([
    [{ setup: ['baud = 9601'] }, 'baud must be one of 300,'],
    [{ setup: ['buttons = 1.5'] }, 'a whole number from 0'],
    [{ setup: ['units_per_inch = 0'] }, 'a number from 0.001'],
    [{ setup: ['debounce = 1 2 3'] }, 'one number or two'],
    [{ setup: ['button_up_char = UP'] }, 'one character'],
    [{ setup: ['coordinates = rubbish'] }, 'one of absolute, relative'],
    [starting('wait = 0,5'), 'with a decimal point and no comma'],
    [starting('send = é'), 'is not ASCII'],
    [starting('send = a{'), 'write \\123'],
    [starting('send = a}'), 'write \\125'],
    [{ groups: 'startrun {\n' }, 'the group "startrun" has no closing }'],
    [{ groups: group('start') }, 'unknown group "start"; did you mean startrun?'],
    [{ format: [] }, 'either one ascii line or a line for each byte'],
    [{ format: ['ascii = xy', ...SMALL] }, 'either one ascii line'],
    [{ format: ['ascii = xxcyy'] }, 'c and l only at its ends'],
    [{ format: ['ascii = xyxy'] }, 'the x field must be one run'],
    [{ format: byteLines('1 x0 y0') }, '8 bits with blanks between them'],
    [{ format: byteLines('1 x31 ? ? ? ? ? ?') }, 'x0 to x30'],
    [{ format: byteLines('1 b8 ? ? ? ? ? ?') }, 'not "b8"'],
    [{ format: byteLines('1 !0 ? ? ? ? ? ?') }, 'not "!0"'],
    [{ format: [SMALL[0], SMALL[2]] }, 'byte2 is missing'],
    [{ format: [SMALL[0], SMALL[1].replace('2', '2o'), SMALL[2]] }, 'must come after all others'],
  ])('%j is refused', (parts, text) => {
    expect(thrownBy(() => device(parts)).message).toContain(text);
  });

  test.each(['', '# only a note', 'PK\x03\x04\0\0 a { }'])('%j is not a dgt file', (text) => {
    expect(() => parseDgt(text)).toThrow('line 1, column 1: expected groups');
  });

  test('show a control character as an escape', () => {
    expect(() => setupOf('parity = \x1b[2J')).toThrow('not "\\027[2J"');
  });

  test('name a source of the wrong type', () => {
    expect(thrownBy(() => checkDgt(42))).toMatchObject({
      code: 'invalid-argument',
      message: 'source must be a string or a Uint8Array, not 42',
    });
  });
});

describe('warnings', () => {
  const withByte2 = (bits) => ({ format: SMALL.with(1, `byte2 = ${bits}`) });

  test.each([
    [{ setup: ['databits = 7'] }, ['"databits"; did you mean data_bits?']],
    [{ setup: ['constructor = 7'] }, ['unknown key "constructor"']],
    [{ setup: ['baud 300'] }, ['ignored "baud 300", which is not key = value']],
    [{ setup: ['baud = 38400'] }, ["not among the dgt manual's"]],
    [starting('transmit = a'), ['use send, read, wait, baud']],
    [starting('send = /027\\r\\300'), ['"/027" is taken literally', '"\\r" is', 'over 255']],
    [{ groups: group('startrun').repeat(2) }, ['this startrun replaces the one on line 4']],
    [{ groups: 'stray\nstop {}\n' }, ['there is no startrun', 'outside any group']],
    [withByte2('0 x6 x5 x4 x3 x2 x2 x0'), ['x1 is missing', 'x2 is given twice']],
    [withByte2('0 0 x5 x4 x3 x2 x1 x0'), ['more than one column']],
    [{ format: byteLines('? ? ? ? y1 y0 x1 x0') }, ['no sync bits']],
    [{ format: [...SMALL, 'byte4o = 0 ? ? ? ? ? ? x7'] }, ['x7 is in an optional byte']],
    [{ format: ['ascii = xxx'] }, ['the format has no y']],
    [{ setup: ['sync = fast'] }, ['one of column, all, not "fast"; this line is ignored']],
    [starting('rts = on'), ['one of 0, 1, not "on"; this line is ignored']],
    [{ format: [...SMALL, 'byte4 = 0 ? ? ? ? z2 !z2 z0'] }, ['z1 is missing', 'z2 is given twice']],
  ])('%j loads with a doubt', (parts, texts) => {
    expect(device(parts).warnings.map(show)).toEqual(texts.map((t) => expect.stringContaining(t)));
  });

  test('a file with no format group loads', () => {
    expect(parseDgt('startrun {}').warnings.map(show)).toEqual([
      'warning: there is no format group, so packets cannot be decoded',
    ]);
  });
});

describe('limits', () => {
  const padded = (n) => ({
    format: [...SMALL, ...byteLines(...repeat(n, '0 ? ? ? ? ? ? ?')).slice(3)],
  });
  const querying = (n) => ({ groups: group('startrun') + group('query', ...repeat(n, 'read=1')) });

  test.each([
    [95, 'characters in a line', (n) => ({ setup: ['digname = a # more'.padEnd(n, 'a')] })],
    [100, 'lines or more', (n) => ({ setup: repeat(n - 9, 'baud = 300') })],
    [40, 'actions in startrun', (n) => starting(...repeat(n, 'read = 1'))],
    [10, 'actions in query', querying],
    [100, 'bytes in a packet', padded],
  ])('warns past %i %s', (limit, what, make) => {
    expect(messagesOf(make(limit)).join()).not.toContain(what);
    expect(messagesOf(make(limit + 1))).toContain(
      `warning: ${limit + 1} ${what}; the dgt manual allows ${limit}`,
    );
  });

  test.each([
    [MAX_DGT_BYTES, 'bytes in a file', (n) => file().padEnd(n, '#')],
    [256, 'bytes in a packet', (n) => file(padded(n))],
    [256, 'characters in a pattern', (n) => file({ format: [`ascii=${'xy'.padEnd(n, '?')}`] })],
    [15, 'characters in a field', (n) => file({ format: [`ascii = y${'x'.repeat(n)}`] })],
    [3600, 'seconds in a wait', (n) => file(starting(`wait = ${n}`))],
  ])('refuses more than %i %s', (limit, _, make) => {
    expect(parseDgt(make(limit)).format).toBeDefined();
    expect(() => parseDgt(make(limit + 1))).toThrow(String(limit));
  });

  test('lists 100 errors, then says that there are more', () => {
    const errors = (count) =>
      messagesOf({ setup: repeat(count, 'baud = 1') }).filter((text) => text.startsWith('error'));
    expect(errors(100).at(-1)).toContain('baud must be');
    expect(errors(500).slice(100)).toEqual(['error: further errors are not listed']);
  });
});

describe('a file as people save it', () => {
  const text = `# Größe: A0\n${file({ setup: ['digname = Café', 'parity = odd'], ...starting('send = \\027A') })}`;

  test.each(Object.entries(SAVED_FORMS))('reads the same with %s', (_, save) => {
    expect(parseDgt(save(text))).toEqual(parseDgt(text));
  });

  test('reads the same with tabs and in capitals', () => {
    const plain = file({ setup: ['sign_type = 2s-complement'], ...starting('wait = 1') });
    expect(parseDgt(plain.replaceAll(' ', '\t').toUpperCase())).toEqual(parseDgt(plain));
  });
});

test('any input gives a parsed file or a DgtError', () => {
  const words = [...file().split(/(\s)/), ...'{}=#\\', 'ascii', 'send', 'debounce', 'byte9o', '-1'];
  const edited = fc
    .tuple(fc.nat(150), fc.nat(9), fc.string({ unit: fc.constantFrom(...words) }))
    .map(([at, cut, added]) => file().slice(0, at) + added + file().slice(at + cut));
  fc.assert(
    fc.property(fc.oneof(edited, fc.string({ unit: 'binary' }), fc.uint8Array()), (source) => {
      const hasErrors = checkDgt(source).some(({ severity }) => severity === 'error');
      if (hasErrors) expect(() => parseDgt(source)).toThrow(DgtError);
      else expect(Object.values(parseDgt(source).setup)).not.toContain(undefined);
    }),
  );
});

test('the example file in docs is clean', () => {
  expect(checkDgt(readFileSync('docs/examples/digitizer.dgt'))).toEqual([]);
});
