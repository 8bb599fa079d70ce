// Both packages get the same steps. What the steps avoid is listed in docs/from-xterm-headless.md.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { open, Original, putNow, stateOf } from './support.js';

const one = (...values) => fc.constantFrom(...values);
const csi = (...parts) => fc.tuple(...parts).map((values) => `\x1b[${values.join('')}`);
const count = one('', 0, 1, 1, 2, 3, 5, 99);
const write = (data) => data.map((text) => ['write', text]);

const ascii = one('a', 'xyz', ' ', 'a longer run of text', 'é', 'e\u0301', '\x1b(0lq\x1b(B');
const rendition = csi(
  one(...'0 1 2 3 4 4:3 5 7 8 9 21 22 24 27 31 39 44 49 53 93 102 38;5;200 48;2;1;2;3'.split(' ')),
  one('m'),
);
const controls = one(...'\r\n\b\t\v\x07\x85', '\r\n', '\r\n', '\x1bD', '\x1bE', '\x1bH');
const moves = fc.oneof(
  csi(count, one(...'ABCDEFGIZ`ade')),
  csi(count, one(';'), count, one('H', 'f')),
);
const edits = csi(count, one(...'@JJKKKPX'));
const modes = fc.oneof(
  csi(
    one('?'),
    one(1, 7, 9, 12, 25, 47, 66, 69, 1000, 1002, 1003, 1004, 1006, 1047, 2004, 2026, 2027),
    one('h', 'l'),
  ),
  csi(one('?'), one(1, 7, 8, 12, 25, 47, 69, 1000, 1005, 1006, 2004, 2027), one('$p')),
  csi(one(2, 4, 12, 20), one('h', 'l', '$p')),
);
const strings = fc.oneof(
  csi(one('5n', '6n', '?6n', 'c', '>c', '>q', '=c', '14t', '18t', '?15n')),
  one('2;title\x07', '0;cut\x1b[m', '2;c1\x9c', '11;?\x07', '4;1;?\x07', '633;A;é\x1b\\').map(
    (body) => `\x1b]${body}`,
  ),
  one('r', 'm', '"p', 'x').map((name) => `\x1bP$q${name}\x1b\\`),
  one('\x9b2D', '\x1b#6'),
);
const calls = fc.oneof(
  fc.tuple(one('scrollLines', 'scrollPages', 'scrollToLine'), fc.integer({ min: -3, max: 4 })),
  fc.tuple(one('scrollToTop', 'scrollToBottom')),
  fc.tuple(one('input'), one('x'), fc.boolean()),
);
const size = fc.record({
  cols: fc.integer({ min: 2, max: 12 }),
  rows: fc.integer({ min: 1, max: 5 }),
  scrollback: fc.integer({ min: 0, max: 6 }),
});

/** Everything that a program could see after each step. */
function play(Class, options, steps, how) {
  const terminal = open(options, Class);
  const { buffer, parser } = terminal;
  const log = [];
  const place = () => [buffer.active.cursorX, buffer.active.cursorY, buffer.active.baseY];
  for (const name of ['onBell', 'onData', 'onScroll', 'onTitleChange', 'onCursorMove'])
    terminal[name]((value) => log.push([name, value]));
  terminal.onLineFeed(() => log.push(['onLineFeed', place()]));
  buffer.onBufferChange(({ type }) => log.push(['onBufferChange', type]));
  parser.registerOscHandler(633, (data) => log.push([data, place()]) > 0);
  parser.registerCsiHandler({ final: 'H' }, (params) => (log.push(params), false));
  const markers = [];
  return steps.map(([method, ...values]) => {
    if (method === 'write') putNow(terminal, values[0]);
    else if (method === 'mark') markers.push(terminal.registerMarker(0));
    // The original forgets a pending wrap here, and then overwrites the last character.
    else if (method === 'scrollback') putNow(terminal, '\r').options.scrollback = values[0];
    else terminal[method](...values);
    const events = log.splice(0);
    return {
      step: [method, ...values],
      events: how?.events === false ? [] : events,
      active: stateOf(buffer.active, terminal.cols, how),
      normal: stateOf(buffer.normal, terminal.cols, how),
      modes: terminal.modes,
      options: [terminal.options.convertEol, terminal.options.cursorBlink],
      markers: markers.map((marker) => marker && [marker.line, marker.isDisposed]),
    };
  });
}

/** The original throws when ED 1 reaches the screen's last cell. */
function playOriginal(...given) {
  try {
    return play(Original, ...given);
  } catch (error) {
    fc.pre(!error.message.includes("setting 'isWrapped'"));
    throw error;
  }
}

function expectAgreement(step, how, options = size) {
  fc.assert(
    fc.property(options, fc.array(step, { maxLength: 25, size: 'max' }), (given, steps) => {
      expect(play(undefined, given, steps, how)).toEqual(playOriginal(given, steps, how));
    }),
  );
}

const weighted = (arbitrary, weight) => ({ arbitrary, weight });

test('they agree on text, moves, erasing, modes, replies, markers and the viewport', () => {
  expectAgreement(
    fc.oneof(
      weighted(write(ascii), 6),
      weighted(write(controls), 4),
      weighted(write(fc.oneof(rendition, moves, edits, modes, strings)), 10),
      weighted(calls, 2),
      fc.constant(['mark']),
      fc.tuple(one('scrollback'), fc.nat(6)),
    ),
  );
});

test('they agree on the text where rows move within margins', () => {
  const regions = fc.oneof(
    csi(count, one(';'), count, one('r')),
    csi(count, one('L', 'M')),
    one('\x1bM'),
  );
  expectAgreement(
    write(
      fc
        .oneof(
          ascii,
          ascii,
          controls,
          rendition,
          moves,
          edits,
          regions,
          one('\x1b[?47h', '\x1b[?47l'),
        )
        .filter((text) => !/\[(4[48]|102)/.test(text)),
    ),
    { wraps: false },
  );
});

test('they agree on wide characters that nothing cuts in half', () => {
  expectAgreement(write(fc.oneof(one('語', '日本語', '😀', 'a', 'bc', '語\u0301', '\r\n'))));
});

test('they agree when finished lines are wrapped anew', () => {
  const line = fc
    .array(one('a', 'word ', '0123456789'), { maxLength: 3 })
    .map((parts) => `${parts.join('')}.\r\n`);
  expectAgreement(
    fc.oneof(
      write(line),
      write(line),
      fc.tuple(one('resize'), fc.integer({ min: 2, max: 14 }), fc.integer({ min: 2, max: 6 })),
    ),
    { events: false },
    fc.record({ cols: fc.integer({ min: 2, max: 12 }), rows: fc.integer({ min: 2, max: 5 }) }),
  );
});
