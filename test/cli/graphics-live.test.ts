// `graphics show` on a terminal, with input that takes its time.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { SixelImages, Terminal, xterm } from 'vtwire';
import { encodeGraphics, pictureToBraille } from 'vtwire/rfc292';
import { decodeSixel } from 'vtwire/sixel';
import { run } from '../../src/cli/run.js';
import { drawTo, END, ERASE, moveTo, pictureOf, textR } from '../rfc292/support.js';
import { scratchFolder } from '../support/cli.js';

const frame = (text) => [ERASE, moveTo(-0.4, 0), textR(text), END];

/** Starts the command on a terminal of 80 by 24, below a line of earlier output. */
function start(args = [], { stdin = new PassThrough(), env = {} } = {}) {
  const terminal = new Terminal({
    dialect: xterm,
    cols: 80,
    rows: 24,
    cellWidth: 6,
    cellHeight: 13,
    scrollback: 500,
    extensions: [new SixelImages()],
  });
  let written = '';
  const write = (chunk, _encoding, done) => {
    written += String(chunk);
    terminal.write(String(chunk).replaceAll('\n', '\r\n'));
    done?.();
  };
  terminal.write('before\r\n');
  const stdout = Object.assign(new Writable({ write }), { isTTY: true, columns: 80, rows: 24 });
  const exit = run(['graphics', 'show', ...args], {
    stdin,
    stdout,
    stderr: new Writable({ write }),
    env,
  });
  const words = () => terminal.text({ scrollback: true }).match(/[a-z]+/g) ?? [];
  return {
    written: () => written,
    words,
    send: (commands) => stdin.write(encodeGraphics(commands)),
    until: (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 }),
    end: (bytes) => (stdin.end?.(bytes), exit),
  };
}

test('each frame of text takes the place of the last, and nothing scrolls', async () => {
  const show = start();
  for (const word of ['first', 'second', 'x']) {
    show.send(frame(word));
    await show.until(() => expect(show.words()).toEqual(['before', word]));
  }
  expect(await show.end()).toBe(0);
  expect(show.words().slice(0, 6)).toEqual(['before', 'x', 'vtwire', 'showing', 'the', 'last']);
});

test('an open picture shows as it grows, and warnings wait for the end', async () => {
  const show = start();
  show.send([END, ...frame('old'), ERASE, textR('one')]);
  await show.until(() => expect(show.words()).toEqual(['before', 'one']));
  show.send([moveTo(0, -0.25), textR('two')]);
  await show.until(() => expect(show.words()).toEqual(['before', 'one', 'two']));
  await show.end();
  expect(show.words().slice(0, 5)).toEqual(['before', 'one', 'two', 'vtwire', 'byte']);
});

test('a last, blank picture does not wipe the plot', async () => {
  const show = start();
  show.send(frame('plot'));
  await show.until(() => expect(show.words()).toContain('plot'));
  await show.end(encodeGraphics([ERASE, END]));
  expect(show.words().slice(0, 5)).toEqual(['before', 'plot', 'vtwire', 'showing', 'number']);
});

test('sixel is drawn before the end, fits the window, and does not scroll', async () => {
  const show = start(['--to', 'sixel']);
  const images = () => show.written().match(/\x1b\[H\x1bP[^\x1b]*\x1b\\/g) ?? [];
  for (const count of [1, 2]) {
    show.send(count === 1 ? [ERASE, drawTo(0.25, 0)] : [drawTo(0, 0.25)]);
    await show.until(() => expect(images()).toHaveLength(count));
  }
  expect(decodeSixel(Buffer.from(images()[1]))).toMatchObject({ width: 23 * 13, height: 23 * 13 });
  expect(show.words()).toEqual(['before']);
  await show.end();
});

test.each([
  ['tektronix', '\x1b\f'],
  ['regis', 'S(E)'],
])('an open picture reaches %s', async (format, erase) => {
  const show = start(['--to', format]);
  show.send([ERASE, textR('open')]);
  await show.until(() => expect(show.written()).toContain('open'));
  expect(show.written()).toContain(erase);
  await show.end();
});

test('a file, redirected or named, and a dumb terminal get every picture', async () => {
  const bytes = encodeGraphics([...frame('one'), ...frame('two')]);
  const file = join(scratchFolder(), 'two.ngp');
  writeFileSync(file, bytes);
  const fd = openSync(file);
  const all = ['one', 'two'].map(
    (word) => `${pictureToBraille(pictureOf(...frame(word).slice(1, -1)))}\n`,
  );
  for (const show of [
    start([file]),
    start([], { stdin: Object.assign(Readable.from([bytes]), { fd }) }),
    start([], { stdin: Readable.from([bytes]), env: { TERM: 'dumb' } }),
  ]) {
    await show.end();
    expect(show.written()).toBe(all.join('\n'));
  }
  closeSync(fd);
});
