// Time is simulated throughout, so the times that these tests name are exact.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { DigitizerError, openDigitizer } from 'vtwire/digitizer';
import { latin1 } from '../support/streams.js';
import { device, group, SMALL } from './support.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const PACKET = '\x80\x05\x07';
const STOP = group('stop', 'send = H');
const RUN = group('startrun', 'send = R') + STOP;
const QUERY = group('startquery', 'send = Q') + group('query', 'send = ?') + STOP;

/** A port that notes each call, and answers each write that `replies` names. */
class ScriptedPort {
  calls = [];
  times = [];
  #unread = [];
  #wake;

  constructor(replies = {}) {
    this.replies = replies;
  }

  /** Makes text arrive, or with none, the end of the line. */
  arrive(text?) {
    this.#unread.push(text && latin1(text));
    this.#wake?.();
  }

  async open(settings) {
    this.#note(`open ${Object.values(settings).join(' ')}`);
  }

  async read() {
    if (!this.#unread.length) await new Promise((resolve) => (this.#wake = resolve));
    return this.#unread.shift();
  }

  async write(bytes) {
    const text = String.fromCharCode(...bytes);
    this.#note(text);
    if (this.replies[text]) this.arrive(this.replies[text]);
  }

  async setBaud(baud) {
    this.#note(`baud ${baud}`);
  }

  async close() {
    this.#note('close');
    this.arrive();
  }

  #note(call) {
    this.calls.push(call);
    this.times.push(performance.now());
  }
}

/** Lets time pass until a promise settles, and gives its value or its error. */
async function outcome(promise) {
  let result;
  promise.then(
    (value) => (result = [value]),
    (error) => (result = [error]),
  );
  await vi.advanceTimersByTimeAsync(0);
  while (!result) await vi.advanceTimersToNextTimerAsync();
  return result[0];
}

const start = (groups, port, options?) => outcome(openDigitizer(device({ groups }), port, options));

async function take(digitizer, count = Infinity, events = []) {
  for await (const event of digitizer) if (events.push(event) === count) break;
  return events;
}

const gapsOf = (times) => times.slice(1).map((time, i) => time - times[i]);

describe('starting', () => {
  test("sets the file's line, then sends, reads, waits and changes rate in order", async () => {
    const steps = ['send = A', 'read = 2', 'wait = 0.6', 'baud = 2400', 'send = B', 'read = 1'];
    const setup = ['baud = 1200', 'parity = even', 'data_bits = 7', 'stop_bits = 2'];
    const port = new ScriptedPort({ A: 'ok', B: `>${PACKET}` });
    const dgt = device({ setup, groups: group('startrun', ...steps) });
    const digitizer = await outcome(openDigitizer(dgt, port));
    expect(port.calls).toEqual(['open 1200 even 7 2', 'A', 'baud 2400', 'B']);
    expect(gapsOf(port.times)).toEqual([50, 600, 50]);
    expect(await outcome(take(digitizer, 1))).toMatchObject([{ x: 5, y: 7 }]);
  });

  test('drops old packets, but not one that follows the last command at once', async () => {
    const port = new ScriptedPort({ F: '\x80\x01\x01', R: PACKET });
    const digitizer = await start(group('startrun', 'send = F', 'send = R'), port);
    expect(await outcome(take(digitizer, 1))).toMatchObject([{ x: 5, y: 7 }]);
  });

  test('drops the greeting of a device that takes no command', async () => {
    const port = new ScriptedPort();
    setTimeout(() => port.arrive('M3'), 200);
    const digitizer = await start(group('startrun'), port);
    port.arrive(PACKET);
    expect(await outcome(take(digitizer, 1))).toMatchObject([{ type: 'sample' }]);
  });

  test('takes the first mode that the file has, unless told', async () => {
    const groups = QUERY + group('startpoint');
    expect((await start(groups, new ScriptedPort(), { mode: undefined })).mode).toBe('point');
    expect((await start(groups, new ScriptedPort(), { mode: 'query' })).mode).toBe('query');
  });

  test.each([
    [RUN, { mode: 'query' }, 'mode must be run, for which the dgt file has a start group'],
    [RUN, { mode: 'stream' }, 'mode must be one of run, point, query'],
    [RUN, { timeout: 0 }, 'timeout must be'],
    [RUN, { interval: -1 }, 'interval must be'],
    [RUN, { signal: new AbortController() }, 'signal must be an AbortSignal'],
    [RUN, { signal: AbortSignal.abort(new Error('too late')) }, 'too late'],
    [STOP, {}, 'needs a startrun, startpoint or startquery group'],
  ])('leaves the port alone after a mistake (%#)', async (groups, options, message) => {
    const port = new ScriptedPort();
    expect((await start(groups, port, options)).message).toContain(message);
    expect(port.calls).toEqual([]);
  });

  test('reports a port that is none, or will not open', async () => {
    expect((await start(RUN, 'COM3')).message).toContain('port must be a DigitizerPort');
    const port = Object.assign(new ScriptedPort(), { open: () => Promise.reject(Error('busy')) });
    expect(await start(RUN, port)).toMatchObject({ code: 'port-unavailable', message: 'busy' });
  });
});

