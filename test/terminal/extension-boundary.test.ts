import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { serialize, Terminal, vtx, xterm } from 'vtwire';
import { sent, utf8 } from '../support/streams.js';

/** Each attacher gets its host, and a function that gives the terminal. */
function terminalWith(attachers, options = {}) {
  const extensions = [attachers]
    .flat()
    .map((attach) => ({ attach: (host) => attach(host, () => terminal) }));
  const terminal = new Terminal({ dialect: xterm, cols: 10, rows: 6, extensions, ...options });
  return terminal;
}
const handling = (key, handler, options = {}) =>
  terminalWith(
    (host, terminal) => ({
      sequences: { [key]: (token, next) => handler({ host, terminal: terminal(), token, next }) },
    }),
    options,
  );
const fail = () => {
  throw new Error('planted');
};
const BELL = { type: 'bell' };

describe('a nested call', () => {
  test('keeps its own events, and those of the chunk around it', () => {
    let nested;
    const terminal = handling(
      'CSI z',
      ({ terminal }) => ((nested = terminal.write('x\x1b[5n')), []),
    );
    expect(sent(terminal.write('\x1b[6n\x1b[z\x1b[6n'))).toBe('\x1b[1;1R\x1b[1;2R');
    expect(sent(nested)).toBe('\x1b[0n');
  });

  test('leaves the parameters for next', () => {
    const terminal = handling('CSI H', ({ terminal, next }) => (terminal.write('\x1b[0m'), next()));
    terminal.write('\x1b[5;7H');
    expect(terminal.cursor).toMatchObject({ row: 5, col: 7 });
  });

  test('leaves colon parts for next', () => {
    const terminal = handling('CSI m', ({ host, next }) => (host.execute('\x1b[H'), next()));
    terminal.write('\x1b[1;38:5:9m');
    expect(terminal.pen).toEqual({ bold: true, fg: 9 });
  });

  test('leaves the terminator of a string for next', () => {
    const terminal = handling(
      'OSC 11',
      ({ host, next }) => (host.execute('\x1b]2;a\x1b\\'), next()),
    );
    expect(sent(terminal.write('\x1b]11;?\x07')).at(-1)).toBe('\x07');
  });

  test('does not come between a character and its REP', () => {
    const terminal = handling('CSI b', ({ host, next }) => (host.execute('\x1b[1m'), next()));
    terminal.write('a\x1b[3b');
    expect(terminal.text()).toBe('aaaa');
  });

  test("cannot leave half a sequence in the host's stream", () => {
    const terminal = handling('CSI z', ({ terminal }) => terminal.write('\x1b]2;'));
    expect(terminal.write('\x1b[zkept')).toMatchObject([{ code: 'truncated-sequence' }]);
    expect(terminal.text()).toBe('kept');
  });

  test("cannot land inside a sequence of the host's", () => {
    const terminal = handling('\x07', ({ terminal }) => terminal.write('x'));
    terminal.write('\x1b[2;\x073H');
    expect([terminal.text(), terminal.cursor.row, terminal.cursor.col]).toEqual(['x', 2, 3]);
  });

  describe.each([
    ['input', (terminal) => terminal.input({ type: 'key', key: 'a' })],
    ['beforeResize', (terminal) => terminal.resize(9, 6)],
    ['resize', (terminal) => terminal.resize(9, 6)],
    ['configure', (terminal) => terminal.configure({ cellWidth: 9 })],
  ])('from the %s hook', (hook, cause) => {
    test("cannot land inside a sequence that the host's chunk has cut", () => {
      const terminal = terminalWith((_, terminal) => ({ [hook]: () => terminal().write('x') }));
      terminal.write('\x1b[3');
      cause(terminal);
      terminal.write('1my');
      expect([terminal.text(), terminal.pen]).toEqual(['xy', { fg: 1 }]);
    });

    test('leaves no half sequence behind when the hook throws', () => {
      const terminal = terminalWith((_, terminal) => ({
        [hook]: () => (terminal().write('\x1b]2;'), fail()),
        sequences: { 'CSI z': () => terminal().write('x') },
      }));
      expect(() => cause(terminal)).toThrow('planted');
      expect(terminal.write('\x1b[zy')).toMatchObject([{ code: 'truncated-sequence' }]);
      expect(terminal.text()).toBe('xy');
    });
  });

  test('may spell one sequence in several writes, in the encoding of the terminal', () => {
    const chunks = ['\x1b[', '1m', Uint8Array.of(0x82)];
    const write = ({ terminal }) => chunks.flatMap((chunk) => terminal.write(chunk));
    const terminal = handling('CSI z', write, { encoding: 'cp437' });
    terminal.write('\x1b[z');
    expect(terminal.cell(1, 1)).toMatchObject({ text: 'é', style: { bold: true } });
  });

  test('is refused when it recurs without end', () => {
    const terminal = handling('CSI z', ({ terminal }) => terminal.write('\x1b[z\x1b[z'));
    expect(() => terminal.write('\x1b[zok')).toThrow(/without end/);
    expect(sent(terminal.write('\x1b[6n'))).toBe('\x1b[1;3R');
  });

  test('that throws and is caught leaves the other extensions on', () => {
    const terminal = terminalWith([
      (host) => ({
        sequences: { 'CSI z': () => (expect(() => host.execute(undefined)).toThrow(), []) },
      }),
      () => ({ sequences: { 'OSC 52': () => [] } }),
    ]);
    expect(terminal.write('\x1b[z\x1b]52;c;YQ==\x07')).toEqual([]);
  });
});

