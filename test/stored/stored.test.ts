// Each folder holds what one release wrote, and in JSON what that release read back from it.
// These files are never written again: a later release must open them whole.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as api from 'vtwire';
import { vtwire } from '../support/cli.js';
import { sent } from '../support/streams.js';

function readState(terminal) {
  const { cursor, pen, margins, modes, title, directory, colors, sprites, hotspots } = terminal;
  const rows = [];
  for (let row = 1 - terminal.scrollbackRows; row <= terminal.rows; row++) {
    const images = terminal.images(row).map(({ picture, x, y, col, cols }) => {
      const at = (y * picture.width + x) * 4;
      return { col, cols, firstPixel: [...picture.data.subarray(at, at + 4)] };
    });
    rows.push({ ...terminal.row(row), runs: terminal.runs(row), images });
  }
  const text = terminal.text({ scrollback: true });
  const palette = terminal.palette.slice(0, 4);
  return {
    text,
    rows,
    cursor,
    pen,
    margins,
    modes,
    title,
    directory,
    colors,
    palette,
    sprites,
    hotspots,
  };
}

const bytesOf = (name) => readFileSync(new URL(name, import.meta.url));
const jsonOf = (name) => JSON.parse(bytesOf(`${name}.json`));

const TERMINALS = ['xterm-shell', 'xterm-wraps', 'xterm-full-screen', 'vtx', 'ansi-sys'];
const DGT_FILES = ['calcomp-23', 'wacom-iv', 'microsoft-mouse', 'example'];

test.each([
  ...TERMINALS.flatMap((name) => [`0.1.0/${name}`, `0.2.0/${name}`]),
  '0.2.0/xterm-alternate',
  '0.2.0/xterm-editor',
  '0.2.0/xterm-extensions',
])('what serialize wrote opens whole: %s', (name) => {
  const { dialect, options, extensions = [], state, then, replies, textThen } = jsonOf(name);
  const terminal = new api.Terminal({
    ...options,
    dialect: api[dialect],
    extensions: extensions.map((extension) => new api[extension]()),
  });
  const events = terminal.write(bytesOf(`${name}.bin`));
  expect(events.filter(({ type }) => type === 'problem')).toEqual([]);
  expect(readState(terminal)).toMatchObject(state);
  expect(sent(terminal.write(then))).toBe(replies);
  expect(terminal.text({ scrollback: true })).toBe(textThen);
});

test.each([
  ...DGT_FILES.flatMap((name) => [`0.1.0/${name}`, `0.2.0/${name}`]),
  '0.2.0/dec-vsxxx-tablet',
])('what dgtToText wrote opens whole: %s', (name) => {
  expect(api.parseDgt(bytesOf(`${name}.dgt`))).toMatchObject(jsonOf(name));
});

describe('what 0.1.0 stored opens whole', () => {
  test('writeSauce', () => {
    const { sauce, text } = jsonOf('0.1.0/sauce');
    expect(api.readSauce(bytesOf('0.1.0/sauce.ans'))).toMatchObject(sauce);
    expect(api.readArt(bytesOf('0.1.0/sauce.ans')).terminal.text()).toBe(text);
  });

  test('encodeGraphics', () => {
    const events = new api.GraphicsDecoder().write(bytesOf('0.1.0/graphics.bin'));
    expect(JSON.parse(JSON.stringify(events))).toEqual(jsonOf('0.1.0/graphics'));
  });

  test('graphics dump', async () => {
    const { bytes } = await vtwire(['graphics', 'encode'], {
      stdin: bytesOf('0.1.0/graphics.jsonl'),
    });
    expect(bytes).toEqual(bytesOf('0.1.0/graphics.bin'));
  });

  test('a MapRegistration as JSON', () => {
    const { x, y } = api.countsToMap(jsonOf('0.1.0/registration'), { x: 6000, y: 5000 });
    expect([Math.round(x), Math.round(y)]).toEqual([514994, 5405397]);
  });
});

describe('what 0.2.0 stored opens whole', () => {
  test('a control file', () => {
    expect(api.parseControlFile(bytesOf('0.2.0/control.csv'))).toMatchObject(
      jsonOf('0.2.0/control'),
    );
  });

  test('encodeSixel', () => {
    const bitmap = api.decodeSixel(bytesOf('0.2.0/sixel.bin'));
    expect({ ...bitmap, data: [...bitmap.data] }).toEqual(jsonOf('0.2.0/sixel'));
  });

  test('encodeTektronix', () => {
    const { pictures } = api.toPictures(bytesOf('0.2.0/tektronix.bin'));
    expect(JSON.parse(JSON.stringify(pictures))).toEqual(jsonOf('0.2.0/tektronix'));
  });

  test('encodeVtx', () => {
    const decoder = new api.VtxDecoder();
    const events = [...decoder.write(bytesOf('0.2.0/vtx-commands.bin')), ...decoder.end()];
    expect(events).toEqual(jsonOf('0.2.0/vtx-commands'));
  });
});