describe('receiving', () => {
  test('waits for as long as a device in run mode is idle', async () => {
    const port = new ScriptedPort();
    const digitizer = await start(RUN, port);
    setTimeout(() => port.arrive(`\0${PACKET}`), 3_600_000);
    expect(await outcome(take(digitizer, 2))).toMatchObject([{ code: 'skipped-bytes' }, { x: 5 }]);
  });

  test('gives up waiting for an optional byte after a pause', async () => {
    const dgt = device({ groups: RUN, format: [...SMALL, 'byte4o = 0 ? ? ? ? ? ? b4'] });
    const digitizer = await outcome(openDigitizer(dgt, new ScriptedPort({ R: PACKET })));
    expect(await outcome(take(digitizer, 1))).toMatchObject([{ x: 5, y: 7 }]);
  });

  test.each([
    [undefined, 1],
    [100, 100],
  ])('with the interval %s, asks once for each sample, %i ms apart', async (interval, gap) => {
    const port = new ScriptedPort({ Q: 'echo', '?': PACKET });
    const events = await outcome(take(await start(QUERY, port, { interval }), 3));
    expect(events.map(({ x }) => x)).toEqual([5, 5, 5]);
    expect(port.calls.slice(1)).toEqual(['Q', '?', '?', '?', 'H', 'close']);
    expect(gapsOf(port.times.slice(2, 5))).toEqual([gap, gap]);
  });

  test('asks again when a query goes unanswered', async () => {
    const port = new ScriptedPort();
    const digitizer = await start(QUERY, port);
    setTimeout(() => (port.replies['?'] = PACKET), 100);
    expect(await outcome(take(digitizer, 1))).toMatchObject([{ x: 5 }]);
    expect(port.calls.slice(2, -2)).toEqual(['?', '?']);
  });

  test("does not count a slow consumer's time against the device", async () => {
    const digitizer = await start(QUERY, new ScriptedPort({ '?': PACKET }));
    const events = digitizer[Symbol.asyncIterator]();
    await outcome(events.next());
    await vi.advanceTimersByTimeAsync(60_000);
    expect(await outcome(events.next())).toMatchObject({ value: { x: 5 } });
  });
});

