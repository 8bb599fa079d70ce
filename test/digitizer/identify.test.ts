import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { dgtProfile, dgtProfileNames, identifyDigitizer, identifyOnPort } from 'vtwire/digitizer';
import { latin1 } from '../support/streams.js';
import { captureOf, randomFrom, stroke } from './strokes.js';
import { asciiDevice, decode, hex, placesOf } from './support.js';

const ROUNDS = Number(process.env.ROUNDS ?? 4);

const winnersOf = (...args) =>
  identifyDigitizer(...args)
    .filter(({ rank }) => rank === 1)
    .map(({ name }) => name);
const moving = (name, seed = 1) =>
  captureOf(dgtProfile(name), stroke(dgtProfile(name), randomFrom(seed)));

test('with 1% of the bytes lost, the winner gives the right places 95% of the time', () => {
  const random = randomFrom(292);
  const wrong = [];
  const names = dgtProfileNames();
  for (const name of names) {
    const dgt = dgtProfile(name);
    for (let round = 0; round < ROUNDS; round++) {
      const capture = captureOf(dgt, stroke(dgt, random)).filter(() => random() >= 0.01);
      const [winner] = identifyDigitizer(capture);
      const places = (device) => String(placesOf(decode(device, capture)));
      if (!winner || places(winner.dgt) !== places(dgt)) wrong.push(`${name} as ${winner?.name}`);
    }
  }
  expect(wrong.length, wrong.join('\n')).toBeLessThanOrEqual(
    names.length * ROUNDS * Number(process.env.MISSES ?? 0.05),
  );
}, 120_000);

test.each([30, 300, 3000])('%i random bytes fit nothing', (length) => {
  const random = randomFrom(length);
  for (let round = 0; round < ROUNDS * 2; round++) {
    for (const values of [128, 256]) {
      expect(winnersOf(Uint8Array.from({ length }, () => random() * values))).toEqual([]);
    }
  }
});

test.each([
  ['nothing', ''],
  ['prose', readFileSync('docs/digitizer.md', 'utf8')],
  ['a table', 'id,depth\nA12,30\nB34,41\nC56,52\n'.repeat(9)],
  ['accents', 'Größe der Fläche: 12 × 30 m², übermäßig schön. Привет, мир! 地图\n'.repeat(9)],
  ['zeros', '\0'.repeat(300)],
])('%s fits nothing', (_, text) => {
  expect(winnersOf(Buffer.from(text))).toEqual([]);
});

test.each([
  [
    'wacom-iv',
    'e0 33 39 00 17 1e 40 e0 33 31 00 17 1b 40 e0 33 2a 00 17 1b 40 e0 33 22 00 17 1c 40 e0 33 1a 00',
  ],
  ['microsoft-mouse', 'e0 80 80 c1 8f 93'],
  ['calcomp-23-pen', 'bc 31 2d 00 2e 0f'],
])('knows a published capture as %s', (name, bytes) => {
  expect(winnersOf(hex(bytes))).toContain(name);
});

test.each([
  hex('81 01 03 04 7e 80 00 ff 00 ff 81 79 7a 05 21'),
  latin1('T1013,0967\nR1012,0965\n'),
])('takes a touch screen for no tablet (%#)', (capture) => expect(winnersOf(capture)).toEqual([]));

test('gives one rank to devices that share a layout', () => {
  expect(winnersOf(moving('calcomp-23'))).toEqual(
    expect.arrayContaining(['calcomp-23', 'gtco-super-l', 'kurta-3']),
  );
});

test.each([
  ['dec-vsxxx-tablet', 1],
  ['dec-vsxxx-tablet', 8],
  ['microsoft-wheel-mouse', 4],
])('puts %s before a format that is blind to its button %i', (name, button) => {
  const dgt = dgtProfile(name);
  const packets = stroke(dgt, randomFrom(1)).map((it, i) => ({
    ...it,
    code: i % 10 < 3 ? button : 0,
  }));
  const capture = captureOf(dgt, packets);
  expect(winnersOf(capture)).toContain(name);
  expect(
    decode(identifyDigitizer(capture)[0].dgt, capture).filter(({ press }) => press),
  ).toHaveLength(5);
});

test("ranks the caller's own devices, first in a tie", () => {
  const devices = { touch: asciiDevice('pxxxx,yyyy'), mine: dgtProfile('calcomp-23') };
  expect(winnersOf(latin1('T1013,0967\nT1012,0965\n'), { devices })).toEqual(['touch']);
  expect(winnersOf(moving('calcomp-23'), { devices })[0]).toBe('mine');
});

describe('on a port', () => {
  /** Sends the capture at one rate, and noise at every other. */
  async function listen(capture, baud, options?) {
    const random = randomFrom(1);
    const opened = [];
    let unread, wake;
    const port = {
      async open(line) {
        opened.push(line.baud);
        unread = line.baud === baud ? capture : capture.map(() => random() * 256);
      },
      read: () =>
        new Promise((resolve) => {
          wake = resolve;
          if (unread.length) setTimeout(() => resolve(unread), 100);
        }).finally(() => (unread = [])),
      setBaud: async () => undefined,
      close: async () => wake(undefined),
    };
    vi.useFakeTimers().setTimerTickMode('nextTimerAsync');
    return { ...(await identifyOnPort(port, options).finally(() => vi.useRealTimers())), opened };
  }

  test('stops at the setting that a match is made for', async () => {
    const { line, matches, opened } = await listen(moving('dec-vsxxx-mouse'), 4800);
    expect([matches[0].name, line.parity, opened.at(-1)]).toEqual(['dec-vsxxx-mouse', 'odd', 4800]);
  });

  test('finds a tablet that is switched to another rate', async () => {
    const { line, matches } = await listen(moving('wacom-isdv4'), 38400);
    expect([matches[0].name, line.baud]).toEqual(['wacom-isdv4', 38400]);
  });

  test('gives no match for noise, and no bytes for silence', async () => {
    expect((await listen(moving('wacom-iv'), 0)).matches).toEqual([]);
    expect(await listen(new Uint8Array(), 0)).toMatchObject({
      matches: [],
      capture: { length: 0 },
    });
  });

  test('ends with the reason of its signal', async () => {
    const controller = new AbortController();
    const onListen = () => controller.abort(new Error('enough'));
    await expect(
      listen(moving('wacom-iv'), 0, { signal: controller.signal, onListen }),
    ).rejects.toThrow('enough');
  });
});
