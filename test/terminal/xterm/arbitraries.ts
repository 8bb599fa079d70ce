import fc from 'fast-check';

const one = (...values) => fc.constantFrom(...values);
const joined = (item, constraints) => fc.array(item, constraints).map((parts) => parts.join(''));
const spell = (...parts) => fc.tuple(...parts).map((values) => `\x1b[${values.join('')}`);
const params = (values, maxLength, minLength = 0) =>
  fc.array(one(...values), { minLength, maxLength }).map((list) => list.join(';'));

const SMALL = ['', 0, 1, 1, 2, 2, 3, 4, 5, 7, 9, 99];
const SWITCHES = [1, 5, 6, 6, 7, 7, 25, 41, 45, 47, 69, 1000, 1003, 1006, 1045, 1047, 1048, 1049];

export const text = fc.oneof(
  one('a', 'xyz', 'q`#', ' ', 'a longer run of text'),
  joined(one(...'a中😀é\u0301❤\ufe0f\u200d🇫'), { minLength: 1, maxLength: 5 }),
);

const rendition = spell(
  params([0, 1, 2, 4, '4:3', 7, 21, 24, 31, 39, 44, 49, '38;5;200', '48;2;1;2;3', '58:5:9'], 3),
  one('m'),
);

const command = fc.oneof(
  { arbitrary: text, weight: 6 },
  { arbitrary: one(...'\r\n\n\b\t\x0e\x0f\x7f', '\r\n'), weight: 2 },
  { arbitrary: spell(params(SMALL, 2), one(...'@ABCDEGHHHIJKLMPSTXZabdegrrssu')), weight: 5 },
  { arbitrary: rendition, weight: 2 },
  spell(one('?'), one(...SWITCHES, 2004, 2027, 2027), one(...'hhhlsr')),
  spell(one('4h', '4l', '20h', '?69h\x1b[2;5s', '?J', '?1K', '1"q', '0"q', '2*x', '3 q', '6n')),
  spell(params(SMALL, 1), one(' @', ' A', "'}", "'~", '#{', '#}')),
  spell(one('', '42;'), params(SMALL, 8, 4), one('$x', '$z', '${', '$v', '$r', '$t')),
  one(...'67789DEHMNVW=n', '#3', '#5', '#6', '(0', '(B', ')0', '*A', '-A', '.A').map(
    (s) => `\x1b${s}`,
  ),
  one(
    ...['(>', ')%5', '*<', '*0', '~', '}', '|', ' L', ' N', 'l', 'm', '[?42h\x1b(K'].map(
      (s) => `\x1b${s}`,
    ),
    ...[
      '>4;2m',
      '>4;1m',
      '>1;0m',
      '>m',
      '?4m',
      '?1m',
      '1$w',
      '2$w',
      '#R',
      '?1046l',
      '?1046h',
      '?1034l',
      '132$|',
      '?3s',
      '?3r',
    ].map((s) => `\x1b[${s}`),
  ),
  spell(params(['', 1, 2, 4], 1), one('#P', '#Q')),
  one('1$t1;2;1;I;A;H;1;3;@;0>AB', '1$t2;1;1;@;@;A;0;2;O;BABB', '1$t1;1;1;B;@;J', '2$t2/5/30').map(
    (body) => `\x1bP${body}\x1b\\`,
  ),
  one(...['4;2;blue', '104', '17;tan', '117', '111', '22;text'].map((body) => `\x1b]${body}\x07`)),
  one(
    ...['8;;http://a', '8;id=1;http://b', '8;;', '0;one', '2;two', '4;1;red', '11;#123', '7;d'].map(
      (body) => `\x1b]${body}\x1b\\`,
    ),
    ...['[22t', '[22;2t', '[23t', '[!p', 'c', '#8', ' G', '[62;1"p', '[?2l', '<', 'Y'].map(
      (rest) => `\x1b${rest}`,
    ),
  ),
);

/** Whole commands that meet on a small screen, so that their effects collide. */
export const stream = joined(command, { maxLength: 30, size: 'max' });

/** What a shell and the programs in it print. */
export const prose = joined(fc.oneof(text, text, rendition, one('\r\n')), {
  maxLength: 40,
  size: 'max',
});

export const size = fc.record({
  cols: fc.integer({ min: 2, max: 12 }),
  rows: fc.integer({ min: 1, max: 5 }),
});