describe('a throw', () => {
  test('reaches the caller, loses no text, and leaves the events for the next call', () => {
    const terminal = handling('CSI z', fail);
    expect(() => terminal.write('a\x07\x1b[zb')).toThrow('planted');
    expect(terminal.write('c')).toEqual([BELL]);
    expect([terminal.text(), terminal.write('')]).toEqual(['abc', []]);
  });

  test('after next keeps the reply', () => {
    const terminal = handling('CSI n', ({ next }) => (next(), fail()));
    expect(() => terminal.write('\x1b[5n')).toThrow('planted');
    expect(sent(terminal.input({ type: 'key', key: 'a' }))).toBe('\x1b[0na');
  });

  test('can be caught by an earlier extension', () => {
    const forgive = (_token, next) => (expect(next).toThrow('planted'), [BELL]);
    const terminal = terminalWith(
      [forgive, fail].map((handler) => () => ({ sequences: { 'CSI z': handler } })),
    );
    expect(terminal.write('\x1b[z')).toEqual([BELL]);
  });

  test.each([
    ['nothing', undefined],
    ['a string', 'ab'],
    ['one event', BELL],
    ['a hole', [undefined]],
  ])('names a handler that returns %s', (_what, result) => {
    const terminal = handling('CSI z', () => result);
    expect(() => terminal.write('\x1b[z')).toThrow(
      expect.objectContaining({ code: 'invalid-argument' }),
    );
    expect(terminal.write('a')).toEqual([]);
  });

  test.each([
    ['throws', fail],
    ['returns nothing', () => undefined],
    ['goes on before its bytes', () => ({ events: [], resumeAt: -1 })],
    ['goes on at no index', () => ({ events: [], resumeAt: 0.5 })],
  ])('ends a diversion that %s', (_what, diversion) => {
    const terminal = handling('CSI z', ({ host }) => (host.divert(diversion), []));
    expect(() => terminal.write('\x1b[zspent')).toThrow();
    terminal.write('ok');
    expect(terminal.text()).toBe('ok');
  });

  test('names a watcher that takes a header and returns no function', () => {
    const terminal = terminalWith(() => ({ watchers: { 'DCS q': () => [] } }));
    expect(() => terminal.write('\x1bPqa\x1b\\ok')).toThrow(/for a header must be a function/);
    expect(terminal.text()).toBe('ok');
  });

  test('refuses a reply that is not a string', () => {
    const terminal = handling('CSI z', ({ host }) => [host.reply(utf8('a'))]);
    expect(() => terminal.write('\x1b[z')).toThrow(/reply must be a string/);
  });

  test('refuses a bad input that a hook passes on', () => {
    const terminal = terminalWith(() => ({ input: (_event, next) => next({ type: 'key' }) }));
    expect(() => terminal.input({ type: 'key', key: 'a' })).toThrow(/key of a key event/);
  });

  test.each([
    [undefined, /attach/],
    [{ modes: { 5000: {} } }, /get of mode 5000/],
    [{ modes: { 5000: null } }, /mode 5000 must be an object/],
    [{ deviceAttributes: ['4'] }, /device attribute/],
    [{ reset: 5 }, /the reset hook must be a function/],
    [{ sequences: { 'CSI J': 5 } }, /the handler of "CSI J" must be a function/],
    [{ modes: [9000] }, /modes must be an object with a get and a set/],
    [{ watchedModes: [0] }, /a watched mode/],
    [{ deviceAttributes: 4 }, /deviceAttributes must be an array/],
    [{ watchers: { APC: fail } }, /must be a DCS, not "APC"/],
    [{ watchers: { 'DCS q': 1 } }, /watcher of DCS q must be a function/],
  ])('refuses the hooks %j', (hooks, message) => {
    expect(() => terminalWith(() => hooks)).toThrow(message);
  });
});

