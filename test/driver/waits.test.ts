import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { chunkSizes, split, utf8 } from '../support/streams.js';
import { range, screen } from '../terminal/xterm/screen.js';
import { drive } from './fake-pty.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  const timers = vi.getTimerCount();
  vi.useRealTimers();
  expect(timers).toBe(0);
});

/** Gives the function that lets time pass, and tells what has become of a wait by then. */
function watch(promise) {
  let state = 'waiting';
  promise.then(
    (value) => (state = value ?? 'done'),
    (error) => (state = error),
  );
  return async (milliseconds = 0) => {
    await vi.advanceTimersByTimeAsync(milliseconds);
    return state;
  };
}

describe('a wait for text', () => {
  test.each([
    ['$ ', '$ '],
    [/\$ $/, '$ '],
    [/^\w+$/gm, 'padded'],
    ['padded\nlong enough to wrap at twenty', 'padded\nlong enough to wrap at twenty'],
  ])('finds %j, and leaves a pattern fit to be used again', async (pattern, match) => {
    const { driver, pty } = drive();
    const state = watch(driver.waitForText(pattern));
    expect(await state()).toBe('waiting');
    pty.print('padded   \r\nlong enough to wrap at twenty\r\n$ ');
    expect([await state(), await driver.waitForText(pattern)]).toEqual([match, match]);
  });

  test('finds what has scrolled away, unless it is told not to', async () => {
    const { driver, pty } = drive();
    pty.print(`first${'\n'.repeat(5000)}`);
    expect(await driver.waitForText('first')).toBe('first');
    const state = watch(driver.waitForText('first', { scrollback: false, timeout: 0 }));
    expect(await state(2)).toMatchObject({ code: 'wait-timed-out' });
  });

  test('sees each line of a chunk that overflows the scrollback', async () => {
    const cases = [fc.nat(199), fc.nat(9), fc.constantFrom('\r\n', '😀 '), fc.boolean()];
    await fc.assert(
      fc.asyncProperty(...cases, async (wanted, scrollback, separator, asBytes) => {
        const { driver, pty } = drive({ terminal: screen('', { cols: 20, scrollback }) });
        const state = watch(driver.waitForText(`<${wanted}>${separator.trim()}`));
        const text = range(200).reduce((all, n) => `${all}<${n}>${separator}`, '');
        pty.print(asBytes ? utf8(text) : text);
        expect(await state()).toBe(`<${wanted}>${separator.trim()}`);
      }),
      { numRuns: 50 },
    );
  });

  test('shows the screen when its time is up', async () => {
    const { driver, pty } = drive({ timeout: 500 }, { rows: 12 });
    pty.print('one\x1b[10Hten\x1b[2;5H');
    const state = watch(driver.waitForText(/two/));
    expect(await state(499)).toBe('waiting');
    const { code, message } = await state(3);
    expect([code, ...message.split('\n')]).toEqual([
      'wait-timed-out',
      'Waited 500 ms for /two/. The screen is 20 by 12, with the cursor in row 2, column 5:',
      ' 1 | one',
      ...range(8, 2).map((row) => ` ${row} |`),
      '10 | ten',
    ]);
  });

  test('takes output that had come when its time was up', async () => {
    const { driver, pty } = drive();
    const state = watch(driver.waitForText('late'));
    expect(await state(9999)).toBe('waiting');
    setTimeout(() => pty.print('late'), 1);
    expect(await state(5)).toBe('late');
  });

  test('fails as soon as the program ends, and after that', async () => {
    const { driver, pty } = drive({ timeout: Infinity });
    const state = watch(driver.waitForText('ready'));
    expect(await state(60_000)).toBe('waiting');
    pty.print(utf8('oops\r\né').slice(0, -1));
    pty.exit({ exitCode: 0, signal: 11 });
    const message = /^The program ended by signal 11 while waiting for "ready"[^]*oops\n2 \| �$/;
    expect(await state()).toMatchObject({
      code: 'program-ended',
      message: expect.stringMatching(message),
    });
    await expect(driver.waitForText('ready')).rejects.toThrow(message);
    expect(await driver.waitForText('oops')).toBe('oops');
  });
});

test('a wait for a condition follows resizes, and passes on what that throws', async () => {
  const { driver, pty } = drive();
  const isWide = watch(driver.waitFor(() => driver.terminal.cols === 30));
  const faulty = watch(driver.waitFor(() => driver.terminal.title && JSON.parse('{')));
  driver.resize(30, 4);
  expect([await isWide(), await faulty()]).toEqual(['done', 'waiting']);
  pty.print('\x1b]2;title\x07');
  expect(await faulty()).toBeInstanceOf(SyntaxError);
});

