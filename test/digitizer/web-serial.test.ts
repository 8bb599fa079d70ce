import { expect, test } from 'vitest';
import { openDigitizer, WebSerialPort } from 'vtwire/digitizer';
import { device, group, hex } from './support.js';

/** A browser's `SerialPort`: its streams are made on demand, and it cannot close while locked. */
class BrowserPort {
  calls = [];
  signals = [];
  #isOpen = false;
  #readable;
  #writable;
  #source;

  get readable() {
    if (!this.#isOpen) return null;
    return (this.#readable ??= new ReadableStream({
      start: (source) => void (this.#source = source),
      cancel: () => (this.#readable = undefined),
    }));
  }

  get writable() {
    if (!this.#isOpen) return null;
    return (this.#writable ??= new WritableStream({
      write: (bytes) => void this.calls.push(String.fromCharCode(...bytes)),
      close: () => (this.#writable = undefined),
    }));
  }

  async open({ baudRate, dataBits, parity, stopBits }) {
    if (this.#isOpen) throw new DOMException('The port is already open.', 'InvalidStateError');
    this.calls.push(`open ${baudRate} ${dataBits} ${parity} ${stopBits}`);
    this.#isOpen = true;
  }

  async close() {
    if (this.#readable?.locked || this.#writable?.locked)
      throw new TypeError('A stream is locked.');
    this.calls.push('close');
    this.#isOpen = false;
  }

  async setSignals({ requestToSend, dataTerminalReady }) {
    this.signals.push(`rts ${+requestToSend} dtr ${+dataTerminalReady}`);
  }

  arrive(bytes) {
    if (this.readable) this.#source.enqueue(bytes);
  }

  fail(name) {
    this.#source.error(new DOMException('The read failed.', name));
    this.#readable = undefined;
  }
}

async function connect(...steps) {
  const browser = new BrowserPort();
  const groups = group('startrun', ...steps) + group('stop', 'send = H');
  const dgt = device({ setup: ['parity = odd'], groups });
  const digitizer = await openDigitizer(dgt, new WebSerialPort(browser));
  const events = digitizer[Symbol.asyncIterator]();
  return { browser, digitizer, next: async () => (await events.next()).value };
}

test('changes the rate by reopening, reads on, and closes with no stream locked', async () => {
  const { browser, digitizer, next } = await connect('send=A', 'baud=300', 'baud=600', 'send=B');
  browser.arrive(hex('80 05 07'));
  expect(await next()).toMatchObject({ x: 5, y: 7 });
  const waiting = next();
  await digitizer.close();
  expect(await waiting).toBeUndefined();
  expect(browser.calls.join(', ')).toBe(
    'open 9600 8 odd 1, A, close, open 300 8 odd 1, close, open 600 8 odd 1, B, H, close',
  );
});

test.each(['ParityError', 'FramingError', 'BreakError', 'BufferOverrunError'])(
  'reads on after a %s',
  async (name) => {
    const { browser, digitizer, next } = await connect('send = R');
    browser.fail(name);
    browser.arrive(hex('80 05 07'));
    expect(await next()).toMatchObject({ x: 5, y: 7 });
    await digitizer.close();
  },
);

test('raises RTS and DTR, and keeps what an action set through a change of rate', async () => {
  const { browser, digitizer } = await connect('rts = 0', 'baud = 300', 'send = R');
  await digitizer.close();
  expect(browser.signals).toEqual(['rts 1 dtr 1', 'rts 0 dtr 1', 'rts 0 dtr 1']);
});

test.each([
  ['ParityError', 'parity'],
  ['FramingError', 'framing'],
])('reports a %s as a likely wrong setting', async (name, kind) => {
  const { browser, digitizer, next } = await connect('send = R');
  const waiting = next();
  browser.fail(name);
  expect(await waiting).toMatchObject({
    code: 'line-error',
    message: expect.stringMatching(`^${kind} errors.*likely set wrong`),
  });
  await digitizer.close();
});

test('names the faults of the line when no packet comes in time', async () => {
  const browser = new BrowserPort();
  const digitizer = await openDigitizer(device(), new WebSerialPort(browser), { timeout: 200 });
  browser.fail('FramingError');
  const events = digitizer[Symbol.asyncIterator]();
  await expect(events.next().then(() => events.next())).rejects.toThrow(
    /no valid packet.*framing errors/,
  );
});

test('reports a lost device, and closes it', async () => {
  const { browser, next } = await connect('send = R');
  browser.fail('NetworkError');
  await expect(next()).rejects.toMatchObject({ code: 'device-lost' });
  expect(browser.calls.at(-1)).toBe('close');
});

test('refuses what Web Serial cannot do', async () => {
  expect(() => new WebSerialPort(Promise.resolve())).toThrow('a port from navigator.serial');
  const port = new WebSerialPort(new BrowserPort());
  await expect(openDigitizer(device({ setup: ['data_bits = 6'] }), port)).rejects.toThrow('7 or 8');
});

test('reads on after ten unknown errors in a row, but not after eleven', async () => {
  const browser = new BrowserPort();
  const port = new WebSerialPort(browser);
  await port.open(device().setup);
  async function readThrough(errors) {
    const reading = port.read().catch((error) => error.name);
    for (let i = 0; i < errors; i++) {
      await new Promise(setImmediate);
      browser.fail('UnknownError');
    }
    await new Promise(setImmediate);
    browser.arrive(Uint8Array.of(7));
    return reading;
  }
  expect(await readThrough(10)).toEqual(Uint8Array.of(7));
  expect(await readThrough(10)).toEqual(Uint8Array.of(7));
  expect(await readThrough(11)).toBe('UnknownError');
});