test('held strings and bytes each come back in their own encoding', () => {
  const held = [];
  const hold = (bytes) => (held.push(...bytes), { events: [] });
  const terminal = terminalWith(
    (host) => ({
      sequences: { 'CSI z': () => (host.divert(hold), []) },
      input: () => host.resume(Uint8Array.from(held)),
    }),
    { encoding: 'cp437' },
  );
  for (const chunk of ['\x1b[zé', 'a漢', Uint8Array.of(0x62, 0x82), 'ü']) terminal.write(chunk);
  terminal.input({ type: 'key', key: 'a' });
  expect(terminal.text()).toBe('éa漢béü');
});

describe('an extension', () => {
  function withMode(dialect = xterm) {
    const state = { on: false };
    const mode = { get: () => state.on, set: (on) => ((state.on = on), on ? [BELL] : []) };
    return [terminalWith(() => ({ modes: { 7700: mode } }), { dialect }), state];
  }

  test.each([xterm, vtx])('owns a private mode in $name', (dialect) => {
    const [terminal] = withMode(dialect);
    expect(sent(terminal.write('\x1b[?7700$p'))).toBe('\x1b[?7700;2$y');
    expect(terminal.write('\x1b[?7700h')).toEqual([BELL]);
    expect(sent(terminal.write('\x1b[?7700$p'))).toBe('\x1b[?7700;1$y');
  });

  test('leaves the other modes of a sequence to the dialect', () => {
    const [terminal, state] = withMode();
    expect(terminal.write('\x1b[?1;7700;2004;7701h')).toMatchObject([
      BELL,
      { params: [2004, 7701] },
    ]);
    expect(terminal.modes).toMatchObject({ applicationCursor: true, bracketedPaste: true });
    expect(state.on).toBe(true);
  });

  test('has its mode saved, serialized and restored', () => {
    const [terminal] = withMode();
    const [copy, state] = withMode();
    terminal.write('\x1b[?7700h\x1b[?7700s\x1b[?7700l');
    copy.write(serialize(terminal));
    expect(state.on).toBe(false);
    copy.write('\x1b[?7700r');
    expect(state.on).toBe(true);
    copy.write('\x1b[?7700l\x1b[?7700s\x1b[?7700h\x1b[?7700r');
    expect(state.on).toBe(false);
  });

  test('reads the cursor and the colours, and replies as the dialect would', () => {
    const terminal = handling('CSI z', ({ host: { cursor, colors, reply } }) => [
      reply(`\x1b[${cursor.row};${cursor.col}${colors.background}`),
    ]);
    const [{ bytes }] = terminal.write('\x1b G\x1b]11;#102030\x07\nab\x1b[z');
    expect([...bytes]).toEqual([0x9b, ...utf8('2;3#102030')]);
  });

  test.each([
    ['calls next', (event, next) => void next(event)],
    ['does not call next', () => undefined],
  ])('whose input hook %s and returns nothing lets a click through once', (_what, input) => {
    const terminal = terminalWith(() => ({ input }));
    terminal.write('\x1b[?1000;1006h');
    expect(sent(terminal.input({ type: 'pointer', x: 0, y: 0, buttons: 1 }))).toBe('\x1b[<0;1;1M');
  });

  test('hears of a new size, and of no other', () => {
    const terminal = terminalWith((host) => ({ resize: () => [host.reply(`${host.cols}`)] }));
    expect([sent(terminal.resize(20, 6)), sent(terminal.resize(20, 6))]).toEqual(['20', '']);
  });

  test('may watch the data of a DCS as it arrives, and of no other string', () => {
    const seen = [];
    const watch = (piece) => (seen.push(...piece), []);
    const terminal = terminalWith(() => ({
      watchers: { 'DCS q': ({ params }) => (seen.push(...params), watch) },
    }));
    terminal.write('\x1bP7qab');
    expect(seen).toEqual([7, ...utf8('ab')]);
    expect(terminal.write('c\x1b\\\x1b]2;d\x07')).toMatchObject([{ data: 'abc' }, { title: 'd' }]);
    expect(seen).toEqual([7, ...utf8('abc')]);
  });

  test('puts its state into serialize', () => {
    const titles = [];
    const attach = () => ({
      sequences: { APC: ({ data }) => (titles.push(data), []) },
      serialize: () => '\x1b_state\x1b\\',
    });
    terminalWith(attach).write(serialize(terminalWith(attach)));
    expect(titles).toEqual(['state']);
  });
});