describe('an action that falls short', () => {
  test('is reported after a second, and the group goes on', async () => {
    const port = new ScriptedPort({ A: '>', B: PACKET });
    const digitizer = await start(group('startrun', 'send = A', 'read = 3', 'send = B'), port);
    expect(port.calls.slice(1)).toEqual(['A', 'B']);
    expect(port.times[2] - port.times[1]).toBe(1050);
    expect(await outcome(take(digitizer, 2))).toMatchObject([
      {
        code: 'incomplete-action',
        message: 'startrun, step 2 (read = 3): the device sent 1 of 3 bytes within 1 s',
      },
      { x: 5 },
    ]);
  });

  test.each([
    ['silent', () => undefined],
    ['no longer heard', (port) => port.arrive()],
  ])('does not cut the stop group of a device that is %s', async (_, spoil) => {
    const port = new ScriptedPort();
    const digitizer = await start(
      group('startrun') + group('stop', 'send = A', 'read = 1', 'send = B'),
      port,
    );
    spoil(port);
    expect(await outcome(digitizer.close())).toBeUndefined();
    expect(port.calls.slice(1)).toEqual(['A', 'B', 'close']);
  });

  test('can be an rts or dtr action on a port that has no such line', async () => {
    const groups = group('startrun', 'rts = 0', 'dtr = 1', 'send = R');
    const signals = [];
    const setSignal = async (...change) => void signals.push(change);
    await start(groups, Object.assign(new ScriptedPort(), { setSignal }));
    expect(signals).toEqual([
      ['rts', false],
      ['dtr', true],
    ]);
    expect(
      await outcome(take(await start(groups, new ScriptedPort({ R: PACKET })), 3)),
    ).toMatchObject([
      { message: 'startrun, step 1 (rts = 0): the port has no modem lines' },
      { code: 'incomplete-action' },
      { x: 5 },
    ]);
  });
});

