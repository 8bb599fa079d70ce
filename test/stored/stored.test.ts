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
    rows.push({ ...terminal.row(row), runs: terminal.runs(row) });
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

describe.each(['0.1.0'])('what %s stored opens whole', (version) => {
  const bytesOf = (name) => readFileSync(new URL(`${version}/${name}`, import.meta.url));
  const jsonOf = (name) => JSON.parse(bytesOf(`${name}.json`));

  test.each(['xterm-shell', 'xterm-wraps', 'xterm-full-screen', 'vtx', 'ansi-sys'])(
    'serialize: %s',
    (name) => {
      const { dialect, options, state, then, replies, textThen } = jsonOf(name);
      const terminal = new api.Terminal({ dialect: api[dialect], ...options });
      const events = terminal.write(bytesOf(`${name}.bin`));
      expect(events.filter(({ type }) => type === 'problem')).toEqual([]);
      expect(readState(terminal)).toMatchObject(state);
      expect(sent(terminal.write(then))).toBe(replies);
      expect(terminal.text({ scrollback: true })).toBe(textThen);
    },
  );

  test.each(['calcomp-23', 'wacom-iv', 'microsoft-mouse', 'example'])('dgtToText: %s', (name) => {
    expect(api.parseDgt(bytesOf(`${name}.dgt`))).toMatchObject(jsonOf(name));
  });

  test('writeSauce', () => {
    const { sauce, text } = jsonOf('sauce');
    expect(api.readSauce(bytesOf('sauce.ans'))).toMatchObject(sauce);
    expect(api.readArt(bytesOf('sauce.ans')).terminal.text()).toBe(text);
  });

  test('encodeGraphics', () => {
    const events = new api.GraphicsDecoder().write(bytesOf('graphics.bin'));
    expect(JSON.parse(JSON.stringify(events))).toEqual(jsonOf('graphics'));
  });

  test('graphics dump', async () => {
    const { bytes } = await vtwire(['graphics', 'encode'], { stdin: bytesOf('graphics.jsonl') });
    expect(bytes).toEqual(bytesOf('graphics.bin'));
  });

  test('a MapRegistration as JSON', () => {
    const { x, y } = api.countsToMap(jsonOf('registration'), { x: 6000, y: 5000 });
    expect([Math.round(x), Math.round(y)]).toEqual([514994, 5405397]);
  });
});