test('the terminal works after any misbehaviour', () => {
  const pieces = [
    'ab',
    '漢',
    '\r\n',
    '\x07',
    '\x1b[',
    '2;3H',
    '\x1b[2;3H',
    '\x1b[1m',
    '\x1b[3b',
    '\x1b[6n',
    '\x1b]2;',
    '\x1b[?7700;1049h',
    '\x1b[?1049l',
    '\x1bc',
    '\x1b[8;3;5t',
    '\x1b[?40;3h',
    '\x1bPq',
    '\x1b\\',
  ];
  const stream = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(''));
  const deeds = {
    fail,
    next: ({ next }) => next(),
    write: ({ terminal, text }) => terminal.write(text),
    end: ({ terminal }) => terminal.end(),
    input: ({ terminal }) => terminal.input({ type: 'key', key: 'a' }),
    resize: ({ terminal, text }) => terminal.resize(1 + (text.length % 12), 1 + (text.length % 5)),
    configure: ({ terminal, text }) => terminal.configure({ cellWidth: 1 + text.length }),
    execute: ({ host, text }) => host.execute(text),
    executeNothing: ({ host }) => host.execute(undefined),
    divert: ({ host, misbehave }) => host.divert(() => ({ events: misbehave(), resumeAt: 1 })),
    resume: ({ host, text }) => host.resume(utf8(text)),
    garbage: () => 7,
  };
  const plan = fc.record({
    names: fc.array(fc.constantFrom(...Object.keys(deeds)), { maxLength: 3 }),
    text: stream,
    catches: fc.boolean(),
  });

  fc.assert(
    fc.property(
      fc.array(plan, { maxLength: 30, size: 'max' }),
      fc.array(stream),
      (plans, chunks) => {
        const left = [...plans];
        const terminal = terminalWith(
          [
            (host, terminal) => {
              function misbehave(next = () => []) {
                const { names = ['next'], text = '', catches = false } = left.pop() ?? {};
                const context = { host, terminal: terminal(), next, text, misbehave };
                try {
                  return names.map((name) => deeds[name](context)).at(-1);
                } catch (error) {
                  if (catches) return [];
                  throw error;
                }
              }
              const keys = ['\x07', '\n', 'CSI H', 'CSI m', 'CSI b', 'CSI n', 'OSC 2'];
              return {
                sequences: Object.fromEntries(
                  keys.map((key) => [key, (_token, next) => misbehave(next)]),
                ),
                input: (event, next) => misbehave(() => next(event)),
                modes: { 7700: { get: () => false, set: () => misbehave() } },
                reset: () => misbehave(),
                beforeResize: () => misbehave(),
                resize: () => misbehave(),
                configure: () => misbehave(),
                watchers: { 'DCS q': () => (misbehave(), () => misbehave()) },
              };
            },
            () => ({ sequences: { 'OSC 52': () => [] } }),
          ],
          { allowResize: true },
        );
        for (const chunk of chunks) {
          try {
            terminal.write(chunk);
            terminal.input({ type: 'key', key: 'a' });
          } catch (error) {
            expect(error.message === 'planted' || error.name === 'VtwireError').toBe(true);
          }
          expect(terminal.cursor.row).toBeLessThanOrEqual(terminal.rows);
          expect(terminal.cursor.col).toBeLessThanOrEqual(terminal.cols);
        }
        left.length = 0;
        terminal.write('\x18\x18');
        terminal.resize(10, 6);
        terminal.write('\x1bc');
        const events = terminal.write('\x1b[2;3Hok\x1b]52;c;YQ==\x07\x1b[6n');
        expect([terminal.text(), events.length, sent(events)]).toEqual(['\n  ok', 1, '\x1b[2;5R']);
      },
    ),
  );
});