describe('changing the mode', () => {
  const groups =
    RUN +
    group('startpoint', 'send = P') +
    group('startquery', 'send = Q') +
    group('query', 'send = ?');
  const CLICK = '\xc1\x01\x02';

  test('runs that start group while the loop waits, and the loop goes on', async () => {
    const port = new ScriptedPort({ P: CLICK + CLICK, '?': PACKET });
    const digitizer = await start(groups, port);
    setTimeout(() => digitizer.setMode('point'), 100);
    setTimeout(() => digitizer.setMode('query'), 1000);
    expect(await outcome(take(digitizer, 3))).toMatchObject([
      { press: true },
      { press: true },
      { x: 5 },
    ]);
    expect([digitizer.mode, ...port.calls.slice(1)]).toEqual([
      'query',
      'R',
      'P',
      'Q',
      '?',
      'H',
      'close',
    ]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('keeps the packets that had arrived, and makes none from two halves', async () => {
    const port = new ScriptedPort({ P: `\x07${CLICK}` });
    const digitizer = await start(groups, port);
    port.arrive(`${PACKET}\x80\x09`);
    await outcome(digitizer.setMode('point'));
    expect(await outcome(take(digitizer, 3))).toMatchObject([
      { x: 5 },
      { code: 'skipped-bytes' },
      { x: 1 },
    ]);
  });

  test('works from inside the loop, and twice at once', async () => {
    const port = new ScriptedPort({ R: PACKET, '?': CLICK });
    const digitizer = await start(groups, port);
    const places = [];
    await outcome(
      (async () => {
        for await (const { x } of digitizer) {
          if (places.push(x) === 2) break;
          await Promise.all([digitizer.setMode('point'), digitizer.setMode('query')]);
        }
      })(),
    );
    expect([places, port.calls.slice(1)]).toEqual([
      [5, 1],
      ['R', 'P', 'Q', '?', 'H', 'close'],
    ]);
  });

  test('is refused for a mode that the file lacks, and after closing', async () => {
    const digitizer = await start(RUN, new ScriptedPort());
    await expect(digitizer.setMode('point')).rejects.toThrow('mode must be run');
    await outcome(digitizer.close());
    await expect(digitizer.setMode('run')).rejects.toThrow('is closed');
  });

  test('a device that is set by its switches can be read in point mode', async () => {
    const port = new ScriptedPort();
    const digitizer = await start(group('startrun'), port, { mode: 'point' });
    port.arrive(CLICK + CLICK);
    expect(await outcome(take(digitizer, 2))).toMatchObject([{ press: true }, { press: true }]);
  });
});

describe('a failure names the group and the step', () => {
  test.each([
    [{}, 'sent nothing for 2 s'],
    [{ '?': 'junk' }, 'sent no valid packet for 2 s; check the baud rate and the format'],
  ])('when queries get %j', async (replies, reason) => {
    const port = new ScriptedPort(replies);
    expect(await outcome(take(await start(QUERY, port)))).toMatchObject({
      code: 'device-silent',
      message: `query, waiting for a packet: the device ${reason}`,
    });
    expect(port.calls.slice(-2)).toEqual(['H', 'close']);
  });

  test('when the line ends, after the samples that came first', async () => {
    const port = new ScriptedPort({ R: PACKET });
    const digitizer = await start(RUN, port);
    port.arrive();
    const events = [];
    expect(await outcome(take(digitizer, Infinity, events))).toMatchObject({
      code: 'device-lost',
      group: 'startrun',
      step: undefined,
    });
    expect(events).toMatchObject([{ x: 5 }]);
    expect(port.calls.slice(-2)).toEqual(['H', 'close']);
  });

  test.each([
    [() => Promise.reject(Error('EIO')), 'lost the device (EIO)'],
    [() => new Promise(() => undefined), 'the port did not respond within 5 s'],
  ])('when a write fails or hangs (%#)', async (write, reason) => {
    const port = Object.assign(new ScriptedPort(), { write });
    expect((await start(RUN, port)).message).toBe(`startrun, step 1 (send = R): ${reason}`);
    expect(port.calls.at(-1)).toBe('close');
  });

  test('when the device is lost, though the stop group then fails too', async () => {
    const port = new ScriptedPort();
    const digitizer = await start(RUN, port);
    port.write = () => Promise.reject(Error('EIO'));
    port.arrive();
    const error = await outcome(take(digitizer).finally(() => digitizer.close()));
    expect(error).toMatchObject({ code: 'device-lost', group: 'startrun' });
  });

  test('when the stop group fails', async () => {
    const port = new ScriptedPort();
    const digitizer = await start(group('startrun') + STOP, port);
    port.write = () => Promise.reject(Error('EIO'));
    const error = await outcome(digitizer.close());
    expect(error).toBeInstanceOf(DigitizerError);
    expect(error).toMatchObject({ group: 'stop', step: 1 });
    expect(port.calls.at(-1)).toBe('close');
  });
});

describe('the stop group runs once, and no timer is left', () => {
  const reason = new Error('enough');
  const throwing = async (digitizer) => {
    for await (const event of digitizer) if (event) throw reason;
  };
  const later = (action) => (digitizer, controller) => {
    setTimeout(() => action(digitizer, controller), 500);
    return take(digitizer);
  };

  test.each([
    ['after a break', (digitizer) => take(digitizer, 1), [{ x: 5 }]],
    ['after a throw in the loop', throwing, reason],
    ['after a close during the loop', later((digitizer) => digitizer.close()), [{ x: 5 }]],
    ['after an abort during the loop', later((_, controller) => controller.abort(reason)), reason],
    [
      'after a return before any event',
      (it) => it[Symbol.asyncIterator]().return(),
      { done: true },
    ],
    ['after an abort with no loop', async (_, controller) => [controller.abort()], [undefined]],
  ])('%s', async (_, leave, expected) => {
    const port = new ScriptedPort({ R: PACKET });
    const controller = new AbortController();
    const digitizer = await start(RUN, port, { signal: controller.signal });
    expect(await outcome(leave(digitizer, controller))).toMatchObject(expected);
    expect(port.calls.slice(1)).toEqual(['R', 'H', 'close']);
    await digitizer.close();
    expect(port.calls).toHaveLength(4);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('after an abort in the start group', async () => {
    const port = new ScriptedPort();
    const controller = new AbortController();
    setTimeout(() => controller.abort(reason), 500);
    const groups = group('startrun', 'send = A', 'wait = 60', 'send = B') + STOP;
    expect(await start(groups, port, { signal: controller.signal })).toBe(reason);
    expect(port.calls.slice(1)).toEqual(['A', 'H', 'close']);
    expect(vi.getTimerCount()).toBe(0);
  });
});