describe('a screen', () => {
  test.each([
    ['text', 'b\b'],
    ['the cursor', '\x1b[H'],
    ['scrolling alone', '\n'],
  ])('settles 100 ms after the last change to %s', async (_name, change) => {
    const { driver, pty } = drive();
    pty.print('\n\n\n');
    const state = watch(driver.waitUntilSettled());
    await state(90);
    pty.print(change);
    expect([await state(99), await state(3)]).toEqual(['waiting', 'done']);
  });

  test('settles through output that changes nothing', async () => {
    const { driver, pty } = drive();
    const state = watch(driver.waitUntilSettled({ quiet: 30 }));
    expect(await state(29)).toBe('waiting');
    pty.print('\x1b[?2026h\x1b[m\x1b[6n\x1b[?2026l');
    expect(await state(3)).toBe('done');
  });

  test('does not settle in the middle of a frame', async () => {
    const { driver, pty } = drive();
    const state = watch(driver.waitUntilSettled());
    pty.print('\x1b[?2026hhalf');
    expect(await state(5000)).toBe('waiting');
    pty.print('whole\x1b[?2026l');
    expect([await state(99), await state(3)]).toEqual(['waiting', 'done']);
  });

  test('that keeps changing fails the wait', async () => {
    const { driver, pty } = drive();
    const state = watch(driver.waitUntilSettled({ timeout: 150 }));
    await state(90);
    pty.print('x');
    expect((await state(70)).message).toMatch(/^Waited 150 ms for the screen to settle/);
  });

  test('is settled once the program has ended', async () => {
    const { driver, pty } = drive();
    const state = watch(driver.waitUntilSettled());
    pty.print('\x1b[?2026h');
    pty.exit({ exitCode: 0 });
    expect(await state()).toBe('done');
  });
});

describe('closing', () => {
  test('hangs up once, and ends every wait', async () => {
    const { driver, log } = drive();
    const [text, exit] = [watch(driver.waitForText('x')), watch(driver.waitForExit())];
    const ended = { exitCode: 0, signal: 1 };
    expect([await driver.close(), await driver.close(), await exit()]).toEqual([
      ended,
      ended,
      ended,
    ]);
    expect([(await text()).code, log]).toEqual(['program-ended', ['SIGHUP']]);
  });

  test('kills a program that is still there a second later', async () => {
    const { driver, log } = drive({}, { obeys: ['SIGKILL'] });
    const state = watch(driver.close());
    expect([await state(999), await state(3)]).toEqual(['waiting', { exitCode: 0, signal: 9 }]);
    expect(log).toEqual(['SIGHUP', 'SIGKILL']);
  });
});

test.each([
  [(driver) => driver.waitForText(5), /pattern must be a string or a RegExp/],
  [(driver) => driver.waitForText('a', 5000), /options must be an object/],
  [(driver) => driver.waitFor('a'), /condition must be a function/],
  [(driver) => driver.waitForExit({ timeout: NaN }), /timeout must be/],
  [(driver) => driver.waitUntilSettled({ quiet: -1 }), /quiet must be/],
])('a wait refuses a wrong argument, number %#', async (act, message) => {
  await expect(act(drive().driver)).rejects.toThrow(message);
});

describe('a recording', () => {
  function record() {
    const lines = [];
    const events = () => lines.map((line) => JSON.parse(line));
    return { ...drive({ record: (line) => lines.push(line) }), lines, events };
  }

  test('has the size, the times, the output and each resize, but no input', () => {
    vi.setSystemTime(1_700_000_000_500);
    const { driver, pty, lines, events } = record();
    vi.advanceTimersByTime(1250);
    pty.print('a\r\n');
    driver.type('secret');
    driver.resize(30, 5);
    pty.print(Uint8Array.of(0xc3));
    pty.exit({ exitCode: 0 });
    expect(events()).toEqual([
      { version: 2, width: 20, height: 4, timestamp: 1_700_000_000 },
      [1.25, 'o', 'a\r\n'],
      [1.25, 'r', '30x5'],
      [1.25, 'o', '\ufffd'],
    ]);
    expect(lines.join('').split('\n')).toHaveLength(5);
  });

  test('keeps each character whole, however the output is cut', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: 'grapheme' }),
        chunkSizes,
        fc.boolean(),
        (text, sizes, asBytes) => {
          const { driver, pty, events } = record();
          const printed = `\ufeff${text}${'a😀'.repeat(40)}`;
          watch(driver.waitForExit());
          for (const chunk of asBytes ? split(utf8(printed), sizes) : [printed]) pty.print(chunk);
          pty.exit({ exitCode: 0 });
          const pieces = events()
            .slice(1)
            .map(([, , data]) => data);
          expect([pieces.join(''), pieces.every((piece) => piece.isWellFormed())]).toEqual([
            printed,
            true,
          ]);
          vi.clearAllTimers();
        },
      ),
    );
  });
});