describe('half of a surrogate pair', () => {
  test.each([
    ['text', 'a', '', (terminal) => terminal.text()],
    ['a string', '\x1b]2;a', '\x07', (terminal) => terminal.title],
  ])('in %s survives serialize', (_what, before, after, read) => {
    const terminal = terminalWith([]);
    const copy = terminalWith([]);
    terminal.write(`${before}\ud83d`);
    copy.write(serialize(terminal));
    copy.write(`\ude00${after}`);
    expect(read(copy)).toBe('a😀');
  });
});

describe('watched modes', () => {
  const listener = (heard, watchedModes) => () => ({
    watchedModes,
    sequences: {
      'CSI ? h': (token, next) => (heard.push(token.params), next()),
      'CSI ? n': (token) => (heard.push(token.params), []),
    },
  });
  const STREAM = '\x1b[?1h\x1b[?5;1000h\x1b[?6n';

  test('spare a handler the sequences that name none, and the dialect still gets those', () => {
    const heard = [];
    const terminal = terminalWith(listener(heard, [1000]));
    terminal.write(STREAM);
    expect(heard).toEqual([[5, 1000], [6]]);
    expect(terminal.modes).toMatchObject({ applicationCursor: true, mouseTracking: 'click' });
  });

  test.each([0, 1])('keep nothing from another extension, at place %i', (place) => {
    const heard = [];
    terminalWith([listener([], [1000])].toSpliced(place, 0, listener(heard))).write(STREAM);
    expect(heard.slice(0, 2)).toEqual([[1], [5, 1000]]);
  });
});

test.each([
  ['CSI any', '\x1b[m'],
  ['CSI ? any', '\x1b[?7h'],
  ['ESC any', '\x1b7'],
  ['DCS any', '\x1bPz\x1b\\'],
])('%s stands for every final', (key, text) => {
  expect(handling(key, () => [BELL]).write(text)).toEqual([BELL]);
});
